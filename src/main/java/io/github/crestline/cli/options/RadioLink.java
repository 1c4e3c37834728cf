package io.github.crestline.cli.options;

import io.github.crestline.app.models.NamedModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The antennas that the options describe, and what lies between them.
 *
 * @param seas a {@link RandomSea}, a {@link RealSea} or one fixed surface, in the medium of the options
 */
public record RadioLink(SeaSource seas) {
    /** In metres: the edge of space. */
    private static final double HIGHEST_ANTENNA = 1e5;

    static SeaSource fixed(RadioPath path) {
        return n -> path;
    }

    /** The antennas and the medium. A real sea is not drawn for this. */
    public RadioPath radio() {
        return realSea().map(RealSea::radio).orElseGet(() -> seas.realisation(0));
    }

    /** The path that these models are asked about: the first sea, unless they are all formulas and need none. */
    public RadioPath pathFor(List<NamedModel> models) {
        return models.stream().allMatch(NamedModel.OfMean.class::isInstance) ? radio() : seas.realisation(0);
    }

    /** The seas, if they come from a spectrum. */
    public Optional<RealSea> realSea() {
        return seas instanceof RealSea sea ? Optional.of(sea) : Optional.empty();
    }

    /** Whether the sea is continuous, and not a row of screens. */
    public boolean hasSurface() {
        return !(seas instanceof RandomSea);
    }

    /** The same screens, with tops that vary by σ. */
    RadioLink withSigma(double sigma) {
        if (seas instanceof RandomSea sea) {
            return new RadioLink(sea.withSigma(sigma));
        }
        throw new InvalidInputException(
                "--sigma goes with screens, not with a continuous sea, whose waves give its heights");
    }

    /** How far the transmitter is above the mean sea level, the surface under it, or the mean level of the tops. */
    public double txAboveSea() {
        return radio().txHeight() - level(0);
    }

    /** The same for a receiver at this height. */
    public double rxAboveSea(double rxHeight) {
        return rxHeight - level(radio().distance());
    }

    /** The same link between antennas with another beam, over a continuous sea. */
    RadioLink withBeam(Beam beam) {
        return new RadioLink(seas instanceof RealSea sea ? sea.withBeam(beam) : fixed(radio().withBeam(beam)));
    }

    /** Refuses a height that no antenna has, and at which the solvers would run for hours or overflow. */
    public void requireBelievable(double[] rxHeights) {
        DoubleSummaryStatistics heights = Arrays.stream(rxHeights).summaryStatistics();
        double farthest = DoubleStream.of(txAboveSea(), rxAboveSea(heights.getMin()), rxAboveSea(heights.getMax()))
                .map(Math::abs)
                .max()
                .orElseThrow();
        if (farthest > HIGHEST_ANTENNA) {
            throw new InvalidInputException(
                    "an antenna's height of " + Text.rounded(farthest, 3) + " m is not believable;" + " the most is "
                            + Text.number(HIGHEST_ANTENNA / 1000) + " km. Bare heights are read as metres");
        }
    }

    private double level(double x) {
        RadioPath radio = radio();
        return radio.surface().map(surface -> surface.height(x)).orElseGet(radio.screens()::meanLevel);
    }

    /** The standard deviation of the random heights, in metres. */
    public double sigma() {
        return seas instanceof RandomSea sea
                ? sea.sigma()
                : realSea().map(RealSea::sigma).orElse(0.0);
    }

    /** Q of eq. (14), for random seas. */
    public double rayleighParameter(double rxHeight) {
        RandomSea crests = seas instanceof RandomSea sea ? sea : new RandomSea(radio(), sigma(), 0);
        return crests.withHeights(crests.calm().txHeight(), rxHeight).rayleighParameter();
    }
}
