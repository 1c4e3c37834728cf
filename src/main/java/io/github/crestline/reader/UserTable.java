package io.github.crestline.reader;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.TextFile.Line;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of a user's file, under the columns that were asked for. Every table that users bring comes through here.
 */
public final class UserTable {
    /** A word that follows no number. "A 5 km path" says nothing about the columns, and "heights in ft" does. */
    private static final Pattern FREE_WORD = Pattern.compile("(?<![\\p{L}\\d])(?<!\\d[ -])\\p{L}++");

    private final TableForm form;
    private final Layout layout;
    private final Header header;
    private final Map<TableColumn, Integer> places = new LinkedHashMap<>();
    private final Map<TableColumn, BigDecimal> units = new LinkedHashMap<>();
    private final List<TableColumn> numericColumns;
    private final List<TableColumn> columnsBeside;
    private final List<Row> rows = new ArrayList<>();
    private final List<Line> comments = new ArrayList<>();

    /** The titles and comments above the table. They can raise a doubt about a unit that its headings leave out. */
    private final List<Line> preamble;

    private final Numerals numerals;

    /** Finds a table in these lines. */
    public UserTable(List<Line> lines, TableForm form) {
        this.form = form;
        layout = Layout.detect(lines, form);
        header = layout.header();
        List<TableColumn> columns = new ArrayList<>(header.match(form).orElseThrow());
        form.optional().stream().filter(header::names).forEach(columns::add);
        columns.forEach(column -> places.put(column, header.place(column)));
        columns.forEach(column -> units.put(column, header.unit(column)));
        numericColumns = columns.stream()
                .filter(column -> column.kind() != TableColumn.Kind.TEXT)
                .toList();
        // Of two columns that could be one such, neither is taken.
        columnsBeside = form.beside().stream()
                .filter(column -> header.places(column).size() == 1 && !places.containsValue(header.place(column)))
                .toList();
        columnsBeside.forEach(column -> places.put(column, header.place(column)));
        int firstRow = layout.body().isEmpty() ? 0 : layout.body().get(0).number();
        preamble = lines.stream()
                .filter(line -> line.number() < firstRow && !isHeader(line))
                .toList();
        if (!header.statesUnits(columns)) {
            Stream<String> lengths =
                    columns.stream().filter(TableColumn::isLength).map(TableColumn::heading);
            requireNoRemarkOn(Units::isOtherLengthUnit, lengths.collect(Collectors.joining(",")));
        }
        Set<Line> body = Set.copyOf(layout.body());
        for (Line line : lines) {
            Row row = new Row(line);
            // Files that are joined end to end repeat their header.
            if ((body.contains(line) || row.isNamed()) && !row.cells.equals(header.cells())) {
                row.requireFit();
                rows.add(row);
            } else if (line.isComment()) {
                comments.add(line);
            }
        }
        numerals = new Numerals(rows.stream().flatMap(Row::numericCells), layout.separator());
    }

    /** Whether a line above the rows, other than a comment, names one of these sets of columns. */
    public static boolean isNamedIn(List<Line> lines, TableForm form) {
        return Layout.headed(lines, form).isPresent();
    }

    /**
     * Refuses such a word in the titles and comments, for a column whose heading has no unit. The example is a heading
     * that has one.
     */
    public void requireNoRemarkOn(Predicate<String> unit, String example) {
        for (Line line : preamble) {
            Matcher words = FREE_WORD.matcher(line.text());
            while (words.find()) {
                String word = words.group().toLowerCase(Locale.ROOT);
                if (unit.test(word)) {
                    throw line.fault("this mentions " + Text.quoted(word)
                            + ", and a column has no unit of its own; give each heading its unit, as in " + example);
                }
            }
        }
    }

    /** The headings of all the columns that the form takes, as a list in words. */
    public String readable() {
        return form.columns().map(TableColumn::heading).collect(Collectors.joining(", "));
    }

    /** Whether this column was found. */
    public boolean has(TableColumn column) {
        return places.containsKey(column);
    }

    /** The columns of numbers that were found, in the order of the form. */
    public List<TableColumn> numericColumns() {
        return numericColumns;
    }

    /** The columns that were found beside those. */
    public List<TableColumn> columnsBeside() {
        return columnsBeside;
    }

    /** The rows, in the order of the file. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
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
        return header.line() != Headerless.NO_LINE;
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
        return IntStream.range(0, header.width())
                .filter(place -> header.cells().get(place).matches("(?i)" + heading))
                .boxed()
                .flatMap(place -> rows.stream().map(row -> row.cell(place).toLowerCase(Locale.ROOT)))
                .collect(Collectors.toSet());
    }

    /** The headings of the columns that were not asked for, and hold numbers other than zeros or an index. */
    public List<String> ignoredHeadings() {
        return ignoredHeadings(cell -> Numerals.looksNumeric(cell) && !cell.matches("[0.,]*"));
    }

