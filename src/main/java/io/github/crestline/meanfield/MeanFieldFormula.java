package io.github.crestline.meanfield;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Formulas that multiply the smooth sea's {@link ReflectedRay} by a factor. With the grazing angle ψ and σ = Hs/4, X is
 * 2(kσψ)². Rays fail towards the horizon, where a result has a warning, and beyond it there is none.
 */
public enum MeanFieldFormula implements MeanFieldModel {
    /** Ament's exp(−X), which is also the mean of Kirchhoff's approximation. */
    AMENT,

    /** Miller and Brown's exp(−X)·I₀(X), the usual choice in radar codes. */
    MILLER_BROWN,

    /** This project's exp(−2ikψz), with the {@link MirrorLevel} z. It warns outside the range that it was tested on. */
    RAISED_MIRROR;

    @Override
    public Prediction meanField(RealSea sea) {
        Optional<ReflectedRay> found = ReflectedRay.of(sea);
        if (found.isEmpty()) {
            return Prediction.none(Warning.of(
                    Condition.SUITED, "beyond the horizon there is no reflected ray; use the surface model"));
        }
        ReflectedRay ray = found.get();
        List<String> faults = new ArrayList<>(nearHorizon(sea, ray).stream().toList());
        if (this == RAISED_MIRROR) {
            faults.addAll(MirrorRange.faults(sea, ray.grazingAngle()));
        }
        List<Warning> warnings = new ArrayList<>(SmallAngles.check(sea.radio().withScreens(Screens.none())).stream()
                .toList());
        if (ray.grazingAngle() > SmallAngles.STEEPEST) {
            warnings = new ArrayList<>(List.of(Warning.of(
                    Condition.SMALL_ANGLES,
                    "the reflected ray's slope exceeds " + SmallAngles.STEEPEST
                            + ". Bare distances are read as metres")));
        }
        if (!faults.isEmpty()) {
            warnings.add(Warning.of(
                    Condition.MEAN_FIELD_RANGE, String.join("; ", faults) + ". Use an ensemble of the surface model"));
        }
        return new Prediction(
                Optional.of(
                        ray.field().multiply(factor(sea, ray.grazingAngle())).add(1)),
                OptionalDouble.empty(),
                warnings.isEmpty(),
                warnings);
    }

    /** The name on the command line and in tables, such as {@code miller-brown}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private Complex factor(RealSea sea, double angle) {
        double wavelength = sea.radio().wavelength();
        double perMetre = 2 * Math.PI / wavelength * angle;
        double x = 2 * Math.pow(perMetre * sea.sigma(), 2);
        return switch (this) {
            case AMENT -> new Complex(Math.exp(-x));
            case MILLER_BROWN -> new Complex(scaledBessel(x));
            case RAISED_MIRROR ->
                MirrorLevel.FITTED.factor(
                        MirrorLevel.roughness(sea.waves(), wavelength),
                        perMetre * Math.sqrt(sea.waves().moment(0)));
        };
    }

    /** exp(−X)·I₀(X), the mean of exp(−2X·sin²t). The midpoint rule is exact to rounding once it resolves the peak. */
    private static double scaledBessel(double x) {
        double end = Math.asin(Math.min(1, Math.sqrt(20 / x)));
        int steps = 64;
        return 2
                * end
                / Math.PI
                * IntStream.range(0, steps)
                        .mapToDouble(n -> Math.exp(-2 * x * Math.pow(Math.sin(end * (n + 0.5) / steps), 2)))
                        .sum()
                / steps;
    }

    /** Below (λ/2πR)^⅓, the earth diffracts more than it reflects. */
    private static Optional<String> nearHorizon(RealSea sea, ReflectedRay ray) {
        double least = Math.cbrt(
                sea.radio().wavelength() / (2 * Math.PI * sea.earthRadius().orElse(Double.POSITIVE_INFINITY)));
        return ray.grazingAngle() < least
                ? Optional.of("the grazing angle is below " + Text.rounded(1000 * least, 2)
                        + " mrad, too near the horizon for rays")
                : Optional.empty();
    }
}
