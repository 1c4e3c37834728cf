package io.github.crestline.multipath;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/** The paper's limits and closed forms. */
public final class Asymptotics {
    /** The least |U| for which the paper offers eq. (4). */
    public static final double LEAST_CLEARANCE = 0.8;

    /** Above this estimate of its own error, one of the paper's sums warns that the true error may pass 0.1. */
    public static final double LARGE_ESTIMATE = 0.06;

    private Asymptotics() {}

    /** Eq. (1): the grazing angle γ_b = √(λ/2d), in radians, below which neighbouring crests interact. */
    public static double boundaryAngle(double wavelength, double spacing) {
        return PaperEquations.eq1BoundaryAngle(wavelength, spacing);
    }

    /**
     * The grazing angle 2h/D over γ_b, in which the measured limits are given. Here h is the lower antenna's height
     * above the mean level of the tops, and d is their mean gap, or D/2 for a path with fewer than two.
     */
    public static double angleOverBoundary(RadioPath path) {
        double lower =
                Math.min(path.txHeight(), path.rxHeight()) - path.screens().meanLevel();
        return 2 * lower / path.distance() / boundaryAngle(path.wavelength(), Applicability.meanGap(path));
    }

    /**
     * Eq. (4): two terms of the asymptotic series for the wave from one edge. It approximates F(U) − 1 where the path
     * is open, and F(U) in the shadow. It is infinite at U = 0.
     */
    public static Complex edgeWave(double clearance) {
        return PaperEquations.eq4EdgeWave(clearance);
    }

    /** Eq. (6): how much a neighbour, cleared by U, dims the wave that reaches a crest. */
    public static Complex shadowFactor(double clearance) {
        return PaperEquations.eq6ShadowFactor(clearance);
    }
}
