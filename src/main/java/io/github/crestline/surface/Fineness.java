package io.github.crestline.surface;

/**
 * How finely one pass samples the surface. One number sets the mesh, the end weights and the plane waves, so that all
 * errors fall together and a comparison of two passes reveals them all.
 *
 * @param factor the density of nodes over that of the plain rule in {@link Spacing}
 */
record Fineness(double factor) {
    /** The tolerance that a factor of 1 serves. On the seas that it was tuned on, the error is under half of this. */
    private static final double PLAIN_TOLERANCE = 7e-4;

    /** The power of the factor by which the error falls. */
    private static final double ORDER = 5.5;

    /** Below this the mesh aliases, and the error leaps. */
    private static final double COARSEST = 0.75;

    /** Radians from node to node, at a factor of 1. */
    private static final double BAND = 2;

    /** Five times as accurate. */
    private static final double STEP = 1.35;

    static Fineness forTolerance(double tolerance) {
        return new Fineness(Math.max(COARSEST, Math.pow(PLAIN_TOLERANCE / tolerance, 1 / ORDER)));
    }

    Fineness finer() {
        return new Fineness(factor * STEP);
    }

    /** The tolerance that this serves. */
    double tolerance() {
        return PLAIN_TOLERANCE / Math.pow(factor, ORDER);
    }

    /** The most that the integrand turns from node to node near the diagonal, but for rare slopes, in radians. */
    double band() {
        return BAND / factor;
    }

    /** The angle out to which the mesh follows a beam, in widths: its field there is a thousandth of the tolerance. */
    double beamEdge() {
        return Math.sqrt(Math.log(1000 / tolerance()) / (2 * Math.log(2)));
    }
}
