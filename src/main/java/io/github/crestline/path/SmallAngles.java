package io.github.crestline.path;

import io.github.crestline.text.Text;
import java.util.Optional;

/** Tests the Fresnel approximation on a path, and guesses which slip of units broke it. */
public final class SmallAngles {
    /** At this slope an angle and its tangent differ by 3%, the error that the paper accepts elsewhere. */
    private static final double STEEPEST = 0.3;

    /** No microwave is this long, but the wavenumber of anything above 1 GHz is larger. */
    private static final double LONGEST_WAVELENGTH = 20;

    private SmallAngles() {}

    /** A warning if rays to the tops are steep, or if the wave is too long to diffract through small angles. */
    public static Optional<Warning> check(RadioPath path) {
        return check(path, STEEPEST);
    }

    /** The same for a model that takes rays up to another slope. It still needs waves short beside the path. */
    public static Optional<Warning> check(RadioPath path, double steepest) {
        double wavelength = path.wavelength();
        if (wavelength > LONGEST_WAVELENGTH) {
            return Optional.of(Warning.of(
                    Condition.SMALL_ANGLES,
                    "a wavelength of " + Text.number(wavelength)
                            + " m is no microwave. If that is a wavenumber in rad/m,"
                            + " the wavelength is " + Text.rounded(2 * Math.PI / wavelength, 4)
                            + " m; if you gave a frequency, add its unit, as in 30GHz"));
        }
        boolean steepRay = Math.abs(path.rxHeight() - path.txHeight()) > steepest * path.distance();
        Optional<Warning> warning = Warning.at(Condition.SMALL_ANGLES, path, m -> isSteep(path, m, steepest))
                .or(() -> steepRay ? Optional.of(Warning.of(Condition.SMALL_ANGLES, "")) : Optional.empty());
        return warning.map(found -> {
            boolean mostAreSteep = 2 * found.screens().size() > path.screens().count();
            return found.because("slopes exceed " + Text.number(steepest)
                    + (steepRay || mostAreSteep ? ". Are the distances in km? Bare numbers are read as metres" : ""));
        });
    }

    private static boolean isSteep(RadioPath path, int m, double steepest) {
        double x = path.screens().x(m);
        double top = path.screens().height(m);
        return isSteep(path.txHeight() - top, x, path.wavelength(), steepest)
                || isSteep(path.rxHeight() - top, path.distance() - x, path.wavelength(), steepest);
    }

    /** The ray spreads over its Fresnel zone, a slope of √(λ/run), however level it is. */
    private static boolean isSteep(double rise, double run, double wavelength, double steepest) {
        return Math.abs(rise) > steepest * run || wavelength > STEEPEST * STEEPEST * run;
    }
}
