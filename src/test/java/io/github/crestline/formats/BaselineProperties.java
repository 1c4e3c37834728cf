package io.github.crestline.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Baseline;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Grades;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.support.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** A baseline passes its own answers in any program's form, and never passes them with one thing changed. */
class BaselineProperties {
    /** Each program prints values under 100 to 1e-4 or better. */
    private static final Allowance IN_W = Allowance.inField(1e-3);

    private static final Allowance IN_DECIBELS = Allowance.inLevel(0.01);

    private static final List<Double> NOT_FINITE =
            List.of(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    record Row(String name, double first, double second) {
        Row with(boolean isFirst, double value) {
            return isFirst ? new Row(name, value, second) : new Row(name, first, value);
        }
    }

    enum Columns {
        RE_IM,
        DB,
        COMPLEX
    }

    enum Form {
        NUMPY(Printer.NUMPY, ","),
        NUMPY_SPACES(Printer.NUMPY, " "),
        PANDAS(Printer.PANDAS, ","),
        PANDAS_INDEX(Printer.PANDAS, ","),
        R_CSV(Printer.R, ","),
        R_TABLE(Printer.R, ","),
        R_SPACES(Printer.R, " "),
        OCTAVE(Printer.OCTAVE, ","),
        FORTRAN(Printer.FORTRAN, " ");

        private final Printer printer;
        private final String separator;

        Form(Printer printer, String separator) {
            this.printer = printer;
            this.separator = separator;
        }

        String text(List<Row> rows, Columns columns) {
            List<String> headings = List.of(List.of("case", "re", "im"), List.of("case", "db"), List.of("case", "w"))
                    .get(columns.ordinal());
            String header = headings.stream().map(this::word).collect(Collectors.joining(separator)) + "\n";
            StringBuilder text = new StringBuilder(
                    switch (this) {
                        case NUMPY, NUMPY_SPACES -> "# " + header;
                        case PANDAS_INDEX -> "," + header;
                        case R_CSV -> "\"\"," + header;
                        case OCTAVE, FORTRAN -> "";
                        default -> header;
                    });
            for (int n = 0; n < rows.size(); n++) {
                Row row = rows.get(n);
                String index =
                        printer == Printer.R ? word("" + (n + 1)) + separator : this == PANDAS_INDEX ? n + "," : "";
                text.append(index + word(row.name) + separator
                        + switch (columns) {
                            case RE_IM -> printer.number(row.first) + separator + printer.number(row.second);
                            case DB -> printer.number(row.first);
                            case COMPLEX -> printer.complex(row.first, row.second);
                        }
                        + "\n");
            }
            return text.toString();
        }

        private String word(String text) {
            return printer == Printer.R ? '"' + text + '"' : text;
        }
    }

    enum Change {
        VALUE,
        NAME,
        ROW_REMOVED,
        ROW_ADDED,
        ROW_REPEATED,
        FINITE_OR_NOT
    }

    private Path baseline;
    private Path answers;

    @BeforeProperty
    void makeFiles() throws IOException {
        baseline = Files.createTempFile("baseline", ".csv");
        answers = Files.createTempFile("answers", ".csv");
    }

    @AfterProperty
    void removeFiles() throws IOException {
        Files.delete(baseline);
        Files.delete(answers);
    }

    @Property(tries = 1000)
    void unchangedAnswersPassWithEveryRowCompared(
            @ForAll("rows") List<Row> rows, @ForAll Columns columns, @ForAll Form old, @ForAll Form fresh)
            throws IOException {
        Grades grades = grade(old.text(rows, columns), fresh.text(rows, columns));

        assertThat(passed(grades)).as(grades.toString()).isTrue();
        assertThat(grades.all())
                .allMatch(mark -> mark.status() == CaseGrade.Status.PASSED)
                .extracting(mark -> mark.graded().name())
                .isEqualTo(rows.stream().map(Row::name).toList());
    }

    @Property(tries = 1000)
    void oneChangeNeverPasses(
            @ForAll("rows") List<Row> rows,
            @ForAll Columns columns,
            @ForAll Form old,
            @ForAll Form fresh,
            @ForAll Change change,
            @ForAll long seed)
            throws IOException {
        String before = old.text(rows, columns);
        String after = fresh.text(changed(rows, change, columns, new Random(seed)), columns);

        assertThat(passes(before, after)).as("%s against%n%s", after, before).isFalse();
        assertThat(passes(after, before)).as("%s against%n%s", before, after).isFalse();
    }

    /** One row has a plain name and a fraction, without which a file with no header could be read in two ways. */
    @Provide
    Arbitrary<List<Row>> rows() {
        Arbitrary<String> names = Combinators.combine(
                        Arbitraries.of("", "", "#", "%", "//", "-", "=", "'", "buoy-", "é"),
                        Arbitraries.of("1", "2", "3", "9.4", "1e3", "a", "m", "db", "nan", "NA", "harbour", "x_2"))
                .as(String::concat);
        Arbitrary<Double> values = Arbitraries.frequencyOf(
                Tuple.of(6, Arbitraries.doubles().between(-99, 99).ofScale(9)),
                Tuple.of(1, Arbitraries.of(0.0, 1.0, -3.0, 1.2e-105, -4e-7)),
                Tuple.of(2, Arbitraries.of(NOT_FINITE)));
        return Combinators.combine(
                        Combinators.combine(names, values, values)
                                .as(Row::new)
                                .list()
                                .ofMaxSize(5)
                                .uniqueElements(row -> Answer.keyOf(row.name)),
                        Arbitraries.integers().between(0, 5),
                        Arbitraries.of(false, false, true))
                .as((drawn, place, isNumbered) -> {
                    List<Row> rows = new ArrayList<>(drawn);
                    rows.add(place % (rows.size() + 1), new Row("plain", 0.25, -0.5));
                    return IntStream.range(0, rows.size())
                            .mapToObj(n -> isNumbered
                                    ? new Row("" + (n + 1), rows.get(n).first, rows.get(n).second)
                                    : rows.get(n))
                            .toList();
                });
    }

    private static List<Row> changed(List<Row> original, Change change, Columns columns, Random random) {
        List<Row> rows = new ArrayList<>(original);
        int place = random.nextInt(rows.size());
        Row row = rows.get(place);
        boolean isFirst = columns == Columns.DB || random.nextBoolean();
        double value = isFirst ? row.first : row.second;
        double other = NOT_FINITE.get((NOT_FINITE.indexOf(value) + 1 + random.nextInt(2)) % 3);
        double step = 1.5 * (columns == Columns.DB ? IN_DECIBELS : IN_W).amount() * (random.nextBoolean() ? 1 : -1);
        String name = List.of("", "#", "%", "//").get(random.nextInt(4)) + "new";
        switch (change) {
            case VALUE -> rows.set(place, row.with(isFirst, Double.isFinite(value) ? value + step : other));
            case FINITE_OR_NOT ->
                rows.set(place, row.with(isFirst, Double.isFinite(value) ? other : random.nextInt(3)));
            case NAME -> rows.set(place, new Row(name, row.first, row.second));
            case ROW_REMOVED -> rows.remove(place);
            case ROW_ADDED -> rows.add(random.nextInt(rows.size() + 1), new Row(name, row.first, row.second));
            case ROW_REPEATED -> rows.add(random.nextInt(rows.size() + 1), row);
        }
        return rows;
    }

    private boolean passes(String old, String fresh) throws IOException {
        try {
            return passed(grade(old, fresh));
        } catch (InvalidInputException refusal) {
            return false;
        }
    }

    private Grades grade(String old, String fresh) throws IOException {
        List<Answer> earlier = AnswersFile.readEarlier(Files.writeString(baseline, old), new Remarks());
        Baseline standard = new Baseline("old", earlier);
        Allowance allowance = standard.hasPhase() ? IN_W : IN_DECIBELS;
        return new Exam(standard.cases(List.of(), List.of()), standard.rules(Optional.of(allowance)))
                .grade(AnswersFile.read(Files.writeString(answers, fresh), new Remarks()));
    }

    private static boolean passed(Grades grades) {
        return grades.all().stream().noneMatch(CaseGrade::isMiss);
    }
}
