package io.github.crestline.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** A table that a command gave. It remembers which columns a test has checked, so that none can be forgotten. */
public final class Columns {
    private final List<String> header;
    private final List<List<String>> rows;
    private final Set<String> checked;

    private Columns(List<String> header, List<List<String>> rows, Set<String> checked) {
        assertThat(rows).isNotEmpty();
        this.header = header;
        this.rows = rows;
        this.checked = checked;
    }

    private static Columns parse(Stream<String> lines, String separator) {
        List<List<String>> cells = lines.filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(separator, -1)))
                .toList();
        return new Columns(cells.get(0), cells.subList(1, cells.size()), new HashSet<>());
    }

    /** What a command prints as CSV. */
    public static Columns printedBy(String command, Object... values) {
        return parse(output(command + " --format csv", values).lines(), ",");
    }

    /** A CSV file. */
    public static Columns in(Path file) throws IOException {
        return parse(Files.readString(file).lines(), ",");
    }

    /** The aligned table within some output, by the first word of its header and its number of rows. */
    public static Columns aligned(String output, String firstHeading, int rows) {
        Predicate<String> isHeader = line -> line.strip().startsWith(firstHeading + "  ");
        return parse(output.lines().dropWhile(isHeader.negate()).limit(rows + 1L), " {2,}");
    }

    /** What a command prints, if it succeeds. */
    public static String output(String command, Object... values) {
        Run run = Run.of(command, values);
        assertThat(run.exit()).as(run.err()).isZero();
        return run.out();
    }

    /** Every so many rows, from the first. */
    public Columns every(int stride) {
        return where(row -> row % stride == 0);
    }

    /** The rows whose numbers are chosen. */
    public Columns where(IntPredicate chosen) {
        return new Columns(
                header,
                IntStream.range(0, size()).filter(chosen).mapToObj(rows::get).toList(),
                checked);
    }

    public List<String> header() {
        return header;
    }

    public int size() {
        return rows.size();
    }

    public String text(String column, int row) {
        assertThat(header).contains(column);
        return rows.get(row).get(header.indexOf(column));
    }

    /** NaN for an empty cell. */
    public double number(String column, int row) {
        return text(column, row).isEmpty() ? Double.NaN : Double.parseDouble(text(column, row));
    }

    public double[] numbers(String column) {
        return IntStream.range(0, size())
                .mapToDouble(row -> number(column, row))
                .toArray();
    }

    /** The columns {@code re} and {@code im}. */
    public Complex field(int row) {
        return new Complex(number("re", row), number("im", row));
    }

    /** Holds every row of a column to its expected value. NaN expects an empty cell. */
    public Columns expect(String column, IntToDoubleFunction expected, double tolerance) {
        return expect(column, expected, row -> tolerance);
    }

    /** The same, with a tolerance for each row. */
    public Columns expect(String column, IntToDoubleFunction expected, IntToDoubleFunction tolerance) {
        for (int row = 0; row < size(); row++) {
            double value = expected.applyAsDouble(row);
            if (Double.isNaN(value)) {
                assertThat(text(column, row)).as("%s in row %d", column, row).isEmpty();
            } else {
                assertThat(number(column, row))
                        .as("%s in row %d", column, row)
                        .isCloseTo(value, within(tolerance.applyAsDouble(row)));
            }
        }
        checked.add(column);
        return this;
    }

    /** Holds the columns {@code re} and {@code im}, after a prefix, to a complex value. */
    public Columns expectField(String prefix, IntFunction<Complex> expected, double tolerance) {
        return expect(prefix + "re", row -> expected.apply(row).getReal(), tolerance)
                .expect(prefix + "im", row -> expected.apply(row).getImaginary(), tolerance);
    }

    /** Holds every row of a column to the text of its expected value. */
    public Columns expectText(String column, IntFunction<Object> expected) {
        for (int row = 0; row < size(); row++) {
            assertThat(text(column, row))
                    .as("%s in row %d", column, row)
                    .isEqualTo(expected.apply(row).toString());
        }
        checked.add(column);
        return this;
    }

    /** Fails if the table has a column that was not held to anything. */
    public void expectNoOtherColumn() {
        assertThat(header.stream().filter(column -> !checked.contains(column)))
                .as("columns that need a test")
                .isEmpty();
    }
}
