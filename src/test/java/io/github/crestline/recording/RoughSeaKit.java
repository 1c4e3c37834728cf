package io.github.crestline.recording;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.sea.Ducts;
import io.github.crestline.validation.sea.MeanFields;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Chooses the kit of rough seas from the recorded studies. Of the rows whose sampling error is small, it takes those
 * on which a smooth sea is most wrong. No formula has a part in the choice.
 */
final class RoughSeaKit {
    static final String HEADER = "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg,earth_radius_m,"
            + "polarisation,permittivity_re,permittivity_im,duct_height_m,wave_height_m,peak_period_s,"
            + "peakedness,shortest_wave_m,group,mean_re,mean_im,standard_error";

    /** Over |⟨W⟩|. The first is 0.2 dB, and the second keeps the mean power within 0.27 dB of the mean field. */
    private static final double MOST_ERROR = 0.023;

    private static final double MOST_SCATTER = 0.25;

    private record Choice(RealSea sea, Row row, double effect) {}

    private RoughSeaKit() {}

    static String text() {
        CheckInputs inputs = new CheckInputs(ReferenceData.in(Path.of("reference-data")));
        Table near = inputs.recorded(new MeanFields());
        Table far = inputs.recorded(new Ducts());
        int ducts = 48;
        return Stream.of(
                        Stream.of(HEADER),
                        group(
                                "short",
                                8,
                                near,
                                MeanFields::sea,
                                n -> n >= MeanFields.FITTED && !MeanFields.isTwoPeaked(n)),
                        group("long", 4, far, Ducts::sea, n -> Ducts.Group.of(n) == Ducts.Group.NO_DUCT),
                        group("duct-h", 6, far, Ducts::sea, n -> n < ducts && n % 2 == 0),
                        group("duct-v", 6, far, Ducts::sea, n -> n < ducts && n % 2 == 1))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Stream<String> group(
            String name, int count, Table study, IntFunction<RealSea> seas, IntPredicate chosen) {
        List<Choice> choices = IntStream.rangeClosed(0, (int) study.max("case"))
                .filter(chosen)
                .boxed()
                .flatMap(number -> best(seas.apply(number), study.where("case", number)).stream())
                .sorted(Comparator.comparingDouble(choice -> -choice.effect()))
                .limit(count)
                .sorted(Comparator.comparingDouble(choice -> choice.sea().sigma()))
                .toList();
        return IntStream.range(0, count).mapToObj(n -> name + "-" + (n + 1) + "," + cells(name, choices.get(n)));
    }

    private static Optional<Choice> best(RealSea sea, Table rows) {
        return rows.rows().stream()
                .filter(row -> row.complex("surface").abs() > 0.1
                        && error(row) < MOST_ERROR * row.complex("surface").abs()
                        && row.get("surface_diffuse")
                                < MOST_SCATTER * row.complex("surface").abs())
                .map(row -> new Choice(
                        sea,
                        row,
                        Math.abs(Decibels.of(Boundary.smooth(sea.radio())
                                .fields(sea, row.get("rx_height_m"))
                                .get(0)
                                .divide(row.complex("surface"))
                                .abs()))))
                .max(Comparator.comparingDouble(Choice::effect));
    }

    private static double error(Row row) {
        return row.get("surface_diffuse") / Math.sqrt(row.get("seas") - 1);
    }

    private static String cells(String group, Choice choice) {
        RadioPath radio = choice.sea().radio();
        Medium medium = radio.medium();
        Spectrum spectrum = choice.sea().waves().spectrum();
        Complex water = medium.water().permittivity(radio.wavelength());
        double peakedness = Math.exp(5.75 - 1.15 * spectrum.peakPeriod() / Math.sqrt(spectrum.waveHeight()));
        return Stream.<Object>of(
                        radio.wavelength(),
                        radio.distance(),
                        radio.txHeight(),
                        choice.row().get("rx_height_m"),
                        Math.toDegrees(radio.beam().width()),
                        medium.hasProfile() ? "" : medium.earthRadius(),
                        medium.isVertical() ? "v" : "h",
                        water.getReal(),
                        water.getImaginary(),
                        medium.hasProfile() ? medium.air().ductHeight() : "",
                        spectrum.waveHeight(),
                        spectrum.peakPeriod(),
                        Math.max(1, Math.min(5, peakedness)),
                        choice.sea().waves().shortestWave(),
                        group,
                        choice.row().get("surface_re"),
                        choice.row().get("surface_im"),
                        error(choice.row()))
                .map(cell -> cell instanceof Double number ? Text.rounded(number, 7) : cell.toString())
                .collect(Collectors.joining(","));
    }
}
