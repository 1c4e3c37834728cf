package io.github.crestline.internal.formats;

import io.github.crestline.internal.reader.Numerals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.Separator;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.text.Text;
import io.github.crestline.sea.Spectrum;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The .spt file of a Datawell Waverider. Of its first twelve lines, the second is Hs in cm, and the fourth is the
 * greatest density in m²/Hz. Each later row starts with a frequency in Hz, and its density over that greatest one.
 */
final class DatawellFormat {
    private static final int PARAMETERS = 12;

    /** The buoy sums the same bins for its own Hs, and rounds it to 1 cm, which is 5% of a sea of 0.1 m. */
    private static final double AGREEMENT = 0.05;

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
        double stated = parameter(lines.get(1), separator, numerals) / 100;
        double summed =
                Spectrum.measured(spectrum.frequencies(), spectrum.densities()).waveHeight();
        if (Math.abs(summed - stated) > AGREEMENT * stated) {
            remarks.warn("the buoy gives Hs = " + Text.rounded(stated, 3) + " m, but its rows give "
                    + Text.rounded(summed, 3) + " m. If the file was cut short, fetch it again");
        }
        return spectrum;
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