    /** The same for the columns that hold a cell of some other kind. */
    public List<String> ignoredHeadings(Predicate<String> kind) {
        return IntStream.range(0, header.width())
                .filter(place -> !places.containsValue(place))
                .filter(place -> rows.stream().anyMatch(row -> kind.test(row.cell(place))))
                .filter(place -> place > 0 || !Layout.isIndexed(layout.separator(), layout.body()))
                .mapToObj(header.cells()::get)
                .toList();
    }

    /** Warns of the lines that were skipped as comments, though they have numbers where a row has them. */
    public void warnOfCommentedRows(Remarks remarks) {
        List<String> lines = comments.stream()
                .map(line -> new Row(new Line(line.number(), line.text().replaceFirst("^(\\s*\"?)[#%/]+", "$1"))))
                .filter(row -> form.hasNames() || row.cells.size() <= header.width())
                .filter(row -> row.numericCells().allMatch(Numerals::looksNumeric))
                .map(row -> Integer.toString(row.line()))
                .toList();
        if (!lines.isEmpty()) {
            remarks.warn("skipped " + (lines.size() == 1 ? "line " : "lines ") + Text.list(lines)
                    + " as comments, though they look like rows. If they are, remove the mark that starts them");
        }
    }

    private int placeOf(TableColumn column) {
        return Objects.requireNonNull(places.get(column));
    }

    private boolean isHeader(Line line) {
        return TableColumn.words(line.text()).equals(TableColumn.words(String.join(" ", header.cells())));
    }

    /** One row, and its line in the file. */
    public final class Row {
        private final Line line;
        private final List<String> cells;

        private Row(Line line) {
            this.line = line;
            cells = layout.separator().split(line);
        }

        /** The number of its line. */
        public int line() {
            return line.number();
        }

        /** The refusal of this row for a cause. */
        public LineException fault(String cause) {
            return line.fault(cause);
        }

        /** Whether it has a cell under a column that may be left out or empty. */
        public boolean has(TableColumn column) {
            return places.containsKey(column) && !text(column).isEmpty();
        }

        /** A cell as it is written. */
        public String text(TableColumn column) {
            return cell(placeOf(column));
        }

        /** A finite number, in metres if it is a length. */
        public double number(TableColumn column) {
            BigDecimal unit = units.get(column);
            if (unit == null) {
                throw new InvalidInputException("the column " + column + " is missing");
            }
            return scaled(column, unit);
        }

        /** The same, but refusing a mark for missing data, such as -9999. */
        public double measured(TableColumn column) {
            NoData.refuse(line(), column.isLength() ? "height" : "value", scaled(column, BigDecimal.ONE));
            return number(column);
        }

        /** Whether a cell is empty, or holds a word or a negative mark for missing data. */
        public boolean isMissing(TableColumn column) {
            String text = text(column);
            return Numerals.isFinite(text)
                    ? text.startsWith("-") && NoData.isMark(scaled(column, BigDecimal.ONE))
                    : text.isEmpty() || Numerals.looksNumeric(text);
        }

        /** The value of a cell, or of a part of one, which may be infinite or missing. Nothing if it is other text. */
        public OptionalDouble anyNumber(String cell) {
            return LineException.at(line(), "", () -> numerals.readIfAny(cell));
        }

        private double scaled(TableColumn column, BigDecimal unit) {
            try {
                if (text(column).isEmpty()) {
                    throw new InvalidInputException("the cell is empty");
                }
                double value = numerals.read(text(column), unit);
                return column.isLength() ? Require.length("the value", value) : value;
            } catch (InvalidInputException e) {
                throw fault("under " + column + ", " + e.getMessage());
            }
        }

        private String cell(int place) {
            return place < cells.size() ? cells.get(place) : "";
        }

        private Stream<String> numericCells() {
            return numericColumns.stream().map(this::text);
        }

        /** A name may start as a comment does, and a first row with empty cells may look like a title. */
        private boolean isNamed() {
            List<TableColumn> preferred = form.accepted().get(0);
            return form.hasNames()
                    && line.number() > header.line()
                    && placeOf(preferred.get(0)) == 0
                    && cells.size() <= header.width()
                    && layout.separator().width(line) >= Math.min(header.width(), preferred.size())
                    && hasOnlyValues()
                    && !cell(0).matches(cells.size() > 1 ? "[#%/]*" : "[#%/]*|[#%/]+ .*");
        }

        private boolean hasOnlyValues() {
            return numericCells().allMatch(cell -> cell.isEmpty() || Numerals.isValue(cell));
        }

        /** Between spaces an empty cell leaves no trace, so a short row might have lost any of its cells. */
        private void requireFit() {
            int width = header.width();
            if (cells.isEmpty()) {
                throw fault("a quotation mark is not closed");
            }
            boolean misfit = cells.size() > width || (layout.separator() == Separator.SPACES && cells.size() < width);
            // A program may write an error message in place of a named row's numbers, which is for the caller to judge.
            if (misfit && (!form.hasNames() || !form.optional().isEmpty() || hasOnlyValues())) {
                String advice = layout.separator() == Separator.COMMA
                        ? "; with decimal commas, separate cells by semicolons"
                        : "";
                throw fault(Text.count(cells.size(), "cell") + " under " + Text.count(width, "column") + advice);
            }
        }
    }
}
