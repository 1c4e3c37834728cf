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

    private static final double[] TABLE = table();

    private BendFactor() {}

    /**
     * Writes the factor for x = rate·node into {@code factors}, as real and imaginary parts, until x passes the cutoff.
     *
     * @return the number of nodes written; the factor is negligible at the rest
     */
    static int fill(double rate, double[] nodes, double cutoff, double[] factors) {
        int i = 0;
        for (; i < nodes.length && rate * nodes[i] < cutoff; i++) {
            double x = rate * nodes[i];
            int step = (int) (x * STEPS_PER_UNIT + 0.5);
            double r = x - step * (1.0 / STEPS_PER_UNIT);
            double re = 1 - r + r * r * r * (1.0 / 3 - r * (1.0 / 6 - r * (1.0 / 30)));
            double im = r - r * r * (1 - r * (1.0 / 3 - r * r * (1.0 / 30)));
            factors[2 * i] = TABLE[2 * step] * re - TABLE[2 * step + 1] * im;
            factors[2 * i + 1] = TABLE[2 * step] * im + TABLE[2 * step + 1] * re;
        }
        return i;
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
