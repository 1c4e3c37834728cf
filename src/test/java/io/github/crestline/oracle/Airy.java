package io.github.crestline.oracle;

import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Airy's function by its power series. At 120 digits, its cancellation leaves 40 for arguments up to 40. */
record Airy(Apcomplex value, Apcomplex slope) {
    private static final Apfloat THIRD = Precise.of(1).divide(Precise.of(3));
    private static final Apfloat CUBE_ROOT = ApfloatMath.cbrt(Precise.of(3));
    private static final Apfloat AT_ZERO =
            Precise.of(1).divide(Precise.square(CUBE_ROOT).multiply(ApfloatMath.gamma(THIRD.add(THIRD))));
    private static final Apfloat SLOPE_AT_ZERO = Precise.of(-1).divide(CUBE_ROOT.multiply(ApfloatMath.gamma(THIRD)));

    /** By Ai″ = z·Ai, each coefficient is the one three before it over n(n − 1). */
    static Airy at(Apcomplex z) {
        Apcomplex cube = z.multiply(z).multiply(z);
        Apcomplex even = AT_ZERO;
        Apcomplex odd = z.multiply(SLOPE_AT_ZERO);
        Apcomplex value = Apcomplex.ZERO;
        Apcomplex moment = Apcomplex.ZERO;
        for (long n = 0; even.scale() > -Precise.DIGITS; n += 3) {
            value = value.add(even).add(odd);
            moment = moment.add(even.multiply(new Apfloat(n))).add(odd.multiply(new Apfloat(n + 1)));
            even = even.multiply(cube).divide(new Apfloat((n + 3) * (n + 2)));
            odd = odd.multiply(cube).divide(new Apfloat((n + 4) * (n + 3)));
        }
        return new Airy(value, moment.divide(z));
    }

    /** Zero s, by Newton's method from its asymptotic place. The error is cubed at each step, as Ai″ is 0 there. */
    static Apfloat zero(int s) {
        Apfloat zero = Precise.of(-Math.pow(3 * Math.PI * (4 * s - 1) / 8, 2.0 / 3));
        for (int step = 0; step < 3; step++) {
            Airy airy = at(zero);
            zero = zero.subtract(airy.value().divide(airy.slope()).real()).precision(Precise.DIGITS);
        }
        return zero;
    }
}
