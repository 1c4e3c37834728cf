package io.github.crestline.splitstep;

import io.github.crestline.internal.caveats.LostPhase;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** Free space between two screens, with the carrier exp(ikx) taken out. */
enum Propagator {
    /** The parabolic equation, which is the model that the reference solves. */
    FRESNEL {
        @Override
        double excessPath(double run, double rise) {
            return rise * rise / (2 * run);
        }

        @Override
        Complex range(Complex run, double rise) {
            return run;
        }

        @Override
        double cosine(double run, double rise) {
            return 1;
        }

        @Override
        double slope(double sine) {
            return sine;
        }

        @Override
        double lag(double sine) {
            return sine * sine / 2;
        }

        @Override
        Optional<Warning> doubt(RadioPath path) {
            return LostPhase.ofSolver(path);
        }
    },

    /** The one-way Helmholtz equation. Screens are still scalar and absorbing, and several wavelengths apart. */
    WIDE_ANGLE {
        @Override
        double excessPath(double run, double rise) {
            return rise * rise / (Math.hypot(run, rise) + run);
        }

        @Override
        Complex range(Complex run, double rise) {
            return run.multiply(run).add(rise * rise).sqrt();
        }

        @Override
        double cosine(double run, double rise) {
            return run / Math.hypot(run, rise);
        }

        @Override
        double slope(double sine) {
            return Math.abs(sine) < 1 ? sine / Math.sqrt(1 - sine * sine) : Double.POSITIVE_INFINITY;
        }

        @Override
        double lag(double sine) {
            return sine * sine / (1 + Math.sqrt(1 - sine * sine));
        }

        /** The absorbers are sized by Fresnel zones, which serves up to about 45°. */
        @Override
        Optional<Warning> doubt(RadioPath path) {
            return SmallAngles.whereItMatters(path, 1);
        }
    };

    /** How much longer a ray is than its run. */
    abstract double excessPath(double run, double rise);

    /** The cosine of a ray's angle, as far as this model heeds it. */
    abstract double cosine(double run, double rise);

    /** The slope of a plane wave whose vertical wavenumber is k·sine. Infinite if it is evanescent. */
    abstract double slope(double sine);

    /** 1 − cos of that wave's angle: the phase that it loses to the carrier, in radians per radian. */
    abstract double lag(double sine);

    /** A warning if the path is too steep, or the wave too long, for this model. */
    abstract Optional<Warning> doubt(RadioPath path);

    /** The field of a line source, which falls as the root of the distance. A beam's is moved by −ib. */
    Complex source(double wavenumber, double run, double nearField, double rise) {
        if (nearField == 0) {
            return ComplexUtils.polar2Complex(Math.sqrt(cosine(run, rise) / run), wavenumber * excessPath(run, rise));
        }
        Complex moved = new Complex(run, -nearField);
        Complex range = range(moved, rise);
        return new Complex(0, wavenumber * rise * rise)
                .divide(range.add(moved))
                .exp()
                .divide(range.sqrt());
    }

    /** The length of a ray with a complex run, as far as this model heeds its rise. */
    abstract Complex range(Complex run, double rise);
}
