package io.github.crestline.cli.options;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.reader.Remarks;
import java.util.Arrays;
import java.util.List;

/**
 * What a command's options ask for.
 *
 * @param link with the receiver at the lowest of its heights
 * @param path what the models are asked about: the first sea, unless they are all formulas and need none
 * @param headroom the room that the antennas need, at the solvers' tolerance
 * @param named which defaults the options replaced
 * @param remarks how the options were read
 */
public record Job(
        RadioLink link,
        List<NamedModel> models,
        RadioPath path,
        Headroom headroom,
        Atmosphere atmosphere,
        Named named,
        Remarks remarks) {
    /** In metres: the edge of space. */
    private static final double HIGHEST_ANTENNA = 1e5;

    /** Whether {@code --earth-radius} and {@code --beamwidth} were given. */
    public record Named(boolean earth, boolean beam) {}

    /** Refuses a job that no model takes. A model that refuses beside one that does not keeps its empty rows. */
    public Job {
        List<Warning> refusals =
                models.stream().flatMap(model -> model.refusal(path).stream()).toList();
        if (refusals.size() == models.size()) {
            throw new InvalidInputException(
                    models.get(0).name() + ": " + refusals.get(0).message());
        }
    }

    /** Refuses a height that no antenna has, and at which the solvers would run for hours or overflow. */
    public static void requireBelievable(RadioLink link, double... rxHeights) {
        double farthest = Arrays.stream(rxHeights)
                .map(height -> Math.abs(link.rxAboveSea(height)))
                .reduce(Math.abs(link.txAboveSea()), Math::max);
        if (farthest > HIGHEST_ANTENNA) {
            throw new InvalidInputException(
                    "an antenna's height of " + Text.rounded(farthest, 3) + " m is not believable; the most is "
                            + Text.number(HIGHEST_ANTENNA / 1000) + " km. Bare heights are read as metres");
        }
    }
}
