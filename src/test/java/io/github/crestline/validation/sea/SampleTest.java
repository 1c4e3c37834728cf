package io.github.crestline.validation.sea;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.Suite;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.paper.limits.RoughRows;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of the recorded studies that {@code validate} solves again leave no holes. */
class SampleTest {

    /** These follow from parameters that are recorded beside them. */
    private static final List<String> DERIVED = List.of("peak_period_s");

    /** The study of ducts is no grid, and has its own test.  So has that of rough rows, whose angles are many. */
    static List<RecordedStudy> studies() {
        return Suite.recordedStudies().stream()
                .filter(study -> !(study instanceof Ducts || study instanceof RoughRows))
                .toList();
    }

    @Test
    void everyGroupOfDuctsAndBothEndsOfEachSpanAreSolvedAgain() {
        Ducts study = new Ducts();
        Table all = recorded(study);
        Table sample = all.where(row -> study.sample().contains(caseOf(row)));

        assertThat(study.sample().stream().map(Ducts.Group::of)).contains(Ducts.Group.values());
        for (String column :
                List.of("wavelength_m", "duct_height_m", "vertical", "wave_height_m", "distance_m", "tx_height_m")) {
            assertThat(values(sample, column)).as(column).contains(all.min(column), all.max(column));
        }
    }

    @Test
    void everyLengthAndRoughnessOfTheRoughRowsIsSolvedAgainAtLowAndHighAngles() {
        RoughRows study = new RoughRows();
        Table all = recorded(study);

        assertThat(all.where(row -> study.sample().contains(caseOf(row))).groups("crests", "roughness"))
                .hasSameSizeAs(all.groups("crests", "roughness"))
                .allMatch(rows -> rows.min("angle") < 0.1 && rows.max("angle") > 4);
    }

    /** A parameter is a column with one value in each case. A value that only one case has was drawn at random. */
    @ParameterizedTest
    @MethodSource("studies")
    void everyValueOfEachParameterIsSolvedAgain(RecordedStudy study) {
        Table all = recorded(study);
        Table sample = all.where(row -> study.sample().contains(caseOf(row)));

        assertThat(values(sample, "case")).hasSameSizeAs(study.sample());
        for (String column : all.columns()) {
            if (!DERIVED.contains(column)
                    && values(all, "case").stream()
                            .allMatch(n -> values(all.where("case", n), column).size() == 1)) {
                assertThat(values(sample, column))
                        .as(column)
                        .containsAll(values(all, column).stream()
                                .filter(value ->
                                        values(all.where(column, value), "case").size() > 1)
                                .toList());
            }
        }
    }

    @Test
    void theBestAndWorstSeasThatTheSummaryQuotesAreSolvedAgain() {
        Table seas = recorded(new SeaModels());

        for (BuiltInModel model : List.of(BuiltInModel.REFERENCE, BuiltInModel.CORRECTED)) {
            assertThat(new SeaModels().sample())
                    .containsAll(extremes(seas, row -> SeaChecks.ofOneSea(seas.where("case", caseOf(row)), model)));
        }
    }

    @Test
    void soAreTheCasesOnEitherSideOfEachAngleThatItQuotes() {
        Table angles = recorded(new Transition());
        Table edgesHold = SeaAnswer.edgesHold(angles);
        Table facetsLead = SeaAnswer.facetsLead(angles);
        Table sample = angles.where(row -> new Transition().sample().contains(caseOf(row)));
        Table between = sample.where(
                row -> !edgesHold.rows().contains(row) && !facetsLead.rows().contains(row));

        assertThat(new Transition().sample())
                .contains(caseOf(edgesHold.rowOfMax(row -> row.get("reference_error"))))
                .contains(caseOf(edgesHold.rowOfMax(row -> -row.get("corrected_error"))))
                .containsAll(extremes(facetsLead, row -> row.get("kirchhoff_error")));
        assertThat(between.rowOfMax(row -> -row.get("angle_mrad")).get("reference_error"))
                .isGreaterThan(Outcome.SATISFACTORY);
        Row last = between.rowOfMax(row -> row.get("angle_mrad"));
        assertThat(last.get("reference_error")).isLessThan(last.get("kirchhoff_error"));
    }

    private static List<Integer> extremes(Table table, ToDoubleFunction<Row> value) {
        return Stream.of(table.rowOfMax(value), table.rowOfMax(row -> -value.applyAsDouble(row)))
                .map(SampleTest::caseOf)
                .toList();
    }

    private static List<Double> values(Table table, String column) {
        return Arrays.stream(table.column(column)).boxed().distinct().toList();
    }

    private static int caseOf(Row row) {
        return (int) row.get("case");
    }

    private static Table recorded(RecordedStudy study) {
        return ReferenceData.bundled().study(study.name()).where("seas", study.seas());
    }
}
