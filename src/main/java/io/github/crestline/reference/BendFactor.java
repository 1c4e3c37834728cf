package io.github.crestline.reference;

/**
 * The factor exp(−(1 − i)·x) that a bend puts on the contour, with x = rate·node. An exponential, a sine and a cosine
 * at every node would cost more than the rest of the solver. So on the first panel it is a table entry times a short
 * Taylor series, and on the others it is a power of the last panel's, for as long as rounding allows.
 */
final class BendFactor {
    /** The relative error of a look-up, which rounds nine times. */
    private static final double ROUNDING = 4.5 * Math.ulp(1.0);

    /** The error is then about that which the rounding of x itself makes, out where x is 10. */
    private static final int FEWEST_POWERS = 2;

    private static final double[] TABLE = table();

    private final double cutoff;

    /** How many panels in a row may take a power of the last. Each triples the rounding error. */
    private final int powers;

    /** Factors below exp(−cutoff) are left out, and the others may have a relative error that is negligible. */
    BendFactor(double cutoff, double negligible) {
        this.cutoff = cutoff;
        powers = (int) Math.max(FEWEST_POWERS, Math.log(negligible / ROUNDING) / Math.log(Resolution.GRADING));
    }

    /**
     * Writes the factor at each node into {@code factors}, until x passes the cutoff.
     *
     */
    void fill(double rate, Panels panels, Complexes factors) {
        double[] nodes = panels.nodes();
        int each = panels.nodesEach();
        int count = nodes.length;
        while (count > 0 && !(rate * nodes[count - 1] < cutoff)) {
            count--;
        }

        for (int from = 0; from < count; from += (powers + 1) * each) {
            int looked = Math.min(from + each, count);
            for (int i = from; i < looked; i++) {
                lookUp(rate * nodes[i], factors, i);
            }
            if (from == 0 && count > each) {
                looked = Math.min(2 * each, count);
                square(each, looked, factors);
            }
            cube(looked, Math.min(from + (powers + 1) * each, count), each, factors);
        }
        factors.count = count;
    }

    /** The first term left out of the series is 4e-17. */
    private static void lookUp(double x, Complexes factors, int at) {
        int step = Falloff.step(x);
        double r = Falloff.remainder(x);
        double square = r * r;
        double seriesRe = 1 - r + square * r * (1.0 / 3 - r * (1.0 / 6) + square * (1.0 / 30));
        double seriesIm = r - square + square * r * (1.0 / 3 - square * (1.0 / 30));
        factors.re[at] = TABLE[2 * step] * seriesRe - TABLE[2 * step + 1] * seriesIm;
        factors.im[at] = TABLE[2 * step] * seriesIm + TABLE[2 * step + 1] * seriesRe;
    }

    /**
     * The second panel is twice as wide as the first, and starts where that ends. Gauss's nodes lie evenly about the
     * middle, so that place is the sum of the first panel's outermost two.
     */
    private static void square(int from, int to, Complexes factors) {
        double startRe = factors.re[0] * factors.re[from - 1] - factors.im[0] * factors.im[from - 1];
        double startIm = factors.re[0] * factors.im[from - 1] + factors.im[0] * factors.re[from - 1];
        for (int i = from; i < to; i++) {
            double re = factors.re[i - from];
            double im = factors.im[i - from];
            double squareRe = re * re - im * im;
            double squareIm = 2 * re * im;
            factors.re[i] = startRe * squareRe - startIm * squareIm;
            factors.im[i] = startRe * squareIm + startIm * squareRe;
        }
    }

    /** Each later panel has its nodes three times as far out as the last. */
    private static void cube(int from, int to, int back, Complexes factors) {
        for (int i = from; i < to; i++) {
            double re = factors.re[i - back];
            double im = factors.im[i - back];
            factors.re[i] = re * (re * re - 3 * (im * im));
            factors.im[i] = im * (3 * (re * re) - im * im);
        }
    }

    private static double[] table() {
        double[] table = new double[2 * Falloff.STEPS];
        for (int step = 0; 2 * step < table.length; step++) {
            double x = (double) step / Falloff.STEPS_PER_UNIT;
            table[2 * step] = Math.exp(-x) * Math.cos(x);
            table[2 * step + 1] = Math.exp(-x) * Math.sin(x);
        }
        return table;
    }
}
