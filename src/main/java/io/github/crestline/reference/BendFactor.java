package io.github.crestline.reference;

/**
 * The factor exp(−(1 − i)·x) that a bend puts on the contour. An exponential, a sine and a cosine at every node would
 * cost more than the rest of the solver, so it is a table entry times a short Taylor series.
 */
final class BendFactor {
    /** Above the cutoff of the highest order. */
    static final int LARGEST = 48;

    /** The remainder is then at most 1/256, and the first term left out of its series is 4e-17. */
    private static final int STEPS_PER_UNIT = 128;

    /** Each cube triples the rounding error. */
    private static final int CUBES_IN_A_ROW = 2;

    private static final double[] TABLE = table();

    private BendFactor() {}

    /**
     * Writes the factor for x = rate·node into {@code factors}, until x passes the cutoff.
     *
     * @return the number of nodes written; the factor is negligible at the rest
     */
    static int fill(double rate, Panels panels, double cutoff, Complexes factors) {
        double[] nodes = panels.nodes();
        int each = panels.nodesEach();
        int count = nodes.length;
        while (count > 0 && !(rate * nodes[count - 1] < cutoff)) {
            count--;
        }
        // From the second panel on, each has its nodes three times as far out as the last, and so the cubes of its
        // factors.
        int from = 0;
        for (int cubed = 2 * each; from < count; cubed = from + each) {
            lookUp(rate, nodes, from, Math.min(cubed, count), factors);
            from = Math.min(cubed + CUBES_IN_A_ROW * each, count);
            cube(cubed, from, each, factors);
        }
        return count;
    }

    private static void lookUp(double rate, double[] nodes, int from, int to, Complexes factors) {
        for (int i = from; i < to; i++) {
            double x = rate * nodes[i];
            // Adding 2⁵² rounds to a whole number and leaves it in the low bits. A cast there and back is several times
            // slower.
            double shifted = x * STEPS_PER_UNIT + 0x1p52;
            int step = (int) Double.doubleToRawLongBits(shifted);
            double r = x - (shifted - 0x1p52) * (1.0 / STEPS_PER_UNIT);
            double seriesRe = 1 - r + r * r * r * (1.0 / 3 - r * (1.0 / 6 - r * (1.0 / 30)));
            double seriesIm = r - r * r * (1 - r * (1.0 / 3 - r * r * (1.0 / 30)));
            factors.re[i] = TABLE[2 * step] * seriesRe - TABLE[2 * step + 1] * seriesIm;
            factors.im[i] = TABLE[2 * step] * seriesIm + TABLE[2 * step + 1] * seriesRe;
        }
    }

    private static void cube(int from, int to, int back, Complexes factors) {
        for (int i = from; i < to; i++) {
            double re = factors.re[i - back];
            double im = factors.im[i - back];
            factors.re[i] = re * (re * re - 3 * (im * im));
            factors.im[i] = im * (3 * (re * re) - im * im);
        }
    }

    private static double[] table() {
        double[] table = new double[2 * (LARGEST * STEPS_PER_UNIT + 1)];
        for (int step = 0; 2 * step < table.length; step++) {
            double x = (double) step / STEPS_PER_UNIT;
            table[2 * step] = Math.exp(-x) * Math.cos(x);
            table[2 * step + 1] = Math.exp(-x) * Math.sin(x);
        }
        return table;
    }
}
