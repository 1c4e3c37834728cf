package io.github.crestline.meanfield;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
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
 * Formulas that multiply the smooth sea's {@link ReflectedRay} by a factor. X is 2(kσψ)², with the grazing angle ψ
 * and the drawn sea's rms height σ. Near the horizon a result has a warning, and beyond it there is no result.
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
        return profile(sea, sea.radio().rxHeight()).get(0);
    }

    @Override
    public List<Prediction> profile(RealSea sea, double... rxHeights) {
        double sigma = Math.sqrt(sea.waves().moment(0));
        double roughness = MirrorLevel.roughness(sea.waves(), sea.radio().wavelength());
        return ((MeanFieldModel) each -> byRay(each, sigma, roughness)).profile(sea, rxHeights);
    }

    private Prediction byRay(RealSea sea, double sigma, double roughness) {
        ReflectedRay ray = ReflectedRay.of(sea).orElse(null);
        if (ray == null) {
            return Prediction.none(Warning.of(
                    Condition.SUITED, "beyond the horizon there is no reflected ray; use the surface model"));
        }
        List<String> faults = new ArrayList<>(nearHorizon(sea, ray).stream().toList());
        if (this == RAISED_MIRROR) {
            faults.addAll(MirrorRange.faults(sea, ray.grazingAngle()));
        }
        List<Warning> warnings = new ArrayList<>();
        SmallAngles.ofReflection(sea.radio(), ray.grazingAngle()).ifPresent(warnings::add);
        if (!faults.isEmpty()) {
            warnings.add(Warning.of(
                    Condition.MEAN_FIELD_RANGE, String.join("; ", faults) + ". Use an ensemble of the surface model"));
        }
        double rayleigh = 2 * Math.PI / sea.radio().wavelength() * sigma * ray.grazingAngle();
        Complex field = ray.field().multiply(factor(roughness, rayleigh)).add(1);
        return new Prediction(Optional.of(field), OptionalDouble.empty(), warnings.isEmpty(), warnings);
    }

    /** The name on the command line and in tables, such as {@code miller-brown}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private Complex factor(double roughness, double rayleigh) {
        return switch (this) {
            case AMENT -> new Complex(Math.exp(-2 * rayleigh * rayleigh));
            case MILLER_BROWN -> new Complex(scaledBessel(2 * rayleigh * rayleigh));
            case RAISED_MIRROR -> MirrorLevel.FITTED.factor(roughness, rayleigh);
        };
    }

    /** exp(−X)·I₀(X), the mean of exp(−2X·sin²t). The midpoint rule is exact to rounding once it resolves the peak. */
    private static double scaledBessel(double x) {
        double end = Math.asin(Math.min(1, Math.sqrt(20 / x)));
        int steps = 64;
        double sum = IntStream.range(0, steps)
                .mapToDouble(n -> Math.exp(-2 * x * Math.pow(Math.sin(end * (n + 0.5) / steps), 2)))
                .sum();
        return 2 * end / Math.PI * sum / steps;
    }

    /** Below (λ/2πR)^⅓, the earth diffracts more than it reflects. */
    private static Optional<String> nearHorizon(RealSea sea, ReflectedRay ray) {
        double least = Math.cbrt(
                sea.radio().wavelength() / (2 * Math.PI * sea.radio().medium().earthRadius()));
        return ray.grazingAngle() < least
                ? Optional.of("the grazing angle is below " + Text.rounded(1000 * least, 2)
                        + " mrad, too near the horizon for rays")
                : Optional.empty();
    }
}
