package io.github.crestline.formats.air;

import static io.github.crestline.reader.TableColumn.Kind.NUMBER;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Columns;
import io.github.crestline.reader.LineException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.Units;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A user's table of refractivity against height, or a sounding. Its headings say what it holds, and its numbers are
 * never read another way.
 */
public final class RefractivityFormat {
    public static final TableColumn M_UNITS = new TableColumn(
            "m_units", "modified refractivity", NUMBER, "m munits modified mod", "m refractivity unit units in value");
    public static final TableColumn N_UNITS =
            new TableColumn("n_units", "refractivity", NUMBER, "n nunits refractivity", "radio unit units in value");
    private static final TableForm FORM = TableForm.of(
                    List.of(Columns.HEIGHT, M_UNITS),
                    List.of(Columns.HEIGHT, N_UNITS),
                    Sounding.BY_DEW_POINT,
                    Sounding.BY_HUMIDITY)
            .advising(line -> "A profile is a University of Wyoming sounding, or a table headed height_m,m_units or"
                    + " height_m,n_units or height_m,pressure_hpa,temperature_c with dew_point_c or"
                    + " humidity_percent. Its heights count from the sea");

    /** The place is that in the file's order. Rows of a sounding share one if they repeat a pressure. */
    private record Level(int line, int place, double height, double value) {}

    private final UserTable table;
    private final Remarks remarks;
    private final boolean modified;
    private final boolean isSounding;
    private final List<String> summary = new ArrayList<>();

    private RefractivityFormat(List<Line> lines, Remarks remarks) {
        this.remarks = remarks;
        table = new UserTable(WyomingFormat.asTable(lines), FORM);
        modified = table.has(M_UNITS);
        isSounding = Sounding.isIn(table);
    }

    /** Reads the lines of a file. */
    public static WrittenProfile read(List<Line> lines, Remarks remarks) {
        return new RefractivityFormat(lines, remarks).read();
    }

    private WrittenProfile read() {
        table.requireNoColumnOfUnits("height_ft,m_units");
        table.warnOfCommentedRows(remarks);
        if (!table.hasHeader() && isSounding) {
            throw new InvalidInputException(
                    "4 columns and no header. " + FORM.advice().apply(""));
        }
        List<Level> levels = ascending(isSounding ? fromSounding() : fromTable());
        summary.add(0, whatWasRead(levels));
        if (levels.stream().allMatch(level -> level.value() > 0 && level.value() < 1.01)) {
            throw new InvalidInputException("these values look like the refractive index n, or n − 1."
                    + " Give N = (n − 1)·1e6, under height_m,n_units");
        }
        return new WrittenProfile(
                levels.stream().map(Level::height).toList(),
                levels.stream().map(Level::value).toList(),
                modified,
                table.statesUnit(Columns.HEIGHT),
                isSounding,
                rounding(),
                List.copyOf(summary));
    }

    private List<Level> fromTable() {
        return table.rows().stream()
                .map(row -> level(row, row.line(), row.measured(modified ? M_UNITS : N_UNITS)))
                .toList();
    }

    private List<Level> fromSounding() {
        Sounding sounding = new Sounding(table);
        List<Row> rows = sounding.wholeRows();
        List<Level> levels = new ArrayList<>();
        int place = 0;
        for (int n = 0; n < rows.size(); n++) {
            // The heights of two reports at one pressure can be a few metres out of order.
            place += n > 0 && Sounding.haveOnePressure(rows.get(n - 1), rows.get(n)) ? 0 : 1;
            levels.add(level(rows.get(n), place, sounding.refractivity(rows.get(n))));
        }
        if (levels.size() < table.rows().size()) {
            summary.add("It passed over " + Text.count(table.rows().size() - levels.size(), "level")
                    + " that had blanks or repeated a height");
        }
        return levels;
    }

    private Level level(Row row, int place, double value) {
        double height = isSounding ? row.number(Columns.HEIGHT) : row.measured(Columns.HEIGHT);
        if (height < 0) {
            throw row.fault(
                    "a height of " + Text.number(height) + " m is under the sea; count from the mean sea level");
        }
        return new Level(row.line(), place, height, value);
    }

    private List<Level> ascending(List<Level> written) {
        List<Level> levels = new ArrayList<>();
        for (Level level : written.stream()
                .sorted(Comparator.comparingDouble(Level::height))
                .toList()) {
            Level below = levels.isEmpty() ? null : levels.get(levels.size() - 1);
            if (below == null || level.height() > below.height()) {
                levels.add(level);
            } else if (level.value() != below.value()) {
                throw new LineException(
                        level.line(),
                        "line " + below.line() + " has another value at the same height; keep one profile, with one"
                                + " row for each height");
            }
        }
        if (levels.size() < 2) {
            throw new InvalidInputException("a profile needs at least 2 heights, and this has " + levels.size());
        }
        IntSummaryStatistics steps = IntStream.range(1, levels.size())
                .map(n -> levels.get(n).place() - levels.get(n - 1).place())
                .summaryStatistics();
        if (steps.getMin() < 0 && steps.getMax() <= 0) {
            summary.add("The rows run from the top down");
        } else if (steps.getMin() < 0) {
            remarks.warn("the heights are out of order, and were sorted. If the file holds several profiles, keep one");
        }
        return levels;
    }

    private String whatWasRead(List<Level> levels) {
        if (table.guessedAnIndex()) {
            throw new InvalidInputException("3 columns and no header; add one, such as index,height_m,m_units");
        }
        String unit = TableColumn.words(table.heading(Columns.HEIGHT)).stream()
                .filter(Units::isOtherLengthUnit)
                .map(word -> ", converted from " + word)
                .findFirst()
                .orElse(table.statesUnit(Columns.HEIGHT) ? "" : ", taken as metres");
        return (table.hasHeader() ? "read " : "found no header, and read ")
                + (isSounding ? "a sounding" : modified ? "M" : "N") + " at "
                + Text.count(levels.size(), "height") + " up to "
                + Text.rounded(levels.get(levels.size() - 1).height(), 4) + " m" + unit
                + (modified || isSounding ? "" : ", and added 0.157 a metre to make M");
    }

    /**
     * The step of the values as they are written. A tenth of a degree in a sounding's dew point is about half a unit.
     */
    private double rounding() {
        if (isSounding) {
            return 0.5;
        }
        int decimals = table.rows().stream()
                .map(row -> row.text(modified ? M_UNITS : N_UNITS))
                .mapToInt(cell -> cell.replaceFirst("^[^.,]*[.,]?", "").length())
                .max()
                .orElse(0);
        return Math.pow(10, -decimals);
    }
}
