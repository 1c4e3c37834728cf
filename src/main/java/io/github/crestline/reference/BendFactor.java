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
     * Writes the factor for x = rate·node into {@code factors}, until x passes the cutoff.
     *
     * @return the number of nodes written; the factor is negligible at the rest
     */
    static int fill(double rate, double[] nodes, double cutoff, Complexes factors) {
        int count = nodes.length;
        while (count > 0 && !(rate * nodes[count - 1] < cutoff)) {
            count--;
        }
        double[] re = factors.re;
        double[] im = factors.im;
        // The series has a loop of its own, which the compiler vectorises. It cannot do so with a look-up.
        for (int i = 0; i < count; i++) {
            double x = rate * nodes[i];
            double r = x - Math.floor(x * STEPS_PER_UNIT + 0.5) * (1.0 / STEPS_PER_UNIT);
            re[i] = 1 - r + r * r * r * (1.0 / 3 - r * (1.0 / 6 - r * (1.0 / 30)));
            im[i] = r - r * r * (1 - r * (1.0 / 3 - r * r * (1.0 / 30)));
        }
        for (int i = 0; i < count; i++) {
            int step = (int) (rate * nodes[i] * STEPS_PER_UNIT + 0.5);
            double cos = TABLE[2 * step];
            double sin = TABLE[2 * step + 1];
            double seriesRe = re[i];
            double seriesIm = im[i];
            re[i] = cos * seriesRe - sin * seriesIm;
            im[i] = cos * seriesIm + sin * seriesRe;
        }
        return count;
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
