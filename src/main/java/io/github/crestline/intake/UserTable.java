package io.github.crestline.intake;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.intake.TextFile.Line;
import io.github.crestline.text.Text;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows of a user's file, under the columns that were asked for. Every file that users bring comes through here. */
final class UserTable {
    /** One row, and its line in the file. */
    record Entry(int line, List<String> cells) {}

    private final Header header;
    private final List<Column> columns;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Map<Column, BigDecimal> units = new EnumMap<>(Column.class);
    private final List<Entry> entries = new ArrayList<>();
    private final Numerals numerals;

    private UserTable(List<Line> lines, List<List<Column>> accepted) {
        Layout layout = Layout.detect(lines, accepted);
        header = layout.header();
        columns = header.match(accepted).orElseThrow();
        try {
            columns.forEach(column -> places.put(column, header.place(column)));
        } catch (InvalidInputException e) {
            throw new LineException(layout.headerLine(), Objects.toString(e.getMessage()));
        }
        columns.forEach(column -> units.put(column, header.unit(column)));
        if (!header.statesUnits(columns) && !layout.body().isEmpty()) {
            int firstRow = layout.body().get(0).number();
            Preamble.requireNoOtherUnit(lines.stream()
                    .filter(line -> line.number() < firstRow && !isHeader(line))
                    .toList());
        }
        for (Line line : layout.body()) {
            List<String> cells = layout.separator().split(line.text());
            if (!cells.equals(header.cells())) { // files joined end to end repeat their header
                requireFit(line, cells, layout.separator());
                entries.add(new Entry(line.number(), cells));
            }
        }
        numerals = new Numerals(
                entries.stream()
                        .flatMap(entry -> columns.stream()
                                .filter(column -> column != Column.CASE)
                                .map(column -> text(entry, column))),
                layout.separator());
    }

    /**
     * Reads a file and hands it to a function. Whatever either refuses is reported with the file's name.
     *
     * @param accepted the sets of columns that will do, the preferred one first
     */
    static <T> T read(Path file, List<List<Column>> accepted, Function<UserTable, T> use) {
        try {
            return use.apply(new UserTable(TextFile.read(file), accepted));
        } catch (LineException e) {
            throw new InvalidInputException(file + ", " + e.getMessage(), e);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.getMessage(), e);
        }
    }

    List<Column> columns() {
        return columns;
    }

    List<Entry> entries() {
        return entries;
    }

    /** The different values, in lower case, of columns that were not asked for and whose heading matches. */
    Set<String> valuesUnder(String heading) {
        return IntStream.range(0, header.cells().size())
                .filter(place -> header.cells().get(place).matches("(?i)" + heading))
                .boxed()
                .flatMap(place ->
                        entries.stream().map(entry -> cell(entry, place).toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    String text(Entry entry, Column column) {
        return cell(entry, Objects.requireNonNull(places.get(column)));
    }

    /** A finite number, in metres if it is a length. */
    double number(Entry entry, Column column) {
        try {
            if (text(entry, column).isEmpty()) {
                throw new InvalidInputException("the cell is empty");
            }
            double value = numerals.read(text(entry, column))
                    .multiply(units.get(column))
                    .doubleValue();
            return column.isLength() ? Require.length("the value", value) : value;
        } catch (InvalidInputException e) {
            throw new LineException(entry.line(), "under " + column + ", " + e.getMessage());
        }
    }

    /** A number, or NaN where the cell is empty or says that there is none. */
    double numberOrNan(Entry entry, Column column) {
        String text = text(entry, column);
        return text.isEmpty() || Numerals.isNotFinite(text) ? Double.NaN : number(entry, column);
    }

    private boolean isHeader(Line line) {
        return Column.words(line.text()).equals(Column.words(String.join(" ", header.cells())));
    }

    private static String cell(Entry entry, int place) {
        return place < entry.cells().size() ? entry.cells().get(place) : "";
    }

    /** Between spaces an empty cell leaves no trace, so a short row might have lost any of its cells. */
    private void requireFit(Line line, List<String> cells, Separator separator) {
        int width = header.cells().size();
        if (cells.isEmpty()) {
            throw new LineException(line.number(), "a quotation mark is not closed");
        }
        if (cells.size() > width || (separator == Separator.SPACES && cells.size() < width)) {
            throw new LineException(
                    line.number(),
                    Text.count(cells.size(), "cell") + " under " + Text.count(width, "column")
                            + (separator == Separator.COMMA
                                    ? "; with decimal commas, separate cells by semicolons"
                                    : ""));
        }
    }
}
