package io.github.crestline.internal.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.text.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a user's file, under the columns that were asked for. Every table that users bring comes through here.
 */
public final class UserTable {
    /** One row, and its line in the file. */
    public record Entry(int line, List<String> cells) {}

    /** What elevation models and instruments write where they have no data. */
    private static final Set<Double> NO_DATA =
            Set.of(-999.0, -9999.0, -99999.0, -999999.0, 9999.0, 99999.0, -32767.0, -32768.0, 32767.0, 65535.0);

    private final TableForm form;
    private final Layout layout;
    private final Header header;
    private final Map<TableColumn, Integer> places = new LinkedHashMap<>();
    private final Map<TableColumn, BigDecimal> units = new LinkedHashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<Line> comments = new ArrayList<>();
    private final Preamble preamble;
    private final Numerals numerals;

    /** Finds a table in these lines. */
    public UserTable(List<Line> lines, TableForm form) {
        this.form = form;
        layout = Layout.detect(lines, form);
        header = layout.header();
        List<TableColumn> columns = Stream.concat(
                        header.match(form.accepted()).orElseThrow().stream(),
                        form.optional().stream()
                                .filter(column -> !header.places(column).isEmpty()))
                .toList();
        try {
            columns.forEach(column -> places.put(column, header.place(column)));
        } catch (InvalidInputException e) {
            throw new LineException(layout.headerLine(), Objects.toString(e.getMessage()));
        }
        columns.forEach(column -> units.put(column, header.unit(column)));
        int firstRow = layout.body().isEmpty() ? 0 : layout.body().get(0).number();
        preamble = new Preamble(lines.stream()
                .filter(line -> line.number() < firstRow && !isHeader(line))
                .toList());
        if (!header.statesUnits(columns)) {
            preamble.requireNo(
                    Units::isOtherLengthUnit,
                    columns.stream()
                            .filter(TableColumn::isLength)
                            .map(TableColumn::heading)
                            .collect(Collectors.joining(",")));
        }
        Set<Line> body = Set.copyOf(layout.body());
        for (Line line : lines) {
            Entry entry = entryOf(line);
            // Files that are joined end to end repeat their header.
            if ((body.contains(line) || isNamedRow(line, entry))
                    && !entry.cells().equals(header.cells())) {
                requireFit(entry);
                entries.add(entry);
            } else if (line.isComment()) {
                comments.add(line);
            }
        }
        numerals = new Numerals(entries.stream().flatMap(this::numericCells), layout.separator());
    }

    /** Whether a line above the rows, other than a comment, names one of these sets of columns. */
    public static boolean isNamedIn(List<Line> lines, TableForm form) {
        return Layout.headed(lines, form).isPresent();
    }

    /**
     * Refuses such a word in the titles and comments, for a column whose heading has no unit. The example is a heading
     * that has one.
     */
    public void requireNoRemarkOn(Predicate<String> word, String example) {
        preamble.requireNo(word, example);
    }

    /** Whether this column was found. */
    public boolean has(TableColumn column) {
        return places.containsKey(column);
    }

    /** The rows, in the order of the file. */
    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** The heading under which a column was found. */
    public String heading(TableColumn column) {
        return header.cells().get(placeOf(column));
    }

    /** Whether the heading of a length has its unit. */
    public boolean statesUnit(TableColumn column) {
        return header.statesUnits(List.of(column));
    }

    /** Whether the file names its columns. If not, they were taken by their position. */
    public boolean hasHeader() {
        return layout.headerLine() != Headerless.NO_LINE;
    }

    /** Refuses a column that names another unit than the metre in its rows. The example is a header that will do. */
    public void requireNoColumnOfUnits(String example) {
        if (valuesUnder(".*units?").stream().anyMatch(Units::isOtherLengthUnit)) {
            throw new InvalidInputException(
                    "a column of units is not read; remove it, and put them in the headings, as in " + example);
        }
    }

    /** Whether the file has no header, and a first column of 0, 1, 2 that was passed over as an index. */
    public boolean guessedAnIndex() {
        return header.cells().contains(Headerless.GUESSED_INDEX);
    }

