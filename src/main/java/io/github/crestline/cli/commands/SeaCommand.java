package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.MediumOptions;
import io.github.crestline.cli.options.RowOptions;
import io.github.crestline.cli.options.SeaOptions;
import io.github.crestline.cli.results.Doubts;
import io.github.crestline.cli.results.Presentation;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Duct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.plot.Series;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code sea}. */
@Command(name = "sea")
public final class SeaCommand extends Subcommand implements Runnable {
    /** The picture of the surface shows this many peak wavelengths. */
    private static final int WAVES_SHOWN = 10;

    /** In metres. */
    private static final double USUAL_LENGTH = 5000;

    /** In metres. */
    private static final double LEAST_AIR_SHOWN = 40;

    @Mixin
    private SeaOptions sea;

    @Mixin
    private MediumOptions air;

    @Option(names = "--distance", paramLabel = "D", converter = Converters.Metres.class)
    private @Nullable Double length;

    @Mixin
    private RowOptions row;

    @Option(names = "--sigma", paramLabel = "S", converter = Converters.Metres.class)
    private @Nullable Double sigma;

    @Option(names = "--out", paramLabel = "FILE")
    private @Nullable Path out;

    @Mixin
    private Presentation output;

    @Override
    public void run() {
        List<String> rows = row.source();
        sea.source(rows, air.hasWeather(), SeaOptions.SOURCES + ", or crests --spacing d apart");
        requireWith("--sigma", sigma, "--spacing", rows.isEmpty() ? null : rows);
        double jitter = row.jitter();
        if (out != null) {
            OwnFiles.requireRoom(out, inputs());
        }
        output.requireWritablePlot(
                Stream.concat(inputs().stream(), Stream.ofNullable(out)).toList());
        Air profile = air.air(sea.wind(), remarks);
        if (air.atmosphere(sea.wind()).isStable()) {
            remarks.warn(Doubts.STABLE_AIR.message());
        }
        if (!rows.isEmpty()) {
            showRow(jitter, profile);
            return;
        }
        double distance = distance();
        Waves waves = sea.waves(remarks);
        Surface surface = waves.surface(sea.seed(), 0, distance);
        Screens crests = surface.crests(distance);
        if (out != null) {
            OwnFiles.write(out, points(surface, waves.step()));
        }
        terminal.tell(remarks);
        output.present(terminal, table(waves, crests, profile), () -> figure(waves, surface, profile));
    }

    private double distance() {
        return Objects.requireNonNullElse(length, USUAL_LENGTH);
    }

    /** The antennas take no part in drawing a row, so any will do. */
    private void showRow(double jitter, Air profile) {
        if (Medium.of(profile).hasProfile()) {
            throw new InvalidInputException("knife edges take no duct; leave it out, or give " + SeaOptions.SOURCES);
        }
        RadioPath calm =
                row.calm(length, this::distance, distance -> new RadioPath(0.01, distance, 1, 1, Screens.none()));
        Screens crests = new RandomSea(calm, Objects.requireNonNullElse(sigma, 0.0), sea.seed())
                .withJitter(jitter)
                .realisation(0)
                .screens();
        if (out != null) {
            List<List<Object>> tops = Indexed.list(crests.count(), m -> List.<Object>of(crests.x(m), crests.height(m)));
            OwnFiles.write(out, new TextTable(List.of("x_m", "height_m"), tops).csv());
        }
        Figure figure =
                new LinePlot("sea", "A row of " + Text.count(crests.count(), "crest"), side("", Series.of(crests)));
        terminal.tell(remarks);
        output.present(terminal, oneRow(cells(crests, row.spacing())), () -> figure);
    }

    private static Map<String, Object> cells(Screens crests, double spacing) {
        SummaryStatistics tops = new SummaryStatistics();
        IntStream.range(0, crests.count()).forEach(m -> tops.addValue(crests.height(m)));
        boolean none = crests.count() == 0;
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("crests", crests.count());
        cells.put("crest_spacing_m", none ? "" : spacing);
        cells.put("crest_level_m", none ? "" : tops.getMean());
        cells.put("crest_sigma_m", none ? "" : tops.getStandardDeviation());
        return cells;
    }

