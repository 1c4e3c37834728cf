package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Column;
import io.github.crestline.reader.LineException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.Units;
import io.github.crestline.reader.UserTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A spectrum as a plain table of frequency and density. Its units must be beyond doubt: a stray 2π changes the sea. */
final class SpectrumTable {
    private static final Set<String> ANGULAR = Set.of("rad", "rads", "radian", "radians", "omega", "ω", "angular");
    private static final Set<String> TIME = Set.of("t", "time", "date", "timestamp", "eta", "heave", "elevation");

    /** In rad/s, a lower peak would be a period above 25 s, which no sea has. So with no unit it must be in Hz. */
    private static final double SURELY_HERTZ = 0.25;

    /** In Hz. Waves this short are ripples, so a first column that goes further is a time in seconds. */
    private static final double HIGHEST = 20;

    private static final String NO_SPECTRUM =
            "this is a time record, not a spectrum. Give frequency_hz,density_m2_per_hz, or the wave height";

    /** A heading in m or m² alone is of amplitudes, or of each bin's variance. */
    private static final Pattern NO_DENSITY = Pattern.compile("(?i).*[\\W_]m(\\W{0,2}2|²)?\\W*");

    private SpectrumTable() {}

    static SpectrumFile read(List<Line> lines, Remarks remarks) {
        List<List<String>> head = lines.stream()
                .takeWhile(line -> !line.text().matches("[\\s\"]*+[-+.\\d].*+"))
                .map(line -> Column.words(line.text()))
                .toList();
        if (head.stream().flatMap(List::stream).anyMatch(ANGULAR::contains)) {
            throw new InvalidInputException(
                    "this spectrum is in rad/s. Divide its frequencies by 2π, multiply its densities by 2π, and"
                            + " head them frequency_hz,density_m2_per_hz");
        }
        if (!head.isEmpty()
                && head.get(head.size() - 1).stream().anyMatch(TIME::contains)
                && head.stream().noneMatch(words -> words.contains("hz"))) {
            throw new InvalidInputException(NO_SPECTRUM);
        }
        UserTable table = new UserTable(lines, List.of(List.of(Column.FREQUENCY, Column.DENSITY)));
        if (head.stream()
                        .flatMap(List::stream)
                        .map(word -> word.replaceFirst("[2²]$", ""))
                        .anyMatch(Units::isOtherLengthUnit)
                || NO_DENSITY.matcher(table.heading(Column.DENSITY)).matches()) {
            throw new InvalidInputException(
                    "the densities are not in m²/Hz; convert them, and head them density_m2_per_hz");
        }
        table.warnOfCommentedRows(remarks);
        List<UserTable.Entry> rows = table.entries().stream()
                .sorted(Comparator.comparingDouble(entry -> table.number(entry, Column.FREQUENCY)))
                .toList();
        double[] frequencies = rows.stream()
                .mapToDouble(entry -> table.number(entry, Column.FREQUENCY))
                .toArray();
        double[] densities =
                rows.stream().mapToDouble(entry -> density(table, entry)).toArray();
        boolean inHertz = Stream.of(Column.FREQUENCY, Column.DENSITY)
                .anyMatch(column -> Column.words(table.heading(column)).contains("hz"));
        long negative = Arrays.stream(densities).filter(density -> density < 0).count();
        if (5 * negative > densities.length
                || (!inHertz && Arrays.stream(frequencies).anyMatch(frequency -> frequency > HIGHEST))) {
            throw new InvalidInputException(NO_SPECTRUM);
        }
        double peak = Bins.peak(frequencies, densities);
        if (!inHertz && peak >= SURELY_HERTZ) {
            throw new InvalidInputException("the frequencies have no unit, and a peak at " + Text.rounded(peak, 4)
                    + " could be in Hz or in rad/s. If it is Hz, head the columns frequency_hz,density_m2_per_hz");
        }
        return SpectrumFile.of(
                frequencies,
                densities,
                Optional.empty(),
                "a one-sided spectrum " + (inHertz ? "in" : "with no units, taken as") + " Hz and m²/Hz",
                remarks);
    }

    private static double density(UserTable table, UserTable.Entry entry) {
        double density = table.number(entry, Column.DENSITY);
        if (Math.abs(density) == 999 || Math.abs(density) == 9999) {
            throw new LineException(
                    entry.line(), "a density of " + Text.number(density) + " is a mark for missing data");
        }
        return density;
    }
}
