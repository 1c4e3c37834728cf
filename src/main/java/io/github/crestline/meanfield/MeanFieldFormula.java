package io.github.crestline.meanfield;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.caveats.Troposcatter;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Formulas for the factor by which waves change the sea's reflection. X is 2(kσψ)², with the grazing angle ψ and the
 * drawn sea's rms height σ.
 *
 * <p>In a duct each formula is a {@link Boundary}, and so is the raised mirror at low angles on a curved earth.
 * Elsewhere the factor multiplies the smooth sea's {@link ReflectedRay}. A ray has a warning near the horizon, and no
 * result beyond it.
 */
public enum MeanFieldFormula implements MeanFieldModel {
    /** Ament's exp(−X), which is also the mean of Kirchhoff's approximation. */
    AMENT,

    /** Miller and Brown's exp(−X)·I₀(X), the usual choice in radar codes. */
    MILLER_BROWN,

    /** This project's exp(−2ikψz), with the {@link MirrorLevel} z. It warns outside the range that it was tested on. */
    RAISED_MIRROR;

    /** At this many times its least angle a ray errs by about 1/4³. It takes over from there to twice that angle. */
    private static final double FAIR_RAY = 4;

    /** The march's cost grows as the cube of the slope and of the antennas' heights, so rays serve beyond these. */
    private static final double STEEPEST_MARCHED = 0.05;

    private static final double HIGHEST_MARCHED = 500;

    private static final String USE_ENSEMBLE = "Use an ensemble of the surface model";

    @Override
    public Prediction meanField(RealSea sea) {
        return profile(sea, sea.radio().rxHeight()).get(0);
    }

    /** Each formula takes every air, in either polarisation. */
    @Override
    public Optional<Warning> refusal(RealSea sea) {
        return Optional.empty();
    }

    @Override
    public List<Prediction> profile(RealSea sea, double... rxHeights) {
        Link link = Link.of(sea);
        double reach = sea.waves().reach();
        double[] marched = Arrays.stream(rxHeights)
                .filter(height -> height > reach && marchedShare(link.at(height)) > 0)
                .sorted()
                .toArray();
        Boundary boundary =
                boundary(link, Refraction.ductAngle(sea.radio().medium().air()));
        List<Complex> fields = boundary.fields(sea, marched);
        return Arrays.stream(rxHeights)
                .mapToObj(height -> {
                    if (height <= reach) {
                        return MeanFieldModel.super.profile(sea, height).get(0);
                    }
                    int found = Arrays.binarySearch(marched, height);
                    return found < 0 ? byRay(link.at(height)) : byMarch(link.at(height), boundary, fields.get(found));
                })
                .toList();
    }

    /**
     * This formula as a boundary for a parabolic equation. Ament's and Miller and Brown's are exact for one grazing
     * angle, and take that of the steepest ray which the duct traps: ψ = √(2·10⁻⁶·(M(0) − least M)).
     */
    public Boundary boundary(RealSea sea) {
        return boundary(sea, Refraction.ductAngle(sea.radio().medium().air()));
    }

    /** The same for another grazing angle, in radians. The raised mirror is one boundary for all angles. */
    public Boundary boundary(RealSea sea, double grazingAngle) {
        Require.between("the grazing angle in radians", grazingAngle, 0, SmallAngles.STEEPEST);
        return boundary(Link.of(sea), grazingAngle);
    }

    /** The name on the command line and in tables, such as {@code miller-brown}. */
    @Override
    public String toString() {
        return Text.hyphenated(this);
    }

    private Boundary boundary(Link link, double angle) {
        Boundary smooth = Boundary.smooth(link.radio());
        if (this == RAISED_MIRROR) {
            Complex level = link.mirror();
            return new Boundary(level.getReal(), smooth.length().subtract(new Complex(0, level.getImaginary())));
        }
        double kept = Math.min(1, factor(link, angle).getReal());
        double loss = angle == 0 ? 0 : (1 - kept) / (link.wavenumber() * angle * (1 + kept));
        return new Boundary(0, smooth.length().add(new Complex(0, loss)));
    }

