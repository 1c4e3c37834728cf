package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.LineException;
import io.github.crestline.internal.reader.Numerals;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.Separator;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.text.Text;
import io.github.crestline.sea.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The .spt file of a Datawell Waverider. Of its first twelve lines, the second is Hs in cm, and the fourth is the
 * greatest density in m²/Hz. Each later row starts with a frequency in Hz, and its density over that greatest one.
 */
final class DatawellFormat {
    static final SpectrumFormat FORMAT = new SpectrumFormat(
            "Datawell .spt",
            lines -> separator(SpectrumFormats.fromFirstNumber(lines)).isPresent(),
            (lines, time, remarks) -> read(lines, remarks));

    private static final int PARAMETERS = 12;

    /** The buoy sums the same bins for its own Hs, and rounds it to 1 cm, which is 5% of a sea of 0.1 m. */
    private static final double AGREEMENT = 0.05;

    private DatawellFormat() {}

    static MeasuredSpectrum read(List<Line> file, Remarks remarks) {
        List<Line> lines = SpectrumFormats.fromFirstNumber(file);
        Separator separator = separator(lines).orElseThrow();
        Line header = new Line(0, separator.join(List.of("f", "density", "direction", "spread", "skew", "kurtosis")));
        List<Line> rows = Stream.concat(Stream.of(header), lines.stream().skip(PARAMETERS))
                .toList();
        SpectrumTable table = new SpectrumTable(new UserTable(rows, SpectrumTable.FORM), remarks);
        Numerals numerals =
                new Numerals(lines.stream().flatMap(line -> separator.split(line.text()).stream()), separator);
        double greatest = parameter(lines.get(3), separator, numerals);
        double[] densities =
                Arrays.stream(table.densities).map(share -> share * greatest).toArray();
        double stated = parameter(lines.get(1), separator, numerals) / 100;
        double summed = Spectrum.measured(table.frequencies, densities).waveHeight();
        if (Math.abs(summed - stated) > AGREEMENT * stated) {
            remarks.warn("the buoy gives Hs = " + Text.rounded(stated, 3) + " m, but its rows give "
                    + Text.rounded(summed, 3) + " m. If the file was cut short, fetch it again");
        }
        return new MeasuredSpectrum(table.frequencies, densities, Optional.empty(), "a Datawell spectrum");
    }

    private static double parameter(Line line, Separator separator, Numerals numerals) {
        try {
            return numerals.read(separator.split(line.text()).get(0)).doubleValue();
        } catch (InvalidInputException e) {
            throw new LineException(line.number(), String.valueOf(e.getMessage()));
        }
    }

    /** What separates the six cells of the rows, if these lines are the parameters and then such rows. */
    private static Optional<Separator> separator(List<Line> lines) {
        return lines.stream()
                .skip(PARAMETERS)
                .findFirst()
                .flatMap(row -> Separator.ofNumbers(row.text())
                        .filter(separator -> separator.split(row.text()).size() == 6))
                .filter(separator -> lines.stream()
                        .limit(PARAMETERS)
                        .allMatch(line -> separator.split(line.text()).size() == 1));
    }
}
