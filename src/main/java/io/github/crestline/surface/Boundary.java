package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/**
 * What the water does to the field. Both polarisations obey one equation for the currents φ, in which h′ − Δ stands for
 * the slope, and whose right side has this sign. For the vertical one, that is the adjoint of the usual equation for u
 * on an impedance surface, and so it gives the same W.
 *
 * @param impedance Δ, which is 0 for the mirror
 */
record Boundary(double sign, Complex impedance) {
    /** In |Δ|²/λ. The end weights stay stable while |Δ|·√(dx/λ) times their gain of up to 1.8 is below 1. */
    private static final double STABLE_DENSITY = 2.2;

    static Boundary of(RadioPath path) {
        return path.medium().isVertical()
                ? new Boundary(-1, path.medium().water().impedance(path.wavelength()))
                : new Boundary(1, Complex.ZERO);
    }

    /** The fewest nodes for each metre. */
    double leastDensity(double wavelength, Fineness fineness) {
        return STABLE_DENSITY * fineness.density() * Math.pow(impedance.abs(), 2) / wavelength;
    }
}
