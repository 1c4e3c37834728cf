package io.github.crestline.internal.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The Faddeeva function w(z) = exp(−z²)·erfc(−iz) in the upper half-plane, by Weideman's rational approximation (SIAM
 * J. Numer. Anal. 31, 1994).
 */
public final class Faddeeva {
    /** With 40 terms the approximation is as good as rounding allows. */
    private static final int TERMS = 40;

    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS = coefficients();

    /** From this x on the diagonal, the asymptotic series reaches rounding within 20 terms. */
    private static final double FAR = 6.5;

    /** Below that, Taylor series stand at so many points in each unit. They leave out less than 3e-17. */
    private static final int POINTS_PER_UNIT = 32;

    private static final int TAYLOR_TERMS = 10;
    private static final double[][] TAYLOR = IntStream.rangeClosed(0, (int) (FAR * POINTS_PER_UNIT))
            .mapToObj(point -> taylorSeries((double) point / POINTS_PER_UNIT))
            .toArray(double[][]::new);

    private Faddeeva() {}

    /** w(x + ix) for x ≥ 0, several times as fast as the rational form. */
    public static Complex onDiagonal(double x) {
        return x < FAR ? near(x) : far(x);
    }

    private static Complex near(double x) {
        double point = Math.rint(x * POINTS_PER_UNIT);
        double[] series = TAYLOR[(int) point];
        double offset = x - point / POINTS_PER_UNIT;
        double re = 0;
        double im = 0;
        // Two terms at a time, which halves the chain of products.
        for (int n = TAYLOR_TERMS - 2; n >= 0; n -= 2) {
            re = re * (offset * offset) + (series[2 * n] + series[2 * n + 2] * offset);
            im = im * (offset * offset) + (series[2 * n + 1] + series[2 * n + 3] * offset);
        }
        return new Complex(re, im);
    }

    private static Complex far(double x) {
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

    /** w(x + iy) for y ≥ 0. */
    public static Complex w(double x, double y) {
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

    /** Real and imaginary parts in turn. On the diagonal, dw/dx = −4ix·w + 2(i − 1)/√π. */
    private static double[] taylorSeries(double x) {
        double[] series = new double[2 * TAYLOR_TERMS];
        Complex term = w(x, x);
        Complex before = new Complex(-1, -1).divide(2 * Math.sqrt(Math.PI));
        for (int n = 0; n < TAYLOR_TERMS; n++) {
            series[2 * n] = term.getReal();
            series[2 * n + 1] = term.getImaginary();
            Complex next = term.multiply(x).add(before).multiply(new Complex(0, -4.0 / (n + 1)));
            before = term;
            term = next;
        }
        return series;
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
