package io.github.crestline.caveats;

import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * How much the Fresnel approximation may move W on a path, by the phase that it loses.
 *
 * <p>It takes a ray as x + z²/2x long, and so loses about k·z⁴/8x³. Between the direct ray and one that a flat sea
 * reflects, that is ε = k·h_T·h_R·(h_T² + h_R²)/D³. A wave of size w that loses δ moves W by w·|exp(iδ) − 1|.
 */
public final class LostPhase {
    /** In W. It is half of what the reports call satisfactory, or about half a decibel. */
    public static final double MOST_ERROR = 0.05;

    /** These two weights were set on drawn seas and ducts. A check tries them on others. */
    private static final double FACETS_OVER_EDGES = 2;

    private static final double SHARE_OF_DUCT = 0.25;

    /** The advice for a model that has the choice. */
    public static final String USE_WAVE = "Use the wave equation, which is the default";

    private LostPhase() {}

    /** The warning of a cheap sum over screens: for any steep ray, or else for the phase. */
    public static Optional<Warning> ofSum(RadioPath path) {
        return SmallAngles.check(path).or(() -> ofScreens(path));
    }

    /** The same for a solver, which minds steep rays only {@linkplain SmallAngles#whereItMatters where they matter}. */
    public static Optional<Warning> ofSolver(RadioPath path) {
        return SmallAngles.whereItMatters(path, SmallAngles.STEEPEST).or(() -> ofScreens(path));
    }

    private static Optional<Warning> ofScreens(RadioPath path) {
        return warning(overScreens(path), "Use the model split-step-wide");
    }

    /** The warning for a field over a continuous sea, or over its mean level, with advice on what to use instead. */
    public static Optional<Warning> ofSea(RadioPath path, Complex field, String advice) {
        return warning(overSea(path, field), advice);
    }

    /**
     * The error over screens, from the edge wave of each one that both antennas see or that blocks the direct ray.
     * Their sum can cancel where the shaded waves do not, so it counts as no less than that of waves with random
     * phases.
     */
    private static double overScreens(RadioPath path) {
        Screens screens = path.screens();
        BitSet seen = Crests.seenByBoth(path);
        double re = 0;
        double im = 0;
        double power = 0;
        for (int m = 0; m < screens.count(); m++) {
            double clearance = path.clearance(m);
            if (seen.get(m) || clearance < 0) {
                double size = Math.min(0.5, 1 / (Math.sqrt(2) * Math.PI * Math.abs(clearance)))
                        * gain(path, screens.x(m), screens.height(m));
                double lost = lost(path, screens.x(m), screens.height(m));
                double change = 2 * size * Math.sin(lost / 2);
                double phase = Math.PI * clearance * clearance / 2 - lost / 2;
                re += change * Math.cos(phase);
                im += change * Math.sin(phase);
                power += Math.pow(size * Math.min(Math.sqrt(2), Math.abs(lost)), 2);
            }
        }
        return Math.max(Math.hypot(re, im), Math.sqrt(power));
    }

    private static double overSea(RadioPath path, Complex field) {
        return Math.hypot(ofMirror(path, field), FACETS_OVER_EDGES * overScreens(path))
                + SHARE_OF_DUCT * ofDuct(path) * field.abs();
    }

    /**
     * That of the ray which a smooth sea reflects. The sea runs from the water under one antenna to that under the
     * other.
     */
    private static double ofMirror(RadioPath path, Complex field) {
        double distance = path.distance();
        double first = path.surface().map(surface -> surface.height(0)).orElse(0.0);
        double last = path.surface().map(surface -> surface.height(distance)).orElse(0.0);
        DoubleUnaryOperator level = x -> first
                + (last - first) * x / distance
                + x * (distance - x) / (2 * path.medium().earthRadius());
        UnivariateFunction detour = x -> Math.pow(path.txHeight() - level.applyAsDouble(x), 2) / x
                + Math.pow(path.rxHeight() - level.applyAsDouble(x), 2) / (distance - x);
        SearchInterval between = new SearchInterval(1e-6 * distance, (1 - 1e-6) * distance);
        double point = new BrentOptimizer(1e-3, 1e-6)
                .optimize(new MaxEval(200), new UnivariateObjectiveFunction(detour), GoalType.MINIMIZE, between)
                .getPoint();
        double height = level.applyAsDouble(point);
        boolean isLit = height < path.txHeight() + (path.rxHeight() - path.txHeight()) * point / distance;
        return (isLit ? gain(path, point, height) : field.abs()) * Math.min(2, Math.abs(lost(path, point, height)));
    }

    /** A ray that a duct of deficit ΔM traps has the angle √(2ΔM), and so loses up to kD·ΔM²/2. */
    private static double ofDuct(RadioPath path) {
        Air air = path.medium().air();
        // The lowest metre of an evaporation duct is too thin to hold a wave.
        double deficit = air.ducts().stream()
                .mapToDouble(duct -> duct.base() < 1 && air.hasEvaporationDuct()
                        ? air.modified(Math.min(1, duct.top())) - air.modified(duct.top())
                        : duct.deficit())
                .max()
                .orElse(0);
        return Math.PI / path.wavelength() * path.distance() * Math.pow(1e-6 * deficit, 2);
    }

    private static Optional<Warning> warning(double error, String advice) {
        return error > MOST_ERROR
                ? Optional.of(Warning.of(
                                Condition.SMALL_ANGLES,
                                "the phase that the Fresnel approximation loses may move W by " + Text.rounded(error, 1)
                                        + ". " + advice)
                        .causedBy(Warning.Cause.LOST_PHASE))
                : Optional.empty();
    }

    /** The phase that is lost between the direct ray and the ray by way of a point. */
    private static double lost(RadioPath path, double x, double height) {
        double longer = overstated(x, height - path.txHeight())
                + overstated(path.distance() - x, height - path.rxHeight())
                - overstated(path.distance(), path.rxHeight() - path.txHeight());
        return path.wavenumber() * longer;
    }

    /** x + z²/2x − √(x² + z²), in a form that keeps its digits. */
    private static double overstated(double run, double rise) {
        double excess = rise * rise / (Math.sqrt(run * run + rise * rise) + run);
        return excess * excess / (2 * run);
    }

    /** Of both beams towards a point, over that along the direct ray. */
    private static double gain(RadioPath path, double x, double height) {
        Beam beam = path.beam();
        return beam.isNone()
                ? 1
                : beam.amplitude(Math.atan((height - path.txHeight()) / x))
                        * beam.amplitude(Math.atan((height - path.rxHeight()) / (path.distance() - x)))
                        / Math.pow(beam.amplitude((path.rxHeight() - path.txHeight()) / path.distance()), 2);
    }
}
