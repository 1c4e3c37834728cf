package io.github.crestline.intake;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.text.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names at the head of a file's columns, and which of them are the ones wanted. */
record Header(List<String> cells) {
    /** Far more than any real file has. It bounds the work on a file that is one endless line. */
    static final int MOST_COLUMNS = 2000;

    /** The first of the accepted sets of columns that is all here. */
    Optional<List<Column>> match(List<List<Column>> accepted) {
        return accepted.stream()
                .filter(columns ->
                        columns.stream().allMatch(column -> !places(column).isEmpty()))
                .findFirst();
    }

    /** Every cell that names the column. */
    List<Integer> places(Column column) {
        return IntStream.range(0, cells.size())
                .filter(place -> column.unitIn(cells.get(place)).isPresent())
                .boxed()
                .toList();
    }

    /** The one cell that names the column. */
    int place(Column column) {
        List<Integer> places = places(column);
        if (places.size() > 1) {
            throw new InvalidInputException("both " + Text.quoted(cells.get(places.get(0))) + " and "
                    + Text.quoted(cells.get(places.get(1))) + " could be " + column + "; rename or remove one");
        }
        return places.get(0);
    }

    /** Whether every length among these columns has its unit in its heading. */
    boolean statesUnits(List<Column> columns) {
        return columns.stream()
                .filter(Column::isLength)
                .flatMap(column -> places(column).stream())
                .allMatch(place -> Column.words(cells.get(place)).stream()
                        .anyMatch(word -> Units.lengthUnit(word).isPresent()));
    }

    /** The same header, above rows that start with an index. */
    Header withIndex() {
        return new Header(Stream.concat(Stream.of(""), cells.stream()).toList());
    }

    BigDecimal unit(Column column) {
        return column.unitIn(cells.get(place(column))).orElseThrow();
    }
}
