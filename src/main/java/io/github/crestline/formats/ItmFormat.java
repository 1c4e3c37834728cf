package io.github.crestline.formats;

import io.github.crestline.formats.GroundPoints.Point;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.NoData;
import io.github.crestline.reader.Numerals;
import io.github.crestline.reader.Separator;
import io.github.crestline.reader.TextFile.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The profiles of NTIA's Irregular Terrain Model: one line of N, the step in metres, and N + 1 heights. */
final class ItmFormat {
    /** A line with fewer numbers could as well be a row of a table. */
    private static final int FEWEST_CELLS = 5;

    private static final int LONGEST_TITLE = 20;

    private ItmFormat() {}

    static boolean isIn(List<Line> lines) {
        List<Line> rows = rows(lines);
        return !rows.isEmpty()
                && (rows.size() == 1
                        ? cells(rows.get(0)).size() >= FEWEST_CELLS
                        : rows.stream().allMatch(ItmFormat::countsItself));
    }

    static GroundPoints profile(List<Line> lines) {
        List<Line> rows = rows(lines);
        if (rows.size() > 1) {
            throw new InvalidInputException("it holds " + rows.size() + " ITM profiles; keep the line of one");
        }
        Line line = rows.get(0);
        List<String> cells = cells(line);
        if (!countsItself(line)) {
            throw line.fault(
                    "an ITM profile is the number of intervals N, the step and N + 1 heights, but this starts with "
                            + Text.quoted(cells.get(0)) + " and has " + Text.count(cells.size() - 2, "height"));
        }
        Numerals numerals =
                new Numerals(cells.stream(), Separator.ofNumbers(line).orElseThrow());
        BigDecimal step = numerals.read(cells.get(1));
        Require.positiveLength("the step", step.doubleValue());
        List<Point> points = new ArrayList<>();
        for (int n = 0; n < cells.size() - 2; n++) {
            double height = numerals.read(cells.get(n + 2)).doubleValue();
            NoData.refuse(line.number(), "height", height);
            points.add(new Point(
                    line.number(), step.multiply(BigDecimal.valueOf(n)).doubleValue(), height, 0));
        }
        return new GroundPoints(points);
    }

    /** The lines of numbers. A title is passed over only above a sound profile, as it may be a table's header. */
    private static List<Line> rows(List<Line> lines) {
        List<Line> plain = lines.stream().filter(line -> !line.isComment()).toList();
        long title = plain.stream()
                .limit(LONGEST_TITLE)
                .takeWhile(line -> cells(line).isEmpty())
                .count();
        List<Line> rows = plain.subList((int) title, plain.size());
        return title == 0 || (!rows.isEmpty() && countsItself(rows.get(0))) ? rows : List.of();
    }

    private static boolean countsItself(Line line) {
        List<String> cells = cells(line);
        return cells.size() >= FEWEST_CELLS && cells.get(0).matches((cells.size() - 3) + "([.,]0*(e\\+0+)?)?");
    }

    private static List<String> cells(Line line) {
        return Separator.ofNumbers(line).map(separator -> separator.split(line)).orElse(List.of());
    }
}
