package io.github.crestline.reader;

import io.github.crestline.reader.TextFile.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a file is laid out: its separator, its header, and where its rows begin.
 *
 * @param header the file's own header, or the one that a file without any is taken to have
 * @param body the lines below the header, without comments
 */
record Layout(Separator separator, Header header, List<Line> body) {
    /** A title or comments may take this many lines. */
    private static final int LONGEST_PREAMBLE = 200;

    static Layout detect(List<Line> lines, TableForm form) {
        Optional<Layout> found = headed(lines, form);
        found.ifPresent(layout -> layout.requireNoRowsAbove(lines, form));
        return found.map(layout -> layout.allowingForUnits(form).allowingForIndex(form))
                .orElseGet(() -> Headerless.detect(lines, form));
    }

    /** The layout under a header that names one of these sets of columns. */
    static Optional<Layout> headed(List<Line> lines, TableForm form) {
        List<Line> plain = lines.stream().filter(line -> !line.isComment()).toList();
        // The last match is taken, since a title above the header may use the same words.
        Optional<Layout> found = Optional.empty();
        for (int n = 0; n < Math.min(plain.size(), LONGEST_PREAMBLE); n++) {
            Line line = plain.get(n);
            if (found.isPresent() && found.get().endsPreamble(line, form)) {
                break;
            }
            for (Separator separator : Separator.values()) {
                Header header = new Header(line.number(), separator.split(line));
                if (header.match(form).isPresent() && !splitsAHeading(separator, line)) {
                    found = Optional.of(new Layout(separator, header, plain.subList(n + 1, plain.size())));
                    break;
                }
            }
        }
        return found;
    }

    /** In a line that has a separator of its own, spaces stand within headings, not between them. */
    private static boolean splitsAHeading(Separator separator, Line line) {
        return separator == Separator.SPACES
                && line.text().replaceAll("[(\\[][^)\\]]{0,40}[)\\]]", "").matches(".*[,;|].*");
    }

    /** A first row with no number in it gives the units, if the headings still name the columns with it. */
    private Layout allowingForUnits(TableForm form) {
        if (body.isEmpty()) {
            return this;
        }
        List<String> units = separator.split(body.get(0).text().replaceAll("[()\\[\\]]", ""));
        Header joined = header.withUnits(units);
        Stream<String> words = units.stream().flatMap(cell -> TableColumn.words(cell).stream());
        boolean isUnits = units.stream().noneMatch(Numerals::looksNumeric)
                && (Units.withPlainMinus(String.join("", units)).matches("-+") || words.anyMatch(Units::isUnit))
                && (separator != Separator.SPACES || units.size() == header.width())
                && joined.match(form).map(List::size).equals(header.match(form).map(List::size));
        return isUnits ? new Layout(separator, joined, body.subList(1, body.size())) : this;
    }

    /** Whether a line has numbers in two of the columns that this header names, or in the one beside a row's name. */
    private boolean startsRows(Line line, TableForm form) {
        List<String> cells = separator.split(line);
        long numbers = form.columns()
                .flatMap(column -> header.places(column).stream())
                .filter(place -> place < cells.size() && Numerals.isValue(cells.get(place)))
                .count();
        return numbers >= (form.hasNames() ? 1 : 2);
    }

    /** Named rows above a repeated header are rows, even if they hold no number. */
    private boolean endsPreamble(Line line, TableForm form) {
        return startsRows(line, form)
                || (form.hasNames() && separator.split(line).equals(header.cells()));
    }

    /** The cells that follow the first of each row. */
    static List<String> secondColumn(Separator separator, List<Line> body) {
        return body.stream()
                .flatMap(line -> separator.split(line).stream().skip(1).limit(1))
                .toList();
    }

    /** Whether the first column counts the rows, from 0 or 1, as pandas and R write it. */
    static boolean isIndexed(Separator separator, List<Line> body) {
        return IntStream.of(0, 1)
                .anyMatch(start -> IntStream.range(0, body.size())
                        .allMatch(n -> separator.split(body.get(n)).indexOf(Integer.toString(start + n)) == 0));
    }

    /**
     * R's write.table and a printed data frame give the index no heading. Between commas it could be the start of a
     * decimal, unless it is quoted or a name follows it.
     */
    private Layout allowingForIndex(TableForm form) {
        boolean unnamed = !body.isEmpty()
                && ((separator != Separator.COMMA && body.size() > 1)
                        || body.stream().allMatch(line -> line.text().startsWith("\""))
                        || (form.hasNames()
                                && secondColumn(separator, body).stream().noneMatch(Numerals::isValue)))
                && body.stream().allMatch(line -> separator.split(line).size() == header.width() + 1)
                && isIndexed(separator, body);
        return unnamed ? new Layout(separator, header.withIndex(), body) : this;
    }

    private void requireNoRowsAbove(List<Line> lines, TableForm form) {
        for (Line line :
                lines.stream().takeWhile(each -> each.number() != header.line()).toList()) {
            List<String> cells = separator.split(line);
            boolean isNamedRow = form.hasNames() && cells.size() == header.width() && startsRows(line, form);
            boolean isRow = cells.size() > 1 && (isNamedRow || cells.stream().allMatch(Numerals::looksNumeric));
            if (isRow && !line.isComment()) {
                throw line.fault("there are numbers above the header on line " + header.line());
            }
        }
    }
}
