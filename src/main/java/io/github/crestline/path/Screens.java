package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Absorbing half-planes across a path, in order of distance from the transmitter. Immutable.
 *
 * <p>Screens also know their <em>mean row</em>, from which the paper's shadow correction, eq. (7), is taken. For a
 * given list that is its own positions at its mean height. For a {@link RandomSea} it is the calm sea.
 */
public final class Screens {
    private static final Screens NONE = of(new double[0], new double[0]);

    private final double[] positions;
    private final double[] heights;
    private final CalmRow calm;

    private Screens(double[] positions, double[] heights, CalmRow calm) {
        this.positions = positions;
        this.heights = heights;
        this.calm = calm;
    }

    /** Free space. */
    public static Screens none() {
        return NONE;
    }

    /** Screens with tops at (x, height) in metres, given in any order. Two at one x act as the taller. */
    public static Screens of(double[] x, double[] heights) {
        int[] order = orderOnPath(x, heights, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double[] positions = pick(x, order);
        double[] tops = pick(heights, order);
        double level = Arrays.stream(tops).average().orElse(0);
        return new Screens(positions, tops, CalmRow.of(positions, level));
    }

    /** Evenly spaced crests at height 0, centred on a path of the given length. */
    public static Screens evenRow(int crests, double spacing, double distance) {
        Limit.SCREENS.check(Require.notNegative("the number of crests", crests));
        Require.positiveLength("the spacing", spacing);
        Require.positiveLength("the distance", distance);
        double first = (distance - (crests - 1) * spacing) / 2;
        if (first <= 0) {
            throw new InvalidInputException(Text.count(crests, "crest") + " " + Text.number(spacing)
                    + " m apart do not fit on a path of " + Text.number(distance) + " m");
        }
        double[] x = Indexed.values(crests, m -> first + m * spacing);
        return of(x, new double[crests]);
    }

    /** The number of screens, M. */
    public int count() {
        return positions.length;
    }

    /** The distance of screen m from the transmitter, for m from 0 to M − 1. */
    public double x(int m) {
        return positions[m];
    }

    /** The height of the top of screen m. */
    public double height(int m) {
        return heights[m];
    }

    /** The screens whose index passes a test, as a plain list. */
    public Screens where(IntPredicate kept) {
        int[] order = IntStream.range(0, count()).filter(kept).toArray();
        return of(pick(positions, order), pick(heights, order));
    }

    /** The level row about which these screens stand. Seas that share it can share the work of shading. */
    public Screens meanRow() {
        double[] level = new double[calm.positions().length];
        Arrays.fill(level, calm.level());
        return new Screens(calm.positions(), level, CalmRow.of(calm.positions(), calm.level()));
    }

    /** Which screen of the {@link #meanRow} screen m stands for. It is m unless jitter has reordered the crests. */
    public int meanIndex(int m) {
        return calm.origins()[m];
    }

    /** The height of the mean row. */
    public double meanLevel() {
        return calm.level();
    }

    /** These screens moved to new tops about the same mean row. Those that leave the path are dropped. */
    Screens movedTo(double[] x, double[] tops, double distance) {
        int[] order = orderOnPath(x, tops, 0, distance);
        return new Screens(pick(x, order), pick(tops, order), calm.reordered(order));
    }

    /** These screens, each raised by a function of its position. The mean row rises by the mean of that function. */
    Screens raised(DoubleUnaryOperator rise) {
        double[] tops = Indexed.values(
                count(), m -> Require.length("a screen's height", heights[m] + rise.applyAsDouble(positions[m])));
        return new Screens(positions, tops, calm.raised(rise));
    }

    /** The indices of the screens strictly between two ends, by x, with only the tallest at each x. */
    private static int[] orderOnPath(double[] x, double[] heights, double start, double end) {
        if (x.length != heights.length) {
            throw new InvalidInputException(
                    "there are " + Text.count(x.length, "position") + " but " + Text.count(heights.length, "height"));
        }
        Limit.SCREENS.check(x.length);
        boolean ascending = true;
        for (int m = 0; m < x.length; m++) {
            Require.length("a screen's position", x[m]);
            Require.length("a screen's height", heights[m]);
            ascending &= x[m] > (m == 0 ? start : x[m - 1]) && x[m] < end;
        }
        if (ascending) {
            return MathArrays.natural(x.length);
        }
        Map<Double, Integer> tallest = new TreeMap<>();
        for (int m = 0; m < x.length; m++) {
            if (x[m] > start && x[m] < end) {
                tallest.merge(x[m], m, (one, other) -> heights[one] >= heights[other] ? one : other);
            }
        }
        return tallest.values().stream().mapToInt(Integer::intValue).toArray();
    }

    private static double[] pick(double[] values, int[] order) {
        return Indexed.values(order.length, m -> values[order[m]]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Screens that
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(heights, that.heights)
                && calm.equals(that.calm);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(positions) + Arrays.hashCode(heights);
    }

    @Override
    public String toString() {
        return "Screens[x=" + Arrays.toString(positions) + ", heights=" + Arrays.toString(heights) + "]";
    }
}
