package io.github.crestline.cli.columns;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;

/** Closed forms, written out here so that they share no code with the product. */
final class Textbook {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(128, 0, 1);

    private Textbook() {}

    static double decibels(Complex field) {
        return 20 * Math.log10(field.abs());
    }

    /** U of the paper's eq. (5), for a top at mid-path. */
    static double clearance(double wavelength, double distance, double txHeight, double rxHeight, double top) {
        return ((txHeight + rxHeight) / 2 - top) * Math.sqrt(8 / (wavelength * distance));
    }

    /** The field behind one edge, from Fresnel's integral. It is good to rounding up to |U| = 10. */
    static Complex knifeEdge(double u) {
        Complex fresnel = new Complex(
                integral(t -> Math.cos(Math.PI * t * t / 2), 0, u), integral(t -> Math.sin(Math.PI * t * t / 2), 0, u));
        return fresnel.multiply(new Complex(0.5, -0.5)).add(0.5);
    }

    /** The paper's eqs. (3) and (4), for one edge below the ray. */
    static Complex edgeWave(double u) {
        return new Complex(1, -1 / (Math.PI * u * u))
                .multiply(new Complex(0, Math.PI * (u * u / 2 - 0.75)).exp())
                .divide(Math.sqrt(2) * Math.PI * u)
                .add(1);
    }

    /** The ray that a flat sea reflects between Gaussian beams of 10°, over the direct one. */
    static Complex reflection(double wavelength, double distance, double txHeight, double rxHeight) {
        double k = 2 * Math.PI / wavelength;
        double b = 4 * Math.log(2) / (k * Math.pow(Math.toRadians(10), 2));
        return new Complex(0, 2 * k * txHeight * rxHeight)
                .divide(new Complex(distance, -2 * b))
                .exp()
                .negate();
    }

    static double integral(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * GAUSS.integrate(t -> function.applyAsDouble(from + t * (to - from)));
    }
}