    /** The march's share in the answer, from 0 to 1. The rest is the ray's, so that a profile has no jump. */
    private double marchedShare(Link link) {
        if (link.slope() > STEEPEST_MARCHED) {
            return 0;
        }
        if (link.radio().medium().hasProfile()) {
            return 1;
        }
        if (this != RAISED_MIRROR || link.radio().txHeight() + link.radio().rxHeight() > HIGHEST_MARCHED) {
            return 0;
        }
        double angle =
                ReflectedRay.of(link.sea()).map(ReflectedRay::grazingAngle).orElse(0.0);
        return Math.max(0, Math.min(1, 2 - angle / (FAIR_RAY * link.leastRayAngle())));
    }

    private Prediction byMarch(Link link, Boundary boundary, Complex marched) {
        double share = marchedShare(link);
        Complex field = share == 1
                ? marched
                : marched.multiply(share).add(byRay(link).fieldOrThrow().multiply(1 - share));
        List<String> doubts = new ArrayList<>(FormulaCaveats.ofBoundary(link, boundary));
        if (this != RAISED_MIRROR) {
            doubts.addAll(FormulaCaveats.ofDuctAngle(link));
        }
        boolean isNoise = field.abs() < Boundary.ACCURACY;
        if (isNoise) {
            doubts.add("|W| is below the march's error of " + Text.number(Boundary.ACCURACY));
        }
        Optional<Warning> steep = SmallAngles.ofReflection(link.radio(), link.slope())
                .or(() -> LostPhase.ofSea(link.radio(), field, USE_ENSEMBLE));
        return prediction(link, field, doubts, isNoise ? Warning.Cause.NOISE : Warning.Cause.OTHER, steep);
    }

    private Prediction byRay(Link link) {
        return ReflectedRay.of(link.sea())
                .map(ray -> byRay(link, ray))
                .orElseGet(() -> Prediction.none(Warning.of(
                        Condition.SUITED, "beyond the horizon there is no reflected ray; use the surface model")));
    }

    private Prediction byRay(Link link, ReflectedRay ray) {
        boolean isExact = link.radio().equation() == Equation.WAVE;
        double angle = ray.grazingAngle();
        Complex field = ray.field()
                .multiply(factor(link, isExact ? Math.sin(angle) : angle))
                .add(1);
        Optional<Warning> steep = SmallAngles.ofReflection(link.radio(), isExact ? Math.tan(angle) : angle)
                .or(() -> isExact ? Optional.empty() : LostPhase.ofSea(link.radio(), field, LostPhase.USE_WAVE));
        return prediction(link, field, FormulaCaveats.ofRay(link, angle), Warning.Cause.OTHER, steep);
    }

    private Prediction prediction(
            Link link, Complex field, List<String> doubts, Warning.Cause cause, Optional<Warning> steep) {
        List<String> faults = new ArrayList<>(doubts);
        if (this == RAISED_MIRROR) {
            faults.addAll(MirrorRange.faults(link, Decibels.of(field.abs())));
        }
        List<Warning> warnings = new ArrayList<>();
        steep.ifPresent(warnings::add);
        Troposcatter.warning(link.radio(), field, 0).ifPresent(warnings::add);
        if (!faults.isEmpty()) {
            String text = String.join("; ", faults) + ". " + USE_ENSEMBLE;
            warnings.add(Warning.of(Condition.MEAN_FIELD_RANGE, text).causedBy(cause));
        }
        return Prediction.of(field, warnings);
    }

    private Complex factor(Link link, double angle) {
        double rayleigh = link.wavenumber() * link.sigma() * angle;
        return switch (this) {
            case AMENT -> new Complex(Math.exp(-2 * rayleigh * rayleigh));
            case MILLER_BROWN -> new Complex(scaledBessel(2 * rayleigh * rayleigh));
            case RAISED_MIRROR -> MirrorLevel.FITTED.factor(link.roughness(), rayleigh);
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
}
