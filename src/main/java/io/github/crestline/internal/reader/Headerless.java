package io.github.crestline.internal.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out the layout of a file that has no header, or has it in a comment as NumPy's savetxt does. */
final class Headerless {
    /** The heading of a first column that counts 0, 1, 2 with nothing to say that it is an index. */
    static final String GUESSED_INDEX = "(counting)";

    /** The line of a header that the file does not have. */
    static final int NO_LINE = 0;

    /** Spaces come before commas, or "0,5 100,25" would be three cells. */
    private static final List<Separator> SEPARATORS =
            List.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.SPACES, Separator.COMMA);

    private Headerless() {}

    static Layout detect(List<Line> lines, TableForm form) {
        List<Line> plain = lines.stream().filter(line -> !line.isComment()).toList();
        if (plain.isEmpty()) {
            throw new InvalidInputException("there are no rows");
        }
        int names = form.hasNames() ? 1 : 0;
        for (Line first : plain) {
            for (Separator separator : SEPARATORS) {
                // A title such as "Run 3" may pass for a row, but not for one shaped like the rows after it.
                List<String> cells = separator.split(first.text());
                if (isRow(cells, names) && (names == 0 || isLikeLast(cells, separator, plain))) {
                    List<Line> body = plain.subList(plain.indexOf(first), plain.size());
                    List<Line> above = lines.subList(0, lines.indexOf(first));
                    return underComment(above, separator, body, form)
                            .orElseGet(() -> byPosition(separator, above, body, form));
                }
            }
            if (first.number() > 1000) {
                break;
            }
        }
        throw unknownColumns(plain.get(0), form);
    }

    private static boolean isRow(List<String> cells, int names) {
        return cells.size() >= 2
                && cells.stream().noneMatch(cell -> cell.startsWith(",") || cell.endsWith(","))
                && Numerals.isValue(cells.get(cells.size() - 1))
                && cells.stream().filter(cell -> !Numerals.isValue(cell)).count() <= names;
    }

    private static boolean isLikeLast(List<String> cells, Separator separator, List<Line> plain) {
        return separator != Separator.SPACES
                || cells.size()
                        == separator.split(plain.get(plain.size() - 1).text()).size();
    }

    private static Optional<Layout> underComment(
            List<Line> above, Separator separator, List<Line> body, TableForm form) {
        int width = separator.split(body.get(0).text()).size();
        return above.stream()
                .filter(Line::isComment)
                .flatMap(line -> Arrays.stream(Separator.values())
                        .map(each -> each.split(line.text().replaceFirst("(?i)^[\\s#%/]+(columns?\\s*:)?", "")))
                        .map(Header::new)
                        .filter(header -> header.cells().size() == width
                                && header.match(form.accepted()).isPresent())
                        .map(header -> new Layout(separator, header, line.number(), body)))
                .reduce((earlier, later) -> later);
    }

    private static Layout byPosition(Separator separator, List<Line> above, List<Line> body, TableForm form) {
        List<String> first = separator.split(body.get(0).text());
        above.forEach(line -> requireMereTitle(line, separator, first.size(), form));
        boolean isPandas = above.stream().anyMatch(Headerless::isPandasHeader);
        boolean mayHaveIndex = first.size() > 2
                && Layout.isIndexed(separator, body)
                && (isPandas || !form.hasNames() || hasNamesAfterIndex(separator, body, form));
        int width = first.size() - (mayHaveIndex ? 1 : 0);
        List<TableColumn> columns = form.accepted().stream()
                .filter(each -> each.size() == width)
                .findFirst()
                .orElseThrow(() -> new LineException(
                        body.get(0).number(),
                        Text.count(first.size(), "column") + " and no header. "
                                + form.advice().apply("")));
        List<String> names = new ArrayList<>(mayHaveIndex ? List.of(isPandas ? "" : GUESSED_INDEX) : List.of());
        columns.forEach(column -> names.add(column.bareName()));
        return new Layout(separator, new Header(names), NO_LINE, body);
    }

    /** Cases may be named 1, 2, 3, so what follows such a column tells whether it is an index. */
    private static boolean hasNamesAfterIndex(Separator separator, List<Line> body, TableForm form) {
        List<String> next = Layout.secondColumn(separator, body);
        long values = next.stream()
                .filter(cell -> cell.isEmpty() || Numerals.isValue(cell))
                .count();
        boolean mayBeNumbered =
                next.stream().filter(cell -> cell.matches("\\d+")).distinct().count() == next.size();
        if (mayBeNumbered || (values > 0 && values < next.size())) {
            throw new LineException(
                    body.get(0).number(),
                    "the first column could be the names or an index. "
                            + form.advice().apply(""));
        }
        return values == 0;
    }

    /** Text above the rows is skipped only if it cannot be a damaged row, a header, or a note on their order. */
    private static void requireMereTitle(Line line, Separator separator, int width, TableForm form) {
        List<String> cells = separator.split(line.text());

        boolean likeRow = !line.isComment()
                && !isPandasHeader(line)
                && (cells.size() == width || cells.stream().limit(1).anyMatch(Numerals::looksNumeric));
        List<String> words = TableColumn.words(line.text());
        boolean namesAColumn = form.accepted().stream()
                .flatMap(List::stream)
                .anyMatch(column -> words.stream()
                        .anyMatch(word -> !column.isLastResort(word)
                                && column.unitIn(word).isPresent()));
        boolean isNamedRow = form.hasNames() && line.isComment() && cells.size() == width && isRow(cells, 1);
        if (!isNamedRow && (likeRow || namesAColumn)) {
            throw unknownColumns(line, form);
        }
    }

    private static boolean isPandasHeader(Line line) {
        return line.text().matches("[,;\t]0[,;\t]1([,;\t]2)?");
    }

    private static LineException unknownColumns(Line line, TableForm form) {
        return new LineException(
                line.number(),
                Text.quoted(line.text().strip()) + " is neither a row of numbers nor a known header"
                        + lacking(line, form.accepted().get(0)) + ". "
                        + form.advice().apply(line.text()));
    }

    /** Which heading is at fault, where the others are understood. */
    private static String lacking(Line line, List<TableColumn> wanted) {
        return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR)
                .map(separator -> new Header(separator.split(line.text())))
                .map(header -> wanted.stream()
                        .filter(column -> header.places(column).isEmpty())
                        .toList())
                .filter(missing -> missing.size() == 1)
                .map(missing ->
                        ", as no heading is clearly the " + missing.get(0).meaning() + " (" + missing.get(0) + ")")
                .findFirst()
                .orElse("");
    }
}
