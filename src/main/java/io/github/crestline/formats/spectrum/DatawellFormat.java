package io.github.crestline.formats.spectrum;

import io.github.crestline.reader.Numerals;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.Separator;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The .spt file of a Datawell Waverider. Of its first twelve lines, the second is Hs in cm, and the fourth is the
 * greatest density in m²/Hz. Each later row starts with a frequency in Hz, and its density over that greatest one.
 */
final class DatawellFormat {
    private static final int PARAMETERS = 12;

    private DatawellFormat() {}

    static boolean isIn(List<Line> lines) {
        return separator(SpectrumFormats.fromFirstNumber(lines)).isPresent();
    }

    static MeasuredSpectrum read(List<Line> file, Remarks remarks) {
        List<Line> lines = SpectrumFormats.fromFirstNumber(file);
        Separator separator = separator(lines).orElseThrow();
        Line header = new Line(0, separator.join(List.of("f", "density", "direction", "spread", "skew", "kurtosis")));
        List<Line> rows = Stream.concat(Stream.of(header), lines.stream().skip(PARAMETERS))
                .toList();
        UserTable table = new UserTable(rows, SpectrumTable.FORM);
        MeasuredSpectrum shares = SpectrumTable.bins(table, Optional.empty(), "a Datawell spectrum", remarks);
        Numerals numerals = new Numerals(lines.stream().flatMap(line -> separator.split(line).stream()), separator);
        double greatest = parameter(lines.get(3), separator, numerals);
        MeasuredSpectrum spectrum = shares.converted(hertz -> hertz, share -> share * greatest);
        return spectrum.stating(parameter(lines.get(1), separator, numerals) / 100);
    }

    private static double parameter(Line line, Separator separator, Numerals numerals) {
        return numerals.read(line, separator.split(line).get(0));
    }

    /** What separates the six cells of the rows, if these lines are the parameters and then such rows. */
    private static Optional<Separator> separator(List<Line> lines) {
        return lines.stream()
                .skip(PARAMETERS)
                .findFirst()
                .flatMap(row -> Separator.ofNumbers(row)
                        .filter(separator -> separator.split(row).size() == 6))
                .filter(separator -> lines.stream()
                        .limit(PARAMETERS)
                        .allMatch(line -> separator.split(line).size() == 1));
    }
}
