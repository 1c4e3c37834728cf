package io.github.crestline.surface;

/**
 * How finely one pass samples the surface. One number sets the mesh, the end weights and the plane waves, so that all
 * errors fall together and a comparison of two passes reveals them all.
 *
 * @param factor the density of nodes over that of the plain rule in {@link Spacing}, on a mirror
 * @param crowding how many times denser they are on this water, for the same error
 */
record Fineness(double factor, double crowding) {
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

    /** Single precision errs by a tenth of this. */
    private static final double FINEST_IN_FLOATS = 5e-5;

    /** A term in single precision costs this share of one in double. */
    private static final double FLOAT_COST = 0.25;

    /** Unlike a mirror's kernel, an impedance's does not vanish for grazing rays. It adds so many |Δ| to the error. */
    private static final double IMPEDANCE_ERROR = 100;

    static Fineness forTolerance(double tolerance) {
        return new Fineness(Math.max(COARSEST, Math.pow(PLAIN_TOLERANCE / tolerance, 1 / ORDER)), 1);
    }

    Fineness finer() {
        return new Fineness(factor * STEP, crowding);
    }

    /** The same accuracy over this water. */
    Fineness over(Boundary boundary) {
        return new Fineness(
                factor, Math.pow(1 + IMPEDANCE_ERROR * boundary.impedance().abs(), 1 / ORDER));
    }

    /** The density of nodes over that of the plain rule. */
    double density() {
        return factor * crowding;
    }

    /** The tolerance that this serves. */
    double tolerance() {
        return PLAIN_TOLERANCE / Math.pow(factor, ORDER);
    }

    /** The most that the integrand turns from node to node near the diagonal, but for rare slopes, in radians. */
    double band() {
        return BAND / density();
    }

    /** The angle out to which the mesh follows a beam, in widths: its field there is a thousandth of the tolerance. */
    double beamEdge() {
        return Math.sqrt(Math.log(1000 / tolerance()) / (2 * Math.log(2)));
    }

    /** A Gaussian has fallen to the tolerance at this many of its widths. */
    double margin() {
        return Math.sqrt(-Math.log(tolerance()));
    }

    /** The angle, in widths, at which a beam's field is the tolerance. */
    double beamCut() {
        return margin() / Math.sqrt(2 * Math.log(2));
    }

    boolean allowsFloats() {
        return tolerance() >= FINEST_IN_FLOATS;
    }

    /** So many waves, with those that fill up the last of their {@link Tiles}. */
    double padded(double waves) {
        return allowsFloats() ? Tiles.COLUMNS * Math.ceil(waves / Tiles.COLUMNS) : waves;
    }

    /** The cost of a term of the near sum, over that of the direct sum. */
    double nearCost() {
        return allowsFloats() ? FLOAT_COST : 1;
    }
}
