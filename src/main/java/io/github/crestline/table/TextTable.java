package io.github.crestline.table;

import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table for people, whose cells are text or numbers. Text stays text in every form: a spreadsheet will not run it,
 * and a page will not render it.
 */
public record TextTable(List<String> header, List<List<Object>> rows) {
    private static final int READABLE_DIGITS = 7;

    /** Copies the lists. */
    public TextTable {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    /** A row for each item. */
    public static <T> TextTable of(List<String> header, List<T> items, Function<T, List<Object>> cells) {
        return new TextTable(header, items.stream().map(cells).toList());
    }

    /** A heading or a row, led by one more cell. */
    public static <T> List<T> led(T first, Stream<? extends T> rest) {
        return Stream.concat(Stream.of(first), rest).toList();
    }

    /** A number, or an empty cell. */
    public static Object cell(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : "";
    }

    /** Columns padded for a terminal, with numbers rounded and set to the right. */
    public String aligned() {
        List<List<String>> lines = new ArrayList<>(List.of(header));
        rows.forEach(row -> lines.add(row.stream().map(TextTable::readable).toList()));
        StringBuilder layout = new StringBuilder();
        for (int c : IntStream.range(0, header.size()).toArray()) {
            int width = lines.stream().mapToInt(line -> line.get(c).length()).reduce(1, Math::max);
            boolean numeric = rows.stream().anyMatch(row -> row.get(c) instanceof Number);
            layout.append(numeric ? "%" : "%-").append(width).append("s  ");
        }
        return lines.stream()
                .map(line -> Text.format(layout.toString(), line.toArray()).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** CSV, with numbers in full precision. */
    public String csv() {
        return Csv.of(header, rows, row -> row.stream().map(TextTable::written));
    }

    /** A GitHub-flavoured Markdown table. */
    public String markdown() {
        return Stream.<List<?>>concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows.stream())
                .map(row -> cells(row, cell -> " " + Markup.markdown(cell) + " |", "|") + "\n")
                .collect(Collectors.joining());
    }

    /** An HTML table. */
    public String html() {
        String style = " style=\"border:1px solid #ccc;padding:4px 8px;text-align:left\">";
        return "<table style=\"border-collapse:collapse;margin:8px 0\">"
                + cells(header, cell -> "<th" + style + Markup.html(cell) + "</th>", "<tr>") + "</tr>"
                + rows.stream()
                        .map(row -> cells(row, cell -> "<td" + style + Markup.html(cell) + "</td>", "<tr>") + "</tr>")
                        .collect(Collectors.joining())
                + "</table>";
    }

    private static String cells(List<?> row, UnaryOperator<String> wrap, String start) {
        return row.stream().map(TextTable::readable).map(wrap).collect(Collectors.joining("", start, ""));
    }

    private static String readable(Object cell) {
        return cell instanceof Double number ? Text.rounded(number, READABLE_DIGITS) : Text.printable(cell.toString());
    }

    private static String written(Object cell) {
        return cell instanceof Number || cell instanceof Boolean ? cell.toString() : Csv.inert(cell.toString());
    }

    /** A table of rows that name their cells. A cell that a row lacks is empty. */
    public static TextTable byColumn(List<String> header, List<Map<String, Object>> rows) {
        return of(
                header,
                rows,
                row -> header.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList());
    }
}
