package io.github.crestline.surface;

import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/**
 * How a wave advances, in either equation. One coefficient stands on every term that the Fresnel approximation drops,
 * so that the same code solves both.
 *
 * @param exactness that coefficient: 1 for the wave equation, and 0 for Fresnel's
 */
record Dispersion(double k, double exactness) {
    /** The sine of the angle about which a column's waves go over to Fresnel's, and the width of that change. */
    private static final double STEEP = 0.72;

    private static final double CHANGE = 0.08;

    /**
     * exp(iκz + i(k_x − k)x).
     *
     * @param up κ
     * @param on k_x − k
     * @param cosine k_x/k, which Fresnel's equation takes as 1
     */
    record Wave(Complex up, Complex on, Complex cosine) {}

    /**
     * The one place that chooses the equation in which a path is solved. A wave that is too long to be in range, as
     * from a frequency with no unit, keeps Fresnel's terms. The series in 1/kR would overflow, and the {@link Apron}
     * would not fit in memory.
     */
    static Dispersion of(RadioPath path) {
        boolean isExact = path.equation() == Equation.WAVE && path.wavelength() <= SmallAngles.LONGEST_WAVELENGTH;
        return new Dispersion(path.wavenumber(), isExact ? 1 : 0);
    }

    boolean isExact() {
        return exactness > 0;
    }

    Wave wave(Complex kappa) {
        Complex squared = kappa.multiply(kappa);
        Complex cosine = squared.multiply(-exactness / (k * k)).add(1).sqrt();
        return new Wave(kappa, squared.divide(cosine.add(1)).divide(-k), cosine);
    }

    /**
     * A wave of a periodic column. One that is nearly vertical would run round the column within a block. So steep
     * waves go over smoothly to Fresnel's, which leaves those below 25° exact to 1e-7.
     */
    Wave tamed(double kappa) {
        double cosine = Math.sqrt(1 - share(kappa) * kappa * kappa / (k * k));
        return new Wave(new Complex(kappa), new Complex(-kappa * kappa / (k * (1 + cosine))), new Complex(cosine));
    }

    /** The coefficient for a {@link #tamed} wave. */
    double share(double kappa) {
        double beyond = (Math.abs(kappa) / k - STEEP) / CHANGE;
        return beyond < -6 ? exactness : beyond > 6 ? 0 : exactness * Erf.erfc(beyond) / 2;
    }

    /**
     * About how much W changes because a column's steep waves are {@link #tamed}, for an antenna at this height above
     * the sea. Taming spreads the aperture by some wavelengths, and its tail may then dip into the water.
     */
    double tamingError(double nearField, double height) {
        return exactness * 0.02 * Math.exp(-k * nearField * STEEP * STEEP / 2 - Math.pow(k * height * CHANGE / 2, 2));
    }

    /** The greatest slope of any {@link #tamed} wave whose κ/k is at most this. */
    double steepestSlope(double sine) {
        return sine / Math.sqrt(1 - exactness * Math.pow(Math.min(sine, STEEP - CHANGE), 2));
    }

    /** ds/dx along a line of this slope. */
    double secant(double slope) {
        return Math.sqrt(1 + exactness * slope * slope);
    }

    /** 1/8k. Over a ray's length, it is the first term by which a Hankel function differs from its far field. */
    double nearTerm() {
        return exactness / (8 * k);
    }
}
