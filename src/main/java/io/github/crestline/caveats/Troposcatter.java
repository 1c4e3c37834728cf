package io.github.crestline.caveats;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** Far beyond the horizon the field is scattered by turbulence, which no model here includes. */
public final class Troposcatter {
    /** N at the sea, as in a temperate climate. */
    private static final double REFRACTIVITY = 320;

    private Troposcatter() {}

    /** A warning if the median scatter is stronger than a field, or than the least that its error allows. */
    public static Optional<Warning> warning(RadioPath path, Complex field, double error) {
        double level = level(path);
        return Decibels.of(Math.max(0, field.abs() - error)) < level
                ? Optional.of(Warning.of(
                        Condition.TROPOSCATTER,
                        "it would give a level of roughly " + Math.round(level) + " dB, which is a loss of "
                                + Math.round(path.freeSpaceLoss() - level)
                                + " dB. W leaves it out"))
                : Optional.empty();
    }

    /** The median scatter in dB over free space. Within the horizon it counts as nothing. */
    public static double level(RadioPath path) {
        double radius = Horizon.radiusOf(path.medium());
        double tx = path.txHeight() - path.surface().map(sea -> sea.height(0)).orElse(0.0);
        double rx = path.rxHeight()
                - path.surface().map(sea -> sea.height(path.distance())).orElse(0.0);
        double angle = (path.distance() - Horizon.distance(radius, tx, rx)) / radius;
        return angle > 0
                ? path.freeSpaceLoss()
                        - loss(RadioPath.SPEED_OF_LIGHT / path.wavelength() / 1e9, path.distance() / 1000, 1000 * angle)
                : Double.NEGATIVE_INFINITY;
    }

    /** The median loss in dB, by eq. (44) of ITU-R P.1812. The angle lies between the two horizon rays. */
    private static double loss(double gigahertz, double kilometres, double milliradians) {
        return 190.1
                + 25 * Math.log10(gigahertz)
                - 2.5 * Math.pow(Math.log10(gigahertz / 2), 2)
                + 20 * Math.log10(kilometres)
                + 0.573 * milliradians
                - 0.15 * REFRACTIVITY;
    }
}
