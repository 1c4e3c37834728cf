package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A path's surface, sampled evenly and finely enough to plan a mesh by. */
final class Relief {
    /** Six samples to the finest wave, and never farther apart than this many metres. */
    private static final double LONGEST_CELL = 0.5;

    private static final int FEWEST_CELLS = 16;

    /** In radians. A bump that is seen at less than this adds nothing to what the mesh allows for diffraction. */
    private static final double FLAT_ENOUGH = 0.005;

    /** Passes of the filter 1, 2, 1. Eight spread a slope over a third of the finest wave either way. */
    static final int SMOOTHING = 8;

    final double finestWave;
    final double cell;
    final double[] heights;
    final double[] squaredSlopes;
    final double[] rmsSlopes;
    final double[] overlooking;
    final double lowest;
    final double highest;

    // The extremes, the mean, the rms height about it and the steepest slope, of the waves without the earth's bulge.
    final double trough;
    final double crest;
    final double mean;
    final double sigma;
    final double steepest;

    Relief(RadioPath path) {
        Surface surface = path.surface().orElseThrow();
        double distance = path.distance();
        finestWave = surface.finestWave();
        double cells = Math.max(FEWEST_CELLS, Math.ceil(distance / Math.min(finestWave / 6, LONGEST_CELL)));
        Limit.SURFACE_POINTS.check(cells);
        cell = distance / cells;
        heights = new double[(int) cells + 1];
        squaredSlopes = new double[heights.length];
        double[] waves = new double[heights.length];

        for (int n = 0; n < heights.length; n++) {
            double x = Math.min(distance, n * cell);
            double slope = surface.slope(x);
            heights[n] = surface.height(x);
            squaredSlopes[n] = slope * slope;
            waves[n] = heights[n] - x * (distance - x) / (2 * path.medium().earthRadius());
        }
        trough = Arrays.stream(waves).min().orElseThrow();
        crest = Arrays.stream(waves).max().orElseThrow();
        mean = StatUtils.mean(waves);
        sigma = Math.sqrt(StatUtils.populationVariance(waves, mean));
        steepest = Math.sqrt(Arrays.stream(squaredSlopes).max().orElseThrow());
        lowest = Arrays.stream(heights).min().orElseThrow();
        highest = Arrays.stream(heights).max().orElseThrow();
        rmsSlopes = Arrays.stream(smoothed(squaredSlopes, SMOOTHING))
                .map(Math::sqrt)
                .toArray();
        overlooking = overlooking();
    }

    /**
     * At each sample, the steepest angle up to the surface within 1, 3, 7, 15 and more cells of it. Rays come down from
     * a lone bump on to level water at this angle, which the local slope knows nothing of.
     */
    private double[] overlooking() {
        double[] angles = new double[heights.length];
        double[] tops = heights.clone();
        int last = heights.length - 1;
        for (int reach = 1; reach <= last && (highest - lowest) / (reach * cell) > FLAT_ENOUGH; reach *= 2) {
            double[] nearer = tops.clone();
            for (int n = 0; n <= last; n++) {
                tops[n] = Math.max(
                        nearer[n], Math.max(nearer[Math.max(0, n - reach)], nearer[Math.min(last, n + reach)]));
                angles[n] = Math.max(angles[n], (tops[n] - heights[n]) / ((2.0 * reach - 1) * cell));
            }
        }
        return angles;
    }

    /** The height halfway between trough and crest. */
    double middle() {
        return (trough + crest) / 2;
    }

    /** The share of the path on which the surface is steeper than this. */
    double shareSteeperThan(double slope) {
        DoubleStream steeper = Arrays.stream(squaredSlopes).filter(squared -> squared > slope * slope);
        return (double) steeper.count() / squaredSlopes.length;
    }

    /** The share of the surface that it hides from one antenna or the other. */
    double shareInShadow(double txHeight, double rxHeight) {
        boolean[] hidden = new boolean[heights.length];
        int last = heights.length - 1;
        double fromTx = Double.NEGATIVE_INFINITY;
        double fromRx = Double.NEGATIVE_INFINITY;
        for (int n = 1; n <= last; n++) {
            hidden[n] |= (heights[n] - txHeight) / n < fromTx;
            hidden[last - n] |= (heights[last - n] - rxHeight) / n < fromRx;
            fromTx = Math.max(fromTx, (heights[n] - txHeight) / n);
            fromRx = Math.max(fromRx, (heights[last - n] - rxHeight) / n);
        }
        return (double) IntStream.rangeClosed(0, last).filter(n -> hidden[n]).count() / heights.length;
    }

    static double[] smoothed(double[] values, int passes) {
        double[] smooth = values.clone();
        for (int pass = 0; pass < passes; pass++) {
            double before = smooth[0];
            for (int n = 0; n < smooth.length; n++) {
                double here = smooth[n];
                smooth[n] = (before + 2 * here + smooth[Math.min(n + 1, smooth.length - 1)]) / 4;
                before = here;
            }
        }
        return smooth;
    }
}
