package io.github.crestline.surface;

import io.github.crestline.path.Surface;
import java.util.Arrays;

/**
 * The nodes x(j) at whole j of a smooth map, with the surface at each and the trapezoid rule's weight dx/dj. Both ends
 * of the path lie under the beams, so the rule needs no end weights there.
 */
final class Nodes {
    /** The central difference of eighth order, by which the weights are those of the nodes as they fell. */
    private static final double[] DIFFERENCE = {4.0 / 5, -1.0 / 5, 4.0 / 105, -1.0 / 280};

    final int count;
    final double[] x;
    final double[] height;
    final double[] slope;
    final double[] curvature;
    final double[] weight;

    /** The bulge of an earth of this curvature, 1/R, is taken out of the surface. */
    Nodes(Surface surface, double distance, Spacing spacing, double earth) {
        int margin = DIFFERENCE.length;
        double[] all = new double[(int) spacing.nodes() + 4 * margin];
        all[margin] = spacing.at(0) / 2;
        for (int j = margin; j > 0; j--) {
            all[j - 1] = all[j] - spacing.at(all[j]);
        }
        int last = margin;
        while (all[last - margin] < distance) {
            all[last + 1] = all[last] + spacing.at(all[last]);
            last++;
            if (last + 1 == all.length) {
                all = Arrays.copyOf(all, 2 * all.length);
            }
        }
        count = last - 2 * margin;
        x = Arrays.copyOfRange(all, margin, margin + count);
        height = new double[count];
        slope = new double[count];
        curvature = new double[count];
        weight = new double[count];
        for (int j = 0; j < count; j++) {
            height[j] = surface.height(x[j]) - earth * x[j] * (distance - x[j]) / 2;
            slope[j] = surface.slope(x[j]) - earth * (distance / 2 - x[j]);
            curvature[j] = surface.curvature(x[j]) + earth;
            for (int lag = 1; lag <= margin; lag++) {
                weight[j] += DIFFERENCE[lag - 1] * (all[margin + j + lag] - all[margin + j - lag]);
            }
        }
    }
}
