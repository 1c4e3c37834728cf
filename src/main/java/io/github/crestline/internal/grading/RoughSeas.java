package io.github.crestline.internal.grading;

import io.github.crestline.internal.text.Disk;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The fourth kit. Each case is a spectrum, and its answer is the mean field of a recorded ensemble. */
public final class RoughSeas {
    /** The last columns of the table are ⟨W⟩ and its standard error, which are not handed out. */
    private static final int ANSWER_COLUMNS = 3;

    private RoughSeas() {}

    /** The table of cases as it is handed out. */
    public static String casesFile() {
        return lines().stream()
                .map(cells -> String.join(",", cells.subList(0, cells.size() - ANSWER_COLUMNS)) + "\n")
                .collect(Collectors.joining());
    }

    /** The recorded ensembles, whose sampling error must be well within the allowance. */
    public static Standard ensembles(Allowance allowance) {
        Map<String, UnaryOperator<String>> byName =
                rows().collect(Collectors.toMap(row -> row.apply("case"), row -> row));
        return graded -> {
            UnaryOperator<String> row = Objects.requireNonNull(byName.get(graded.name()));
            Complex mean = complex(row, "mean");
            allowance.requireCoarserThan(number(row, "standard_error"), mean.abs());
            return Expected.of(mean);
        };
    }

    static List<Case> all() {
        return rows().map(RoughSeas::toCase).toList();
    }

    private static Case toCase(UnaryOperator<String> row) {
        Air air = row.apply("duct_height_m").isEmpty()
                ? new Earth(number(row, "earth_radius_m"))
                : new EvaporationDuct(number(row, "duct_height_m"));
        Polarisation polarisation = Polarisation.named(row.apply("polarisation"));
        RadioPath radio = new RadioPath(
                        number(row, "wavelength_m"),
                        number(row, "distance_m"),
                        number(row, "tx_height_m"),
                        number(row, "rx_height_m"),
                        Screens.none())
                .withBeam(Beam.ofDegrees(number(row, "beamwidth_deg")))
                .in(new Medium(air, polarisation, new Water.Given(complex(row, "permittivity"))))
                .withEquation(Equation.FRESNEL);
        Spectrum spectrum =
                Spectrum.jonswap(number(row, "wave_height_m"), number(row, "peak_period_s"), number(row, "peakedness"));
        Waves waves = new Waves(spectrum, number(row, "shortest_wave_m"));
        String name = row.apply("case");
        return new Case(name.substring(0, name.lastIndexOf('-')), name, Optional.of(radio), Optional.of(waves));
    }

    private static double number(UnaryOperator<String> row, String column) {
        return Double.parseDouble(row.apply(column));
    }

    private static Complex complex(UnaryOperator<String> row, String prefix) {
        return new Complex(number(row, prefix + "_re"), number(row, prefix + "_im"));
    }

    /** Each row gives its cell under a heading. */
    private static Stream<UnaryOperator<String>> rows() {
        List<List<String>> lines = lines();
        return lines.stream()
                .skip(1)
                .map(cells -> column -> cells.get(lines.get(0).indexOf(column)));
    }

    private static List<List<String>> lines() {
        return Disk.resource(RoughSeas.class, "rough-seas.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }
}
