package io.github.crestline.meanfield;

import io.github.crestline.sea.Waves;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The complex level z of the mirror that gives a sea's mean field: z/σ = ρ·e^(−iπ/4)/√(1 + aρ + bρ²), where the
 * roughness is ρ = ∫ S(K)·√(kK) dK/σ. For small ρ this is perturbation theory, whatever a and b are.
 */
public record MirrorLevel(Complex a, Complex b) {
    /** The constants of {@link MeanFieldFormula#RAISED_MIRROR}. A check fits them again from the recorded study. */
    public static final MirrorLevel FITTED = new MirrorLevel(new Complex(0, -0.33), new Complex(0.16, -0.19));

    /** ρ for a radio wavelength in metres. It is 0 for a flat sea. */
    public static double roughness(Waves waves, double wavelength) {
        double sigma = Math.sqrt(waves.moment(0));
        return sigma > 0 ? Math.sqrt(2 * Math.PI / wavelength) * waves.moment(0.5) / sigma : 0;
    }

    /** z/σ. Its real part is how far the mirror is raised, and its imaginary part makes the reflection lossy. */
    public Complex overSigma(double roughness) {
        return ComplexUtils.polar2Complex(roughness, -Math.PI / 4)
                .divide(b.multiply(roughness).add(a).multiply(roughness).add(1).sqrt());
    }

    /** The factor exp(−2ikψz) on the reflected ray, from ρ and kσψ. */
    public Complex factor(double roughness, double rayleigh) {
        return overSigma(roughness).multiply(new Complex(0, -2 * rayleigh)).exp();
    }
}
