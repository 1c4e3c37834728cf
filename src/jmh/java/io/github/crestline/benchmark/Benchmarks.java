package io.github.crestline.benchmark;

import io.github.crestline.files.Output;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.plot.Plots;
import io.github.crestline.plot.Series;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs every benchmark once, prints the ratios of that run, and draws error against time. Its first argument is the
 * folder for the plot. Given a jar as the second, it compares the solvers with that one's instead, in the benchmarks
 * whose names hold the remaining words.
 */
public final class Benchmarks {
    private static final List<String> FINER_GRIDS = List.of("8192 1e-3", "16384 1e-4", "32768 1e-5", "65536 1e-6");

    private final Map<String, Result<?>> results = new LinkedHashMap<>();

    private Benchmarks() {}

    public static void main(String[] args) throws NoSuchFieldException, RunnerException {
        if (args.length > 1) {
            String only = String.join(" ", List.of(args).subList(2, args.length));
            System.out.println("\n" + new EarlierRelease(args[1]).ratios(only).aligned());
            return;
        }
        List<String> candidates = cheapestGrids();
        Benchmarks run = new Benchmarks();
        run.measure(Stream.concat(candidates.stream(), FINER_GRIDS.stream())
                .distinct()
                .toArray(String[]::new));
        String baseline = candidates.stream()
                .min(Comparator.comparingDouble(grid -> run.time("march " + grid)))
                .orElseThrow();
        System.out.println(
                "\nSplit-step grids that reach 1e-3: " + candidates + ". The fastest is " + baseline + ".\n");
        System.out.println(run.ratios(baseline).aligned());
        Output.write(Path.of(args[0], "error_against_time.png"), Plots.png(run.plot(baseline)));
    }

    /** The smallest grid that reaches 1e-3 with any absorber, of sizes that suit the FFT and of powers of two. */
    private static List<String> cheapestGrids() {
        Seas seas = new Seas(Seas.BASE);
        Function<IntStream, String> smallest = sizes -> sizes.boxed()
                .flatMap(points -> Stream.of("1e-3", "3e-3", "5e-3", "1e-2").map(absorber -> points + " " + absorber))
                .filter(grid -> seas.worstError(SplitStepBenchmark.model(grid)) <= 1e-3)
                .findFirst()
                .orElseThrow();
        return Stream.of(
                        IntStream.of(3072, 3456, 3840, 4096, 4608, 5120, 5760, 6144, 7680, 8192),
                        IntStream.of(2048, 4096, 8192, 16_384))
                .map(smallest)
                .distinct()
                .toList();
    }

    /** The heap is the 256 MB that 1,000 crests must fit in. */
    static ChainedOptionsBuilder options() {
        return new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .jvmArgs("-Xmx256m")
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true);
    }

    private void measure(String... grids) throws RunnerException {
        for (RunResult result :
                new Runner(options().forks(3).param("grid", grids).build()).run()) {
            String method = result.getPrimaryResult().getLabel();
            result.getParams()
                    .getParamsKeys()
                    .forEach(key ->
                            results.put(method + " " + result.getParams().getParam(key), result.getPrimaryResult()));
        }
    }

    private TextTable ratios(String baseline) {
        return new TextTable(
                List.of("this", "over this", "ratio", "99.9% interval"),
                List.of(
                        ratio("march " + baseline, "solve 1e-6"),
                        ratio("march " + baseline, "solve 1e-6 checked"),
                        ratio("march " + baseline, "transformsAlone " + baseline),
                        ratio("solve 1e-9", "solve 1e-6"),
                        ratio("solve 1e-6 uneven", "solve 1e-6"),
                        ratio("solve 1e-6 profile", "solve 1e-6 checked"),
                        ratio("solve 1e-6 long", "solve 1e-6"),
                        ratio("ensemble reference 1", "ensemble reference 2"),
                        ratio("ensemble reference 1", "ensemble corrected 1"),
                        ratio("ensemble reference 1", "ensemble settled 1"),
                        ratio("march " + baseline, "ensemble corrected 1"),
                        ratio("surface direct", "surface 5km"),
                        ratio("surface 20km", "surface 5km"),
                        ratio("surface 20km curved", "surface 20km"),
                        ratio("surface 100 heights", "surface 5km"),
                        ratio("surface 3cm", "surface 5km"),
                        ratio("surface drawing alone", "surface 5km"),
                        ratio("ensemble surface 1", "ensemble surface 2"),
                        ratio("sea 40km duct 3deg", "sea 5km flat 3deg"),
                        ratio("sea 40km duct 10deg", "sea 5km flat 10deg"),
                        ratio("sea 5km flat 10deg vertical", "sea 5km flat 10deg"),
                        ratio("sea 40km duct 3deg vertical", "sea 40km duct 3deg"),
                        ratio("sea 150km curved 10deg", "sea 20km curved 10deg"),
                        ratio("sea 40km duct 3deg raised-mirror", "sea 40km duct 3deg"),
                        ratio("duct coare", "duct neutral"),
                        ratio("process coverage", "process solve")));
    }

    private List<Object> ratio(String over, String under) {
        double ratio = time(over) / time(under);
        double spread = Math.hypot(
                results.get(over).getScoreError() / time(over),
                results.get(under).getScoreError() / time(under));
        return List.of(over, under, Text.rounded(ratio, 3), "± " + Text.rounded(ratio * spread, 2));
    }

    private Figure plot(String baseline) {
        List<String> grids =
                Stream.concat(Stream.of(baseline), FINER_GRIDS.stream()).toList();
        return new LinePlot(
                "error_against_time",
                "Error against time: the base case, σ = 0.2 m, one core",
                new Panel(
                        "",
                        Axis.log("time for one path (ms)"),
                        Axis.log("worst |ΔW| on 16 seas"),
                        List.of(
                                curve(
                                        "reference, single pass",
                                        CurveColour.BLACK,
                                        "solve",
                                        List.of("1e-3", "1e-6", "1e-9"),
                                        ReferenceBenchmark::model),
                                curve(
                                        "split-step, one grid",
                                        CurveColour.ORANGE,
                                        "march",
                                        grids,
                                        SplitStepBenchmark::model)),
                        List.of()));
    }

    private Series curve(
            String label,
            CurveColour colour,
            String method,
            List<String> settings,
            Function<String, PropagationModel> model) {
        Seas seas = new Seas(Seas.BASE);
        return new Series(
                label,
                colour,
                Series.Style.BOTH,
                settings.stream()
                        .mapToDouble(setting -> time(method + " " + setting))
                        .toArray(),
                settings.stream().map(model).mapToDouble(seas::worstError).toArray());
    }

    private double time(String benchmark) {
        return results.get(benchmark).getScore();
    }
}
