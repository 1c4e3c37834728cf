package io.github.crestline.reference;

/**
 * How finely one pass samples the contour. One number, the order, sets every threshold, so that all errors fall
 * together and a comparison of two orders reveals them all.
 *
 * @param order the degree of the polynomials on each panel
 */
record Resolution(int order) {
    /**
     * Each panel reaches this many times as far from the edge as the last. Near 3, a digit costs the fewest nodes.
     * {@link BendFactor} cubes because it is 3.
     */
    static final double GRADING = 3;

    /** The widest first panel, in widths of the narrowest Gaussian, that is no less accurate than the graded ones. */
    static final double FIRST_PANEL_IN_GAUSSIANS = 1.5;

    /** The same, in decay lengths of the sharpest bend. */
    static final double FIRST_PANEL_IN_DECAYS = 4;

    /** Rounding, not the order, limits the accuracy from here on. */
    private static final int HIGHEST_ORDER = 20;

    /**
     * Gaussians and bend factors stay bounded within 45° of the real axis. For a panel from 1 to 3 that allows a
     * Bernstein ellipse of 2.8, and errors fall by its square with each order: 0.9 digits.
     */
    private static final double DIGITS_PER_ORDER = 0.9;

    /** The lowest order whose expected error is at most 0.55 of the tolerance. */
    static Resolution forTolerance(double tolerance) {
        return new Resolution((int) Math.ceil(-Math.log10(0.55 * tolerance) / DIGITS_PER_ORDER));
    }

    /** Sixty times as accurate, so that the difference from this resolution measures this one's error. */
    Resolution finer() {
        return new Resolution(order + 2);
    }

    boolean canRefine() {
        return finer().order() <= HIGHEST_ORDER;
    }

    /** The error expected in a field of unit size. */
    double unitError() {
        return Math.pow(10, -DIGITS_PER_ORDER * order);
    }

    /** Terms below exp(−cutoff) are dropped. They are a tenth of the unit error, as many of them add up. */
    double cutoff() {
        return Math.log(10 / unitError());
    }
}
