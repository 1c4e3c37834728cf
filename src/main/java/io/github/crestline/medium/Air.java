package io.github.crestline.medium;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How rays bend against the sea. The earth is taken as flat, and its curvature goes into the modified refractivity
 * M = N + 0.157·z, where z is the height in metres above the mean sea level.
 */
public sealed interface Air permits Earth, EvaporationDuct, CoareDuct, RefractivityTable, JoinedAir {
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

    /** The effective radius of the earth, in metres. It is infinite for a profile, which holds the curvature itself. */
    default double radius() {
        return Double.POSITIVE_INFINITY;
    }

    /**
     * The heights from 0 to the {@link #top}, in ascending order, between which M is smooth and either rises or falls.
     */
    default DoubleStream corners() {
        return DoubleStream.of(0, top()).distinct();
    }

    /** Whether it has a shape of its own, unlike an earth or the neutral duct. */
    default boolean hasLayers() {
        return false;
    }

    /** The height in metres at which M is least, which is the top of a duct that stands on the sea, or else 0. */
    default double ductHeight() {
        return corners().reduce(0, (least, z) -> modified(z) < modified(least) ? z : least);
    }

    /** Whether M falls from the sea, as it does in an evaporation duct. */
    default boolean hasEvaporationDuct() {
        return corners().skip(1).limit(1).anyMatch(z -> modified(z) < 0);
    }

    /** Its ducts, from the highest down. */
    default List<Duct> ducts() {
        List<Double> heights = corners().boxed().toList();
        return Duct.in(new RefractivityTable(
                heights, heights.stream().map(this::modified).toList()));
    }

    /** What it is, in a few words. */
    String description();
}
