package io.github.crestline.surface;

import org.apache.commons.math3.complex.Complex;

/** The integral over the recent nodes, term by term, with the end weights at the diagonal. Used by one thread. */
final class NearSum {
    private final Nodes nodes;
    private final Currents currents;
    private final double turnPerArea;

    /** √(k/2πi) is this times 1 − i. */
    private final double root;

    private final double[] endWeights;

    // One term each. The work is in three short loops because the compiler vectorises the first, and not one long one.
    private final double[] sizes;
    private final double[] cosines;
    private final double[] sines;

    NearSum(Nodes nodes, Currents currents, double k, double[] endWeights) {
        this.nodes = nodes;
        this.currents = currents;
        this.endWeights = endWeights;
        turnPerArea = k / 2 * Phasors.STEPS_PER_RADIAN;
        root = Math.sqrt(k / (4 * Math.PI));
        sizes = new double[nodes.count];
        cosines = new double[nodes.count];
        sines = new double[nodes.count];
    }

    /** Σ (Δh/Δx − h′)·G(Δx, Δh)·φ·dx, over the nodes from the first up to node j, without it. */
    Complex at(int j, int first) {
        kernel(nodes.x, nodes.height, first, j);
        for (int lag = 1; lag < Math.min(endWeights.length, j + 1); lag++) {
            sizes[j - lag] *= 1 + endWeights[lag] / Math.sqrt(lag);
        }
        Phasors.cosAndSin(cosines, sines, first, j);
        double[] re = currents.re;
        double[] im = currents.im;
        double sumRe = 0;
        double sumIm = 0;
        for (int i = first; i < j; i++) {
            sumRe += sizes[i] * (re[i] * cosines[i] - im[i] * sines[i]);
            sumIm += sizes[i] * (re[i] * sines[i] + im[i] * cosines[i]);
        }
        return new Complex(root * (sumRe + sumIm), root * (sumIm - sumRe));
    }

    /** What multiplies node j's own φ in its integral. At lag 0 the kernel is −h″·√Δx/2 times √(k/2πi). */
    Complex diagonal(int j) {
        double size = -root * endWeights[0] * nodes.curvature[j] / 2 * nodes.weight[j] * Math.sqrt(nodes.weight[j]);
        return new Complex(size, -size);
    }

    private void kernel(double[] x, double[] height, int first, int j) {
        double here = x[j];
        double top = height[j];
        double slope = nodes.slope[j];
        for (int i = first; i < j; i++) {
            double inverse = 1 / (here - x[i]);
            double rise = top - height[i];
            double chord = rise * inverse;
            sizes[i] = (chord - slope) * Math.sqrt(inverse);
            sines[i] = turnPerArea * chord * rise;
        }
    }
}
