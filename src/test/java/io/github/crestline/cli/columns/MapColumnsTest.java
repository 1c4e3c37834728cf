package io.github.crestline.cli.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.path.Beam;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One cell in 23 is worked out here from single solves, which takes in every height of both antennas. */
class MapColumnsTest {
    private static final List<String> SUMS = List.of("asymptotic", "corrected", "corrected-as-printed", "settled");
    private static final int STRIDE = 23;

    @TempDir
    Path folder;

    @Test
    void aRoughRowGivesTheErrorThat95SeasIn100StayWithin() throws IOException {
        String printed = Columns.output(
                "map --wavelength 1cm --distance 150 --spacing 50 --sigma 0.02 --heights 0.2:3 --realisations 39"
                        + " --out {}",
                folder);
        Columns map = heights(0.2, 3);
        RandomSea sea = new RandomSea(new RadioPath(0.01, 150, 1, 1, Screens.evenRow(2, 50, 150)), 0.02, 1);

        // Each sea stands at one of 16 places across its cell. The 95th percentile of 39 is the second largest.
        expectErrors(map, BuiltInModel.REFERENCE, SUMS, 39, 37, (row, n) -> {
            double factor = Math.pow(15, ((n % 16 + 0.5) / 16 - 0.5) / 23);
            return sea.realisation(n)
                    .withHeights(factor * map.number("tx_height_m", row), factor * map.number("rx_height_m", row));
        });
        Columns limits = Columns.aligned(printed, "model", SUMS.size()).expectText("model", SUMS::get);
        for (double error : new double[] {0.3, 0.1, 0.03, 0.01}) {
            limits.expectText("within " + error, row -> leastHeight(map, SUMS.get(row), error));
        }
        limits.expectNoOtherColumn();
        assertThat(printed).contains("corrected is within 0.1 above " + leastHeight(map, "corrected", 0.1) + " m");
    }

    @Test
    void aRealSeaGivesEachModelsErrorFromTheSurface() throws IOException {
        String printed = Columns.output(
                "map --wavelength 3cm --distance 100 --wind 4 --heights 1:2 --realisations 1 --within 0.3 --out {}",
                folder);
        Columns map = heights(1, 2);
        RadioPath sea = new RealSea(Spectrum.ofWind(4), 0.03, 100, 1, 1)
                .withBeam(Beam.ofDegrees(30))
                .realisation(0);
        List<String> models =
                List.of("reference", "asymptotic", "corrected", "corrected-as-printed", "settled", "kirchhoff");

        expectErrors(
                map,
                BuiltInModel.SURFACE,
                models,
                1,
                0,
                (row, n) -> sea.withHeights(map.number("tx_height_m", row), map.number("rx_height_m", row)));
        Columns spread = Columns.aligned(printed, "model", models.size()).expectText("model", models::get);
        List<double[]> errors = models.stream()
                .map(model -> Arrays.stream(errors(map, model)).sorted().toArray())
                .toList();
        BiFunction<String, Integer, Columns> ranked = (column, rank) ->
                // Two digits are printed.
                spread.expect(column, row -> errors.get(row)[rank], row -> 0.05 * errors.get(row)[rank]);
        ranked.apply("least", 0);
        ranked.apply("median", 287);
        ranked.apply("most", 575)
                .expectText(
                        "cells within 0.3",
                        row -> Arrays.stream(errors.get(row))
                                        .filter(error -> error <= 0.3)
                                        .count() + " of 576")
                .expectNoOtherColumn();
    }

    private Columns heights(double lowest, double highest) throws IOException {
        IntToDoubleFunction height = n -> lowest * Math.pow(highest / lowest, n / 23.0);
        return Columns.in(folder.resolve("map.csv"))
                .expect("tx_height_m", row -> height.applyAsDouble(row / 24), 1e-9)
                .expect("rx_height_m", row -> height.applyAsDouble(row % 24), 1e-9);
    }

    /** The solvers of a map run at 1e-3 or finer, and an error is the difference of two. At −20 dB that is 0.2 dB. */
    private static void expectErrors(
            Columns map,
            BuiltInModel truth,
            List<String> models,
            int seas,
            int rank,
            BiFunction<Integer, Integer, RadioPath> path) {
        BiFunction<PropagationModel, Integer, List<Complex>> fields = (model, row) -> IntStream.range(0, seas)
                .mapToObj(n -> model.field(path.apply(row, n)))
                .toList();
        Columns cells = map.every(STRIDE);
        List<List<Complex>> exact = IntStream.range(0, cells.size())
                .mapToObj(cell -> fields.apply(truth.create(1e-4), STRIDE * cell))
                .toList();
        for (String name : models) {
            PropagationModel model = BuiltInModel.named(name).create(1e-4);
            List<List<Complex>> cheap = IntStream.range(0, cells.size())
                    .mapToObj(cell -> fields.apply(model, STRIDE * cell))
                    .toList();
            ToDoubleBiFunction<Integer, ToDoubleBiFunction<Complex, Complex>> ranked =
                    (cell, error) -> IntStream.range(0, seas)
                            .mapToDouble(n -> error.applyAsDouble(
                                    cheap.get(cell).get(n), exact.get(cell).get(n)))
                            .sorted()
                            .toArray()[rank];
            String column = name.replace('-', '_') + "_error";
            cells.expect(
                            column,
                            cell -> ranked.applyAsDouble(
                                    cell, (a, b) -> a.subtract(b).abs()),
                            2e-3)
                    .expect(
                            column + "_db",
                            cell -> ranked.applyAsDouble(cell, (a, b) -> Math.abs(level(a) - level(b))),
                            0.2);
        }
        cells.expectNoOtherColumn();
    }

    private static double level(Complex field) {
        return Math.max(-20, Textbook.decibels(field));
    }

    private static double[] errors(Columns map, String model) {
        return map.numbers(model.replace('-', '_') + "_error");
    }

    /** The lowest height of the grid from which every cell passes, rounded up to two digits. */
    private static String leastHeight(Columns map, String model, double within) {
        double[] errors = errors(map, model);
        return IntStream.range(0, 22)
                .filter(from -> IntStream.range(0, errors.length)
                        .allMatch(row -> row / 24 < from || row % 24 < from || errors[row] <= within))
                .mapToObj(from -> BigDecimal.valueOf(map.number("rx_height_m", from))
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString())
                .findFirst()
                .orElse("not reached");
    }
}
