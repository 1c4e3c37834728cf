package io.github.crestline.surface;

import java.util.Arrays;

/**
 * Σ (Δh/Δx − h′ + Δ)·exp(ikΔh²/2Δx)·φ·dx/√Δx at a group of targets, in single precision, which is good to about 1e-5.
 * Every pair of a target and a source has its own place in long arrays, and each step is a short loop of its own,
 * because only then does the compiler vectorise it. Used by one thread.
 */
final class FloatSum {
    private static final int SOURCES = 32;
    private static final int PAIRS = NearSum.TARGETS * SOURCES;

    /** Adding this rounds a float below 2²² to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private final Nodes nodes;
    private final Currents currents;
    private final float turnsPerArea;
    private final double impedanceRe;
    private final float impedanceIm;

    private final float[] targetX = new float[PAIRS];
    private final float[] targetHeight = new float[PAIRS];
    private final float[] targetSlope = new float[PAIRS];
    private final float[] sourceRe = new float[PAIRS];
    private final float[] sourceIm = new float[PAIRS];
    private final float[] totalRe = new float[PAIRS];
    private final float[] totalIm = new float[PAIRS];

    // These start as the sources' x and height, and end as the two parts of the kernel.
    private final float[] first = new float[PAIRS];
    private final float[] second = new float[PAIRS];

    private final float[] roots = new float[PAIRS];
    private final float[] sizes = new float[PAIRS];
    private final float[] turns = new float[PAIRS];

    FloatSum(Nodes nodes, Currents currents, double wavelength, Boundary boundary) {
        this.nodes = nodes;
        this.currents = currents;
        turnsPerArea = (float) (0.5 / wavelength);
        impedanceRe = boundary.impedance().getReal();
        impedanceIm = (float) boundary.impedance().getImaginary();
    }

    /** Writes the sum over the sources from one node up to another, for each target from start up to end. */
    void sum(int from, int to, int start, int end, double[] re, double[] im) {
        for (int row = 0; row < NearSum.TARGETS; row++) {
            int j = Math.min(start + row, end - 1);
            fillRow(targetX, row, nodes.x[j] - nodes.x[start]);
            fillRow(targetHeight, row, nodes.height[j] - nodes.height[start]);
            fillRow(targetSlope, row, nodes.slope[j] - impedanceRe);
        }
        Arrays.fill(totalRe, 0);
        Arrays.fill(totalIm, 0);
        for (int source = from; source < to; source += SOURCES) {
            load(source, to, start);
            geometry(first, second, targetX, targetHeight, targetSlope, roots, sizes, turns, turnsPerArea);
            cosAndSin(turns, first, second);
            if (impedanceIm == 0) {
                scale(first, second, sizes);
            } else {
                scale(first, second, sizes, roots, impedanceIm, turns);
            }
            accumulate(first, second, sourceRe, sourceIm, totalRe, totalIm);
        }
        for (int row = 0; row < end - start; row++) {
            re[row] = sumOfRow(totalRe, row);
            im[row] = sumOfRow(totalIm, row);
        }
    }

    /** Places count from the first target, to keep their digits. Sources past the last have no current. */
    private void load(int source, int to, int start) {
        for (int n = 0; n < SOURCES; n++) {
            int i = Math.min(source + n, to - 1);
            first[n] = (float) (nodes.x[i] - nodes.x[start]);
            second[n] = (float) (nodes.height[i] - nodes.height[start]);
            sourceRe[n] = source + n < to ? (float) currents.re[i] : 0;
            sourceIm[n] = source + n < to ? (float) currents.im[i] : 0;
        }
        for (int filled = SOURCES; filled < PAIRS; filled *= 2) {
            System.arraycopy(first, 0, first, filled, filled);
            System.arraycopy(second, 0, second, filled, filled);
            System.arraycopy(sourceRe, 0, sourceRe, filled, filled);
            System.arraycopy(sourceIm, 0, sourceIm, filled, filled);
        }
    }

    private static void geometry(
            float[] x, float[] rise, float[] atX, float[] atHeight, float[] atSlope,
            float[] roots, float[] sizes, float[] turns, float turnsPerArea) {
        for (int n = 0; n < x.length; n++) {
            roots[n] = 1 / (float) Math.sqrt(atX[n] - x[n]);
        }
        for (int n = 0; n < x.length; n++) {
            rise[n] = (atHeight[n] - rise[n]) * roots[n];
        }
        for (int n = 0; n < x.length; n++) {
            sizes[n] = (rise[n] * roots[n] - atSlope[n]) * roots[n];
        }
        for (int n = 0; n < x.length; n++) {
            float whole = turnsPerArea * rise[n] * rise[n];
            turns[n] = whole - (whole + ROUNDER - ROUNDER);
        }
    }

    /** For angles within half a turn, by Chebyshev's polynomials, to 1e-5. */
    static void cosAndSin(float[] turns, float[] cosines, float[] sines) {
        for (int n = 0; n < turns.length; n++) {
            float s = turns[n] * turns[n];
            cosines[n] = 0.99999921f + s * (-19.73898f + s * (64.928657f + s * (-85.271622f + s * (58.790492f + s * -21.071106f))));
        }
        for (int n = 0; n < turns.length; n++) {
            float s = turns[n] * turns[n];
            sines[n] = turns[n] * (6.2830541f + s * (-41.331123f + s * (81.365499f + s * (-74.470978f + s * 32.768902f))));
        }
    }

    private static void scale(float[] re, float[] im, float[] sizes) {
        for (int n = 0; n < re.length; n++) {
            re[n] *= sizes[n];
            im[n] *= sizes[n];
        }
    }

    private static void scale(float[] re, float[] im, float[] sizes, float[] roots, float across, float[] scratch) {
        for (int n = 0; n < re.length; n++) {
            scratch[n] = across * roots[n] * re[n];
        }
        for (int n = 0; n < re.length; n++) {
            re[n] = sizes[n] * re[n] - across * roots[n] * im[n];
        }
        for (int n = 0; n < re.length; n++) {
            im[n] = sizes[n] * im[n] + scratch[n];
        }
    }

    private static void accumulate(float[] re, float[] im, float[] byRe, float[] byIm, float[] sumRe, float[] sumIm) {
        for (int n = 0; n < re.length; n++) {
            sumRe[n] += re[n] * byRe[n] - im[n] * byIm[n];
        }
        for (int n = 0; n < re.length; n++) {
            sumIm[n] += re[n] * byIm[n] + im[n] * byRe[n];
        }
    }

    private static void fillRow(float[] pairs, int row, double value) {
        Arrays.fill(pairs, row * SOURCES, (row + 1) * SOURCES, (float) value);
    }

    private static double sumOfRow(float[] pairs, int row) {
        float sum = 0;
        for (int n = row * SOURCES; n < (row + 1) * SOURCES; n += 4) {
            sum += pairs[n] + pairs[n + 1] + (pairs[n + 2] + pairs[n + 3]);
        }
        return sum;
    }
}
