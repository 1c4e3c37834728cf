package io.github.crestline.cli.options;

import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import java.util.Optional;

/**
 * The antennas that the options describe, and what lies between them.
 *
 * @param seas the paths, by their numbers
 * @param radio the antennas and the medium. A real sea is not drawn for this
 * @param sigma the standard deviation of the random heights, in metres
 */
public record RadioLink(SeaSource seas, RadioPath radio, double sigma) {
    /** Screens, whose tops may be random. The radio stands over the first of their rows, which is drawn now. */
    static RadioLink overScreens(RandomSea rows) {
        return new RadioLink(rows, rows.realisation(0), rows.sigma());
    }

    /** Seas that are drawn from a spectrum. */
    public static RadioLink overWaves(RealSea seas) {
        return new RadioLink(seas, seas.radio(), seas.sigma());
    }

    /** One surface from a file. */
    static RadioLink overSurface(RadioPath path) {
        return new RadioLink(n -> path, path, 0);
    }

    /** Sea number 0. A real sea is drawn anew for each call. */
    public RadioPath firstSea() {
        return realSea().map(sea -> sea.realisation(0)).orElse(radio);
    }

    /** The same link with another beam over its water. Screens have none, and keep theirs. */
    RadioLink withBeam(Beam beam) {
        if (seas instanceof RealSea waves) {
            return overWaves(waves.withBeam(beam));
        }
        return hasSurface() ? overSurface(radio.withBeam(beam)) : this;
    }

    /** The seas, if they come from a spectrum. */
    public Optional<RealSea> realSea() {
        return seas instanceof RealSea waves ? Optional.of(waves) : Optional.empty();
    }

    /** Whether the sea is continuous, and not a row of screens. */
    public boolean hasSurface() {
        return !(seas instanceof RandomSea);
    }

    /** How far the transmitter is above the mean sea level, the surface under it, or the mean level of the tops. */
    public double txAboveSea() {
        return radio.txHeight() - level(0);
    }

    /** The same for a receiver at this height. */
    public double rxAboveSea(double rxHeight) {
        return rxHeight - level(radio.distance());
    }

    /** The gain of both beams on the ray that a flat sea reflects, over that on the direct ray. */
    public double gainOnReflection(Beam beam, double range, double rxHeight) {
        double tx = txAboveSea();
        double rx = rxAboveSea(rxHeight);
        double gain = beam.amplitude((tx + rx) / range) / beam.amplitude((tx - rx) / range);
        return gain * gain;
    }

    /** Q of eq. (14), for random seas. */
    public double rayleighParameter(double rxHeight) {
        return seas instanceof RandomSea rows
                ? rows.withHeights(rows.calm().txHeight(), rxHeight).rayleighParameter()
                : new RandomSea(radio.withRxHeight(rxHeight), sigma, 0).rayleighParameter();
    }

    private double level(double x) {
        return radio.surface().map(surface -> surface.height(x)).orElseGet(radio.screens()::meanLevel);
    }
}
