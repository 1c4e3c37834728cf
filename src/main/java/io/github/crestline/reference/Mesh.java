package io.github.crestline.reference;

/**
 * The nodes at one screen, and the change between values there and amplitudes of modes. The amplitudes of the even
 * modes take the place of the values above the top, and those of the odd ones that of the values below it.
 */
final class Mesh {
    /**
     * The hot loop takes this many columns at once. With four, JDK 17 does not vectorise it, and it takes twice as
     * long.
     */
    private static final int COLUMNS = 3;

    private final Panels panels;

    /** By parity and then by node: each mode there, times half the node's weight. */
    private final double[][][] analysis;

    /** By parity and then by mode: its value at each node. */
    private final double[][][] synthesis;

    private final ByLength kernels = new ByLength(this::workOutKernel);

    Mesh(Panels panels, Modes even, Modes odd) {
        this.panels = panels;
        analysis = new double[2][padded(size())][even.count()];
        synthesis = new double[2][padded(even.count())][size()];
        for (int parity = 0; parity < 2; parity++) {
            for (int q = 0; q < even.count(); q++) {
                synthesis[parity][q] = (parity == 0 ? even : odd).sample(q, panels);
                for (int i = 0; i < size(); i++) {
                    analysis[parity][i][q] = synthesis[parity][q][i] * panels.weights()[i] / 2;
                }
            }
        }
    }

    /** The room that so many values or amplitudes need. */
    static int padded(int count) {
        return (count + COLUMNS - 1) / COLUMNS * COLUMNS;
    }

    int size() {
        return panels.nodes().length;
    }

    Panels panels() {
        return panels;
    }

    double[] nodes() {
        return panels.nodes();
    }

    double[] weights() {
        return panels.weights();
    }

    /** exp(−s²/τ)/√(πτ) at each node s. It is shared. */
    double[] kernel(double spread) {
        return kernels.at(spread);
    }

    /** Writes the first pairs of amplitudes of a function that is zero beyond its first nodes, and spoils it. */
    void analyse(Contour values, int nodes, Contour amplitudes, int pairs) {
        values.sumAndDifference(nodes);
        multiply(analysis[0], values.above(), nodes, amplitudes.above(), pairs);
        multiply(analysis[1], values.below(), nodes, amplitudes.below(), pairs);
    }

    /** Writes the function that has these amplitudes of the first pairs of modes. */
    void synthesise(Contour amplitudes, int pairs, Contour values) {
        multiply(synthesis[0], amplitudes.above(), pairs, values.above(), size());
        multiply(synthesis[1], amplitudes.below(), pairs, values.below(), size());
        values.sumAndDifference(size());
    }

    private double[] workOutKernel(double spread) {
        double peak = 1 / Math.sqrt(Math.PI * spread);
        double[] nodes = nodes();
        double[] kernel = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            kernel[i] = peak * Math.exp(-nodes[i] * nodes[i] / spread);
        }
        return kernel;
    }

    /**
     * The solver's hot loop: a real matrix times a complex vector. It adds up columns, because the compiler does not
     * vectorise a sum along a row.
     */
    private static void multiply(double[][] matrix, Complexes in, int columns, Complexes out, int rows) {
        in.clear(columns, padded(columns));
        out.clear(0, rows);
        double[] re = out.re;
        double[] im = out.im;
        for (int c = 0; c < columns; c += COLUMNS) {
            double[] first = matrix[c];
            double[] second = matrix[c + 1];
            double[] third = matrix[c + 2];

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
}
