package io.github.crestline.validation.golden;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.grading.Reading;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Series;
import io.github.crestline.support.Fixtures;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Comparison;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.check.Topic;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenTest {
    /** y = slope·x at x = 1 to 8. The column y may move by 0.01 plus 1%, and x by next to nothing. */
    private record Line(String name, double slope) implements Study {
        @Override
        public Caption caption() {
            return new Caption(name, "The line", "A line", "eight points", "", OptionalLong.of(7));
        }

        @Override
        public Reading read(Table table) {
            return new Reading("A line", Outcome.AGREE, "It is straight.");
        }

        @Override
        public Table compute(CheckInputs inputs) {
            return Grids.tabulate(
                    Grids.linear(1, 8, 1),
                    x -> new Row()
                            .with("x", x, new Tolerance(1e-12, 0, "an input"))
                            .with("y", slope * x, new Tolerance(0.01, 0.01, "for the test")));
        }

        @Override
        public List<Figure> figures(Table table) {
            return List.of(new LinePlot(name, "A line"));
        }
    }

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void recordALine() {
        update("first\nof all", new Line("line", 1));
        file = folder.resolve("golden/line.csv");
    }

    @Test
    void aFileRecordsItsFormatParametersSeedAndReason() {
        assertThat(file)
                .content()
                .startsWith("# format: 1\n# title: A line\n# parameters: eight points\n# seed: 7\n# reason: first"
                        + " of all\nx,y\n1,1\n");
    }

    @Test
    void aMoveWithinToleranceInEveryRowPasses() {
        // In the last row 0.088 of the 0.09 allowed.
        Outcome outcome = check(1.011);

        assertThat(outcome.failures()).isEmpty();
        assertThat(outcome.measurements().get(0).value()).isCloseTo(0.088 / 0.09, within(1e-12));
        assertThat(outcome.measurements().get(0).reason()).contains("x: 1e-12", "an input", "y: 0.01", "for the test");
        assertThat(outcome.allFigures()).extracting(Figure::name).containsExactly("line");
        assertThat(outcome.paragraphs()).containsExactly("It is straight.");
    }

    @Test
    void aMismatchNamesTheFileTheWorstRowsAndTheWayOut() {
        Outcome outcome = check(1.5);

        assertThat(outcome.failures()).hasSize(8);
        assertThat(outcome.failures().subList(0, 4))
                .containsExactly(
                        "golden/line.csv does not match what is computed now:",
                        "8 values moved beyond tolerance; the worst rows are:",
                        "row 8 (x = 8, y = 12), y: expected 8, obtained 12, allowed ±0.09",
                        "row 7 (x = 7, y = 10.5), y: expected 7, obtained 10.5, allowed ±0.08");
        assertThat(outcome.failures()).last().asString().contains("golden update --reason");
        assertThat(outcome.csvFiles().get("line.csv")).contains("8,12");
        Series worst = ((LinePlot) outcome.allFigures().get(0))
                .panels()
                .get(0)
                .series()
                .get(0);
        assertThat(worst.label()).isEqualTo("y");
        assertThat(worst.x()).startsWith(1.0, 2.0);
        assertThat(worst.y().get(0)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aFailureNamesItsColumnInFull() {
        Table before = Table.of(Stream.of(new Row().with("corrected_as_printed_error", 1)));
        Table now = Table.of(Stream.of(new Row().with("corrected_as_printed_error", 2)));

        assertThat(new Comparison(before, now).whatMoved("A map"))
                .hasValue("A map: corrected_as_printed_error moved by up to 1");
    }

    @Test
    void aRowIsListedOnceHoweverManyOfItsCellsMoved() throws IOException {
        Files.writeString(file, Files.readString(file).replace("3,3", "4,4"));

        assertThat(check(1).failures())
                .filteredOn(line -> line.startsWith("row "))
                .singleElement()
                .asString()
                .contains("x: expected 4");
    }

    @Test
    void oneRowJustPastItsToleranceFails() {
        assertThat(check(1.0113).failures()).contains("1 value moved beyond tolerance; the worst rows are:");
    }

    @Test
    void aComputedNanFailsAndIsNeverRecorded() {
        assertThat(check(Double.NaN).failures()).anyMatch(line -> line.contains("obtained NaN"));
        Fixtures.assertRefused(
                () -> update("why", new Line("other", 2), new Line("line", Double.NaN)), "not a finite number");
        assertThat(folder.resolve("golden/other.csv")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "8,8\\n     |             | the file has 7 rows, and 8 are computed",
                "8,8        | 8,8\\n9,9   | the file has 9 rows",
                "x,y        | x,z         | the column y is missing",
                "x,y        | x,z         | a column 'z' that is not computed",
                "x,y        | x,x         | named twice",
                "3,3        | 3,NaN       | line 9: 'NaN' under y",
                "3,3        | 3,          | line 9: '' under y",
                "3,3        | 3           | line 9: 1 cell under 2 columns",
                "format: 1  | format: 2   | has format '2'",
                "seed: 7    | seed: 8     | its seed is not 7"
            })
    void damageToTheFileFails(String from, String to, String message) throws IOException {
        Files.writeString(
                file,
                Files.readString(file)
                        .replace(
                                from.translateEscapes(),
                                Objects.toString(to, "").translateEscapes()));

        assertThat(check(1).failures()).anyMatch(line -> line.contains(message));
    }

    @Test
    void aMissingFileFails() throws IOException {
        Files.delete(file);

        assertThat(check(1).failures()).anyMatch(line -> line.contains("no such file"));
    }

    @Test
    void anUpdateRewritesWhatMovedAndLeavesTheRestAlone() throws IOException {
        update("first", new Line("steady", 1));
        String before = Files.readString(folder.resolve("golden/steady.csv"));
        GoldenUpdate update = update("steeper", new Line("line", 2), new Line("steady", 1.001));

        assertThat(update.changes()).containsOnlyKeys("golden/line.csv");
        assertThat(update.changes().get("golden/line.csv")).anyMatch(line -> line.contains("expected 8, obtained 16"));
        assertThat(update.unchanged()).containsExactly("golden/steady.csv");
        assertThat(folder.resolve("golden/steady.csv")).hasContent(before);
        assertThat(file).content().contains("# reason: steeper");
        assertThat(check(2).failures()).isEmpty();
        assertThat(file.getParent().toFile().list()).containsExactlyInAnyOrder("line.csv", "steady.csv");
    }

    @Test
    void anUpdateMendsAWrongHeader() throws IOException {
        Files.writeString(file, Files.readString(file).replace("seed: 7", "seed: 8"));

        assertThat(update("why", new Line("line", 1)).changes())
                .containsEntry("golden/line.csv", List.of("the seed changed"));
    }

    @Test
    void anUpdateIsRefusedWhileAnOracleFails() {
        Check good = Check.of(Topic.ORACLES, "good", context -> new Outcome()).that("Good?");
        Check bad = Check.of(Topic.ORACLES, "bad", context -> new Outcome().fail("wrong"))
                .that("Bad?");
        AtomicInteger steps = new AtomicInteger();

        assertThat(GoldenUpdate.run(folder, "why", List.of(good, bad), List.of(new Line("line", 2)), steps::addAndGet)
                        .blockers())
                .extracting(Finding::id)
                .containsExactly("bad");
        assertThat(check(1).failures()).isEmpty();
        assertThat(GoldenUpdate.run(folder, "why", List.of(good), List.of(new Line("line", 2)), steps::addAndGet)
                        .changes())
                .hasSize(1);
        assertThat(steps).hasValue(4);
    }

    @Test
    void anUpdateNeedsAReasonAndAFolderThatTakesFiles(@TempDir Path blocked) throws IOException {
        Files.writeString(blocked.resolve("golden"), "a file");

        Fixtures.assertRefused(() -> update(" ", new Line("line", 2)), "reason");
        assertThatThrownBy(() -> GoldenUpdate.run(blocked, "why", List.of(), List.of(), step -> {}))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cannot write in the folder");
    }

    private GoldenUpdate update(String reason, Study... studies) {
        return GoldenUpdate.run(folder, reason, List.of(), List.of(studies), step -> {});
    }

    private Outcome check(double slope) {
        return GoldenCheck.of(Topic.FIGURES, new Line("line", slope))
                .run(new CheckInputs(ReferenceData.in(folder)))
                .outcome();
    }
}
