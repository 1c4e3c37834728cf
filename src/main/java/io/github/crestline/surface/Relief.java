package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.path.Surface;
import java.util.Arrays;

/** A path's surface, sampled evenly and finely enough to plan a mesh by. */
final class Relief {
    /** Six samples to the finest wave, and never farther apart than this many metres. */
    private static final double LONGEST_CELL = 0.5;

    private static final int FEWEST_CELLS = 16;

    final double finestWave;
    final double cell;
    final double[] heights;
    final double[] squaredSlopes;
    final double lowest;
    final double highest;

    Relief(Surface surface, double distance) {
        finestWave = surface.finestWave();
        double cells = Math.max(FEWEST_CELLS, Math.ceil(distance / Math.min(finestWave / 6, LONGEST_CELL)));
        Limit.SURFACE_POINTS.check(cells);
        cell = distance / cells;
        heights = new double[(int) cells + 1];
        squaredSlopes = new double[heights.length];
        for (int n = 0; n < heights.length; n++) {
            double x = Math.min(distance, n * cell);
            double slope = surface.slope(x);
            heights[n] = surface.height(x);
            squaredSlopes[n] = slope * slope;
        }
        lowest = Arrays.stream(heights).min().orElseThrow();
        highest = Arrays.stream(heights).max().orElseThrow();
    }

    /** The share of the path on which the surface is steeper than this. */
    double shareSteeperThan(double slope) {
        return (double) Arrays.stream(squaredSlopes)
                        .filter(squared -> squared > slope * slope)
                        .count()
                / squaredSlopes.length;
    }
}
