package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that describe the paper's row of crests. */
public final class RowOptions extends OptionGroup {
    @Option(names = "--crests", paramLabel = "M", converter = Converters.Count.class)
    private @Nullable Double crests;

    @Option(names = "--spacing", paramLabel = "d", converter = Converters.Metres.class)
    private @Nullable Double spacing;

    @Option(names = "--jitter", paramLabel = "q")
    private double jitter;

    /** The option that asks for a row, if one was given. */
    public List<String> source() {
        return given(crests == null ? "--spacing" : "--crests");
    }

    /** The standard deviation of a crest's position, in metres. It is refused if there is no row. */
    public double jitter() {
        requireWith("--jitter", Require.notNegative("the jitter", jitter) == 0 ? null : jitter, "--spacing", spacing);
        return jitter * spacing();
    }

    /** In metres, or 0 if there is no row. */
    public double spacing() {
        return spacing == null ? 0 : spacing;
    }

    /**
     * The calm row.
     *
     * @param filled the distance that the crests fill, if their number was not given
     * @param antennas the path of a length, with nothing on it
     */
    public RadioPath calm(@Nullable Double distance, DoubleSupplier filled, DoubleFunction<RadioPath> antennas) {
        if (spacing == null) {
            throw new InvalidInputException("give --crests M with --spacing d");
        }
        double count = crests == null ? Crests.along(filled.getAsDouble(), spacing) : crests;
        Limit.SCREENS.check(count);
        double length = distance == null && crests != null ? (count + 1) * spacing : filled.getAsDouble();
        return antennas.apply(length).withScreens(Screens.evenRow((int) count, spacing, length));
    }
}
