package io.github.crestline.reference;

import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Orientation;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Which points see each other. Point 0 is the transmitter and points 1 to M are the tops. A link joins two points when
 * everything between them lies strictly below it. Receivers are not in the graph, so that one graph serves a profile.
 *
 * <p>Every decision comes from the exact orientation test. Rounded slopes would decide a tie one way here and another
 * way at the bend, and paths would be lost or counted twice.
 */
final class VisibilityGraph {
    private final double[] x;
    private final double[] heights;
    private final int[][] onward;
    private final int[][] backward;
    private final int links;
    private final int mostArrivals;

    VisibilityGraph(RadioPath path) {
        int points = path.screens().count() + 1;
        x = new double[points];
        heights = new double[points];
        heights[0] = path.txHeight();
        for (int m = 1; m < points; m++) {
            x[m] = path.screens().x(m - 1);
            heights[m] = path.screens().height(m - 1);
        }
        onward = new int[points][];
        int[] found = new int[points];
        int count = 0;
        for (int from = points - 1; from >= 0; from--) {
            onward[from] = lookOnward(from, found);
            count += onward[from].length;
            Limit.LINKS.check(count);
        }
        links = count;
        backward = reversed(onward);
        int most = 0;
        for (int[] sources : backward) {
            most = Math.max(most, sources.length);
        }
        mostArrivals = most;
    }

    int points() {
        return x.length;
    }

    double x(int point) {
        return x[point];
    }

    double height(int point) {
        return heights[point];
    }

    /** The later points that this one sees. Both their distance and their slope ascend. */
    int[] onward(int point) {
        return onward[point];
    }

    /** The earlier points that see this one. Both their index and the slope of their link ascend. */
    int[] backward(int point) {
        return backward[point];
    }

    /** The most links that arrive at any one point. */
    int mostArrivals() {
        return mostArrivals;
    }

    int links() {
        return links;
    }

    double slope(int from, double toX, double toHeight) {
        return (toHeight - heights[from]) / (toX - x[from]);
    }

    double slope(int from, int to) {
        return slope(from, x[to], heights[to]);
    }

    /** Whether a point sees a receiver, which it does if the receiver is above its horizon. */
    boolean sees(int point, double rxX, double rxHeight) {
        int[] seen = onward[point];
        return seen.length == 0 || turnsUp(point, seen[seen.length - 1], rxX, rxHeight);
    }

    /** The largest change of slope over a screen, from any arrival to any later point or any receiver in a range. */
    double sharpestBend(int screen, double rxX, double lowestRx, double highestRx) {
        int[] sources = backward[screen];
        int[] targets = onward[screen];
        // Only receivers above the horizon are seen, so they matter to the lowest slope only where there is none.
        double lowest = targets.length > 0 ? slope(screen, targets[0]) : slope(screen, rxX, lowestRx);
        double horizon = targets.length > 0 ? slope(screen, targets[targets.length - 1]) : lowest;
        double highest = Math.max(horizon, slope(screen, rxX, highestRx));
        return Math.max(slope(sources[sources.length - 1], screen) - lowest, highest - slope(sources[0], screen));
    }

    /** How many of the links that arrive at a point must turn upward to leave it for (toX, toHeight). */
    int arrivalsTurningUp(int point, double toX, double toHeight) {
        int[] sources = backward[point];
        return firstWhere(sources.length, i -> !turnsUp(sources[i], point, toX, toHeight));
    }

    /**
     * The next point seen beyond k is the first that rises above the line to k. Point k sees it too, so a search of k's
     * links finds it, and the cost goes with the number of links rather than with M².
     */
    private int[] lookOnward(int from, int[] found) {
        int count = 0;
        int next = from + 1;
        while (next < points()) {
            int last = next;
            found[count++] = last;
            int[] beyond = onward[last];
            int first = firstWhere(beyond.length, i -> turnsUp(from, last, x[beyond[i]], heights[beyond[i]]));
            next = first < beyond.length ? beyond[first] : points();
        }
        return Arrays.copyOf(found, count);
    }

    private boolean turnsUp(int from, int via, double toX, double toHeight) {
        return Orientation.turn(x[from], heights[from], x[via], heights[via], toX, toHeight) > 0;
    }

    /** The first index at which a test that goes from false to true holds, or the length if it never does. */
    private static int firstWhere(int length, IntPredicate test) {
        int low = 0;
        int high = length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static int[][] reversed(int[][] links) {
        int[] counts = new int[links.length];
        for (int[] targets : links) {
            for (int to : targets) {
                counts[to]++;
            }
        }
        int[][] reversed = new int[links.length][];
        Arrays.setAll(reversed, to -> new int[counts[to]]);
        for (int from = links.length - 1; from >= 0; from--) {
            for (int to : links[from]) {
                reversed[to][--counts[to]] = from;
            }
        }
        return reversed;
    }
}
