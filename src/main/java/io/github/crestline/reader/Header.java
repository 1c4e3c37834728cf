package io.github.crestline.reader;

import io.github.crestline.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names at the head of a file's columns, and which of them are the ones wanted.
 *
 * @param line the number of its line, for messages
 */
record Header(int line, List<String> cells) {
    /** Far more than any real table has. */
    private static final int MOST_COLUMNS = 2000;

    /** The first of the accepted sets of columns that is all here. */
    Optional<List<TableColumn>> match(TableForm form) {
        return form.accepted().stream()
                .filter(columns -> columns.stream().allMatch(this::names))
                .findFirst();
    }

    int width() {
        return cells.size();
    }

    boolean names(TableColumn column) {
        return !places(column).isEmpty();
    }

    /** Every cell that names the column. A last resort counts only where nothing else does. */
    List<Integer> places(TableColumn column) {
        List<Integer> places = IntStream.range(0, Math.min(cells.size(), MOST_COLUMNS))
                .filter(place -> column.unitIn(cells.get(place)).isPresent())
                .boxed()
                .toList();
        List<Integer> plain = places.stream()
                .filter(place -> TableColumn.words(cells.get(place)).stream().noneMatch(column::isLastResort))
                .toList();
        return plain.isEmpty() ? places : plain;
    }

    /** The same header with a row of units from under it. */
    Header withUnits(List<String> units) {
        List<String> joined = new ArrayList<>(cells);
        for (int n = 0; n < Math.min(cells.size(), units.size()); n++) {
            joined.set(n, cells.get(n) + (units.get(n).isEmpty() ? "" : " (" + units.get(n) + ")"));
        }
        return new Header(line, joined);
    }

    /** The one cell that names the column. */
    int place(TableColumn column) {
        List<Integer> places = places(column);
        if (places.size() > 1) {
            String both = Text.quoted(cells.get(places.get(0))) + " and " + Text.quoted(cells.get(places.get(1)));
            throw new LineException(line, "both " + both + " could be " + column + "; rename or remove one");
        }
        return places.get(0);
    }

    /** Whether every length among these columns has its unit in its heading. */
    boolean statesUnits(List<TableColumn> columns) {
        return columns.stream()
                .filter(TableColumn::isLength)
                .flatMap(column -> places(column).stream())
                .allMatch(place -> TableColumn.words(cells.get(place)).stream()
                        .anyMatch(word -> Units.lengthUnit(word).isPresent()));
    }

    /** The same header, above rows that start with an index. */
    Header withIndex() {
        return new Header(line, Stream.concat(Stream.of(""), cells.stream()).toList());
    }

    BigDecimal unit(TableColumn column) {
        return column.unitIn(cells.get(place(column))).orElseThrow();
    }
}