    /** The different values, in lower case, of columns that were not asked for and whose heading matches. */
    public Set<String> valuesUnder(String heading) {
        return IntStream.range(0, header.cells().size())
                .filter(place -> header.cells().get(place).matches("(?i)" + heading))
                .boxed()
                .flatMap(place ->
                        entries.stream().map(entry -> cell(entry, place).toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    /** The headings of the columns that were not asked for, and hold numbers other than zeros or an index. */
    public List<String> ignoredHeadings() {
        return ignoredHeadings(cell -> Numerals.looksNumeric(cell) && !cell.matches("[0.,]*"));
    }

    /** The same for the columns that hold a cell of some other kind. */
    public List<String> ignoredHeadings(Predicate<String> kind) {
        return IntStream.range(0, header.cells().size())
                .filter(place -> !places.containsValue(place))
                .filter(place ->
                        entries.stream().map(entry -> cell(entry, place)).anyMatch(kind))
                .filter(place -> place > 0 || !Layout.isIndexed(layout.separator(), layout.body()))
                .mapToObj(header.cells()::get)
                .toList();
    }

    /** Warns of the lines that were skipped as comments, though they have numbers where a row has them. */
    public void warnOfCommentedRows(Remarks remarks) {
        List<String> lines = comments.stream()
                .map(line -> entryOf(new Line(line.number(), line.text().replaceFirst("^(\\s*\"?)[#%/]+", "$1"))))
                .filter(entry -> (form.hasNames()
                                || entry.cells().size() <= header.cells().size())
                        && numericCells(entry).allMatch(Numerals::looksNumeric))
                .map(entry -> Integer.toString(entry.line()))
                .toList();
        if (!lines.isEmpty()) {
            remarks.warn("skipped " + (lines.size() == 1 ? "line " : "lines ") + Text.list(lines)
                    + " as comments, though they look like rows. If they are, remove the mark that starts them");
        }
    }

    /** A cell as it is written. */
    public String text(Entry entry, TableColumn column) {
        return cell(entry, placeOf(column));
    }

    /** A finite number, in metres if it is a length. */
    public double number(Entry entry, TableColumn column) {
        return scaled(entry, column, Objects.requireNonNull(units.get(column)));
    }

    /** The same, but refusing a mark for missing data, such as -9999. */
    public double measured(Entry entry, TableColumn column) {
        requireData(entry.line(), column.isLength() ? "height" : "value", scaled(entry, column, BigDecimal.ONE));
        return number(entry, column);
    }

    /** Whether a cell is empty, or holds a word or a negative mark for missing data. */
    public boolean isMissing(Entry entry, TableColumn column) {
        String text = text(entry, column);
        return text.isEmpty()
                || (Numerals.looksNumeric(text)
                        && (!Numerals.isFinite(text)
                                || (text.startsWith("-") && NO_DATA.contains(scaled(entry, column, BigDecimal.ONE)))));
    }

    /** Refuses a mark for missing data. */
    public static void requireData(int line, String quantity, double written) {
        if (NO_DATA.contains(written)) {
            throw new LineException(
                    line,
                    "a " + quantity + " of " + Text.number(written)
                            + " is a mark for missing data; fill it in, or remove the point");
        }
    }

    /** The value of a cell, or of a part of one, which may be infinite or missing. Nothing if it is other text. */
    public OptionalDouble anyNumber(Entry entry, String cell) {
        try {
            // Fortran prints stars for a number that does not fit, and they may hide any.
            boolean isReadable = cell.isEmpty() || (Numerals.looksNumeric(cell) && !cell.contains("*"));
            return isReadable ? OptionalDouble.of(numerals.readAny(cell)) : OptionalDouble.empty();
        } catch (InvalidInputException e) {
            throw new LineException(entry.line(), Objects.toString(e.getMessage()));
        }
    }

    private double scaled(Entry entry, TableColumn column, BigDecimal unit) {
        try {
            if (text(entry, column).isEmpty()) {
                throw new InvalidInputException("the cell is empty");
            }
            double value = numerals.read(text(entry, column), unit);
            return column.isLength() ? Require.length("the value", value) : value;
        } catch (InvalidInputException e) {
            throw new LineException(entry.line(), "under " + column + ", " + e.getMessage());
        }
    }

    private int placeOf(TableColumn column) {
        return Objects.requireNonNull(places.get(column));
    }

    private Entry entryOf(Line line) {
        return new Entry(line.number(), layout.separator().split(line.text()));
    }

    private Stream<String> numericCells(Entry entry) {
        return places.keySet().stream()
                .filter(column -> column.kind() != TableColumn.Kind.TEXT)
                .map(column -> text(entry, column));
    }

    /** A name may start as a comment does, and a first row with empty cells may look like a title. */
    private boolean isNamedRow(Line line, Entry entry) {
        return form.hasNames()
                && line.number() > layout.headerLine()
                && placeOf(form.accepted().get(0).get(0)) == 0
                && entry.cells().size() <= header.cells().size()
                && layout.separator().width(line.text())
                        >= Math.min(
                                header.cells().size(), form.accepted().get(0).size())
                && hasOnlyValues(entry)
                && !cell(entry, 0).matches(entry.cells().size() > 1 ? "[#%/]*" : "[#%/]*|[#%/]+ .*");
    }

    private boolean hasOnlyValues(Entry entry) {
        return numericCells(entry).allMatch(cell -> cell.isEmpty() || Numerals.isValue(cell));
    }

    private boolean isHeader(Line line) {
        return TableColumn.words(line.text()).equals(TableColumn.words(String.join(" ", header.cells())));
    }

    private static String cell(Entry entry, int place) {
        return place < entry.cells().size() ? entry.cells().get(place) : "";
    }

    /** Between spaces an empty cell leaves no trace, so a short row might have lost any of its cells. */
    private void requireFit(Entry entry) {
        int cells = entry.cells().size();
        int width = header.cells().size();
        if (cells == 0) {
            throw new LineException(entry.line(), "a quotation mark is not closed");
        }
        boolean misfit = cells > width || (layout.separator() == Separator.SPACES && cells < width);
        // A program may write an error message in place of a named row's numbers, which is for the caller to judge.
        if (misfit && (!form.hasNames() || !form.optional().isEmpty() || hasOnlyValues(entry))) {
            throw new LineException(
                    entry.line(),
                    Text.count(cells, "cell") + " under " + Text.count(width, "column")
                            + (layout.separator() == Separator.COMMA
                                    ? "; with decimal commas, separate cells by semicolons"
                                    : ""));
        }
    }
}
