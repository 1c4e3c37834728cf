package io.github.crestline.reference;

import org.apache.commons.math3.complex.Complex;

/**
 * What a beam does to the kernel of a link of length L: √(L/(L − ib))·exp(ia·Δy²·(1/(L − ib) − 1/L)), with a = π/λ and
 * Δy the link's complex rise.
 */
record BeamFactor(Complex logRoot, Complex rate) {
    static BeamFactor of(double wavelength, double length, double nearField) {
        Complex moved = new Complex(length, -nearField);
        return new BeamFactor(
                moved.divide(length).log().multiply(-0.5),
                moved.reciprocal().multiply(-Math.PI / wavelength * nearField / length));
    }

    /** The logarithm of the factor, at a distance along the contour that is turned by 45° about a real rise. */
    Complex log(double rise, double along) {
        double turned = Math.sqrt(2) * rise * along;
        return rate.multiply(new Complex(rise * rise + turned, turned + along * along))
                .add(logRoot);
    }
}
