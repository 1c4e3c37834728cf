package io.github.crestline.reference;

/**
 * The nodes at one screen, and the change between values there and amplitudes of modes.
 *
 * <p>Both are flat arrays in groups of four. A node s holds the real and imaginary parts at +s, above the top, and then
 * at −s. A pair of modes holds the real and imaginary amplitudes of the even one, and then of the odd one.
 */
final class Mesh {
    private final Panels panels;

    /** Row q holds the even and the odd mode q at each node, times half the node's weight. */
    private final double[][] analysis;

    /** Row i holds each even and odd mode at node i. */
    private final double[][] synthesis;

    Mesh(Panels panels, Modes even, Modes odd) {
        this.panels = panels;
        analysis = new double[even.count()][2 * size()];
        synthesis = new double[size()][2 * even.count()];
        for (int q = 0; q < even.count(); q++) {
            double[][] pair = {even.sample(q, panels), odd.sample(q, panels)};
            for (int i = 0; i < size(); i++) {
                for (int parity = 0; parity < 2; parity++) {
                    analysis[q][2 * i + parity] = pair[parity][i] * panels.weights()[i] / 2;
                    synthesis[i][2 * q + parity] = pair[parity][i];
                }
            }
        }
    }

    int size() {
        return panels.nodes().length;
    }

    double[] nodes() {
        return panels.nodes();
    }

    double[] weights() {
        return panels.weights();
    }

    /** The amplitudes of the first pairs of modes, in a function that is zero beyond its first nodes. Spoils it. */
    double[] analyse(double[] values, int nodes, int pairs) {
        sumAndDifference(values, nodes);
        double[] amplitudes = new double[4 * pairs];
        multiply(analysis, values, nodes, amplitudes, pairs);
        return amplitudes;
    }

    /** Writes the function with these amplitudes into {@code values}. */
    void synthesise(double[] amplitudes, double[] values) {
        multiply(synthesis, amplitudes, amplitudes.length / 4, values, size());
        sumAndDifference(values, size());
    }

    /** Turns (above, below) into twice (even, odd), or (even, odd) into (above, below). */
    private static void sumAndDifference(double[] values, int nodes) {
        for (int i = 0; i < 4 * nodes; i += 4) {
            double re = values[i + 2];
            double im = values[i + 3];
            values[i + 2] = values[i] - re;
            values[i + 3] = values[i + 1] - im;
            values[i] += re;
            values[i + 1] += im;
        }
    }

    /** The solver's hot loop: two real matrices, interleaved, times two complex vectors. */
    private static void multiply(double[][] matrix, double[] in, int columns, double[] out, int rows) {
        for (int r = 0; r < rows; r++) {
            double[] row = matrix[r];
            double evenRe = 0;
            double evenIm = 0;
            double oddRe = 0;
            double oddIm = 0;
            for (int c = 0; c < columns; c++) {
                evenRe += row[2 * c] * in[4 * c];
                evenIm += row[2 * c] * in[4 * c + 1];
                oddRe += row[2 * c + 1] * in[4 * c + 2];
                oddIm += row[2 * c + 1] * in[4 * c + 3];
            }
            out[4 * r] = evenRe;
            out[4 * r + 1] = evenIm;
            out[4 * r + 2] = oddRe;
            out[4 * r + 3] = oddIm;
        }
    }
}
