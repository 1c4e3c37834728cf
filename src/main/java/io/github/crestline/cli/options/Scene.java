package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the options say lies between the antennas.
 *
 * @param flat the seas before the earth's bulge is added: a {@link RandomSea}, a {@link RealSea}, or one fixed surface
 */
public record Scene(SeaSource flat, OptionalDouble earthRadius) implements SeaSource {
    @Override
    public RadioPath realisation(long n) {
        return earthRadius.isPresent() ? flat.realisation(n).overEarth(earthRadius.getAsDouble()) : flat.realisation(n);
    }

    public Optional<RealSea> realSea() {
        return flat instanceof RealSea sea
                ? Optional.of(new RealSea(sea.radio(), sea.waves(), sea.seed(), earthRadius))
                : Optional.empty();
    }

    public boolean hasSurface() {
        return !(flat instanceof RandomSea);
    }

    /** The same screens, with tops that vary by σ. */
    public Scene withSigma(double sigma) {
        if (flat instanceof RandomSea sea) {
            return new Scene(sea.withSigma(sigma), earthRadius);
        }
        throw new InvalidInputException(
                "--sigma goes with screens, not with a continuous sea, whose waves give its heights");
    }

    public double sigma() {
        return flat instanceof RandomSea sea
                ? sea.sigma()
                : realSea().map(RealSea::sigma).orElse(0.0);
    }

    /** Q of eq. (14), for random seas. */
    public double rayleighParameter(double rxHeight) {
        RandomSea crests = flat instanceof RandomSea sea
                ? sea
                : new RandomSea(realSea().orElseThrow().radio(), sigma(), 0);
        return crests.withHeights(crests.calm().txHeight(), rxHeight).rayleighParameter();
    }
}
