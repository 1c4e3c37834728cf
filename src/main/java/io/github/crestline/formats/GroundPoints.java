package io.github.crestline.formats;

import io.github.crestline.formats.spectrum.SpectrumFormats;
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
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The points of a table of distances and heights, with the checks that screens, terrain and surfaces share.
 *
 * @param points in order of distance
 */
record GroundPoints(List<Point> points) {
    static final TableColumn COVER = new TableColumn(
            "cover_m",
            "ground cover",
            TableColumn.Kind.LENGTH,
            "cover clutter",
            Columns.FILLERS + " " + Columns.HEIGHT_WORDS,
            GroundPoints::coverWords);

    static final TableForm FORM = TableForm.of(List.of(Columns.X, Columns.HEIGHT));
    static final TableForm WITH_COVER = FORM.with(COVER);

    /** A distance this near the last point, as a share of itself, is that point's with three digits kept. */
    static final double DISTANCE_ROUNDING = 0.005;

    /** One row, in metres. */
    record Point(int line, double x, double height, double cover) {
        LineException fault(String cause) {
            return new LineException(line, cause);
        }
    }

    GroundPoints {
        points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    }

    static GroundPoints of(UserTable table, Remarks remarks) {
        if (table.valuesUnder("case").size() > 1) {
            throw new InvalidInputException("it holds the screens of several cases; keep the rows of one");
        }
        table.requireNoColumnOfUnits("x_km,height_m");
        if (table.has(COVER)
                && !table.statesUnit(COVER)
                && TableColumn.words(table.heading(Columns.HEIGHT)).stream().anyMatch(Units::isOtherLengthUnit)) {
            throw new InvalidInputException(
                    "the heights are not in metres, and the ground cover has no unit; put one in its heading");
        }
        table.warnOfCommentedRows(remarks);
        return new GroundPoints(table.rows().stream()
                .map(row -> new Point(
                        row.line(),
                        row.number(Columns.X),
                        row.measured(Columns.HEIGHT),
                        row.has(COVER) ? row.measured(COVER) : 0))
                .toList());
    }

    /** Refuses a table that could be read in two ways or has ground cover, and says which columns were not read. */
    static void checkColumns(UserTable table, Remarks remarks) {
        if (table.guessedAnIndex()) {
            throw new InvalidInputException("there is no header, and the first column could be an index or the distance"
                    + " in km; add one, such as x_km,height_m,zone or index,x_m,height_m");
        }
        requireNoCover(table, "Add it to the heights, or use --terrain, which counts it");
        for (String heading : table.ignoredHeadings()) {
            remarks.note("ignored the column " + Text.quoted(heading) + "; only the distance and the height are read");
        }
    }

    /** Refuses a column that was not read, and may hold what stands on the ground. */
    static void requireNoCover(UserTable table, String advice) {
        for (String heading : table.ignoredHeadings()) {
            if (heading.matches("(?i).*(cover|clutter|tree|canopy|veget|building).*")) {
                throw new InvalidInputException("the column " + Text.quoted(heading)
                        + " looks like ground cover, and would not be counted. " + advice);
            }
        }
    }

    /** Refuses a sea's spectrum, whose two columns could pass for a profile. */
    static void requireNoSpectrum(List<Line> lines) {
        if (!UserTable.isNamedIn(lines, FORM) && SpectrumFormats.isIn(lines)) {
            throw new InvalidInputException("this is a buoy's file or a spectrum; give it as --spectrum");
        }
    }

    /** A plain table. Refuses a spectrum, and the formats whose heights are those of the ground. */
    static UserTable plainTable(List<Line> lines) {
        requireNoSpectrum(lines);
        if (Sg3Format.isIn(lines) || ItmFormat.isIn(lines)) {
            throw new InvalidInputException("this is a terrain profile; give it as --terrain");
        }
        return new UserTable(lines, FORM);
    }

    Point first() {
        return points.get(0);
    }

    Point last() {
        return points.get(points.size() - 1);
    }

    /** The points between the ends. */
    GroundPoints inner() {
        return new GroundPoints(points.stream()
                .filter(point -> point.x() > first().x() && point.x() < last().x())
                .toList());
    }

    double[] each(ToDoubleFunction<Point> part) {
        return points.stream().mapToDouble(part).toArray();
    }

    /** A bare "cover" may hold codes for kinds of land, so its heading needs a unit or a word for height. */
    private static List<String> coverWords(String heading) {
        List<String> words = TableColumn.wordsAndMarks(heading);
        List<String> heights = List.of(Columns.HEIGHT_WORDS.split(" ", -1));
        boolean isHeight =
                words.stream().anyMatch(word -> Units.lengthUnit(word).isPresent() || heights.contains(word));
        return isHeight ? words : List.of();
    }
}
