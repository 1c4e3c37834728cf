package io.github.crestline.oracle;

import static io.github.crestline.oracle.Precise.PI;
import static io.github.crestline.oracle.Precise.of;
import static io.github.crestline.oracle.Precise.sqrt;
import static io.github.crestline.oracle.Precise.square;

import java.util.Arrays;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;

/**
 * Two edges by Vogler's method: both contours rotated by 45°, and the term that couples them expanded as a power
 * series. It has no visibility graph and no Babinet step. The cancellation that lit edges cause is absorbed by the
 * precision.
 */
final class VoglerSeries {
    private static final int TERMS = 1500;

    private VoglerSeries() {}

    /** The path is λ, D, h_T, h_R, x₁, h₁, x₂, h₂. */
    static Apcomplex field(double... path) {
        Apfloat wavelength = of(path[0]);
        Apfloat distance = of(path[1]);
        Apfloat[] x = {of(0), of(path[4]), of(path[6]), distance};
        Apfloat[] h = {of(path[2]), of(path[5]), of(path[7]), of(path[3])};
        Apfloat[] inverse = new Apfloat[3];
        Apfloat[] slope = new Apfloat[3];
        Apfloat excess = square(h[3].subtract(h[0])).divide(distance).negate();
        for (int j = 0; j < 3; j++) {
            inverse[j] = of(1).divide(x[j + 1].subtract(x[j]));
            slope[j] = h[j + 1].subtract(h[j]).multiply(inverse[j]);
            excess = excess.add(square(slope[j]).divide(inverse[j]));
        }
        Apfloat first = inverse[0].add(inverse[1]);
        Apfloat second = inverse[1].add(inverse[2]);
        Apcomplex rotation = Precise.turn(of(-0.25)).multiply(sqrt(PI.divide(wavelength)));
        Apcomplex sum = series(
                inverse[1].divide(sqrt(first.multiply(second))),
                rotation.multiply(slope[0].subtract(slope[1])).divide(sqrt(first)),
                rotation.multiply(slope[1].subtract(slope[2])).divide(sqrt(second)));
        Apfloat amplitude = sqrt(distance.multiply(inverse[0])
                        .multiply(inverse[1])
                        .multiply(inverse[2])
                        .divide(first.multiply(second)))
                .divide(PI);
        return sum.multiply(amplitude).multiply(Precise.turn(excess.divide(wavelength)));
    }

    /** Σ (2α)^m/m! · J_m(β₁)·J_m(β₂), where J_m(β) = ∫₀^∞ u^m·exp(−u² − 2βu) du. */
    private static Apcomplex series(Apfloat alpha, Apcomplex... beta) {
        Apcomplex[] previous = new Apcomplex[2];
        Apcomplex[] current = new Apcomplex[2];
        Arrays.setAll(
                current, k -> Precise.scaledErfc(beta[k]).multiply(sqrt(PI)).divide(of(2)));
        Apcomplex sum = of(0);
        Apfloat factor = of(1);
        for (int m = 0; m < TERMS; m++) {
            Apcomplex term = current[0].multiply(current[1]).multiply(factor);
            sum = sum.add(term);
            if (ApcomplexMath.abs(term).compareTo(ApcomplexMath.abs(sum).multiply(of(1e-25))) < 0) {
                return sum;
            }
            for (int k = 0; k < 2; k++) {
                Apcomplex next =
                        (m == 0 ? of(0.5) : previous[k].multiply(of(m / 2.0))).subtract(beta[k].multiply(current[k]));
                previous[k] = current[k];
                current[k] = next.precision(Precise.DIGITS);
            }
            factor = factor.multiply(alpha).multiply(of(2)).divide(of(m + 1));
        }
        throw new ArithmeticException("Vogler's series did not converge");
    }
}
