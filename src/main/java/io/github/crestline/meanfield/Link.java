package io.github.crestline.meanfield;

import io.github.crestline.medium.Air;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import org.apache.commons.math3.complex.Complex;

/**
 * A radio over a sea, with the integrals of the spectrum that all its receivers share.
 *
 * @param sigma σ, the rms height in metres of the waves as they are drawn
 * @param roughness ρ of {@link MirrorLevel}
 */
record Link(RealSea sea, double sigma, double roughness) {
    static Link of(RealSea sea) {
        return new Link(
                sea,
                Math.sqrt(sea.waves().moment(0)),
                MirrorLevel.roughness(sea.waves(), sea.radio().wavelength()));
    }

    Link at(double rxHeight) {
        return new Link(sea.withHeights(radio().txHeight(), rxHeight), sigma, roughness);
    }

    RadioPath radio() {
        return sea.radio();
    }

    double wavenumber() {
        return radio().wavenumber();
    }

    /** (h_T + h_R)/D, which is the reflected ray's slope on a flat earth. */
    double slope() {
        return (radio().txHeight() + radio().rxHeight()) / radio().distance();
    }

    /** D²/8R, in metres. It is 0 in a refractivity profile, which holds the curvature itself. */
    double bulge() {
        return Math.pow(radio().distance(), 2) / (8 * radio().medium().earthRadius());
    }

    double lowerAntenna() {
        return Math.min(radio().txHeight(), radio().rxHeight());
    }

    /** Hs over the length of a wave of the mean period, which also sees a wind sea under a swell. */
    double steepness() {
        return 2 * roughness * roughness / (Math.PI * wavenumber() * sigma);
    }

    /** The raised mirror's complex level z, in metres. */
    Complex mirror() {
        return MirrorLevel.FITTED.overSigma(roughness).multiply(sigma);
    }

    /** kψ·|Im z|, for the steepest ray that an evaporation duct traps above the mirror. It is 0 with no duct. */
    double trappedLoss() {
        Air air = radio().medium().air();
        double fall = air.modified(Math.min(mirror().getReal(), air.ductHeight())) - air.modified(air.ductHeight());
        return -wavenumber() * Math.sqrt(2e-6 * fall) * mirror().getImaginary();
    }

    /** (λ/2πR)^⅓. Below this grazing angle the earth diffracts more than it reflects. */
    double leastRayAngle() {
        return Math.cbrt(1 / (wavenumber() * radio().medium().earthRadius()));
    }
}
