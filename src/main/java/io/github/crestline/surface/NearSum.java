package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.Arrays;

/**
 * Solves for the currents one node after another, with the integral over the recent nodes taken term by term, and the
 * end weights at the diagonal. Used by one thread.
 */
final class NearSum {
    /** Nodes are solved in groups of this many, whose sums over all earlier nodes are taken together. */
    static final int TARGETS = 16;

    private final Nodes nodes;
    private final Currents currents;
    private final Fineness fineness;
    private final FloatSum floats;
    private final double turnPerArea;
    private final double impedanceRe;
    private final double impedanceIm;

    /** The boundary's sign times √(k/2πi) is this times 1 − i. */
    private final double root;

    // The factors at each short lag on the kernel's two parts, which go as √lag and as 1/√lag.
    private final double[] slopeEnds;
    private final double[] impedanceEnds;

    private final double[] earlierRe = new double[TARGETS];
    private final double[] earlierIm = new double[TARGETS];

    // One term each. The work is in three short loops because the compiler vectorises the first, and not one long one.
    private final double[] roots;
    private final double[] sizes;
    private final double[] cosines;
    private final double[] sines;

    NearSum(RadioPath path, Nodes nodes, Currents currents, Fineness fineness) {
        this.fineness = fineness;
        this.nodes = nodes;
        this.currents = currents;
        Boundary boundary = Boundary.of(path);
        floats = new FloatSum(nodes, currents, path.wavelength(), boundary);
        turnPerArea = Math.PI / path.wavelength() * Phasors.STEPS_PER_RADIAN;
        impedanceRe = boundary.impedance().getReal();
        impedanceIm = boundary.impedance().getImaginary();
        root = boundary.sign() * Math.sqrt(0.5 / path.wavelength());
        slopeEnds = EndWeights.factors(0.5, fineness.band());
        impedanceEnds = EndWeights.factors(-0.5, fineness.band());
        roots = new double[nodes.count];
        sizes = new double[nodes.count];
        cosines = new double[nodes.count];
        sines = new double[nodes.count];
    }

    /** Solves the nodes from start up to end. The waves hold the field of all the nodes before the first. */
    void solve(int first, int start, int end, WaveSum waves) {
        for (int group = start; group < end; group += TARGETS) {
            int last = Math.min(end, group + TARGETS);
            waves.light(group, last);
            solveGroup(first, group, last);
            waves.gather(group, last);
        }
    }

    /** Solves one node with every earlier one summed directly. */
    void solveDirectly(int j) {
        solve(j, 0, 0, 0);
    }

    /** The terms that have end weights, or sources within the group, are always in double precision. */
    private void solveGroup(int first, int start, int end) {
        int exact = fineness.allowsFloats() ? Math.max(first, start - EndWeights.COUNT + 1) : first;
        if (exact > first) {
            floats.sum(first, exact, start, end, earlierRe, earlierIm);
        } else {
            Arrays.fill(earlierRe, 0);
            Arrays.fill(earlierIm, 0);
        }
        for (int j = start; j < end; j++) {
            solve(j, exact, earlierRe[j - start], earlierIm[j - start]);
        }
    }

    private void solve(int j, int first, double startRe, double startIm) {
        kernel(nodes.x, nodes.height, first, j);
        for (int lag = 1; lag < Math.min(EndWeights.COUNT, j - first + 1); lag++) {
            sizes[j - lag] *= slopeEnds[lag];
            roots[j - lag] *= impedanceEnds[lag];
        }
        Phasors.cosAndSin(cosines, sines, first, j);
        double[] re = currents.re;
        double[] im = currents.im;
        double sumRe = startRe;
        double sumIm = startIm;
        double plainRe = 0;
        double plainIm = 0;
        for (int i = first; i < j; i++) {
            double waveRe = re[i] * cosines[i] - im[i] * sines[i];
            double waveIm = re[i] * sines[i] + im[i] * cosines[i];
            sumRe += sizes[i] * waveRe;
            sumIm += sizes[i] * waveIm;
            plainRe += roots[i] * waveRe;
            plainIm += roots[i] * waveIm;
        }
        settle(
                j,
                sumRe + impedanceRe * plainRe - impedanceIm * plainIm,
                sumIm + impedanceRe * plainIm + impedanceIm * plainRe);
    }

    /** A node's own current stands on both sides of its equation. At lag 0 the kernel is Δ/√Δx − h″·√Δx/2. */
    private void settle(int j, double sumRe, double sumIm) {
        double step = nodes.weight[j];
        double knownRe = currents.re[j] + root * step * (sumRe + sumIm);
        double knownIm = currents.im[j] + root * step * (sumIm - sumRe);
        double scale = root * Math.sqrt(step);
        double ownRe = scale * (impedanceEnds[0] * impedanceRe - slopeEnds[0] * nodes.curvature[j] * step / 2);
        double ownIm = scale * impedanceEnds[0] * impedanceIm;
        double restRe = 1 - ownRe - ownIm;
        double restIm = ownRe - ownIm;
        double inverse = 1 / (restRe * restRe + restIm * restIm);
        currents.re[j] = inverse * (knownRe * restRe + knownIm * restIm);
        currents.im[j] = inverse * (knownIm * restRe - knownRe * restIm);
    }

    private void kernel(double[] x, double[] height, int first, int j) {
        double here = x[j];
        double top = height[j];
        double slope = nodes.slope[j];
        for (int i = first; i < j; i++) {
            double inverse = 1 / (here - x[i]);
            double rise = top - height[i];
            double chord = rise * inverse;
            roots[i] = Math.sqrt(inverse);
            sizes[i] = (chord - slope) * roots[i];
            sines[i] = turnPerArea * chord * rise;
        }
    }
}
