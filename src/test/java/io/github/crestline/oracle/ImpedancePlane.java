package io.github.crestline.oracle;

import static io.github.crestline.oracle.Precise.I;
import static io.github.crestline.oracle.Precise.PI;
import static io.github.crestline.oracle.Precise.of;

import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;

/**
 * A flat sea in vertical polarisation: W = 1 + (1 + 2i√π·qΔ·w(q·(ψ + Δ)))·exp(2ik·h_T·h_R/X), with X = D − 2ib,
 * q = √(ikX/2), ψ = (h_T + h_R)/X and Faddeeva's w.
 */
final class ImpedancePlane {
    private ImpedancePlane() {}

    /** Of λ, D, h_T, h_R, the beamwidth in degrees, and the two parts of ε. */
    static Apcomplex field(double... path) {
        Apfloat k = PI.multiply(of(2)).divide(of(path[0]));
        Apfloat width = of(path[4]).multiply(PI).divide(of(180));
        Apfloat nearField = ApfloatMath.log(of(16)).divide(k.multiply(Precise.square(width)));
        Apcomplex run = new Apcomplex(of(path[1]), nearField.multiply(of(-2)));
        Apcomplex permittivity = new Apcomplex(of(path[5]), of(path[6]));
        Apcomplex impedance = ApcomplexMath.sqrt(permittivity.subtract(of(1))).divide(permittivity);
        Apcomplex q = ApcomplexMath.sqrt(I.multiply(k).multiply(run).divide(of(2)));
        Apcomplex angle = of(path[2]).add(of(path[3])).divide(run);
        Apcomplex faddeeva = Precise.scaledErfc(q.multiply(angle.add(impedance)).divide(I));
        Apcomplex reflection = I.multiply(Precise.sqrt(PI.multiply(of(4))))
                .multiply(q)
                .multiply(impedance)
                .multiply(faddeeva)
                .add(of(1));
        Apcomplex phase = I.multiply(k)
                .multiply(of(2))
                .multiply(of(path[2]))
                .multiply(of(path[3]))
                .divide(run);
        return reflection.multiply(ApcomplexMath.exp(phase)).add(of(1));
    }
}
