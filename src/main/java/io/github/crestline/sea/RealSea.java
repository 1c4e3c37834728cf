package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SeaSource;

/**
 * A radio over random continuous seas of one spectrum. Heights count from the mean sea level. Sea n depends on the
 * waves, the seed and n alone, so every model, antenna and distance sees the same water.
 *
 * @param radio the wavelength, the distance, the antennas and the medium; its screens and surface are not used
 */
public record RealSea(RadioPath radio, Waves waves, long seed) implements SeaSource {
    /** Refuses a path past the limit on length, and antennas among the waves. */
    public RealSea {
        Limit.SEA_LENGTH.check(radio.distance());
        double lowest = Math.min(radio.txHeight(), radio.rxHeight());
        double reach = waves.reach();
        if (lowest <= reach) {
            throw new InvalidInputException("the waves can reach an antenna at " + Text.number(lowest)
                    + " m: with Hs = " + Text.rounded(waves.spectrum().waveHeight(), 3) + " m, it must be more than "
                    + Text.rounded(reach, 3) + " m above the mean sea level");
        }
    }

    /** A sea with the usual shortest wave and earth, the {@linkplain Beam#forSea default beam} and the seed 1. */
    public RealSea(Spectrum spectrum, double wavelength, double distance, double txHeight, double rxHeight) {
        this(
                new RadioPath(wavelength, distance, txHeight, rxHeight, Screens.none())
                        .withBeam(Beam.forSea(distance, txHeight, rxHeight))
                        .in(Medium.of(Earth.USUAL)),
                new Waves(spectrum),
                1);
    }

    /** The same seas under antennas at other heights. */
    public RealSea withHeights(double txHeight, double rxHeight) {
        return new RealSea(radio.withHeights(txHeight, rxHeight), waves, seed);
    }

    /** The same seas between antennas with another beam. */
    public RealSea withBeam(Beam beam) {
        return new RealSea(radio.withBeam(beam), waves, seed);
    }

    /** The same seas, solved in another equation. */
    public RealSea withEquation(Equation equation) {
        return new RealSea(radio.withEquation(equation), waves, seed);
    }

    /** The same seas, cut at another shortest wave. */
    public RealSea withShortestWave(double metres) {
        return new RealSea(radio, waves.cutAt(metres), seed);
    }

    /** The same seas, with their waves running in a direction. */
    public RealSea withDirection(WaveDirection direction) {
        return new RealSea(radio, waves.from(direction), seed);
    }

    /** Other seas of the same spectrum. */
    public RealSea withSeed(long newSeed) {
        return new RealSea(radio, waves, newSeed);
    }

    /** The same seas in other air, or in another polarisation. */
    public RealSea in(Medium medium) {
        return new RealSea(radio.in(medium), waves, seed);
    }

    /** The same seas on a flat earth, with no refraction. */
    public RealSea onFlatEarth() {
        return in(radio.medium().with(Earth.FLAT));
    }

    /** σ = Hs/4, in metres. */
    public double sigma() {
        return waves.spectrum().waveHeight() / 4;
    }

    @Override
    public RadioPath realisation(long n) {
        return radio.withSurface(waves.surface(seed, n, radio.distance())).in(radio.medium());
    }
}
