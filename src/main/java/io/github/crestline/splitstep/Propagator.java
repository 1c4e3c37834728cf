package io.github.crestline.splitstep;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** Free space between two screens, with the carrier exp(ikx) taken out. */
enum Propagator {
    /** The parabolic equation, which is the model that the reference solves. */
    FRESNEL,
    /** The one-way Helmholtz equation. Screens are still scalar and absorbing, and several wavelengths apart. */
    WIDE_ANGLE;

    /** The cosine of a ray's angle, as far as this model heeds it. */
    double cosine(double run, double rise) {
        return this == FRESNEL ? 1 : run / Math.hypot(run, rise);
    }

    /** The slope of a plane wave whose vertical wavenumber is k·sine. Infinite if it is evanescent. */
    double slope(double sine) {
        if (this == FRESNEL) {
            return sine;
        }
        return Math.abs(sine) < 1 ? sine / Math.sqrt(1 - sine * sine) : Double.POSITIVE_INFINITY;
    }

    /** 1 − cos of that wave's angle: the phase that it loses to the carrier, in radians per radian. */
    double lag(double sine) {
        return this == FRESNEL ? sine * sine / 2 : sine * sine / (1 + Math.sqrt(1 - sine * sine));
    }

    /** A warning if the path is too steep, or the wave too long. The wide march's absorbers serve to about 45°. */
    Optional<Warning> doubt(RadioPath path) {
        return this == FRESNEL ? LostPhase.ofSolver(path) : SmallAngles.whereItMatters(path, 1);
    }

    /** The field of a line source, which falls as the root of the distance. A beam's is moved by −ib. */
    Complex source(double wavenumber, double run, double nearField, double rise) {
        if (nearField == 0) {
            return ComplexUtils.polar2Complex(Math.sqrt(cosine(run, rise) / run), wavenumber * excessPath(run, rise));
        }
        Complex moved = new Complex(run, -nearField);
        Complex range =
                this == FRESNEL ? moved : moved.multiply(moved).add(rise * rise).sqrt();
        return new Complex(0, wavenumber * rise * rise)
                .divide(range.add(moved))
                .exp()
                .divide(range.sqrt());
    }

    /** How much longer a ray is than its run. */
    private double excessPath(double run, double rise) {
        return this == FRESNEL ? rise * rise / (2 * run) : rise * rise / (Math.hypot(run, rise) + run);
    }
}
