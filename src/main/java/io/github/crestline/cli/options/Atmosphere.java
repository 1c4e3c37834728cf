package io.github.crestline.cli.options;

import io.github.crestline.gas.Gases;
import io.github.crestline.path.RadioPath;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What the options say of the air, apart from how it bends rays.
 *
 * @param gases at sea level
 * @param datum how far the zero of the path's heights is above the sea, in metres
 * @param isStable whether a duct was estimated for air that is warmer than the sea
 */
public record Atmosphere(Gases gases, double datum, boolean isStable) {
    /** The usual gases, over heights that count from the sea. */
    public static final Atmosphere USUAL = new Atmosphere(Gases.USUAL, 0, false);

    /** In metres. No ground is lower, so a ray below it belongs to heights with a zero of their own. */
    private static final double LOWEST = -500;

    /** The absorption is averaged over heights that are no farther apart, in metres. */
    private static final double LAYER = 100;

    /** The gases' loss in dB along the direct ray. There is none to give above the frequencies of ITU-R P.676. */
    public OptionalDouble gasLoss(RadioPath path) {
        double gigahertz = RadioPath.SPEED_OF_LIGHT / path.wavelength() / 1e9;
        if (gigahertz > Gases.HIGHEST_GIGAHERTZ) {
            return OptionalDouble.empty();
        }
        double rise = path.rxHeight() - path.txHeight();
        int layers = (int) Math.min(1000, 1 + Math.abs(rise) / LAYER);
        double perKilometre = IntStream.range(0, layers)
                .mapToDouble(n -> Math.max(LOWEST, datum + path.txHeight() + rise * (n + 0.5) / layers))
                .map(height -> gases.above(height).decibelsPerKilometre(gigahertz))
                .average()
                .orElseThrow();
        return OptionalDouble.of(perKilometre * path.distance() / 1000);
    }

    Atmosphere over(double newDatum) {
        return new Atmosphere(gases, newDatum, isStable);
    }
}
