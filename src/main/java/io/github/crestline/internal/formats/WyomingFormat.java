package io.github.crestline.internal.formats;

import io.github.crestline.internal.reader.LineException;
import io.github.crestline.internal.reader.TextFile.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The University of Wyoming's list: columns that end under their headings and may be blank, between other text. */
final class WyomingFormat {
    private static final Pattern HEADER = Pattern.compile("\\s*PRES\\s+HGHT\\s+TEMP\\s+DWPT\\s");
    private static final Pattern CELL = Pattern.compile("\\S++");
    private static final Pattern ROW = Pattern.compile("\\s*+\\d++[.,]\\d(\\s.*+)?");
    private static final int COLUMNS = 4;

    private WyomingFormat() {}

    /** The lines as a plain table if they are such a list, and otherwise as they are. */
    static List<Line> asTable(List<Line> lines) {
        List<Line> headers = lines.stream()
                .filter(line -> HEADER.matcher(line.text()).lookingAt())
                .toList();
        if (headers.isEmpty()) {
            return lines;
        }
        if (headers.size() > 1) {
            throw new LineException(headers.get(1).number(), "a second sounding starts here; keep one");
        }
        Line header = headers.get(0);
        List<Integer> ends =
                CELL.matcher(header.text()).results().map(MatchResult::end).toList();
        List<Line> table =
                new ArrayList<>(List.of(new Line(header.number(), "pressure_hpa;height_m;temperature_c;dew_point_c")));
        lines.stream()
                .filter(line -> line.number() > header.number()
                        && ROW.matcher(line.text()).matches())
                .forEach(row -> table.add(new Line(row.number(), cells(row, ends))));
        return table;
    }

    private static String cells(Line row, List<Integer> ends) {
        List<MatchResult> found = CELL.matcher(row.text()).results().toList();
        if (found.size() == ends.size()) {
            return found.stream().limit(COLUMNS).map(MatchResult::group).collect(Collectors.joining(";"));
        }
        if (!found.stream().map(MatchResult::end).allMatch(ends::contains)) {
            throw new LineException(
                    row.number(),
                    "this row has blanks, and its numbers do not stand under their headings; download the sounding"
                            + " again");
        }
        return ends.stream()
                .limit(COLUMNS)
                .map(end -> found.stream()
                        .filter(cell -> cell.end() == end)
                        .findFirst()
                        .map(MatchResult::group)
                        .orElse(""))
                .collect(Collectors.joining(";"));
    }
}
