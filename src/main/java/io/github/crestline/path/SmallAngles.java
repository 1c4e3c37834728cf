package io.github.crestline.path;

import io.github.crestline.internal.text.Text;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Tests the Fresnel approximation on a path, and guesses which slip of units broke it. */
public final class SmallAngles {
    /** At this slope an angle and its tangent differ by 3%, the error that the paper accepts elsewhere. */
    public static final double STEEPEST = 0.3;

    /** From this U up, a screen's wave 1/(√2·π·U) is under 0.06 of the direct ray, or half a decibel. */
    private static final double HARMLESS_CLEARANCE = 3.75;

    /** In metres. No microwave is this long, but the wavenumber of anything above 1 GHz is larger. */
    public static final double LONGEST_WAVELENGTH = 20;

    /** In beamwidths. A screen farther under the axis gets less than 0.05 of the field. */
    private static final double BEAM_EDGE = 1.5;

    private SmallAngles() {}

    /** A warning if rays to the tops are steep, or if the wave is too long to diffract through small angles. */
    public static Optional<Warning> check(RadioPath path) {
        return check(path, STEEPEST);
    }

    /** The same for a model that takes rays up to another slope. It still needs waves short beside the path. */
    public static Optional<Warning> check(RadioPath path, double steepest) {
        return check(path, steepest, m -> true);
    }

    /**
     * Like {@link #check(RadioPath, double)}, but passes over the ground at the foot of a mast: screens that are steep
     * from the nearer antenna alone, and so far below the ray that they hardly change W. The solvers warn by this rule.
     */
    public static Optional<Warning> whereItMatters(RadioPath path, double steepest) {
        return check(path, steepest, m -> path.clearance(m) < HARMLESS_CLEARANCE);
    }

    /** A warning if the ray that a sea reflects at this slope is too steep, or if the direct ray is. */
    public static Optional<Warning> ofReflection(RadioPath path, double slope) {
        String hint = slope > 1 ? ". Is the distance in km? Bare numbers are read as metres" : "";
        return slope > STEEPEST
                ? Optional.of(Warning.of(
                        Condition.SMALL_ANGLES,
                        "the reflected ray's slope exceeds " + STEEPEST
                                + ", the most for which this model has been checked" + hint))
                : check(path.withScreens(Screens.none()));
    }

    private static Optional<Warning> check(RadioPath path, double steepest, IntPredicate strong) {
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
        IntPredicate steep = m -> {
            double x = path.screens().x(m);
            boolean nearTx = x < path.distance() / 2;
            double drop = (nearTx ? path.txHeight() : path.rxHeight())
                    - path.screens().height(m);
            double otherDrop = (nearTx ? path.rxHeight() : path.txHeight())
                    - path.screens().height(m);
            double run = Math.min(x, path.distance() - x);
            boolean underBeam = drop > BEAM_EDGE * path.beam().width() * run;
            return isSteep(otherDrop, path.distance() - run, wavelength, steepest)
                    || (isSteep(drop, run, wavelength, steepest) && !underBeam && strong.test(m));
        };
        Optional<Warning> warning = Warning.at(Condition.SMALL_ANGLES, path, steep)
                .or(() -> steepRay ? Optional.of(Warning.of(Condition.SMALL_ANGLES, "")) : Optional.empty());
        return warning.map(found -> {
            boolean mostAreSteep = 2 * found.screens().size() > path.screens().count();
            return found.because("slopes exceed " + Text.number(steepest)
                    + (Math.abs(path.rxHeight() - path.txHeight()) > path.distance() || mostAreSteep
                            ? ". Are the distances in km? Bare numbers are read as metres"
                            : "")
                    + (steepest < 1
                                    && !path.medium().hasProfile()
                                    && check(path, 1, strong).isEmpty()
                            ? ". The model split-step-wide takes slopes up to 1"
                            : ""));
        });
    }

    /** The ray spreads over its Fresnel zone, a slope of √(λ/run), however level it is. */
    private static boolean isSteep(double rise, double run, double wavelength, double steepest) {
        return Math.abs(rise) > steepest * run || wavelength > STEEPEST * STEEPEST * run;
    }
}
