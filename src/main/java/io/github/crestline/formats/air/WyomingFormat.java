package io.github.crestline.formats.air;

import io.github.crestline.reader.TextFile.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
            throw headers.get(1).fault("a second sounding starts here; keep one");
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
        Map<Integer, String> byEnd =
                CELL.matcher(row.text()).results().collect(Collectors.toMap(MatchResult::end, MatchResult::group));
        boolean isFull = byEnd.size() == ends.size();
        if (!isFull && !ends.containsAll(byEnd.keySet())) {
            throw row.fault("this row has blanks, and its numbers do not stand under their headings;"
                    + " download the sounding again");
        }
        return (isFull ? byEnd.keySet().stream().sorted() : ends.stream())
                .limit(COLUMNS)
                .map(end -> byEnd.getOrDefault(end, ""))
                .collect(Collectors.joining(";"));
    }
}
