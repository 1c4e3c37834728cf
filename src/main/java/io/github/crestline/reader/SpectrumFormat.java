package io.github.crestline.reader;

import io.github.crestline.reader.TextFile.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of file that hold a sea's spectrum. Each is known by a mark of its own, and never by its name. */
public enum SpectrumFormat {
    NDBC,
    TRIAXYS,
    DATAWELL,
    SPOTTER,
    TABLE;

    /** How a refusal lists them. */
    public static final String LIST = "The formats that are read are NDBC's spectral density, Triaxys .NONDIRSPEC,"
            + " Datawell .spt, Spotter's CSV, and a table of frequency_hz,density_m2_per_hz with one row for each"
            + " frequency";

    /** The columns of a table. */
    public static final List<List<Column>> COLUMNS = List.of(List.of(Column.FREQUENCY, Column.DENSITY));

    /** The start of the header of any of NDBC's files. */
    public static final Pattern NDBC_HEADER =
            Pattern.compile("(?i)[#\\s\"]*+YY(?:YY)?[\\s,;\"]++MM[\\s,;\"]++DD[\\s,;\"]++hh\\b");

    /** A heading that only a Spotter's file has. */
    public static final Pattern SPOTTER_HEADING = Pattern.compile("(?i)variance[ _]?density[ _]0\\b");

    /** A Datawell file starts with this many lines of one number. */
    public static final int DATAWELL_PARAMETERS = 12;

    private static final Pattern NDBC_PAIRS = Pattern.compile("\\s*+\\d{4}(?:\\s++\\d{1,2}){4}\\s[^(]*+\\([\\d.]++\\)");
    private static final Pattern TRIAXYS_TITLE = Pattern.compile("(?i)[\\s\"]*+TRIAXYS\\W++BUOY\\W++DATA");
    private static final int LONGEST_TITLE = 20;

    /** The format that these lines are marked as. A table with no header has no mark. */
    public static Optional<SpectrumFormat> of(List<Line> lines) {
        for (Line line : lines.subList(0, Math.min(lines.size(), LONGEST_TITLE))) {
            if (NDBC_HEADER.matcher(line.text()).lookingAt()
                    || NDBC_PAIRS.matcher(line.text()).lookingAt()) {
                return Optional.of(NDBC);
            }
            if (TRIAXYS_TITLE.matcher(line.text()).lookingAt()) {
                return Optional.of(TRIAXYS);
            }
            if (SPOTTER_HEADING.matcher(line.text()).find()) {
                return Optional.of(SPOTTER);
            }
        }
        if (UserTable.isNamedIn(lines, COLUMNS)) {
            return Optional.of(TABLE);
        }
        return datawellSeparator(fromFirstNumber(lines)).map(separator -> DATAWELL);
    }

    /** The lines from the first that starts with a number, without comments. */
    public static List<Line> fromFirstNumber(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.isComment())
                .dropWhile(line -> !line.text().matches("[\\h\"]*+[-+.\\d].*+"))
                .toList();
    }

    /** What separates the six cells of Datawell's rows, if these lines are its parameters and then such rows. */
    public static Optional<Separator> datawellSeparator(List<Line> lines) {
        return lines.stream()
                .skip(DATAWELL_PARAMETERS)
                .findFirst()
                .flatMap(row -> Separator.ofNumbers(row.text())
                        .filter(separator -> separator.split(row.text()).size() == 6))
                .filter(separator -> lines.stream()
                        .limit(DATAWELL_PARAMETERS)
                        .allMatch(line -> separator.split(line.text()).size() == 1));
    }
}
