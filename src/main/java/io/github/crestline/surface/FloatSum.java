package io.github.crestline.surface;

import static io.github.crestline.surface.Tiles.SIZE;

import java.util.Arrays;

/**
 * Σ ((Δh − h′Δx)/R + Δ·s·(1 − i/2kR))·exp(ikΔh²/(R + Δx) + 3i/8kR)·φ·dx/√R at a group of targets, on {@link Tiles}
 * with a column for each source. That is the kernel to the first order in 1/kR. Used by one thread.
 */
final class FloatSum {
    private final Nodes nodes;
    private final Currents currents;
    private final Dispersion dispersion;
    private final float impedanceRe;
    private final float impedanceIm;

    private final float[] targetX = new float[SIZE];
    private final float[] targetHeight = new float[SIZE];
    private final float[] targetSlope = new float[SIZE];
    private final float[] targetSecant = new float[SIZE];
    private final float[] totalRe = new float[SIZE];
    private final float[] totalIm = new float[SIZE];
    private final float[] kernelRe = new float[SIZE];
    private final float[] kernelIm = new float[SIZE];

    // These serve for the sources' places and the kernel's geometry, and then for their currents.
    private final float[] first = new float[SIZE];
    private final float[] second = new float[SIZE];
    private final float[] roots = new float[SIZE];
    private final float[] sizes = new float[SIZE];
    private final float[] turns = new float[SIZE];

    FloatSum(Nodes nodes, Currents currents, Dispersion dispersion, Boundary boundary) {
        this.nodes = nodes;
        this.currents = currents;
        this.dispersion = dispersion;
        impedanceRe = (float) boundary.impedance().getReal();
        impedanceIm = (float) boundary.impedance().getImaginary();
    }

    /** Writes the sum over the sources from one node up to another, for each target from start up to end. */
    void sum(int from, int to, int start, int end, double[] re, double[] im) {
        double x = nodes.x[start];
        double height = nodes.height[start];
        boolean isMirror = impedanceRe == 0 && impedanceIm == 0;
        Tiles.fillRows(targetX, nodes.x, start, end, x);
        Tiles.fillRows(targetHeight, nodes.height, start, end, height);
        Tiles.fillRows(targetSlope, nodes.slope, start, end, 0);
        if (!isMirror) {
            Tiles.secants(targetSlope, (float) dispersion.exactness(), targetSecant);
        }
        Arrays.fill(totalRe, 0);
        Arrays.fill(totalIm, 0);
        for (int source = from; source < to; source += Tiles.COLUMNS) {
            // Columns past the last source stand at the first, and have no current.
            Tiles.fillColumns(first, nodes.x, source, to, x, (float) (nodes.x[from] - x));
            Tiles.fillColumns(second, nodes.height, source, to, height, 0);
            lengths(first, second, targetX, targetHeight, roots, (float) dispersion.exactness());
            phases(first, second, roots, turns, (float) (dispersion.k() / (2 * Math.PI)));
            geometry(first, second, roots, targetSlope, sizes);
            shift(turns, roots, (float) (3 * dispersion.nearTerm() / (2 * Math.PI)));
            if (isMirror) {
                Tiles.polar(sizes, turns, kernelRe, kernelIm);
            } else {
                overWater();
            }
            Tiles.fillColumns(first, currents.re, source, to, 0, 0);
            Tiles.fillColumns(second, currents.im, source, to, 0, 0);
            Tiles.accumulate(kernelRe, kernelIm, first, second, totalRe, totalIm);
        }
        for (int row = 0; row < end - start; row++) {
            re[row] = Tiles.sumOfRow(totalRe, row);
            im[row] = Tiles.sumOfRow(totalIm, row);
        }
    }

    /** Replaces each source's place by Δx and Δh, and writes R. */
    private static void lengths(
            float[] x, float[] heights, float[] atX, float[] atHeight, float[] lengths, float exactness) {
        for (int n = 0; n < x.length; n++) {
            float run = atX[n] - x[n];
            float rise = atHeight[n] - heights[n];
            x[n] = run;
            heights[n] = rise;
            lengths[n] = (float) Math.sqrt(run * run + exactness * rise * rise);
        }
    }

    /** Writes the ray's phase in turns. */
    private static void phases(float[] runs, float[] rises, float[] lengths, float[] turns, float turnsPerMetre) {
        for (int n = 0; n < turns.length; n++) {
            turns[n] = turnsPerMetre * rises[n] * rises[n] / (lengths[n] + runs[n]);
        }
    }

    /** Replaces each R by 1/√R, and writes the size of a mirror's kernel. */
    private static void geometry(float[] runs, float[] rises, float[] lengths, float[] atSlope, float[] sizes) {
        for (int n = 0; n < sizes.length; n++) {
            float root = 1 / (float) Math.sqrt(lengths[n]);
            lengths[n] = root;
            sizes[n] = (rises[n] - atSlope[n] * runs[n]) * root * root * root;
        }
    }

    /** Adds so many turns over R to each phase, and brings it within half a turn. */
    private static void shift(float[] turns, float[] roots, float near) {
        for (int n = 0; n < turns.length; n++) {
            turns[n] = Tiles.fraction(turns[n] + near * roots[n] * roots[n]);
        }
    }

    /** Writes the kernel with the impedance's part. */
    private void overWater() {
        float near = (float) (4 * dispersion.nearTerm());
        water(roots, targetSecant, impedanceRe, near * impedanceIm, first);
        water(roots, targetSecant, impedanceIm, -near * impedanceRe, second);
        Tiles.add(sizes, Tiles.ONES, first);
        Tiles.polar(Tiles.ONES, turns, sizes, roots);
        Tiles.multiply(first, second, sizes, roots, kernelRe, kernelIm);
    }

    private static void water(float[] roots, float[] secants, float far, float near, float[] part) {
        for (int n = 0; n < part.length; n++) {
            part[n] = secants[n] * roots[n] * (far + near * roots[n] * roots[n]);
        }
    }
}
