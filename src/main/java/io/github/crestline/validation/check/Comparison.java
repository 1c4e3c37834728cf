package io.github.crestline.validation.check;

import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A freshly computed table against its golden copy, cell by cell. */
public record Comparison(Table golden, Table obtained) {
    private static final int WORST_LISTED = 5;

    /** One cell. Its excess is how many times its tolerance it has moved, and is infinite for a NaN. */
    private record Cell(int row, String column, double expected, double obtained, double allowed) {
        double move() {
            return Math.abs(obtained - expected);
        }

        double excess() {
            double excess = move() / allowed;
            return Double.isNaN(excess) ? Double.POSITIVE_INFINITY : excess;
        }
    }

    /** Each way in which the tables differ, worst first. Empty if they match. */
    public List<String> differences() {
        List<String> differences = new ArrayList<>();
        obtained.columns().stream()
                .filter(column -> !golden.columns().contains(column))
                .forEach(column -> differences.add("the column " + column + " is missing from the file"));
        golden.columns().stream()
                .filter(column -> !obtained.columns().contains(column))
                .forEach(column ->
                        differences.add("the file has a column " + Text.quoted(column) + " that is not computed"));
        if (golden.size() != obtained.size()) {
            differences.add(
                    "the file has " + Text.count(golden.size(), "row") + ", and " + obtained.size() + " are computed");
        }
        List<Cell> moved = cells().filter(cell -> cell.excess() > 1).toList();
        if (!moved.isEmpty()) {
            differences.add(Text.count(moved.size(), "value") + " moved beyond tolerance; the worst rows are:");
        }
        Set<Integer> listed = new HashSet<>();
        moved.stream()
                .sorted(Comparator.comparingDouble(Cell::excess).reversed())
                .filter(cell -> listed.add(cell.row()))
                .limit(WORST_LISTED)
                .forEachOrdered(cell -> differences.add(describe(cell)));
        return differences;
    }

    /** The largest move. While all are small it is given in tolerances, and otherwise as it is. */
    public Measurement largestMove(String reason) {
        Optional<Cell> worst = cells().max(Comparator.comparingDouble(Cell::excess));
        return worst.filter(cell -> cell.excess() > 1)
                .map(cell -> Measurement.atMost("worst move, in " + cell.column(), cell.move(), cell.allowed(), reason))
                .orElseGet(() -> Measurement.atMost(
                        "move from the stored values, where up to 1 is unchanged",
                        worst.map(Cell::excess).orElse(Double.NaN),
                        1,
                        reason));
    }

    /** A title that says which columns moved and how far.  */
    public Optional<String> whatMoved(String subject) {
        List<Cell> moved = cells().filter(cell -> cell.excess() > 1).toList();
        List<String> names = moved.stream()
                .sorted(Comparator.comparingDouble(Cell::excess).reversed())
                .map(Cell::column)
                .distinct()
                .toList();
        return moved.stream()
                .map(Cell::move)
                .max(Double::compare)
                .map(most -> subject + ": " + Text.list(names) + " moved by up to " + Text.rounded(most, 2));
    }

    /** The moves of the columns that moved most, by row. */
    public Figure plot(String name) {
        double[] rows = Grids.linear(1, Math.min(golden.size(), obtained.size()), 1);
        Curves curves = new Curves(rows, Axis.linear("row"), Axis.log("|obtained − stored|"));
        cells().collect(Collectors.groupingBy(Cell::column, TreeMap::new, Collectors.toList())).values().stream()
                .sorted(Comparator.comparingDouble(column ->
                        -column.stream().mapToDouble(Cell::excess).max().orElseThrow()))
                .limit(WORST_LISTED)
                .forEachOrdered(column -> curves.points(
                        column.get(0).column(),
                        curves.nextColour(),
                        column.stream().mapToDouble(Cell::move).toArray()));
        return curves.plot(name + "_difference", "What moved in " + name);
    }

    private Stream<Cell> cells() {
        int rows = Math.min(golden.size(), obtained.size());
        return obtained.columns().stream()
                .filter(golden.columns()::contains)
                .flatMap(column -> IntStream.range(0, rows).mapToObj(row -> {
                    double expected = golden.row(row).get(column);
                    Row fresh = obtained.row(row);
                    double allowed = fresh.tolerance(column).around(expected);
                    return new Cell(row, column, expected, fresh.get(column), allowed);
                }));
    }

    private String describe(Cell cell) {
        Row row = obtained.row(cell.row());
        String place = obtained.columns().stream()
                .limit(2)
                .map(key -> key + " = " + Text.rounded(row.get(key), 6))
                .collect(Collectors.joining(", "));
        return "row " + (cell.row() + 1) + " (" + place + "), " + cell.column() + ": expected "
                + Text.number(cell.expected()) + ", obtained " + Text.number(cell.obtained()) + ", allowed ±"
                + Text.rounded(cell.allowed(), 2);
    }
}
