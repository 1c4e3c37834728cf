package io.github.crestline.formats.spectrum;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TableColumn;
import io.github.crestline.reader.TableForm;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import io.github.crestline.reader.UserTable.Row;
import java.time.Instant;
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

    /** In rad/s, a lower peak would be a period above 25 s, which no sea has. So with no unit it must be in Hz. */
    private static final double SURELY_HERTZ = 0.25;

    private SpectrumTable() {}

    /** The bins of any format's rows, as they are written. */
    static MeasuredSpectrum bins(UserTable table, Optional<Instant> time, String source, Remarks remarks) {
        table.warnOfCommentedRows(remarks);
        List<Row> rows = table.rows().stream()
                .sorted(Comparator.comparingDouble(row -> row.number(FREQUENCY)))
                .toList();
        double[] frequencies =
                rows.stream().mapToDouble(row -> row.number(FREQUENCY)).toArray();
        double[] densities = rows.stream().mapToDouble(SpectrumTable::density).toArray();
        for (int n = 1; n < rows.size(); n++) {
            if (frequencies[n] == frequencies[n - 1]) {
                throw rows.get(n)
                        .fault("line " + rows.get(n - 1).line() + " has the same frequency. " + SpectrumFormats.LIST);
            }
        }
        return new MeasuredSpectrum(frequencies, densities, time, source);
    }

    static MeasuredSpectrum read(List<Line> lines, Remarks remarks) {
        UserTable table = new UserTable(lines, FORM);
        SpectralUnits units = new SpectralUnits(table);
        MeasuredSpectrum written = bins(table, Optional.empty(), "a one-sided spectrum " + units.describe(), remarks);
        double peak = written.peak();
        if (!units.statesFrequency && peak >= SURELY_HERTZ) {
            throw new InvalidInputException("the first column has no unit, and a peak at " + Text.rounded(peak, 4)
                    + " could be in Hz or in rad/s. If this is a spectrum, " + SpectralUnits.HEADINGS);
        }
        return written.converted(units::hertz, units::density);
    }

    private static double density(Row row) {
        double density = row.number(DENSITY);
        if (Math.abs(density) == 999 || Math.abs(density) == 9999) {
            throw row.fault("a density of " + Text.number(density) + " is a mark for missing data; remove the row");
        }
        if (density < 0) {
            throw row.fault("a density cannot be " + Text.number(density) + ". " + SpectrumFormats.LIST);
        }
        return density;
    }
}
