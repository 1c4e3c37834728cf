package io.github.crestline.oracle;

import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * Fock's residue series for a smooth earth on which u = 0, between the same Gaussian beams as the solver's.
 *
 * <p>With m = (kR/2)^⅓, the range x = mD/R and heights y = kh/m, the modes are Ai(−a_s +
 * y·e^(−iπ/3))·exp(i·a_s·e^(iπ/3)·x), where −a_s are Airy's zeros. A beam that points along the chord is the operator
 * exp(c·(∂ − ix/2)²) on a mode, with c = mb/R, and exp(c·∂²)·Ai(z) = exp(cz + 2c³/3)·Ai(z + c²).
 */
final class FockSeries {

    private static final double NEGLIGIBLE = 1e-22;

    private FockSeries() {}

    /** The wavelength, the distance, both heights, the beamwidth in degrees or 0 for none, and the earth's radius. */
    static Apcomplex field(double... path) {
        Apfloat k = Precise.PI.multiply(Precise.of(2)).divide(Precise.of(path[0]));
        Apfloat m = ApfloatMath.cbrt(k.multiply(Precise.of(path[5])).divide(Precise.of(2)));
        Apfloat x = m.multiply(Precise.of(path[1])).divide(Precise.of(path[5]));
        Apfloat y1 = k.multiply(Precise.of(path[2])).divide(m);
        Apfloat y2 = k.multiply(Precise.of(path[3])).divide(m);
        Apfloat c = path[4] == 0
                ? Apfloat.ZERO
                : ApfloatMath.log(Precise.of(16))
                        .divide(k.multiply(Precise.square(
                                Precise.PI.multiply(Precise.of(path[4])).divide(Precise.of(180)))))
                        .multiply(m)
                        .divide(Precise.of(path[5]));
        Apcomplex sixth = Precise.turn(Precise.of(1).divide(Precise.of(3)));
        Apcomplex sum = Apcomplex.ZERO;
        for (int s = 1; ; s++) {
            Apfloat zero = Airy.zero(s);
            Apcomplex term = mode(zero, y1, x, c)
                    .multiply(mode(zero, y2, x, c))
                    .multiply(ApcomplexMath.exp(
                            Precise.I.multiply(sixth).multiply(zero.negate()).multiply(x)))
                    .divide(sixth.multiply(Precise.square(Airy.at(zero).slope().real())));
            sum = sum.add(term);
            if (ApcomplexMath.abs(term).doubleValue()
                    < NEGLIGIBLE * ApcomplexMath.abs(sum).doubleValue()) {
                break;
            }
        }
        Apcomplex run = new Apcomplex(x, c.multiply(Precise.of(-2)));
        Apcomplex phase = ApfloatMath.pow(x, 3)
                .divide(Precise.of(12))
                .subtract(Precise.square(y1.subtract(y2)).divide(run.multiply(Precise.of(4))));
        return sum.multiply(ApcomplexMath.exp(Precise.I.multiply(phase)))
                .multiply(ApcomplexMath.sqrt(
                        Precise.I.multiply(Precise.PI).multiply(Precise.of(4)).multiply(run)));
    }

    /** What an antenna at height y takes of a mode. */
    private static Apcomplex mode(Apfloat zero, Apfloat y, Apfloat x, Apfloat c) {
        Apcomplex slope = Precise.turn(Precise.of(-1).divide(Precise.of(3)));
        Apcomplex z = slope.multiply(new Apcomplex(y, c.multiply(x).negate())).add(zero);
        Apcomplex spread = slope.multiply(slope).multiply(c);
        Apcomplex exponent = spread.multiply(z)
                .add(spread.multiply(spread)
                        .multiply(spread)
                        .multiply(Precise.of(2))
                        .divide(Precise.of(3)))
                .subtract(new Apcomplex(
                        c.multiply(x).multiply(x).divide(Precise.of(4)),
                        x.multiply(y).divide(Precise.of(2))));
        return ApcomplexMath.exp(exponent)
                .multiply(Airy.at(z.add(spread.multiply(spread))).value());
    }
}
