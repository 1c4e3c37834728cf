package io.github.crestline.cli.options;

import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.formats.ScreensFile;
import io.github.crestline.formats.SurfaceFile;
import io.github.crestline.formats.TerrainFile;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SeaSource;
import io.github.crestline.path.Surface;
import io.github.crestline.reader.Units;
import io.github.crestline.sea.RealSea;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a path, less the receiver's heights and σ, which each command takes in its own way. */
public final class PathOptions {
    @Mixin
    private RadioOptions radio;

    @Option(
            names = "--distance",
            paramLabel = "D",
            converter = Converters.Metres.class,
            description =
                    "Between the antennas. The default is (M+1)*d for --crests, and the end of --terrain or --surface.")
    private @Nullable Double distance;

    @Option(
            names = "--tx-height",
            required = true,
            paramLabel = "H",
            converter = Converters.Metres.class,
            description = "Above the mean sea level, the zero of a file's heights, or the ground of --terrain.")
    private double txHeight;

    @Mixin
    private SeaOptions sea;

    @Mixin
    private MediumOptions air;

    @Option(
            names = "--surface",
            paramLabel = "FILE",
            description = "One continuous surface: a CSV file of x_m,height_m, joined by a spline.")
    private @Nullable Path surfaceFile;

    @Option(names = "--screens", paramLabel = "FILE", description = "Knife edges: a CSV file of x_m,height_m.")
    private @Nullable Path screensFile;

    @Option(
            names = "--terrain",
            paramLabel = "FILE",
            description = "A ground profile: ITU-R SG3, P.452, ITM, or a table. The antennas stand on its ends.")
    private @Nullable Path terrainFile;

    @Option(names = "--no-clutter", description = "Leaves out the ground cover of --terrain.")
    private @Nullable Boolean noClutter;

    @Option(
            names = "--crests",
            paramLabel = "M",
            converter = Converters.Count.class,
            description = "The paper's sea: M even crests, centred on the path.")
    private @Nullable Double crests;

    @Option(names = "--spacing", paramLabel = "d", converter = Converters.Metres.class, description = "Between crests.")
    private @Nullable Double spacing;

