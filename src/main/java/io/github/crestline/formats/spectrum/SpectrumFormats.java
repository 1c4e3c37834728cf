package io.github.crestline.formats.spectrum;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The register of the formats of spectra. */
public final class SpectrumFormats {
    private static final int LONGEST_TITLE = 20;

    /** A kind of file that holds a sea's spectrum. It is known by a mark of its own, and never by its name. */
    record Format(String name, Predicate<List<Line>> isMarked, Reader reader) {}

    /** Reads the record of a time, or else the latest. */
    interface Reader {
        MeasuredSpectrum read(List<Line> lines, Optional<Instant> time, Remarks remarks);
    }

    private static final Format TABLE = new Format(
            "a table of frequency_hz,density_m2_per_hz with one row for each frequency",
            lines -> UserTable.isNamedIn(lines, SpectrumTable.FORM),
            (lines, time, remarks) -> SpectrumTable.read(lines, remarks));

    /** In the order in which they are tried. */
    private static final List<Format> ALL = List.of(
            new Format("NDBC's spectral density", markedBy(NdbcFormat.MARK), NdbcFormat::read),
            new Format(
                    "Triaxys .NONDIRSPEC",
                    markedBy(TriaxysFormat.MARK),
                    (lines, time, remarks) -> TriaxysFormat.read(lines, remarks)),
            new Format("Spotter's CSV", markedBy(SpotterFormat.MARK), SpotterFormat::read),
            TABLE,
            new Format(
                    "Datawell .spt",
                    DatawellFormat::isIn,
                    (lines, time, remarks) -> DatawellFormat.read(lines, remarks)));

    /** How a refusal lists them. */
    static final String LIST =
            ALL.stream().map(Format::name).collect(Collectors.joining("; ", "The formats that are read are ", ""));

    private SpectrumFormats() {}

    /** Reads the record of a time, or else the latest that has data. */
    public static MeasuredSpectrum read(List<Line> lines, Optional<Instant> time, Remarks remarks) {
        MeasuredSpectrum read = of(lines).orElse(TABLE).reader().read(lines, time, remarks);
        Optional<Instant> own = read.time();
        if (time.isPresent() && (own.isEmpty() || !BuoyRecords.isAt(own.get(), time.get()))) {
            String when = own.isEmpty() ? " with no times" : ", of " + BuoyRecords.shown(own.get()) + " UTC";
            throw new InvalidInputException(
                    "it is one spectrum" + when + ", so none can be chosen; leave the time out");
        }
        return read;
    }

    /** Whether these lines are marked as one of the formats. */
    public static boolean isIn(List<Line> lines) {
        return of(lines).isPresent();
    }

    /** The format that these lines are marked as. A table with no header has no mark. */
    private static Optional<Format> of(List<Line> lines) {
        return ALL.stream().filter(format -> format.isMarked().test(lines)).findFirst();
    }

    /** For a format whose mark is in one of its first lines. */
    private static Predicate<List<Line>> markedBy(Pattern mark) {
        return lines -> lines.stream().limit(LONGEST_TITLE).map(Line::text).anyMatch(mark.asPredicate());
    }

    /** The lines from the first that starts with a number, without comments. */
    static List<Line> fromFirstNumber(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.isComment())
                .dropWhile(line -> !line.text().matches("[\\h\"]*+[-+.\\d].*+"))
                .toList();
    }
}
