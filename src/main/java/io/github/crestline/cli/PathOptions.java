package io.github.crestline.cli;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.intake.ScreensFile;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a path, less σ, which is one value to {@code solve} and a range to {@code ensemble}. */
final class PathOptions {
    private static final double SMALLEST_PLANET = 1e6;

    @Mixin
    private WaveOptions wave;

    @Option(
            names = "--distance",
            paramLabel = "D",
            converter = Converters.Metres.class,
            description = "Between the antennas. With --crests the default is (M+1)*d.")
    private @Nullable Double distance;

    @Option(
            names = "--tx-height",
            required = true,
            paramLabel = "H",
            converter = Converters.Metres.class,
            description = "From the same level as the screens' heights.")
    private double txHeight;

    @Option(
            names = "--rx-height",
            required = true,
            paramLabel = "H",
            description = "One height, or for solve a profile FROM:TO:STEP.")
    private String rxHeight;

    @Option(names = "--screens", paramLabel = "FILE", description = "A CSV file of x_m,height_m.")
    private @Nullable Path screensFile;

    @Option(
            names = "--crests",
            paramLabel = "M",
            converter = Converters.Count.class,
            description = "In place of --screens: M even crests, centred on the path.")
    private @Nullable Double crests;

    @Option(names = "--spacing", paramLabel = "d", converter = Converters.Metres.class, description = "Between crests.")
    private @Nullable Double spacing;

    @Option(
            names = "--jitter",
            paramLabel = "q",
            converter = Converters.Finite.class,
            description = "Standard deviation of a crest's position, as a share of d.")
    private double jitter;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Of the random sea (default: 1).")
    private long seed;

    @Option(
            names = "--earth-radius",
            paramLabel = "R",
            converter = Converters.Metres.class,
            description = "Adds x(D-x)/2R to each screen, such as 8500km.")
    private @Nullable Double earthRadius;

    double[] rxHeights(Terminal terminal) {
        return Converters.range("--rx-height", rxHeight, terminal);
    }

    List<Path> inputs() {
        return screensFile == null ? List.of() : List.of(screensFile);
    }

    /** The sea at σ = 0, with the receiver at the given height. */
    RandomSea sea(double firstRxHeight, Terminal terminal) {
        double wavelength = wave.wavelength();
        Require.notNegative("the jitter", jitter);
        if (screensFile != null && crests == null) {
            if (distance == null) {
                throw new InvalidInputException("--screens needs --distance");
            }
            if (spacing != null || jitter != 0) {
                throw new InvalidInputException("--spacing and --jitter go with --crests, not --screens");
            }
            ScreensFile file = ScreensFile.read(screensFile, distance);
            file.notes().forEach(terminal::note);
            RadioPath given = new RadioPath(wavelength, distance, txHeight, firstRxHeight, file.screens());
            return new RandomSea(given, 0, 0, seed, earthRadius(terminal));
        }
        if (screensFile != null || crests == null || spacing == null) {
            throw new InvalidInputException("give either --screens FILE, or --crests M with --spacing d");
        }
        Limit.SCREENS.check(crests);
        double length = distance == null ? (crests + 1) * spacing : distance;
        Screens row = Screens.evenRow(crests.intValue(), spacing, length);
        RadioPath calm = new RadioPath(wavelength, length, txHeight, firstRxHeight, row);
        return new RandomSea(calm, 0, jitter * spacing, seed, earthRadius(terminal));
    }

    private OptionalDouble earthRadius(Terminal terminal) {
        if (earthRadius == null) {
            return OptionalDouble.empty();
        }
        if (Require.positiveLength("the earth's radius", earthRadius) < SMALLEST_PLANET) {
            terminal.warn("the earth's radius is given as " + Text.number(earthRadius)
                    + " m. Bare numbers are metres; the usual effective radius is 8500km");
        }
        return OptionalDouble.of(earthRadius);
    }
}
