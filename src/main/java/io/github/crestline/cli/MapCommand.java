package io.github.crestline.cli;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.Guide;
import io.github.crestline.app.study.Grids;
import io.github.crestline.app.study.HeightMap;
import io.github.crestline.app.study.Lineup;
import io.github.crestline.app.study.MeasuredLimits;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.reader.Units;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "map",
        description = "Where each cheap model may be trusted, over both antenna heights, for your radio and sea.",
        footer = {
            "",
            "Example:",
            "  java -jar crestline.jar map --frequency 35GHz --distance 5km --spacing 40 --sigma 0.05"
        })
final class MapCommand implements Callable<Integer> {
    private static final int HEIGHTS = 24;

    @Mixin
    private WaveOptions wave;

    @Option(
            names = "--distance",
            required = true,
            paramLabel = "D",
            converter = Converters.Metres.class,
            description = "Between the antennas. It is filled with crests.")
    private double distance;

    @Option(
            names = "--spacing",
            required = true,
            paramLabel = "d",
            converter = Converters.Metres.class,
            description = "Between crests.")
    private double spacing;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            converter = Converters.Metres.class,
            description = "Standard deviation of the crests' heights (default: 0).")
    private double sigma;

    @Option(
            names = "--within",
            paramLabel = "E",
            defaultValue = "0.1",
            converter = Converters.Finite.class,
            description = "The error in W that you can accept (default: 0.1).")
    private double within;

    @Option(
            names = "--heights",
            paramLabel = "FROM:TO",
            description = "The range of both antennas' heights (default: 0.05 to 4 times the boundary height).")
    private @Nullable String heightRange;

    @Option(
            names = {"--realisations", "--realizations"},
            paramLabel = "N",
            defaultValue = "40",
            converter = Converters.Count.class,
            description = "Seas for each cell, of which 95%% are within the error shown (default: 40).")
    private double realisations;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Of the random seas (default: 1).")
    private long seed;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "map",
            description = "Where map.png and map.csv go (default: map).")
    private Path out;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        double wavelength = wave.wavelength();
        Require.between("the error of --within", within, 1e-4, 10);
        double crests = Math.rint(Require.positiveLength("the distance", distance)
                        / Require.positiveLength("the spacing", spacing))
                - 1;
        Limit.SCREENS.check(crests);
        if (crests < 1) {
            throw new InvalidInputException("a distance of " + Text.number(distance) + " m has no room for crests "
                    + Text.number(spacing) + " m apart. Bare numbers are read as metres");
        }
        double boundaryHeight = Asymptotics.boundaryAngle(wavelength, spacing) * distance / 2;
        List<Double> heights = heights(boundaryHeight);
        RadioPath calm = new RadioPath(
                wavelength, distance, heights.get(0), heights.get(0), Screens.evenRow((int) crests, spacing, distance));
        HeightMap map = new HeightMap(new RandomSea(calm, sigma, seed), Lineup.SCREENS, heights, (int) realisations);
        Stream.of("map.csv", "map.png").forEach(name -> Output.requireWritable(out.resolve(name), List.of()));
        heights.stream()
                .flatMap(height -> SmallAngles.check(calm.withHeights(height, height))
                        .map(warning -> "from a height of " + Text.rounded(height, 2) + " m, " + warning.message())
                        .stream())
                .findFirst()
                .ifPresent(message ->
                        terminal.note(message + ". The map compares the models with the exact Fresnel solution"));

        Table table = terminal.withProgress("heights", map.steps(), map::compute);
        Output.write(out.resolve("map.csv"), table.csv());
        String title = "The error of each model: λ = " + Text.rounded(wavelength, 3) + " m, D = "
                + Text.number(distance) + " m, d = " + Text.number(spacing) + " m, σ = " + Text.number(sigma) + " m";
        terminal.plot(
                out.resolve("map.png"),
                map.figure(
                        table,
                        title,
                        List.of(
                                Guide.atX("transmitter at γ_b", boundaryHeight),
                                Guide.atY("receiver at γ_b", boundaryHeight))));
        terminal.note("the map is in " + out);
        terminal.line("The height in metres above which both antennas must be:");
        terminal.line(limits(map, table).aligned());
        terminal.line(
                "corrected " + phrase(map, table, "corrected") + "; settled " + phrase(map, table, "settled") + ".");
        return Main.DONE;
    }

    private List<Double> heights(double boundaryHeight) {
        double[] ends = heightRange == null
                ? new double[] {0.05 * boundaryHeight, 4 * boundaryHeight}
                : Arrays.stream(heightRange.split(":", -1))
                        .mapToDouble(Units::metres)
                        .toArray();
        if (ends.length != 2 || ends[0] <= 0 || ends[1] < 1.01 * ends[0]) {
            throw new InvalidInputException("--heights must be FROM:TO, with FROM above zero and TO above FROM");
        }
        return Arrays.stream(Grids.geometric(ends[0], ends[1], HEIGHTS)).boxed().toList();
    }

    private static TextTable limits(HeightMap map, Table table) {
        List<String> header = Stream.concat(
                        Stream.of("model"), MeasuredLimits.ERRORS.stream().map(error -> "within " + error))
                .toList();
        return new TextTable(
                header,
                map.lineup().names().stream()
                        .map(model -> Stream.<Object>concat(
                                        Stream.of(model),
                                        MeasuredLimits.ERRORS.stream()
                                                .map(error -> map.leastHeight(table, model, error))
                                                .map(height ->
                                                        height.isPresent() ? height.getAsDouble() : "not reached"))
                                .toList())
                        .toList());
    }

    private String phrase(HeightMap map, Table table, String model) {
        OptionalDouble height = map.leastHeight(table, model, within);
        return height.isPresent()
                ? "is within " + Text.number(within) + " above " + Text.number(height.getAsDouble()) + " m"
                : "is not within " + Text.number(within) + " below "
                        + Text.rounded(map.heights().get(HEIGHTS - 1), 3) + " m";
    }
}
