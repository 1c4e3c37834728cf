package io.github.crestline.cli;

import io.github.crestline.app.files.ScreensFile;
import io.github.crestline.app.files.TerrainFile;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
            names = "--terrain",
            paramLabel = "FILE",
            description = "A ground profile: ITU-R SG3, P.452, ITM, or a table. The antennas stand on its ends.")
    private @Nullable Path terrainFile;

    @Option(names = "--no-clutter", description = "Leaves out the ground cover of --terrain.")
    private boolean noClutter;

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
            paramLabel = "R|flat",
            converter = Converters.Radius.class,
            description = "Adds x(D-x)/2R to each height (default: 8500km for --terrain, and flat otherwise).")
    private @Nullable Double earthRadius;

    double[] rxHeights(Terminal terminal) {
        return Converters.range("--rx-height", rxHeight, terminal);
    }

    List<Path> inputs() {
        return Stream.of(screensFile, terrainFile).filter(Objects::nonNull).toList();
    }

    /** The sea at σ = 0, with the receiver at the lowest of its heights. */
    RandomSea sea(double[] rxHeights, Terminal terminal) {
        double wavelength = wave.wavelength();
        double rx = Arrays.stream(rxHeights).min().orElseThrow();
        Require.notNegative("the jitter", jitter);
        if (inputs().size() + (crests == null ? 0 : 1) != 1) {
            throw new InvalidInputException(
                    "give one of --screens FILE, --terrain FILE, or --crests M with --spacing d");
        }
        if (crests == null && (spacing != null || jitter != 0)) {
            throw new InvalidInputException("--spacing and --jitter go with --crests, not with a file");
        }
        if (terrainFile != null) {
            TerrainFile terrain = TerrainFile.read(terrainFile, !noClutter);
            if (distance != null) {
                terrain.requireDistance(distance);
            }
            Require.notNegative("a mast's height", Math.min(txHeight, rx));
            OptionalDouble radius = earthRadius(OptionalDouble.of(RadioPath.USUAL_EARTH_RADIUS), terminal);
            terminal.note(terrainFile + ": " + terrain.summary() + ". The earth "
                    + (radius.isPresent()
                            ? "has a radius of " + Text.number(radius.getAsDouble() / 1000) + " km"
                            : "is flat"));
            terminal.tell(terrain.remarks());
            return new RandomSea(
                    new RadioPath(wavelength, terrain.distance(), terrain.txGround() + txHeight, rx, terrain.screens()),
                    0,
                    0,
                    seed,
                    radius);
        }
        if (screensFile != null) {
            if (distance == null) {
                throw new InvalidInputException("--screens needs --distance");
            }
            ScreensFile file = ScreensFile.read(screensFile, distance, txHeight, rx);
            terminal.tell(file.remarks());
            RadioPath given = new RadioPath(wavelength, distance, txHeight, rx, file.screens());
            if (earthRadius == null) {
                Bulge.warning(given, rxHeights).ifPresent(terminal::warn);
            }
            return new RandomSea(given, 0, 0, seed, earthRadius(OptionalDouble.empty(), terminal));
        }
        if (crests == null || spacing == null) {
            throw new InvalidInputException("give --crests M with --spacing d");
        }
        Limit.SCREENS.check(crests);
        double length = distance == null ? (crests + 1) * spacing : distance;
        Screens row = Screens.evenRow(crests.intValue(), spacing, length);
        RadioPath calm = new RadioPath(wavelength, length, txHeight, rx, row);
        return new RandomSea(calm, 0, jitter * spacing, seed, earthRadius(OptionalDouble.empty(), terminal));
    }

    private OptionalDouble earthRadius(OptionalDouble usual, Terminal terminal) {
        if (earthRadius == null) {
            return usual;
        }
        if (earthRadius.isInfinite()) {
            return OptionalDouble.empty();
        }
        if (Require.positiveLength("the earth's radius", earthRadius) < SMALLEST_PLANET) {
            terminal.warn("the earth's radius is given as " + Text.number(earthRadius)
                    + " m. Bare numbers are metres; the usual effective radius is 8500km");
        }
        return OptionalDouble.of(earthRadius);
    }
}
