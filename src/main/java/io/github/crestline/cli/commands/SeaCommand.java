package io.github.crestline.cli.commands;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.SurfaceFile;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Guide;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Pen;
import io.github.crestline.app.plot.Series;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.OutputOptions;
import io.github.crestline.cli.options.SeaOptions;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code sea}. */
@Command(
        name = "sea",
        description = "Shows what a real sea's options mean, and writes one of its surfaces.",
        footer = {"", "Example:", "  java -jar crestline.jar sea --wind 7 --distance 5km --out sea.csv --plot sea.png"})
public final class SeaCommand implements Callable<Integer> {
    /** The picture of the surface shows this many peak wavelengths. */
    private static final int WAVES_SHOWN = 10;

    @Mixin
    private SeaOptions sea;

    @Option(
            names = "--distance",
            paramLabel = "D",
            defaultValue = "5km",
            converter = Converters.Metres.class,
            description = "The length of the surface (default: 5km).")
    private double distance;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Writes the surface that solve uses, as x_m,height_m, without the earth's bulge.")
    private @Nullable Path out;

    @Mixin
    private OutputOptions output;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        SeaOptions.requireOne(sea.sources(), SeaOptions.SOURCES);
        if (out != null) {
            Output.requireWritable(out, sea.inputs());
        }
        output.requireWritablePlot(
                Stream.concat(sea.inputs().stream(), Stream.ofNullable(out)).toList());
        Waves waves = sea.waves(terminal);
        Surface surface = waves.surface(sea.seed(), 0, distance);
        Screens crests = surface.crests(distance);
        if (out != null) {
            Output.write(out, SurfaceFile.text(surface, distance, waves.step()));
        }
        output.present(terminal, table(waves, crests), () -> figure(waves, surface));
        return Exit.DONE;
    }

    private TextTable table(Waves waves, Screens crests) {
        SummaryStatistics tops = new SummaryStatistics();
        IntStream.range(0, crests.count()).forEach(m -> tops.addValue(crests.height(m)));
        Spectrum spectrum = waves.spectrum();
        boolean flat = spectrum.waveHeight() == 0;
        boolean none = crests.count() == 0;
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("wave_height_m", spectrum.waveHeight());
        cells.put("peak_period_s", flat ? "" : spectrum.peakPeriod());
        cells.put("rms_slope", Math.sqrt(waves.moment(2)));
        cells.put("shortest_wave_m", flat ? "" : waves.shortestWave());
        cells.put("drawn_height_m", 4 * Math.sqrt(waves.moment(0)));
        cells.put("crests", crests.count());
        cells.put("crest_spacing_m", none ? "" : distance / crests.count());
        cells.put("crest_level_m", none ? "" : tops.getMean());
        cells.put("crest_sigma_m", none ? "" : tops.getStandardDeviation());
        return new TextTable(List.copyOf(cells.keySet()), List.of(List.copyOf(cells.values())));
    }

    private Figure figure(Waves waves, Surface surface) {
        Spectrum spectrum = waves.spectrum();
        double shown =
                spectrum.waveHeight() == 0 ? distance : Math.min(distance, WAVES_SHOWN * spectrum.peakWavelength());
        double cut = Spectrum.frequency(waves.shortestWave());
        double[] frequencies =
                IntStream.rangeClosed(0, 1100).mapToDouble(n -> cut * n / 1000).toArray();
        return new LinePlot(
                "sea",
                "A sea with Hs = " + Text.rounded(spectrum.waveHeight(), 3) + " m and Tp = "
                        + Text.rounded(spectrum.peakPeriod(), 3) + " s",
                new Panel(
                        "the first " + Text.rounded(shown, 3) + " m",
                        Axis.linear("x (m)"),
                        Axis.linear("height (m)"),
                        List.of(Series.of(surface, shown), Series.of(surface.crests(shown)))),
                new Panel(
                                "its spectrum",
                                Axis.linear("frequency (Hz)"),
                                Axis.linear("density (m²/Hz)"),
                                List.of(Series.line(
                                        "S(f)",
                                        Pen.NAVY,
                                        frequencies,
                                        Arrays.stream(frequencies)
                                                .map(spectrum::density)
                                                .toArray())))
                        .with(Guide.atX("the cut", cut)));
    }
}
