package io.github.crestline.medium;

/**
 * How rays bend against the sea. The earth is taken as flat, and its curvature goes into the modified refractivity
 * M = N + 0.157·z, where z is the height in metres above the mean sea level.
 */
public sealed interface Air permits Earth, EvaporationDuct, RefractivityTable {
    /** M(z) − M(0), in M-units, at a height of zero or more. */
    double modified(double height);

    /**
     * M as the solvers take it, at any height over a sea of rms height σ. A profile has no meaning among the waves, so
     * it levels off below the {@link #levellingHeight} a: z becomes a + (a/2)·ln(1 + exp(2(z − a)/a)).
     */
    default double levelled(double height, double sigma) {
        double least = levellingHeight(sigma);
        double rise = 2 * (height - least) / least;
        return modified(Math.max(height, least) + least / 2 * Math.log1p(Math.exp(-Math.abs(rise))));
    }

    /** The greater of σ/2 and 5 cm, in metres. */
    static double levellingHeight(double sigma) {
        return Math.max(sigma / 2, 0.05);
    }

    /** The height in metres above which M rises smoothly, so that nothing higher sends a wave back down. */
    double top();
}
