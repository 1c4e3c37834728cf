package io.github.crestline.meanfield;

import org.apache.commons.math3.complex.Complex;

/** A complex tridiagonal matrix, factored once for many solves. Vectors alternate real and imaginary parts. */
final class Tridiagonal {
    /** For each row: its left entry, the reciprocal of its pivot, and its right entry over the pivot. */
    private final double[] left;

    private final double[] pivots;
    private final double[] right;

    /** Gives the entry of a row that is at the offset −1, 0 or 1 from the diagonal. */
    interface Entries {
        Complex at(int row, int offset);
    }

    Tridiagonal(int size, Entries entries) {
        left = new double[2 * size];
        pivots = new double[2 * size];
        right = new double[2 * size];
        Complex carried = Complex.ZERO;
        for (int row = 0; row < size; row++) {
            Complex before = row == 0 ? Complex.ZERO : entries.at(row, -1);
            Complex pivot =
                    entries.at(row, 0).subtract(before.multiply(carried)).reciprocal();
            carried = entries.at(row, 1).multiply(pivot);
            put(left, row, before);
            put(pivots, row, pivot);
            put(right, row, carried);
        }
    }

    /** Adds to a sum the solution for a right-hand side. The last argument is room to work in. */
    void addSolution(double[] load, double[] sum, double[] work) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < load.length; n += 2) {
            double restRe = load[n] - (left[n] * re - left[n + 1] * im);
            double restIm = load[n + 1] - (left[n] * im + left[n + 1] * re);
            re = pivots[n] * restRe - pivots[n + 1] * restIm;
            im = pivots[n] * restIm + pivots[n + 1] * restRe;
            work[n] = re;
            work[n + 1] = im;
        }
        re = 0;
        im = 0;
        for (int n = load.length - 2; n >= 0; n -= 2) {
            double next = work[n] - (right[n] * re - right[n + 1] * im);
            im = work[n + 1] - (right[n] * im + right[n + 1] * re);
            re = next;
            sum[n] += re;
            sum[n + 1] += im;
        }
    }

    static void put(double[] vector, int node, Complex value) {
        vector[2 * node] = value.getReal();
        vector[2 * node + 1] = value.getImaginary();
    }

    static Complex get(double[] vector, int node) {
        return new Complex(vector[2 * node], vector[2 * node + 1]);
    }
}
