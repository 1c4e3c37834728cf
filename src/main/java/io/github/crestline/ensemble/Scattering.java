package io.github.crestline.ensemble;

import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The statistics of the scattered field W_M = W − 1 over an ensemble.
 *
 * @param mean C of eq. (11)
 * @param coherentError the standard error of Γ. Where Γ is within about two of these of zero, it is biased upward.
 * @param diffuse ρ_d of eqs. (12) and (13), with the paper's divisor N
 * @param diffuseError the standard error of ρ_d
 */
public record Scattering(Complex mean, double coherentError, double diffuse, double diffuseError) {
    /** The statistics of two or more values of W that are already at hand. */
    public static Scattering of(List<Complex> fields) {
        Moments moments = new Moments();
        fields.forEach(field -> moments.add(field.subtract(1)));
        return moments.scattering();
    }

    /** Γ = |C|, the coherent reflection coefficient. */
    public double coherent() {
        return mean.abs();
    }
}
