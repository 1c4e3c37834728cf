package io.github.crestline.surface;

import io.github.crestline.caveats.Spill;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Surface;
import io.github.crestline.path.Warning;
import java.util.Optional;
import java.util.function.IntPredicate;

/** What the surface solver needs of a path, and what makes its answer doubtful. */
final class Suitability {
    /** A Gaussian sea is steeper than 0.3 on this share of the path when its rms slope is 0.15. */
    private static final double MOST_STEEP_SHARE = 0.05;

    private static final double MOST_SHADOW = 0.1;

    /** In wavelengths. A screen that stands no higher above the surface is one of its crests, but for rounding. */
    private static final double PROUD = 0.01;

    /** In metres. No antenna is higher, and far above it the beam's field overflows. */
    private static final double HIGHEST_ANTENNA = 1e5;

    private Suitability() {}

    /** Why the solver does not take this path at any height, if it does not. */
    static Optional<Warning> obstacle(RadioPath path) {
        if (path.surface().isEmpty()) {
            return unsuited("it needs a continuous surface, and this path has only screens");
        }
        if (path.beam().isNone()) {
            return unsuited("it needs a beam, as a point source would light the sea at all angles");
        }
        Surface surface = path.surface().orElseThrow();
        Screens screens = path.screens();
        IntPredicate isProud = m -> screens.height(m) - surface.height(screens.x(m)) > PROUD * path.wavelength();
        return Warning.at(Condition.SUITED, path, isProud)
                .map(warning -> warning.because("it takes no screen above the surface. Use the reference model"));
    }

    /** The refusal of an antenna that is not above the surface, or is absurdly far above it. */
    static Optional<Warning> buried(RadioPath path) {
        if (Math.max(path.txHeight(), path.rxHeight())
                        - path.surface().orElseThrow().height(0)
                > HIGHEST_ANTENNA) {
            return unsuited("an antenna is over 100 km above the surface");
        }
        return clearance(path) > 0 ? Optional.empty() : unsuited(lowerAntenna(path) + " is at or under the surface");
    }

    /** The field of an antenna at the surface under it. The equation takes that as 0, so it adds to the error. */
    static double spill(RadioPath path) {
        return new Spill(path).at(clearance(path));
    }

    /** A warning if that spill takes over half of the tolerance. No mesh mends it. */
    static Optional<Warning> spillWarning(RadioPath path, double tolerance) {
        double most = Spill.MOST_SHARE * tolerance;
        if (spill(path) <= most) {
            return Optional.empty();
        }
        double needed = new Spill(path).clearanceFor(most);
        // Both figures are rounded up, so that following either gives an answer.
        double degrees = Math.ceil(new Spill(path).degreesFor(most, clearance(path)));
        String remedy = "Raise it by " + Text.number(Math.ceil(100 * (needed - clearance(path))) / 100) + " m or more"
                + (degrees <= 90 ? ", or widen the beam to " + Text.number(degrees) + " degrees or more" : "");
        Warning.Cause cause =
                isTransmitterLower(path) ? Warning.Cause.TRANSMITTER_APERTURE : Warning.Cause.RECEIVER_APERTURE;
        String dips = lowerAntenna(path) + "'s aperture dips into the sea. ";
        return Optional.of(Warning.of(Condition.TOLERANCE, dips + remedy).causedBy(cause));
    }

    /** A warning if the slopes or the rays leave the small-angle range. */
    static Optional<Warning> angles(RadioPath path, double steepShare) {
        Surface surface = path.surface().orElseThrow();
        double specular = (path.txHeight() - surface.height(0) + path.rxHeight() - surface.height(path.distance()))
                / path.distance();
        if (specular <= SmallAngles.STEEPEST && steepShare > MOST_STEEP_SHARE) {
            return steep("the surface is steeper than " + SmallAngles.STEEPEST + " on " + Math.round(100 * steepShare)
                    + "% of the path. Check its units, or leave out its shortest waves");
        }
        return SmallAngles.ofReflection(path, specular);
    }

    /** For Kirchhoff's approximation, a warning if over a tenth of the surface is in shadow. */
    static Optional<Warning> shadows(RadioPath path, Relief relief) {
        double share = relief.shareInShadow(path.txHeight(), path.rxHeight());
        return share > MOST_SHADOW
                ? Optional.of(Warning.of(
                        Condition.LIT_SURFACE,
                        Math.round(100 * share) + "% of the surface is hidden from an antenna. Use the surface model"))
                : Optional.empty();
    }

    private static String lowerAntenna(RadioPath path) {
        return isTransmitterLower(path) ? "the transmitter" : "the receiver";
    }

    private static boolean isTransmitterLower(RadioPath path) {
        return path.txHeight() - path.surface().orElseThrow().height(0) == clearance(path);
    }

    /** Of the antenna that is nearer to the surface under it. */
    private static double clearance(RadioPath path) {
        Surface surface = path.surface().orElseThrow();
        return Math.min(path.txHeight() - surface.height(0), path.rxHeight() - surface.height(path.distance()));
    }

    private static Optional<Warning> unsuited(String why) {
        return Optional.of(Warning.of(Condition.SUITED, why));
    }

    private static Optional<Warning> steep(String why) {
        return Optional.of(Warning.of(Condition.SMALL_ANGLES, why));
    }
}
