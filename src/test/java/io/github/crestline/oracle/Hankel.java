package io.github.crestline.oracle;

import org.apache.commons.math3.complex.Complex;

/** H₀⁽¹⁾(z) and H₁⁽¹⁾(z) without their factor exp(iz), to about 1e-10, for Re z ≥ 0 (NIST DLMF 10.8 and 10.17). */
record Hankel(double zeroRe, double zeroIm, double oneRe, double oneIm) {
    static final double EULER = 0.5772156649015329;

    /** Here the power series loses five digits, and the asymptotic one reaches ten. */
    private static final double CHANGE = 12;

    static Hankel of(double re, double im) {
        return re * re + im * im < CHANGE * CHANGE ? bySeries(new Complex(re, im)) : asymptotic(re, im);
    }

    private static Hankel bySeries(Complex z) {
        Complex half = z.divide(2);
        Complex logarithm = half.log().add(EULER).multiply(new Complex(0, 2 / Math.PI));
        Complex zero = Complex.ZERO;
        Complex one = new Complex(0, -1 / Math.PI).divide(half);
        Complex term = Complex.ONE;
        double harmonic = 0;
        for (int n = 1; n < 40; n++) {
            zero = zero.add(term.multiply(logarithm.add(new Complex(1, -2 * harmonic / Math.PI))));
            Complex odd = term.multiply(half).divide(n);
            one = one.add(odd.multiply(logarithm.add(new Complex(1, -(2 * harmonic + 1.0 / n) / Math.PI))));
            term = odd.multiply(half).divide(-n);
            harmonic += 1.0 / n;
        }
        Complex back = z.multiply(new Complex(0, -1)).exp();
        zero = zero.multiply(back);
        one = one.multiply(back);
        return new Hankel(zero.getReal(), zero.getImaginary(), one.getReal(), one.getImaginary());
    }

    /** In plain doubles, because nearly all the time of a solution is spent here. */
    private static Hankel asymptotic(double re, double im) {
        double size = Math.sqrt(re * re + im * im);
        double stepRe = im / (8 * size * size);
        double stepIm = re / (8 * size * size);
        double rootRe = Math.sqrt((size + re) / 2);
        double rootIm = im / (2 * rootRe);
        double termRe = (rootRe - rootIm) / (size * Math.sqrt(Math.PI));
        double termIm = -(rootRe + rootIm) / (size * Math.sqrt(Math.PI));
        double zeroRe = 0;
        double zeroIm = 0;
        double oneRe = 0;
        double oneIm = 0;
        double least = 1e-22 / size;
        for (int n = 0; n < 2 * CHANGE && termRe * termRe + termIm * termIm > least; n++) {
            double ratio = (1.0 + 2 * n) / (1 - 2 * n);
            zeroRe += termRe;
            zeroIm += termIm;
            oneRe += ratio * termIm;
            oneIm -= ratio * termRe;
            double factor = -(2.0 * n + 1) * (2 * n + 1) / (n + 1);
            double next = factor * (termRe * stepRe - termIm * stepIm);
            termIm = factor * (termRe * stepIm + termIm * stepRe);
            termRe = next;
        }
        return new Hankel(zeroRe, zeroIm, oneRe, oneIm);
    }

    Complex zero() {
        return new Complex(zeroRe, zeroIm);
    }

    Complex one() {
        return new Complex(oneRe, oneIm);
    }
}
