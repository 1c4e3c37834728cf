package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.LineException;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.TableColumn;
import io.github.crestline.internal.reader.TableForm;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.internal.reader.UserTable;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A spectrum as a plain table of frequency and density, in order of frequency and in the file's own units. */
final class SpectrumTable {
    static final TableColumn FREQUENCY = new TableColumn(
            "frequency_hz",
            "frequency",
            TableColumn.Kind.NUMBER,
            "f freq frequency omega ω",
            "hz radps angular in wave bin band centre center",
            SpectralUnits::words);
    static final TableColumn DENSITY = new TableColumn(
            "density_m2_per_hz",
            "spectral density",
            TableColumn.Kind.NUMBER,
            "s e sf psd density spectrum spec energy",
            "f omega ω spectral variance power wave in m cm mm ft 2 per hz sec rad radps 1",
            SpectralUnits::words);

    /** A buoy's file in another format would be misread under a new header, so the advice is not to give it one. */
    static final TableForm FORM = TableForm.of(List.of(FREQUENCY, DENSITY)).advising(line -> SpectrumFormats.LIST);

    static final SpectrumFormat FORMAT = new SpectrumFormat(
            "a table of frequency_hz,density_m2_per_hz with one row for each frequency",
            lines -> UserTable.isNamedIn(lines, FORM),
            (lines, time, remarks) -> read(lines, remarks));

    /** In rad/s, a lower peak would be a period above 25 s, which no sea has. So with no unit it must be in Hz. */
    private static final double SURELY_HERTZ = 0.25;

    final double[] frequencies;
    final double[] densities;

    SpectrumTable(UserTable table, Remarks remarks) {
        table.warnOfCommentedRows(remarks);
        List<UserTable.Entry> rows = table.entries().stream()
                .sorted(Comparator.comparingDouble(entry -> table.number(entry, FREQUENCY)))
                .toList();
        frequencies = rows.stream()
                .mapToDouble(entry -> table.number(entry, FREQUENCY))
                .toArray();
        densities = rows.stream().mapToDouble(entry -> density(table, entry)).toArray();
        for (int n = 1; n < rows.size(); n++) {
            if (frequencies[n] == frequencies[n - 1]) {
                throw new LineException(
                        rows.get(n).line(),
                        "line " + rows.get(n - 1).line() + " has the same frequency. " + SpectrumFormats.LIST);
            }
        }
    }

    static MeasuredSpectrum read(List<Line> lines, Remarks remarks) {
        UserTable table = new UserTable(lines, FORM);
        SpectralUnits units = new SpectralUnits(table);
        SpectrumTable written = new SpectrumTable(table, remarks);
        double peak = MeasuredSpectrum.peak(written.frequencies, written.densities);
        if (!units.statesFrequency() && peak >= SURELY_HERTZ) {
            throw new InvalidInputException("the first column has no unit, and a peak at " + Text.rounded(peak, 4)
                    + " could be in Hz or in rad/s. If this is a spectrum, " + SpectralUnits.HEADINGS);
        }
        return new MeasuredSpectrum(
                Arrays.stream(written.frequencies).map(units::hertz).toArray(),
                Arrays.stream(written.densities).map(units::density).toArray(),
                Optional.empty(),
                "a one-sided spectrum " + units.describe());
    }

    private static double density(UserTable table, UserTable.Entry entry) {
        double density = table.number(entry, DENSITY);
        if (Math.abs(density) == 999 || Math.abs(density) == 9999) {
            throw new LineException(
                    entry.line(),
                    "a density of " + Text.number(density) + " is a mark for missing data; remove the row");
        }
        if (density < 0) {
            throw new LineException(
                    entry.line(), "a density cannot be " + Text.number(density) + ". " + SpectrumFormats.LIST);
        }
        return density;
    }
}
