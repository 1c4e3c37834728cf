package io.github.crestline.reader;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a format asks of a table.
 *
 * @param accepted the sets of columns that will do, the preferred one first
 * @param optional columns that are read if a heading names them
 * @param beside columns that say again what the accepted ones say, and take no part in finding the table
 * @param advice what to do about a line that is no known header
 */
public record TableForm(
        List<List<TableColumn>> accepted,
        List<TableColumn> optional,
        List<TableColumn> beside,
        UnaryOperator<String> advice) {
    /** A form whose advice is to name the columns. */
    @SafeVarargs
    @SuppressWarnings("varargs") // the array is only copied
    public static TableForm of(List<TableColumn>... accepted) {
        String headers = Stream.of(accepted)
                .map(columns -> columns.stream().map(TableColumn::heading).collect(Collectors.joining(",")))
                .collect(Collectors.joining(" or "));
        String units = accepted[0].stream().anyMatch(TableColumn::isLength)
                ? ". A length may also be in cm, km, ft, mi or nmi"
                : "";
        return new TableForm(
                List.of(accepted),
                List.of(),
                List.of(),
                line -> "Give each column a heading, with " + headers + " among them" + units);
    }

    /** The same with columns that may be left out. */
    public TableForm with(TableColumn... more) {
        return new TableForm(accepted, List.of(more), beside, advice);
    }

    /** The same with columns that may stand beside the accepted ones. */
    public TableForm beside(TableColumn... more) {
        return new TableForm(accepted, optional, List.of(more), advice);
    }

    /** The same with other advice. */
    public TableForm advising(UnaryOperator<String> other) {
        return new TableForm(accepted, optional, beside, other);
    }

    Stream<TableColumn> columns() {
        return Stream.concat(accepted.stream().flatMap(List::stream), optional.stream())
                .distinct();
    }

    /** Whether each row starts with its name. */
    boolean hasNames() {
        return accepted.get(0).get(0).kind() == TableColumn.Kind.TEXT;
    }
}
