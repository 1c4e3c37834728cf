package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.TextFile.Line;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Works out the layout of a file that has no header, or has it in a comment as NumPy's savetxt does.
 *
 * @param above the lines before the first row
 */
record Headerless(TableForm form, Separator separator, List<Line> above, List<Line> body) {
    /** The heading of a first column that counts 0, 1, 2 with nothing to say that it is an index. */
    static final String GUESSED_INDEX = "(counting)";

    /** The line of a header that the file does not have. */
    static final int NO_LINE = 0;

    static Layout detect(List<Line> lines, TableForm form) {
        List<Line> plain = lines.stream().filter(line -> !line.isComment()).toList();
        if (plain.isEmpty()) {
            throw new InvalidInputException("there are no rows");
        }
        int lastWidth = Separator.SPACES.split(plain.get(plain.size() - 1)).size();
        int names = form.hasNames() ? 1 : 0;
        for (Line first : plain) {
            for (Separator separator : Separator.BETWEEN_NUMBERS) {
                // A title such as "Run 3" may pass for a row, but not for one shaped like the rows after it.
                List<String> cells = separator.split(first);
                if (isRow(cells, names) && (names == 0 || separator != Separator.SPACES || cells.size() == lastWidth)) {
                    List<Line> body = plain.subList(plain.indexOf(first), plain.size());
                    List<Line> above = lines.subList(0, lines.indexOf(first));
                    return new Headerless(form, separator, above, body).layout(cells.size());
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

    /** Under the last comment that is a header, or else by position. */
    private Layout layout(int width) {
        Header found = above.stream()
                .filter(Line::isComment)
                .flatMap(line -> {
                    String text = line.text().replaceFirst("(?i)^[\\s#%/]+(columns?\\s*:)?", "");
                    return Arrays.stream(Separator.values()).map(each -> new Header(line.number(), each.split(text)));
                })
                .filter(header -> header.width() == width && header.match(form).isPresent())
                .reduce((earlier, later) -> later)
                .orElseGet(() -> byPosition(width));
        return new Layout(separator, found, body);
    }

    private Header byPosition(int width) {
        above.forEach(line -> requireMereTitle(line, width));
        boolean isPandas = above.stream().anyMatch(Headerless::isPandasHeader);
        boolean mayHaveIndex = width > 2
                && Layout.isIndexed(separator, body)
                && (isPandas || !form.hasNames() || hasNamesAfterIndex());
        List<TableColumn> columns = form.accepted().stream()
                .filter(each -> each.size() == width - (mayHaveIndex ? 1 : 0))
                .findFirst()
                .orElseThrow(() -> needsHeader(Text.count(width, "column") + " and no header"));
        List<String> names = new ArrayList<>(mayHaveIndex ? List.of(isPandas ? "" : GUESSED_INDEX) : List.of());
        columns.forEach(column -> names.add(column.bareName()));
        return new Header(NO_LINE, names);
    }

    private LineException needsHeader(String cause) {
        return body.get(0).fault(cause + ". " + form.advice().apply(""));
    }

    /** Cases may be named 1, 2, 3, so what follows such a column tells whether it is an index. */
    private boolean hasNamesAfterIndex() {
        List<String> next = Layout.secondColumn(separator, body);
        long values = next.stream()
                .filter(cell -> cell.isEmpty() || Numerals.isValue(cell))
                .count();
        boolean mayBeNumbered =
                next.stream().filter(cell -> cell.matches("\\d+")).distinct().count() == next.size();
        if (mayBeNumbered || (values > 0 && values < next.size())) {
            throw needsHeader("the first column could be the names or an index");
        }
        return values == 0;
    }

    /** Text above the rows is skipped only if it cannot be a damaged row, a header, or a note on their order. */
    private void requireMereTitle(Line line, int width) {
        List<String> cells = separator.split(line);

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
        return line.fault(Text.quoted(line.text().strip()) + " is neither a row of numbers nor a known header"
                + lacking(line, form.accepted().get(0)) + ". "
                + form.advice().apply(line.text()));
    }

    /** Which heading is at fault, where the others are understood. */
    private static String lacking(Line line, List<TableColumn> wanted) {
        for (Separator separator : List.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA, Separator.BAR)) {
            Header header = new Header(line.number(), separator.split(line));
            List<TableColumn> missing =
                    wanted.stream().filter(column -> !header.names(column)).toList();
            if (missing.size() == 1) {
                return ", as no heading is clearly the " + missing.get(0).meaning() + " (" + missing.get(0) + ")";
            }
        }
        return "";
    }
}
