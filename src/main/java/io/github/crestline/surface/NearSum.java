package io.github.crestline.surface;

import io.github.crestline.parts.Cancellation;
import io.github.crestline.path.RadioPath;
import java.util.Arrays;

/**
 * Solves for the currents one node after another, with the integral over the recent nodes taken term by term, and the
 * end weights at the diagonal. Used by one thread.
 */
final class NearSum {
    /** Nodes are solved in groups of this many, whose sums over all earlier nodes are taken together. */
    static final int TARGETS = 16;

    /** So many terms repay the start of a few more loops. */
    private static final int LONG_SUM = EndWeights.COUNT + 2 * TARGETS;

    private final Nodes nodes;
    private final Currents currents;
    private final Fineness fineness;
    private final FloatSum floats;
    private final Dispersion dispersion;
    private final double impedanceRe;
    private final double impedanceIm;

    /** The boundary's sign times √(k/2πi) is this times 1 − i. */
    private final double root;

    // The factors at each short lag on the kernel's parts, which go as lag to the powers ½, −½ and −3/2.
    private final double[] rootEnds;
    private final double[] inverseEnds;
    private final double[] finitePartEnds;

    private final double[] earlierRe = new double[TARGETS];
    private final double[] earlierIm = new double[TARGETS];

    // One term each. The work is in short loops because the compiler vectorises them, and not one long one.
    private final double[] roots;
    private final double[] sizes;
    private final double[] cosines;
    private final double[] sines;

    NearSum(RadioPath path, Nodes nodes, Currents currents, Fineness fineness) {
        this.fineness = fineness;
        this.nodes = nodes;
        this.currents = currents;
        Boundary boundary = Boundary.of(path);
        dispersion = Dispersion.of(path);
        floats = new FloatSum(nodes, currents, dispersion, boundary);
        impedanceRe = boundary.impedance().getReal();
        impedanceIm = boundary.impedance().getImaginary();
        root = boundary.sign() * Math.sqrt(0.5 / path.wavelength());
        rootEnds = EndWeights.factors(0.5, fineness.band());
        inverseEnds = EndWeights.factors(-0.5, fineness.band());
        finitePartEnds = EndWeights.factors(-1.5, fineness.band());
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
        Cancellation.check();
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

    private void solve(int j, int from, double startRe, double startIm) {
        lengths(nodes.x, nodes.height, from, j);
        phases(nodes.x, nodes.height, from, j);
        kernel(nodes.x, nodes.height, from, j);
        Phasors.cosAndSin(cosines, sines, from, j);
        double sumRe = startRe;
        double sumIm = startIm;
        int first = from;
        // A mirror's terms beyond the end weights are most of a long sum, and need only half the work.
        if (impedanceRe == 0 && impedanceIm == 0 && j - from > LONG_SUM) {
            first = j - EndWeights.COUNT + 1;
            mirrorKernel(from, first);
            Phasors.multiply(cosines, sines, currents.re, currents.im, from, first);
            sumRe += Phasors.sum(cosines, from, first);
            sumIm += Phasors.sum(sines, from, first);
        }
        double secant = dispersion.secant(nodes.slope[j]);
        double waterRe = secant * impedanceRe;
        double waterIm = secant * impedanceIm;
        double nearTerm = dispersion.nearTerm();
        double[] re = currents.re;
        double[] im = currents.im;
        for (int i = first; i < j; i++) {
            double near = nearTerm * roots[i] * roots[i];
            double tilt = sizes[i];
            double nearTilt = 3 * near * tilt;
            double water = roots[i];
            double nearWater = near * water;
            if (j - i < EndWeights.COUNT) {
                tilt *= rootEnds[j - i];
                nearTilt *= inverseEnds[j - i];
                water *= inverseEnds[j - i];
                nearWater *= finitePartEnds[j - i];
            }
            double factorRe = tilt + waterRe * water + waterIm * nearWater;
            double factorIm = nearTilt + waterIm * water - waterRe * nearWater;
            double waveRe = re[i] * cosines[i] - im[i] * sines[i];
            double waveIm = re[i] * sines[i] + im[i] * cosines[i];
            sumRe += factorRe * waveRe - factorIm * waveIm;
            sumIm += factorRe * waveIm + factorIm * waveRe;
        }
        settle(j, secant, sumRe, sumIm);
    }

    /**
     * A node's own current stands on both sides of its equation. At lag 0, with R = s·Δx, the kernel is
     * (Δ·s·(1 − i/8kR) − h″·Δx·(1 + 3i/8kR)/2s)/√R.
     */
    private void settle(int j, double secant, double sumRe, double sumIm) {
        double step = nodes.weight[j];
        double knownRe = currents.re[j] + root * step * (sumRe + sumIm);
        double knownIm = currents.im[j] + root * step * (sumIm - sumRe);
        double length = secant * step;
        double scale = root * Math.sqrt(length);
        double near = dispersion.nearTerm() / length;
        double bend = -nodes.curvature[j] * step / (2 * secant * secant);
        double ownRe =
                scale * (rootEnds[0] * bend + inverseEnds[0] * impedanceRe + finitePartEnds[0] * near * impedanceIm);
        double ownIm =
                scale * (inverseEnds[0] * (3 * near * bend + impedanceIm) - finitePartEnds[0] * near * impedanceRe);
        double restRe = 1 - ownRe - ownIm;
        double restIm = ownRe - ownIm;
        double inverse = 1 / (restRe * restRe + restIm * restIm);
        currents.re[j] = inverse * (knownRe * restRe + knownIm * restIm);
        currents.im[j] = inverse * (knownIm * restRe - knownRe * restIm);
    }

    /** Writes R in the place of its root. */
    private void lengths(double[] x, double[] height, int first, int j) {
        double here = x[j];
        double top = height[j];
        double exactness = dispersion.exactness();
        for (int i = first; i < j; i++) {
            roots[i] = Math.sqrt((here - x[i]) * (here - x[i]) + exactness * (top - height[i]) * (top - height[i]));
        }
    }

    /** Writes the phase kΔh²/(R + Δx), and replaces R by 1/R. One division serves both. */
    private void phases(double[] x, double[] height, int first, int j) {
        double here = x[j];
        double top = height[j];
        double turnPerMetre = dispersion.k() * Phasors.STEPS_PER_RADIAN;
        for (int i = first; i < j; i++) {
            double length = roots[i];
            double both = length + (here - x[i]);
            double inverse = 1 / (length * both);
            sines[i] = turnPerMetre * (top - height[i]) * (top - height[i]) * length * inverse;
            roots[i] = both * inverse;
        }
    }

    /** Writes 1/√R, and (Δh − h′Δx)/R times that. */
    private void kernel(double[] x, double[] height, int first, int j) {
        double here = x[j];
        double top = height[j];
        double slope = nodes.slope[j];
        for (int i = first; i < j; i++) {
            double inverse = roots[i];
            roots[i] = Math.sqrt(inverse);
            sizes[i] = (top - height[i] - slope * (here - x[i])) * inverse * roots[i];
        }
    }

    /** Replaces each phasor by a mirror's whole kernel. */
    private void mirrorKernel(int from, int to) {
        double nearTerm = 3 * dispersion.nearTerm();
        for (int i = from; i < to; i++) {
            double near = nearTerm * roots[i] * roots[i];
            double cos = cosines[i];
            double sin = sines[i];
            cosines[i] = sizes[i] * (cos - near * sin);
            sines[i] = sizes[i] * (sin + near * cos);
        }
    }
}
