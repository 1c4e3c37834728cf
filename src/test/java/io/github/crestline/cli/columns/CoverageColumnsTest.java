package io.github.crestline.cli.columns;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageColumnsTest {
    private static final String GRID = " --wavelength 3cm --tx-height 4 --rx-height 2:6:2";

    /** The tolerance that the solver is given. */
    private static final double TOLERANCE = 1e-3;

    @TempDir
    Path folder;

    @Test
    void aFlatSeaGivesTwoRaysInEveryCell() throws IOException {
        Columns table = coverage("--sea-state 0 --earth-radius flat --equation fresnel --beamwidth 10");
        IntToDoubleFunction range = row -> 250 * (1 + row / 3);
        IntToDoubleFunction height = row -> 2 + 2 * (row % 3);
        IntFunction<Complex> field =
                row -> Textbook.reflection(0.03, range.applyAsDouble(row), 4, height.applyAsDouble(row))
                        .add(1);

        assertThat(table.size()).isEqualTo(12);
        table.expect("range_m", range, 1e-9)
                .expect("height_m", height, 1e-9)
                .expectField("", field, TOLERANCE)
                .expect(
                        "db",
                        row -> Textbook.decibels(field.apply(row)),
                        row -> -20 * Math.log10(1 - TOLERANCE / field.apply(row).abs()))
                .expectText("in_range", row -> true)
                .expectNoOtherColumn();
    }

    @Test
    void aModelOutOfItsRangeIsMarkedInEachCellAsSolveMarksIt() throws IOException {
        String sea = "--wind 3 --model raised-mirror --beamwidth 10";
        Columns table = coverage(sea);
        List<Columns> solved = Stream.of(250, 500, 750, 1000)
                .map(range -> Columns.printedBy("solve " + sea + GRID + " --distance " + range))
                .toList();

        table.expectField("", row -> solved.get(row / 3).field(row % 3), TOLERANCE)
                .expectText("in_range", row -> solved.get(row / 3).text("in_range", row % 3));
        assertThat(table.text("in_range", 0)).isEqualTo("false");
    }

    private Columns coverage(String options) throws IOException {
        Columns.output("coverage --distance 1km --ranges 4 --tolerance 1e-3 --out {} " + options + GRID, folder);
        return Columns.in(folder.resolve("coverage.csv"));
    }
}
