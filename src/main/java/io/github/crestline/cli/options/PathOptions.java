package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.formats.ScreensFile;
import io.github.crestline.internal.formats.SurfaceFile;
import io.github.crestline.internal.formats.TerrainFile;
import io.github.crestline.internal.reader.Refusals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.Units;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a path, less the receiver's heights and σ, which each command takes in its own way. */
public final class PathOptions extends OptionGroup {
    @Mixin
    private RadioOptions radio;

    @Option(names = "--distance", paramLabel = "D", converter = Converters.Metres.class)
    private @Nullable Double distance;

    @Option(names = "--tx-height", required = true, paramLabel = "H", converter = Converters.Metres.class)
    private double txHeight;

    @Mixin
    private SeaOptions sea;

    @Mixin
    private MediumOptions air;

    @Option(names = "--surface", paramLabel = "FILE")
    private @Nullable Path surfaceFile;

    @Option(names = "--screens", paramLabel = "FILE")
    private @Nullable Path screensFile;

    @Option(names = "--terrain", paramLabel = "FILE")
    private @Nullable Path terrainFile;

    @Option(names = "--no-clutter")
    private @Nullable Boolean noClutter;

    @Mixin
    private RowOptions row;

    @Option(names = "--sigma", paramLabel = "S")
    private @Nullable String sigma;

    /** As it was given, in metres. */
    public double txHeight() {
        return txHeight;
    }

    /** Whether the path is over a ground profile. */
    public boolean isTerrain() {
        return terrainFile != null;
    }

    /** The job for receivers at these heights. No model runs finer than is useful, unless the options say so. */
    public Job job(double[] rxHeights, ModelOptions modelOptions, double usefulTolerance, Remarks remarks) {
        RadioLink link = link(StatUtils.min(rxHeights), remarks);
        Job.requireBelievable(link, rxHeights);
        if (link.seas() instanceof RealSea waves && !modelOptions.solvers(link).isEmpty()) {
            link = RadioLink.overWaves(sea.drawable(waves, remarks));
        }
        OptionalDouble clearing = modelOptions.surfaceTolerance(link);
        link = radio.clearOfTheSea(link, clearing, remarks);
        Headroom headroom = new Headroom(link, clearing.orElse(SurfaceSolver.DEFAULT_TOLERANCE));
        return Job.of(
                link, modelOptions.create(link, usefulTolerance, remarks), headroom, radio.namesAnEarth(), remarks);
    }

    /** Refuses a range of σ, for a command that solves one sea. */
    public void requireOneSigma() {
        String text = sigma;
        if (text != null) {
            Refusals.led("--sigma: ", () -> Units.metres(text));
        }
    }

    /** The job's link at each σ, for an ensemble, whose seas must be random. */
    public List<RadioLink> randomLinks(Job job) {
        if (job.link().seas() instanceof RandomSea rows && sigma != null) {
            return Arrays.stream(Converters.range("--sigma", sigma, job.remarks()))
                    .mapToObj(each -> RadioLink.overScreens(rows.withSigma(each)))
                    .toList();
        }
        if (job.link().realSea().isEmpty()) {
            throw new InvalidInputException(
                    job.link().hasSurface()
                            ? "--surface is one sea, and an ensemble needs many; use solve, or give "
                                    + SeaOptions.SOURCES
                            : "an ensemble of screens needs --sigma");
        }
        return List.of(job.link());
    }

    /** Whether a file's heights were left on a flat earth, which the user did not ask for. */
    public boolean assumesAFlatEarth() {
        return (screensFile != null || surfaceFile != null)
                && !radio.namesAnEarth()
                && air.profileOption().isEmpty();
    }

