package io.github.crestline.reference;

import java.util.function.ToDoubleBiFunction;

/**
 * A real matrix that multiplies complex vectors, which is the solver's hot loop. It adds up columns, because the
 * compiler does not vectorise a sum along a row. JDK 17 vectorises these loops only as they are written: with a fourth
 * column, or with {@code +=}, they take twice as long.
 */
final class RealMatrix {
    /** So many are taken at once, and so a vector needs room for this many zeros after its end. */
    static final int COLUMNS = 3;

    private final double[][] columns;

    /** The entry is a function of the row and the column. */
    RealMatrix(int rowCount, int columnCount, ToDoubleBiFunction<Integer, Integer> entry) {
        columns = new double[columnCount + COLUMNS][rowCount];
        for (int c = 0; c < columnCount; c++) {
            for (int r = 0; r < rowCount; r++) {
                columns[c][r] = entry.applyAsDouble(r, c);
            }
        }
    }

    /** Writes the first rows of the product. */
    void multiply(Complexes in, Complexes out, int rows) {
        for (int spare = 0; spare < COLUMNS; spare++) {
            in.re[in.count + spare] = 0;
            in.im[in.count + spare] = 0;
        }
        out.count = rows;
        writeFirstColumns(in, out.re, out.im, rows);
        for (int c = COLUMNS; c < in.count; c += COLUMNS) {
            addColumns(c, in, out.re, out.im, rows);
        }
    }

    /** This spares a loop that would clear the product, and cost nearly as much. */
    private void writeFirstColumns(Complexes in, double[] re, double[] im, int rows) {
        double[] first = columns[0];
        double[] second = columns[1];
        double[] third = columns[2];
        double re0 = in.re[0];
        double re1 = in.re[1];
        double re2 = in.re[2];
        double im0 = in.im[0];
        double im1 = in.im[1];
        double im2 = in.im[2];
        for (int r = 0; r < rows; r++) {
            double m0 = first[r];
            double m1 = second[r];
            double m2 = third[r];
            re[r] = m0 * re0 + m1 * re1 + m2 * re2;
            im[r] = m0 * im0 + m1 * im1 + m2 * im2;
        }
    }

    private void addColumns(int c, Complexes in, double[] re, double[] im, int rows) {
        double[] first = columns[c];
        double[] second = columns[c + 1];
        double[] third = columns[c + 2];
        double re0 = in.re[c];
        double re1 = in.re[c + 1];
        double re2 = in.re[c + 2];
        double im0 = in.im[c];
        double im1 = in.im[c + 1];
        double im2 = in.im[c + 2];
        for (int r = 0; r < rows; r++) {
            double m0 = first[r];
            double m1 = second[r];
            double m2 = third[r];
            re[r] = re[r] + m0 * re0 + m1 * re1 + m2 * re2;
            im[r] = im[r] + m0 * im0 + m1 * im1 + m2 * im2;
        }
    }
}
