package io.github.crestline.oracle;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/** Arithmetic in 120 digits, for the generator of the oracle tables. It uses nothing from the code that they check. */
final class Precise {
    static final int DIGITS = 120;
    static final Apfloat PI = ApfloatMath.pi(DIGITS);
    static final Apcomplex I = new Apcomplex(of(0), of(1));

    private Precise() {}

    /** The exact value of a double, which is what the solver is given. */
    static Apfloat of(double value) {
        return new Apfloat(new BigDecimal(value), DIGITS);
    }

    static Apfloat sqrt(Apfloat value) {
        return ApfloatMath.sqrt(value);
    }

    static Apfloat square(Apfloat value) {
        return value.multiply(value);
    }

    /** exp(iπ·halfTurns). */
    static Apcomplex turn(Apfloat halfTurns) {
        return halfTurns.signum() == 0
                ? of(1)
                : ApcomplexMath.exp(I.multiply(PI).multiply(halfTurns));
    }

    /** exp(z²)·erfc(z), which is Faddeeva's w(iz). */
    static Apcomplex scaledErfc(Apcomplex z) {
        return z.isZero() ? of(1) : ApcomplexMath.exp(z.multiply(z)).multiply(ApcomplexMath.erfc(z));
    }

    /** F(U) = ½·erfc(−e^{−iπ/4}·√(π/2)·U), the Fresnel integral over the open half-plane. */
    static Apcomplex knifeEdge(Apfloat u) {
        Apcomplex z =
                turn(of(-0.25)).multiply(sqrt(PI.divide(of(2)))).multiply(u).negate();
        return u.signum() == 0 ? of(0.5) : ApcomplexMath.erfc(z).divide(of(2));
    }

    /** Real and imaginary parts to 20 digits, as two cells. */
    static String cells(Apcomplex value) {
        return cell(value.real()) + "," + cell(value.imag());
    }

    private static String cell(Apfloat value) {
        return new BigDecimal(value.toString(true))
                .round(new MathContext(20))
                .stripTrailingZeros()
                .toString();
    }
}