    @Option(
            names = "--jitter",
            paramLabel = "q",
            description = "Standard deviation of a crest's position, as a share of d.")
    private double jitter;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            description = "Standard deviation of a random height added to each screen. An ensemble takes FROM:TO:STEP.")
    private @Nullable String sigma;

    /** As it was given, in metres. */
    public double txHeight() {
        return txHeight;
    }

    /** Whether {@code --earth-radius} was given. */
    public boolean namesAnEarth() {
        return radio.namesAnEarth();
    }

    /** Whether the path is over a ground profile. */
    public boolean isTerrain() {
        return terrainFile != null;
    }

    /** The files that are read, which no output may replace. */
    public List<Path> inputs() {
        return Stream.of(
                        Stream.of(screensFile, terrainFile, surfaceFile).filter(Objects::nonNull),
                        sea.inputs().stream(),
                        air.inputs().stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The link, with the receiver at the lowest of its heights, and a beam that suits the models. */
    public RadioLink link(double[] rxHeights, ModelOptions models, Terminal terminal) {
        RadioLink calm = calmLink(rxHeights, models, terminal);
        String text = sigma;
        return text == null ? calm : calm.withSigma(Converters.under("--sigma", () -> Units.metres(text)));
    }

    /** The same at each σ, for an ensemble, whose seas must be random. */
    public List<RadioLink> randomLinks(double[] rxHeights, ModelOptions models, Terminal terminal) {
        RadioLink calm = calmLink(rxHeights, models, terminal);
        if (sigma != null) {
            return Arrays.stream(Converters.range("--sigma", sigma, terminal))
                    .mapToObj(calm::withSigma)
                    .toList();
        }
        if (calm.realSea().isEmpty()) {
            throw new InvalidInputException(
                    calm.hasSurface()
                            ? "--surface is one sea, and an ensemble needs many; use solve, or give "
                                    + SeaOptions.SOURCES
                            : "an ensemble of screens needs --sigma");
        }
        return List.of(calm);
    }

    private RadioLink calmLink(double[] rxHeights, ModelOptions models, Terminal terminal) {
        List<String> others = otherSources();
        String source = sea.source(
                others,
                air.hasWeather(),
                "a sea (" + SeaOptions.SOURCES
                        + "), a file (--surface, --screens or --terrain), or --crests M with --spacing d");
        SeaOptions.requireWith("--spacing", spacing, "--crests", crests);
        SeaOptions.requireWith(
                "--jitter", Require.notNegative("the jitter", jitter) == 0 ? null : jitter, "--crests", crests);
        SeaOptions.requireWith("--no-clutter", noClutter, "--terrain", terrainFile);
        air.profileOption().ifPresent(option -> requireRoomFor(option, others.isEmpty() || surfaceFile != null));
        Earth earth = radio.earth(isTerrain() || others.isEmpty() ? Earth.USUAL : Earth.FLAT, terminal);
        Medium medium = air.medium(earth, sea.wind(), terminal);
        double rx = Arrays.stream(rxHeights).min().orElseThrow();
        RadioLink link = new RadioLink(
                others.isEmpty()
                        ? new RealSea(
                                radio.antennas(distanceFor(source), txHeight, rx, Beam.USUAL, terminal)
                                        .in(medium),
                                sea.waves(terminal),
                                sea.seed())
                        : otherSeas(flatPath(rx, medium, terminal), medium));
        link.requireBelievable(rxHeights);
        if ((screensFile != null || surfaceFile != null) && !radio.namesAnEarth() && !medium.hasProfile()) {
            Bulge.warning(link.radio(), rxHeights).ifPresent(terminal::warn);
        }
        return radio.clearOfTheSea(link, models.surfaceTolerance(link), terminal);
    }

    private SeaSource otherSeas(RadioPath flat, Medium medium) {
        return surfaceFile != null
                ? RadioLink.fixed(flat.in(medium))
                : new RandomSea(flat, 0, spacing == null ? 0 : jitter * spacing, sea.seed(), medium);
    }

    private void requireRoomFor(String profileOption, boolean hasSurface) {
        if (!hasSurface) {
            throw new InvalidInputException("knife edges take no duct. For " + profileOption
                    + ", use the surface model over a continuous sea: give --surface, " + SeaOptions.SOURCES);
        }
        if (radio.namesAnEarth()) {
            throw new InvalidInputException(profileOption + " gives a profile that holds the earth's curvature already;"
                    + " leave out --earth-radius");
        }
    }

    private RadioPath flatPath(double rx, Medium medium, Terminal terminal) {
        if (terrainFile != null) {
            return terrain(terrainFile, rx, medium.finiteRadius(), terminal);
        }
        if (screensFile != null) {
            return screens(screensFile, rx, terminal);
        }
        return surfaceFile != null ? surface(surfaceFile, rx, terminal) : row(rx, terminal);
    }

    private List<String> otherSources() {
        return Stream.of(
                        SeaOptions.given("--surface", surfaceFile),
                        SeaOptions.given("--screens", screensFile),
                        SeaOptions.given("--terrain", terrainFile),
                        SeaOptions.given("--crests", crests))
                .flatMap(Function.identity())
                .toList();
    }

    private double distanceFor(String source) {
        if (distance == null) {
            throw new InvalidInputException(source + " needs --distance");
        }
        return distance;
    }

    private RadioPath row(double rx, Terminal terminal) {
        if (crests == null || spacing == null) {
            throw new InvalidInputException("give --crests M with --spacing d");
        }
        Limit.SCREENS.check(crests);
        double length = distance == null ? (crests + 1) * spacing : distance;
        Screens row = Screens.evenRow(crests.intValue(), spacing, length);
        return radio.antennas(length, txHeight, rx, Beam.NONE, terminal).withScreens(row);
    }

    private RadioPath screens(Path file, double rx, Terminal terminal) {
        RadioPath antennas = radio.antennas(distanceFor("--screens"), txHeight, rx, Beam.NONE, terminal);
        ScreensFile read = ScreensFile.read(file, antennas.distance(), txHeight, rx);
        terminal.tell(read.remarks());
        return antennas.withScreens(read.screens());
    }

    private RadioPath terrain(Path file, double rx, OptionalDouble radius, Terminal terminal) {
        TerrainFile read = TerrainFile.read(file, noClutter == null);
        if (distance != null) {
            read.requireDistance(distance);
        }
        Require.notNegative("a mast's height", Math.min(txHeight, rx));
        RadioPath antennas = radio.antennas(read.distance(), read.txGround() + txHeight, rx, Beam.NONE, terminal);
        terminal.note(file + ": " + read.summary() + ". The earth "
                + (radius.isPresent()
                        ? "has a radius of " + Text.number(radius.getAsDouble() / 1000) + " km"
                        : "is flat"));
        terminal.tell(read.remarks());
        return antennas.withScreens(read.screens());
    }

    private RadioPath surface(Path file, double rx, Terminal terminal) {
        SurfaceFile read = SurfaceFile.read(file);
        Surface surface = read.surface();
        RadioPath path = radio.antennas(
                        distance == null ? surface.length() : distance, txHeight, rx, Beam.USUAL, terminal)
                .withSurface(surface);
        if (txHeight <= surface.height(0) || rx <= surface.height(path.distance())) {
            throw new InvalidInputException(
                    "an antenna is under the surface, which is at " + Text.rounded(surface.height(0), 4)
                            + " m at the transmitter and " + Text.rounded(surface.height(path.distance()), 4)
                            + " m at the receiver. Heights count from the file's zero");
        }
        terminal.tell(read.remarks());
        return path;
    }
}
