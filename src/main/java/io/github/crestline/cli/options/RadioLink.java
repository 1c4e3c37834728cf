package io.github.crestline.cli.options;

import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import java.util.Optional;

/** The antennas that the options describe, and what lies between them. */
public sealed interface RadioLink {
    /** The paths, by their numbers. */
    SeaSource seas();

    /** The antennas and the medium. A real sea is not drawn for this. */
    RadioPath radio();

    /** Sea number 0. A real sea is drawn anew for each call. */
    default RadioPath firstSea() {
        return realSea().map(sea -> sea.realisation(0)).orElseGet(this::radio);
    }

    /** The standard deviation of the random heights, in metres. */
    double sigma();

    /** The same link with another beam over its water. Screens have none, and keep theirs. */
    RadioLink withBeam(Beam beam);

    /** The seas, if they come from a spectrum. */
    default Optional<RealSea> realSea() {
        return Optional.empty();
    }

    /** Whether the sea is continuous, and not a row of screens. */
    default boolean hasSurface() {
        return true;
    }

    /** How far the transmitter is above the mean sea level, the surface under it, or the mean level of the tops. */
    default double txAboveSea() {
        return radio().txHeight() - level(0);
    }

    /** The same for a receiver at this height. */
    default double rxAboveSea(double rxHeight) {
        return rxHeight - level(radio().distance());
    }

    /** Q of eq. (14), for random seas. */
    default double rayleighParameter(double rxHeight) {
        return new RandomSea(radio().withRxHeight(rxHeight), sigma(), 0).rayleighParameter();
    }

    private double level(double x) {
        RadioPath radio = radio();
        return radio.surface().map(surface -> surface.height(x)).orElseGet(radio.screens()::meanLevel);
    }

    /** Screens, whose tops may be random. The radio stands over the first of their rows. */
    record OverScreens(RandomSea seas, RadioPath radio) implements RadioLink {
        /** Draws the first row. */
        public OverScreens(RandomSea seas) {
            this(seas, seas.realisation(0));
        }

        @Override
        public double sigma() {
            return seas.sigma();
        }

        @Override
        public RadioLink withBeam(Beam beam) {
            return this;
        }

        @Override
        public boolean hasSurface() {
            return false;
        }

        @Override
        public double rayleighParameter(double rxHeight) {
            return seas.withHeights(seas.calm().txHeight(), rxHeight).rayleighParameter();
        }
    }

    /** Seas that are drawn from a spectrum. */
    record OverWaves(RealSea seas) implements RadioLink {
        @Override
        public RadioPath radio() {
            return seas.radio();
        }

        @Override
        public double sigma() {
            return seas.sigma();
        }

        @Override
        public RadioLink withBeam(Beam beam) {
            return new OverWaves(seas.withBeam(beam));
        }

        @Override
        public Optional<RealSea> realSea() {
            return Optional.of(seas);
        }
    }

    /** One surface from a file. */
    record OverSurface(RadioPath radio) implements RadioLink {
        @Override
        public SeaSource seas() {
            return n -> radio;
        }

        @Override
        public double sigma() {
            return 0;
        }

        @Override
        public RadioLink withBeam(Beam beam) {
            return new OverSurface(radio.withBeam(beam));
        }
    }
}
