package io.github.crestline.cli.commands;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.cli.options.RadioOptions;
import io.github.crestline.cli.options.SeaOptions;
import io.github.crestline.cli.results.HeightMap;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.plot.Guide;
import io.github.crestline.reader.Units;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Waves;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.paper.limits.ComparedModels;
import io.github.crestline.validation.paper.limits.ModelErrors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code map}. */
@Command(name = "map")
public final class MapCommand extends Subcommand implements Runnable {
    private static final int HEIGHTS = 24;

    @Mixin
    private RadioOptions radio;

    @Mixin
    private SeaOptions sea;

    @Option(names = "--distance", required = true, paramLabel = "D", converter = Converters.Metres.class)
    private double distance;

    @Option(names = "--spacing", paramLabel = "d", converter = Converters.Metres.class)
    private @Nullable Double spacing;

    @Option(names = "--sigma", paramLabel = "S", converter = Converters.Metres.class)
    private @Nullable Double sigma;

    @Option(names = "--within", paramLabel = "E", defaultValue = "0.1")
    private double within;

    @Option(names = "--heights", paramLabel = "FROM:TO")
    private @Nullable String heightRange;

    @Option(
            names = {"--realisations", "--realizations"},
            paramLabel = "N",
            defaultValue = "40",
            converter = Converters.Count.class)
    private double realisations;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "map")
    private Path out;

    @Override
    public void run() {
        Require.between("the error of --within", within, 1e-4, 10);
        Require.positiveLength("the distance", distance);
        sea.source(given("--spacing"), false, "--spacing, " + SeaOptions.SOURCES);
        requireWith("--sigma", sigma, "--spacing", spacing);
        if (spacing == null) {
            overRealSea();
        } else {
            overCrests(spacing, sigma == null ? 0 : sigma);
        }
    }

    private void overCrests(double gap, double roughness) {
        double wavelength = radio.wavelength();
        int crests = Crests.along(distance, gap);
        double boundaryHeight = Asymptotics.boundaryAngle(wavelength, gap) * distance / 2;
        List<Double> heights = heights(0.05 * boundaryHeight, 4 * boundaryHeight);
        RadioPath calm = radio.antennas(distance, heights.get(0), heights.get(0), Beam.NONE, remarks)
                .withScreens(Screens.evenRow(crests, gap, distance));
        RandomSea seas = new RandomSea(calm, roughness, 0, sea.seed(), Medium.of(radio.earth(Earth.FLAT)));
        HeightMap map = new HeightMap(seas, ComparedModels.SCREENS, heights, (int) realisations);
        List<Guide> guides =
                List.of(Guide.atX("transmitter at γ_b", boundaryHeight), Guide.atY("receiver at γ_b", boundaryHeight));
        Table table =
                draw(map, "flat earth, d = " + Text.number(gap) + " m, σ = " + Text.number(roughness) + " m", guides);
        heights.stream()
                .flatMap(height -> LostPhase.ofSum(calm.withHeights(height, height))
                        .map(warning -> "from a height of " + Text.rounded(height, 2) + " m, " + warning.message())
                        .stream())
                .findFirst()
                .ifPresent(message ->
                        terminal.note(message + ". The map compares the models with the exact Fresnel solution"));
        terminal.line("The height in metres above which both antennas must be:");
        terminal.line(limits(map, table).aligned());
        terminal.line(
                "corrected " + phrase(map, table, "corrected") + "; settled " + phrase(map, table, "settled") + ".");
    }

    /** Over a real sea the errors do not fall with height, so there is no least height to give. */
    private void overRealSea() {
        Waves waves = sea.waves(remarks);
        double lowest = Math.max(1, 1.5 * waves.spectrum().waveHeight());
        List<Double> heights = heights(lowest, Math.max(4 * lowest, 0.008 * distance));
        RadioPath antennas = radio.antennas(distance, heights.get(0), heights.get(0), Beam.USUAL, remarks);
        ComparedModels compared = ComparedModels.SURFACES;
        RadioLink link = RadioLink.overWaves(sea.drawable(
                new RealSea(antennas.in(Medium.of(radio.earth(Earth.USUAL))), waves, sea.seed()), remarks));
        double top = heights.get(HEIGHTS - 1);
        Job.requireBelievable(link, top);
        RealSea seas = radio.clearOfTheSea(link, top, OptionalDouble.of(compared.tolerance()), remarks)
                .realSea()
                .orElseThrow();
        Prediction highest = compared.truth().predict(seas.withHeights(top, top).realisation(0));
        highest.fieldOrThrow();
        highest.warnings().forEach(warning -> remarks.warn("surface: " + warning.message()));
        HeightMap map = new HeightMap(seas, compared, heights, (int) realisations);
        Table table = draw(map, "Hs = " + Text.rounded(waves.spectrum().waveHeight(), 3) + " m", List.of());
        terminal.line("The error from the surface model that 95% of seas stay within, over all pairs of heights:");
        List<String> header = List.of("model", "least", "median", "most", "cells within " + Text.number(within));
        terminal.print(TextTable.of(header, compared.names(), model -> spread(table, model))
                .aligned());
    }

    private List<Object> spread(Table table, String model) {
        double[] errors = Arrays.stream(table.column(ModelErrors.column(model)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        DoubleFunction<String> at =
                share -> errors.length == 0 ? "" : Text.rounded(errors[(int) (share * (errors.length - 1))], 2);
        String cells = table.where(ModelErrors.within(model, within)).size() + " of " + table.size();
        return List.of(model, at.apply(0), at.apply(0.5), at.apply(1), cells);
    }

    private Table draw(HeightMap map, String subject, List<Guide> guides) {
        Stream.of("map.csv", "map.png").forEach(name -> OwnFiles.requireRoom(out.resolve(name), inputs()));
        Table table = terminal.withProgress("heights", map.steps(), map::compute);
        terminal.tell(remarks);
        OwnFiles.write(out.resolve("map.csv"), table.csv());
        String title = "The error of each model: λ = " + Text.rounded(radio.wavelength(), 3) + " m, D = "
                + Text.number(distance) + " m, " + subject;
        terminal.plot(out.resolve("map.png"), map.figure(table, title, guides));
        terminal.note("the map is in " + out);
        return table;
    }

    private List<Double> heights(double lowest, double highest) {
        double[] ends = heightRange == null
                ? new double[] {lowest, highest}
                : Arrays.stream(heightRange.split(":", -1))
                        .mapToDouble(Units::metres)
                        .toArray();
        if (ends.length != 2 || ends[0] <= 0 || ends[1] < 1.01 * ends[0]) {
            throw new InvalidInputException("--heights must be FROM:TO, with FROM above zero and TO above FROM");
        }
        return Arrays.stream(Grids.geometric(ends[0], ends[1], HEIGHTS)).boxed().toList();
    }

    private static TextTable limits(HeightMap map, Table table) {
        List<String> header = TextTable.led("model", HeightMap.ERRORS.stream().map(error -> "within " + error));
        return TextTable.of(header, map.compared().names(), model -> {
            Stream<OptionalDouble> heights =
                    HeightMap.ERRORS.stream().map(error -> map.leastHeight(table, model, error));
            return TextTable.led(model, heights.map(each -> each.isPresent() ? each.getAsDouble() : "not reached"));
        });
    }

    private String phrase(HeightMap map, Table table, String model) {
        OptionalDouble height = map.leastHeight(table, model, within);
        return height.isPresent()
                ? "is within " + Text.number(within) + " above " + Text.number(height.getAsDouble()) + " m"
                : "is not within " + Text.number(within) + " below "
                        + Text.rounded(map.heights().get(HEIGHTS - 1), 3) + " m";
    }
}
