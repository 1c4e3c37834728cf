package io.github.crestline.surface;

import java.util.Arrays;

/**
 * Arithmetic in single precision, good to about 1e-5, on a tile with a row for each node of a group. A tile is one
 * flat array and each step is a short loop of its own, because only then does the compiler vectorise it.
 */
final class Tiles {
    static final int COLUMNS = 32;
    static final int SIZE = NearSum.TARGETS * COLUMNS;

    /** Never written to. */
    static final float[] ONES = ones();

    /** Adding this rounds a float below 2²² to a whole number. */
    private static final float ROUNDER = 0x1.8p23f;

    private Tiles() {}

    /** Gives each row one value, less an origin that keeps its digits. Rows past the end repeat the last. */
    static void fillRows(float[] tile, double[] values, int start, int end, double origin) {
        for (int row = 0; row < NearSum.TARGETS; row++) {
            Arrays.fill(tile, row * COLUMNS, (row + 1) * COLUMNS, (float)
                    (values[Math.min(start + row, end - 1)] - origin));
        }
    }

    /** Gives each column one value. Columns past the end of the values get 0. */
    static void fillColumns(float[] tile, double[] values, int start) {
        fillColumns(tile, values, start, values.length, 0, 0);
    }

    /** Gives each column one value less an origin. Columns past the end get the filler. */
    static void fillColumns(float[] tile, double[] values, int start, int end, double origin, float filler) {
        int count = Math.min(COLUMNS, end - start);
        for (int n = 0; n < count; n++) {
            tile[n] = (float) (values[start + n] - origin);
        }
        Arrays.fill(tile, count, COLUMNS, filler);
        repeatFirstRow(tile);
    }

    static void repeatFirstRow(float[] tile) {
        for (int filled = COLUMNS; filled < SIZE; filled *= 2) {
            System.arraycopy(tile, 0, tile, filled, filled);
        }
    }

    /** An angle in turns, less the nearest whole number. */
    static float fraction(float turns) {
        return turns - (turns + ROUNDER - ROUNDER);
    }

    /** Writes size·exp(2πi·turn), for angles within half a turn. The polynomials are Chebyshev's. */
    static void polar(float[] sizes, float[] turns, float[] re, float[] im) {
        for (int n = 0; n < turns.length; n++) {
            float s = turns[n] * turns[n];
            re[n] = sizes[n]
                    * (0.9999992f
                            + s
                                    * (-19.73898f
                                            + s * (64.92866f + s * (-85.27162f + s * (58.790493f + s * -21.071106f)))));
        }
        for (int n = 0; n < turns.length; n++) {
            float s = turns[n] * turns[n];
            im[n] = sizes[n]
                    * turns[n]
                    * (6.283054f + s * (-41.331123f + s * (81.3655f + s * (-74.47098f + s * 32.7689f))));
        }
    }

    /** Replaces each x by exp(x/32) squared five times. It is good to 1e-5 up to |x| = 7, and to 1% up to 22. */
    static void exp(float[] values) {
        for (int n = 0; n < values.length; n++) {
            float x = values[n] * (1f / 32);
            values[n] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
        }
        for (int n = 0; n < values.length; n++) {
            float square = values[n] * values[n];
            float fourth = square * square;
            float eighth = fourth * fourth;
            float sixteenth = eighth * eighth;
            values[n] = sixteenth * sixteenth;
        }
    }

    /** Writes ds/dx for each slope, which is 1 at an exactness of 0. */
    static void secants(float[] slopes, float exactness, float[] secants) {
        for (int n = 0; n < slopes.length; n++) {
            secants[n] = (float) Math.sqrt(1 + exactness * slopes[n] * slopes[n]);
        }
    }

    /** Adds the product of two tiles to a third. */
    static void add(float[] values, float[] factors, float[] sums) {
        for (int n = 0; n < sums.length; n++) {
            sums[n] += values[n] * factors[n];
        }
    }

    /** Writes the complex product of two tiles. */
    static void multiply(float[] re, float[] im, float[] byRe, float[] byIm, float[] outRe, float[] outIm) {
        for (int n = 0; n < re.length; n++) {
            outRe[n] = re[n] * byRe[n] - im[n] * byIm[n];
        }
        for (int n = 0; n < re.length; n++) {
            outIm[n] = re[n] * byIm[n] + im[n] * byRe[n];
        }
    }

    /** Adds the complex product of two tiles to a third. */
    static void accumulate(float[] re, float[] im, float[] byRe, float[] byIm, float[] sumRe, float[] sumIm) {
        for (int n = 0; n < re.length; n++) {
            sumRe[n] += re[n] * byRe[n] - im[n] * byIm[n];
        }
        for (int n = 0; n < re.length; n++) {
            sumIm[n] += re[n] * byIm[n] + im[n] * byRe[n];
        }
    }

    static double sumOfRow(float[] tile, int row) {
        float sum = 0;
        for (int n = row * COLUMNS; n < (row + 1) * COLUMNS; n += 4) {
            sum += tile[n] + tile[n + 1] + (tile[n + 2] + tile[n + 3]);
        }
        return sum;
    }

    static double sumOfColumn(float[] tile, int column) {
        float sum = 0;
        for (int n = column; n < SIZE; n += 4 * COLUMNS) {
            sum += tile[n] + tile[n + COLUMNS] + (tile[n + 2 * COLUMNS] + tile[n + 3 * COLUMNS]);
        }
        return sum;
    }

    private static float[] ones() {
        float[] tile = new float[SIZE];
        Arrays.fill(tile, 1);
        return tile;
    }
}