    private RadioLink link(double rx, Remarks remarks) {
        List<String> others = new ArrayList<>(given("--surface", "--screens", "--terrain"));
        others.addAll(row.source());
        String choices = "a sea (" + SeaOptions.SOURCES
                + "), a file (--surface, --screens or --terrain), or crests --spacing d apart";
        String source = sea.source(others, air.hasWeather(), choices);

        double jitter = row.jitter();
        requireWith("--no-clutter", noClutter, "--terrain", terrainFile);
        air.profileOption().ifPresent(option -> requireRoomFor(option, others.isEmpty() || surfaceFile != null));
        Earth earth = radio.earth(isTerrain() || others.isEmpty() ? Earth.USUAL : Earth.FLAT, remarks);
        Medium medium = air.medium(earth, sea.wind(), remarks);
        if (sigma != null && (others.isEmpty() || surfaceFile != null)) {
            throw new InvalidInputException(
                    "--sigma goes with screens, not with a continuous sea, whose waves give its heights");
        }
        if (others.isEmpty()) {
            RadioPath antennas = radio.antennas(distanceFor(source), txHeight, rx, Beam.USUAL, remarks);
            return RadioLink.overWaves(new RealSea(antennas.in(medium), sea.waves(remarks), sea.seed()));
        }
        if (surfaceFile != null) {
            return RadioLink.overSurface(
                    surface(surfaceFile, rx, medium, remarks).in(medium));
        }
        RadioPath flat = terrainFile != null
                ? terrain(terrainFile, rx, medium.finiteRadius(), remarks)
                : screensFile != null ? screens(screensFile, rx, remarks) : row(rx, remarks);
        double[] sigmas = sigma == null ? new double[1] : Converters.range("--sigma", sigma, remarks);
        return RadioLink.overScreens(new RandomSea(flat, sigmas[sigmas.length - 1], jitter, sea.seed(), medium));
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

    private double distanceFor(String source) {
        if (distance == null) {
            throw new InvalidInputException(source + " needs --distance");
        }
        return distance;
    }

    private RadioPath row(double rx, Remarks remarks) {
        return row.calm(
                distance,
                () -> distanceFor("--spacing"),
                length -> radio.antennas(length, txHeight, rx, Beam.NONE, remarks));
    }

    /** How many crests fill a path, with about one spacing free at each end. */
    public static int crestsAlong(double distance, double spacing) {
        double crests = Math.rint(distance / Require.positiveLength("the spacing", spacing)) - 1;
        Limit.SCREENS.check(crests);
        if (crests < 1) {
            throw new InvalidInputException("a distance of " + Text.number(distance) + " m has no room for crests "
                    + Text.number(spacing) + " m apart. Bare numbers are read as metres");
        }
        return (int) crests;
    }

    private RadioPath screens(Path file, double rx, Remarks remarks) {
        RadioPath antennas = radio.antennas(distanceFor("--screens"), txHeight, rx, Beam.NONE, remarks);
        ScreensFile read = ScreensFile.read(file, antennas.distance(), txHeight, rx);
        remarks.add(read.remarks());
        return antennas.withScreens(read.screens());
    }

    private RadioPath terrain(Path file, double rx, OptionalDouble radius, Remarks remarks) {
        TerrainFile read = TerrainFile.read(file, noClutter == null);
        if (distance != null) {
            read.requireDistance(distance);
        }
        Require.notNegative("a mast's height", Math.min(txHeight, rx));
        RadioPath antennas = radio.antennas(read.distance(), read.txGround() + txHeight, rx, Beam.NONE, remarks);
        String earth =
                radius.isPresent() ? "has a radius of " + Text.number(radius.getAsDouble() / 1000) + " km" : "is flat";
        remarks.note(file + ": " + read.summary() + ". The earth " + earth);
        remarks.add(read.remarks());
        return antennas.withScreens(read.screens());
    }

    private RadioPath surface(Path file, double rx, Medium medium, Remarks remarks) {
        SurfaceFile read = SurfaceFile.read(file);
        Surface surface = read.surface();
        double length = distance == null ? surface.length() : distance;
        RadioPath path =
                radio.antennas(length, txHeight, rx, Beam.USUAL, remarks).withSurface(surface);
        if (txHeight <= surface.height(0) || rx <= surface.height(length)) {
            throw new InvalidInputException(Text.format(
                    "an antenna is under the surface, which is at %s m at the transmitter and %s m at the receiver."
                            + " Heights count from the file's zero",
                    Text.rounded(surface.height(0), 4), Text.rounded(surface.height(length), 4)));
        }
        if (medium.hasProfile()) {
            read.warnOfOffset(length);
        }
        remarks.add(read.remarks());
        return path;
    }
}
