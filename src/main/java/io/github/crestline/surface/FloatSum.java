package io.github.crestline.surface;

import static io.github.crestline.surface.Tiles.SIZE;

import java.util.Arrays;

/**
 * Σ (Δh/Δx − h′ + Δ)·exp(ikΔh²/2Δx)·φ·dx/√Δx at a group of targets, on {@link Tiles} with a column for each source.
 * Used by one thread.
 */
final class FloatSum {
    private final Nodes nodes;
    private final Currents currents;
    private final float turnsPerArea;
    private final double impedanceRe;
    private final float impedanceIm;

    private final float[] targetX = new float[SIZE];
    private final float[] targetHeight = new float[SIZE];
    private final float[] targetSlope = new float[SIZE];
    private final float[] totalRe = new float[SIZE];
    private final float[] totalIm = new float[SIZE];
    private final float[] kernelRe = new float[SIZE];
    private final float[] kernelIm = new float[SIZE];

    // These serve for the sources' places and the kernel's geometry, and then for their currents.
    private final float[] first = new float[SIZE];
    private final float[] second = new float[SIZE];

    private final float[] sizes = new float[SIZE];

    FloatSum(Nodes nodes, Currents currents, double wavelength, Boundary boundary) {
        this.nodes = nodes;
        this.currents = currents;
        turnsPerArea = (float) (0.5 / wavelength);
        impedanceRe = boundary.impedance().getReal();
        impedanceIm = (float) boundary.impedance().getImaginary();
    }

    /** Writes the sum over the sources from one node up to another, for each target from start up to end. */
    void sum(int from, int to, int start, int end, double[] re, double[] im) {
        double x = nodes.x[start];
        double height = nodes.height[start];
        Tiles.fillRows(targetX, nodes.x, start, end, x);
        Tiles.fillRows(targetHeight, nodes.height, start, end, height);
        Tiles.fillRows(targetSlope, nodes.slope, start, end, impedanceRe);
        Arrays.fill(totalRe, 0);
        Arrays.fill(totalIm, 0);
        for (int source = from; source < to; source += Tiles.COLUMNS) {
            // Columns past the last source stand at the first, and have no current.
            Tiles.fillColumns(first, nodes.x, source, to, x, (float) (nodes.x[from] - x));
            Tiles.fillColumns(second, nodes.height, source, to, height, 0);
            inverseRoots(first, targetX);
            geometry(second, first, targetHeight, targetSlope, sizes, turnsPerArea);
            if (impedanceIm == 0) {
                Tiles.polar(sizes, second, kernelRe, kernelIm);
            } else {
                Tiles.polar(first, second, kernelRe, kernelIm);
                tilt(kernelRe, kernelIm, sizes, first, impedanceIm, second);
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

    /** Replaces each source's x by 1/√Δx. */
    private static void inverseRoots(float[] x, float[] atX) {
        for (int n = 0; n < x.length; n++) {
            x[n] = 1 / (float) Math.sqrt(atX[n] - x[n]);
        }
    }

    /** Writes the kernel's real size, and replaces each source's height by its phase in turns. */
    private static void geometry(
            float[] heights, float[] roots, float[] atHeight, float[] atSlope, float[] sizes, float turnsPerArea) {
        for (int n = 0; n < heights.length; n++) {
            float rise = (atHeight[n] - heights[n]) * roots[n];
            sizes[n] = (rise * roots[n] - atSlope[n]) * roots[n];
            heights[n] = Tiles.fraction(turnsPerArea * rise * rise);
        }
    }

    /** Multiplies each term by size/root + i·across. */
    private static void tilt(float[] re, float[] im, float[] sizes, float[] roots, float across, float[] scratch) {
        for (int n = 0; n < re.length; n++) {
            sizes[n] /= roots[n];
            scratch[n] = across * re[n];
        }
        for (int n = 0; n < re.length; n++) {
            re[n] = sizes[n] * re[n] - across * im[n];
        }
        for (int n = 0; n < re.length; n++) {
            im[n] = sizes[n] * im[n] + scratch[n];
        }
    }
}
