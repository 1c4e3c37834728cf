package io.github.crestline.internal.math;

import org.apache.commons.math3.complex.Complex;

/**
 * The Faddeeva function w(z) = exp(−z²)·erfc(−iz) in the upper half-plane, by Weideman's rational approximation (SIAM
 * J. Numer. Anal. 31, 1994).
 */
final class Faddeeva {
    /** With 40 terms the approximation is as good as rounding allows. */
    private static final int TERMS = 40;

    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS = coefficients();

    private Faddeeva() {}

    /** w(x + ix). From x = 6.5 the asymptotic series reaches rounding within 20 terms, and is the quicker. */
    static Complex onDiagonal(double x) {
        if (!(x >= 6.5)) {
            return w(x, x);
        }
        // Each term is the last times (2n − 1)/2z², and 2z² = 4ix².
        double step = 1 / (4 * x * x);
        double re = 1;
        double im = 0;
        double term = 1;
        for (int n = 1; Math.abs(term) > 1e-16; n += 4) {
            term *= -n * step;
            im += term;
            term *= (n + 2) * step;
            re += term;
        }
        double scale = 1 / (2 * x * Math.sqrt(Math.PI));
        return new Complex(scale * (re - im), scale * (re + im));
    }

    static Complex w(double x, double y) {
        // With r = 1/(L − iz) and Z = (L + iz)·r, w = (2·p(Z)·r + 1/√π)·r.
        double norm = (SCALE + y) * (SCALE + y) + x * x;
        double rRe = (SCALE + y) / norm;
        double rIm = x / norm;
        double zRe = (SCALE - y) * rRe - x * rIm;
        double zIm = (SCALE - y) * rIm + x * rRe;
        // Its even and odd powers are summed side by side, which halves the chain of products.
        double squareRe = zRe * zRe - zIm * zIm;
        double squareIm = 2 * zRe * zIm;
        double evenRe = 0;
        double evenIm = 0;
        double oddRe = 0;
        double oddIm = 0;
        for (int n = TERMS - 2; n >= 0; n -= 2) {
            double even = evenRe * squareRe + (COEFFICIENTS[n] - evenIm * squareIm);
            double odd = oddRe * squareRe + (COEFFICIENTS[n + 1] - oddIm * squareIm);
            evenIm = evenRe * squareIm + evenIm * squareRe;
            oddIm = oddRe * squareIm + oddIm * squareRe;
            evenRe = even;
            oddRe = odd;
        }
        double pRe = evenRe + oddRe * zRe - oddIm * zIm;
        double pIm = evenIm + oddRe * zIm + oddIm * zRe;
        double re = 2 * (pRe * rRe - pIm * rIm) + 1 / Math.sqrt(Math.PI);
        double im = 2 * (pRe * rIm + pIm * rRe);
        return new Complex(re * rRe - im * rIm, re * rIm + im * rRe);
    }

    /** The cosine series of (L² + t²)·exp(−t²) in θ, where t = L·tan(θ/2). */
    private static double[] coefficients() {
        int samples = 2 * TERMS;
        double[] coefficients = new double[TERMS];
        for (int k = 1 - samples; k < samples; k++) {
            double theta = k * Math.PI / samples;
            double t = SCALE * Math.tan(theta / 2);
            double value = (SCALE * SCALE + t * t) * Math.exp(-t * t);
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += value * Math.cos((n + 1) * theta) / (2 * samples);
            }
        }
        return coefficients;
    }
}
