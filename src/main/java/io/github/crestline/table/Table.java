package io.github.crestline.table;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Rows of numbers under named columns. */
public record Table(List<String> columns, List<Row> rows) {
    /** Copies the lists. */
    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** A table of rows that all have the columns of the first. */
    public static Table of(Stream<Row> stream) {
        List<Row> rows = stream.toList();
        return new Table(rows.isEmpty() ? List.of() : rows.get(0).columns(), rows);
    }

    /** A row for each number from 0, in order. */
    public static Table of(int count, IntFunction<Row> row) {
        return of(IntStream.range(0, count).mapToObj(row));
    }

    /** How many rows there are. */
    public int size() {
        return rows.size();
    }

    /** The row at a place from 0. */
    public Row row(int place) {
        return rows.get(place);
    }

    /** The values of one column. */
    public double[] column(String name) {
        return column(row -> row.get(name));
    }

    /** A value worked out from each row. */
    public double[] column(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** The rows that pass a test. */
    public Table where(Predicate<Row> test) {
        return new Table(columns, rows.stream().filter(test).toList());
    }

    /** The rows in which a column has exactly this value. */
    public Table where(String column, double value) {
        return where(row -> row.get(column) == value);
    }

    /** The rows in which a column has this value or more. */
    public Table from(String column, double least) {
        return where(row -> row.get(column) >= least);
    }

    /** The rows in which a column has this value or less. */
    public Table upTo(String column, double most) {
        return where(row -> row.get(column) <= most);
    }

    /** The rows in which a column has more than this value. */
    public Table above(String column, double bound) {
        return where(row -> row.get(column) > bound);
    }

    /** The rows in which a column has less than this value. */
    public Table below(String column, double bound) {
        return where(row -> row.get(column) < bound);
    }

    /** The rows that a function makes of each case, given its number and its own rows. Cases are taken side by side. */
    public Table perCase(BiFunction<Integer, Table, Stream<Row>> work) {
        return of(groups("case").parallelStream()
                .flatMap(own -> work.apply((int) own.row(0).get("case"), own)));
    }

    /** The largest value. It is NaN if any value is, or if there are no rows, so that neither can pass a check. */
    public double max(ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).max().orElse(Double.NaN);
    }

    /** The groups of rows that agree in these columns, in the order in which they first appear. */
    public List<Table> groups(String... keys) {
        Map<List<Double>, List<Row>> groups =
                Indexed.byKey(rows, row -> Stream.of(keys).map(row::get).toList());
        return groups.values().stream().map(group -> new Table(columns, group)).toList();
    }

    /** The largest value that a statistic takes on any group of rows, or NaN as for {@link #max(ToDoubleFunction)}. */
    public double maxBy(String key, ToDoubleFunction<Table> statistic) {
        return groups(key).stream().mapToDouble(statistic).max().orElse(Double.NaN);
    }

    /** The largest value of a column. */
    public double max(String column) {
        return max(row -> row.get(column));
    }

    /** The smallest value, or NaN as for {@link #max(ToDoubleFunction)}. */
    public double min(ToDoubleFunction<Row> value) {
        return -max(row -> -value.applyAsDouble(row));
    }

    /** The smallest value of a column. */
    public double min(String column) {
        return min(row -> row.get(column));
    }

    /** The root of the mean square of a value, or NaN if there are no rows. */
    public double rms(ToDoubleFunction<Row> value) {
        return Indexed.rms(size(), n -> value.applyAsDouble(row(n)));
    }

    /** The power of one column by which another grows, fitted by least squares. */
    public double logSlope(String x, String y) {
        SimpleRegression line = new SimpleRegression();
        rows.forEach(row -> line.addData(Math.log(row.get(x)), Math.log(row.get(y))));
        return line.getSlope();
    }

    /** The row at which a value is largest. */
    public Row rowOfMax(ToDoubleFunction<Row> value) {
        return rows.stream().max(Comparator.comparingDouble(value)).orElseThrow();
    }

    /** This table as CSV, with twelve significant digits. A NaN is an empty cell. */
    public String csv() {
        Function<Row, Stream<String>> cells =
                row -> columns.stream().map(row::get).map(value -> value.isNaN() ? "" : Text.number(value));
        return Csv.of(columns, rows, cells);
    }

    /** The range that holds a statistic 19 times in 20, when the values of the column {@code case} are drawn again. */
    public String interval(ToDoubleFunction<Table> statistic, String format) {
        List<Table> cases = new ArrayList<>(groups("case"));
        cases.sort(Comparator.comparingDouble(own -> own.row(0).get("case")));
        double[] drawn = IntStream.range(0, 1000)
                .parallel()
                .mapToObj(draw -> Seeds.generator(1, draw).ints(cases.size(), 0, cases.size()))
                .map(places -> of(places.boxed().flatMap(place -> cases.get(place).rows.stream())))
                .mapToDouble(statistic)
                .sorted()
                .toArray();
        return Text.format(format + " to " + format, drawn[25], drawn[974]);
    }
}
