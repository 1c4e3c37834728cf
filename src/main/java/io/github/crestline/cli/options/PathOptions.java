package io.github.crestline.cli.options;

import io.github.crestline.catalog.Bulge;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.caveats.Horizon;
import io.github.crestline.formats.ScreensFile;
import io.github.crestline.formats.SurfaceFile;
import io.github.crestline.formats.TerrainFile;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Surface;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.Units;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    @Option(names = "--tx-height", paramLabel = "H", converter = Converters.Metres.class)
    private @Nullable Double txHeight;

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

    @Option(names = "--dry-land")
    private @Nullable Boolean dryLand;

    @Mixin
    private RowOptions row;

    /** How far the zero of the path's heights is above the sea, once the path is read. */
    private double datum;

    @Option(names = "--sigma", paramLabel = "S")
    private @Nullable String sigma;

    /** As it was given, in metres. */
    public double txHeight() {
        return required("--tx-height", txHeight);
    }

    /** Whether the path is over a ground profile. */
    public boolean isTerrain() {
        return terrainFile != null;
    }

    /** The job for receivers at these heights. No model runs finer than is useful, unless the options say so. */
    public Job job(double[] rxHeights, ModelOptions modelOptions, double usefulTolerance, Remarks remarks) {
        return job(StatUtils.min(rxHeights), rxHeights, modelOptions, usefulTolerance, remarks);
    }

    /** The same with the link's own receiver at some height, for a picture whose lowest cells are in the water. */
    public Job job(double rx, double[] rxHeights, ModelOptions modelOptions, double usefulTolerance, Remarks remarks) {
        RadioLink link = link(rx, remarks);
        Job.requireBelievable(link, rxHeights);
        if (link.seas() instanceof RealSea waves && !modelOptions.solvers(link).isEmpty()) {
            link = RadioLink.overWaves(sea.drawable(waves, remarks));
        }
        OptionalDouble clearing = modelOptions.surfaceTolerance(link);
        link = radio.clearOfTheSea(link, StatUtils.max(rxHeights), clearing, remarks);
        List<NamedModel> models = modelOptions.create(link, usefulTolerance, remarks);
        return new Job(
                link,
                models,
                models.stream().allMatch(NamedModel::isMean) ? link.radio() : link.firstSea(),
                new Headroom(link, clearing.orElse(SurfaceSolver.DEFAULT_TOLERANCE)),
                air.atmosphere(sea.wind()).over(datum),
                new Job.Named(radio.namesAnEarth(), radio.namesABeam()),
                remarks);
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

    /**
     * Minds an earth that is flat only because none was named, if the usual one would change the level. A surface is
     * then refused, and so is a row past its horizon. Other screens are solved as they are drawn, with a warning.
     */
    public void checkTheEarth(RadioPath path, double[] rxHeights, Remarks remarks) {
        boolean isDrawn =
                screensFile != null || surfaceFile != null || !row.source().isEmpty();
        if (!isDrawn || radio.namesAnEarth() || air.profileOption().isPresent()) {
            return;
        }
        Optional<String> doubt = Bulge.effect(path, rxHeights);
        if (doubt.isEmpty()) {
            return;
        }
        String advice = doubt.get() + ". Add --earth-radius 8500km, or --earth-radius flat if that is meant";
        double horizon = Horizon.distance(
                RadioPath.USUAL_EARTH_RADIUS, Math.max(0, txHeight()), Math.max(0, StatUtils.min(rxHeights)));
        if (surfaceFile != null) {
            throw new InvalidInputException("no earth is given, and " + advice);
        }
        if (screensFile == null && path.distance() > horizon) {
            throw new InvalidInputException("the path is past the radio horizon of a real earth, and " + advice);
        }
        remarks.warn("the earth is taken as flat, but " + advice);
    }

    private RadioLink link(double rx, Remarks remarks) {
        List<String> others = new ArrayList<>(given("--surface", "--screens", "--terrain"));
        others.addAll(row.source());
        String choices = "a sea (" + SeaOptions.SOURCES
                + "), a file (--surface, --screens or --terrain), or crests --spacing d apart";
        String source = sea.source(others, air.hasWeather(), choices);

        double jitter = row.jitter();
        requireWith("--no-clutter", noClutter, "--terrain", terrainFile);
        requireWith("--dry-land", dryLand, "--terrain", terrainFile);
        air.profileOption().ifPresent(option -> requireRoomFor(option, others.isEmpty() || surfaceFile != null));
        Earth earth = radio.earth(isTerrain() || others.isEmpty() ? Earth.USUAL : Earth.FLAT);
        Medium medium = air.medium(earth, sea.wind(), remarks);
        if (sigma != null && (others.isEmpty() || surfaceFile != null)) {
            throw new InvalidInputException(
                    "--sigma goes with screens, not with a continuous sea, whose waves give its heights");
        }
        if (others.isEmpty()) {
            RadioPath antennas = radio.antennas(distanceFor(source), txHeight(), rx, Beam.USUAL, remarks);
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
                length -> radio.antennas(length, txHeight(), rx, Beam.NONE, remarks));
    }

    private RadioPath screens(Path file, double rx, Remarks remarks) {
        RadioPath antennas = radio.antennas(distanceFor("--screens"), txHeight(), rx, Beam.NONE, remarks);
        ScreensFile read = ScreensFile.read(file, antennas.distance(), txHeight(), rx);
        remarks.add(read.remarks());
        return antennas.withScreens(read.screens());
    }

    private RadioPath terrain(Path file, double rx, OptionalDouble radius, Remarks remarks) {
        TerrainFile read = TerrainFile.read(file, noClutter == null);
        if (distance != null) {
            read.requireDistance(distance);
        }
        Require.notNegative("a mast's height", Math.min(txHeight(), rx));
        if (dryLand == null) {
            Refusals.check(file + ": ", () -> read.requireNoWater(txHeight(), rx));
        }
        datum = read.datum();
        RadioPath antennas = radio.antennas(read.distance(), read.txGround() + txHeight(), rx, Beam.NONE, remarks);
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
                radio.antennas(length, txHeight(), rx, Beam.USUAL, remarks).withSurface(surface);
        if (txHeight() <= surface.height(0) || rx <= surface.height(length)) {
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
