package io.github.crestline.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Separator;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The profiles of ITU-R Study Group 3: lines of {@code key:,value}, and the points between two marks in braces. */
final class Sg3Format {
    private static final String BEGIN = "\\{begin of profile\\}";
    private static final String END = "\\{end of profile\\}";
    private static final String COUNT = "number of points:?";
    private static final int COLUMNS = 5;

    private Sg3Format() {}

    static boolean isIn(List<Line> lines) {
        return find(lines, BEGIN) >= 0;
    }

    /** Whether the first point is the receiver's. */
    static boolean startsAtReceiver(List<Line> lines) {
        String key = "first point tx or rx:?";
        int place = find(lines, key);
        String value = place < 0 ? "" : valueOf(lines.get(place), key);
        if (!value.matches("(?i)([tr]x?)?")) {
            throw lines.get(place).fault("the first point must be T or R, not " + Text.quoted(value));
        }
        return value.matches("(?i)rx?");
    }

    /** The points as a table, under the header that the format implies. */
    static UserTable table(List<Line> lines) {
        int begin = find(lines, BEGIN);
        int end = find(lines, END);
        if (end < begin + 2) {
            throw lines.get(begin).fault("the profile is empty, or has no {End of Profile}");
        }
        if (isIn(lines.subList(end, lines.size()))) {
            throw new InvalidInputException("it holds several profiles; keep one");
        }
        boolean counted = find(lines, COUNT) == begin + 1;
        List<Line> rows = lines.subList(begin + (counted ? 2 : 1), end);
        String unit = begin > 0 && lines.get(begin - 1).text().matches("\\W*\\[m].*") ? "m" : "km";
        Separator separator = Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.BAR, Separator.COMMA)
                .filter(each -> each.width(lines.get(end - 1)) > 1)
                .findFirst()
                .orElse(Separator.SPACES);
        List<String> headings = new ArrayList<>(List.of("x_" + unit, "height_m", "code", "cover_m", "zone"));
        headings.addAll(Collections.nCopies(extraColumns(lines.subList(0, begin), rows, separator), "extra"));
        String header = separator.join(headings);
        List<Line> table = new ArrayList<>(List.of(new Line(lines.get(begin).number(), header)));
        table.addAll(rows);
        UserTable points = new UserTable(table, GroundPoints.WITH_COVER);
        String stated = counted ? valueOf(lines.get(begin + 1), COUNT) : "";
        if (!stated.isEmpty() && !stated.matches("0*" + points.rows().size() + "([.,]0*)?")) {
            throw lines.get(begin + 1)
                    .fault("the number of points is " + Text.quoted(stated) + ", but the profile has "
                            + points.rows().size());
        }
        return points;
    }

    /** Columns after the standard five are ignored. If only some rows have one, it may be a stray separator. */
    private static int extraColumns(List<Line> above, List<Line> rows, Separator separator) {
        int width = rows.stream()
                .filter(row -> !row.isComment())
                .mapToInt(row -> separator.width(row))
                .min()
                .orElse(0);
        for (Line line : above) {
            List<String> cells = separator.split(line.text().toLowerCase(Locale.ROOT));
            boolean isHeader = cells.size() > COLUMNS && cells.stream().anyMatch(cell -> cell.contains("distance"));
            if (isHeader && !(cells.get(0).contains("distance") && cells.get(3).contains("cover h"))) {
                throw line.fault("move any column of your own after SG3's five");
            }
        }
        return Math.max(0, width - COLUMNS);
    }

    private static int find(List<Line> lines, String key) {
        Pattern start = start(key);
        return IntStream.range(0, lines.size())
                .filter(n -> start.matcher(lines.get(n).text()).lookingAt())
                .findFirst()
                .orElse(-1);
    }

    private static String valueOf(Line line, String key) {
        return start(key).matcher(line.text()).replaceFirst("").replaceAll("^[\\h\",;|]+|[\\h\",;|]+$", "");
    }

    private static Pattern start(String key) {
        return Pattern.compile("(?i)^[\\h\"]*+" + key);
    }
}