    private static TextTable oneRow(Map<String, Object> cells) {
        return new TextTable(List.copyOf(cells.keySet()), List.of(List.copyOf(cells.values())));
    }

    private TextTable table(Waves waves, Screens crests, Air profile) {
        Spectrum spectrum = waves.spectrum();
        boolean flat = spectrum.waveHeight() == 0;
        Map<String, Object> cells = new LinkedHashMap<>();
        cells.put("wave_height_m", spectrum.waveHeight());
        cells.put("peak_period_s", flat ? "" : spectrum.peakPeriod());
        cells.put("rms_slope", Math.sqrt(waves.moment(2)));
        cells.put("shortest_wave_m", flat ? "" : waves.shortestWave());
        cells.put("drawn_height_m", 4 * Math.sqrt(waves.moment(0)));
        cells.putAll(cells(crests, distance() / crests.count()));
        cells.put("duct_height_m", Medium.of(profile).hasProfile() ? profile.ductHeight() : "");
        return oneRow(cells);
    }

    static Panel refractivity(Air profile) {
        double duct = profile.ductHeight();
        Optional<Duct> aloft = profile.ducts().stream()
                .filter(each -> each.top() > duct && each.deficit() > 1)
                .findFirst();
        double top = Math.max(
                LEAST_AIR_SHOWN,
                aloft.map(highest -> 1.25 * highest.top()).orElse(duct > 0 ? 3 * duct : profile.top()));
        // The points crowd towards the sea, where an evaporation duct changes fastest.
        double[] heights = Indexed.values(1001, n -> top * Math.pow(n / 1000.0, 2));
        double[] units = Arrays.stream(heights).map(profile::modified).toArray();
        Axis across = Axis.linear("modified refractivity, less that at the sea (M-units)");
        Curves curves = new Curves(units, across, Axis.linear("height (m)")).line("M(z)", CurveColour.NAVY, heights);
        aloft.ifPresent(
                highest -> curves.atY("top of the duct aloft", highest.top()).atY("its base", highest.base()));
        if (duct > 0) {
            curves.atY("duct height", duct);
        }
        return curves.panel("the air: " + profile.description());
    }

    private Figure figure(Waves waves, Surface surface, Air profile) {
        Spectrum spectrum = waves.spectrum();
        double shown =
                spectrum.waveHeight() == 0 ? distance() : Math.min(distance(), WAVES_SHOWN * spectrum.peakWavelength());
        double cut = Spectrum.frequency(waves.shortestWave());
        double[] frequencies = Indexed.values(1101, n -> cut * n / 1000);
        double[] densities = Arrays.stream(frequencies).map(spectrum::density).toArray();
        List<Panel> panels = new ArrayList<>();
        panels.add(side(
                "the first " + Text.rounded(shown, 3) + " m",
                Series.of(surface, shown),
                Series.of(surface.crests(shown))));
        panels.add(new Curves(frequencies, Axis.linear("frequency (Hz)"), Axis.linear("density (m²/Hz)"))
                .line("S(f)", CurveColour.NAVY, densities)
                .atX("the cut", cut)
                .panel("its spectrum"));
        if (Medium.of(profile).hasProfile()) {
            panels.add(refractivity(profile));
        }
        String title = "A sea with Hs = " + Text.rounded(spectrum.waveHeight(), 3) + " m and Tp = "
                + Text.rounded(spectrum.peakPeriod(), 3) + " s";
        return new LinePlot("sea", title, panels);
    }

    private static Panel side(String title, Series... tops) {
        return new Panel(title, Axis.linear("x (m)"), Axis.linear("height (m)"), List.of(tops), List.of());
    }

    private String points(Surface surface, double step) {
        return Table.of(DoubleStream.concat(
                                DoubleStream.iterate(0, x -> x == 0 || x < distance() - step / 2, x -> x + step),
                                DoubleStream.of(distance()))
                        .mapToObj(x -> new Row().with("x_m", x).with("height_m", surface.height(x))))
                .csv();
    }
}
