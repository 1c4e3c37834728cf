package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Column;
import io.github.crestline.reader.LineException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.SpectrumFormat;
import io.github.crestline.reader.TextFile.Line;
import io.github.crestline.reader.UserTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A spectrum as a plain table of frequency and density, in order of frequency and in the file's own units. */
final class SpectrumTable {
    /** In rad/s, a lower peak would be a period above 25 s, which no sea has. So with no unit it must be in Hz. */
    private static final double SURELY_HERTZ = 0.25;

    final double[] frequencies;
    final double[] densities;

    SpectrumTable(UserTable table, Remarks remarks) {
        table.warnOfCommentedRows(remarks);
        List<UserTable.Entry> rows = table.entries().stream()
                .sorted(Comparator.comparingDouble(entry -> table.number(entry, Column.FREQUENCY)))
                .toList();
        frequencies = rows.stream()
                .mapToDouble(entry -> table.number(entry, Column.FREQUENCY))
                .toArray();
        densities = rows.stream().mapToDouble(entry -> density(table, entry)).toArray();
        for (int n = 1; n < rows.size(); n++) {
            if (frequencies[n] == frequencies[n - 1]) {
                throw new LineException(
                        rows.get(n).line(),
                        "line " + rows.get(n - 1).line() + " has the same frequency. " + SpectrumFormat.LIST);
            }
        }
    }

    static Reading read(List<Line> lines, Remarks remarks) {
        UserTable table = new UserTable(lines, SpectrumFormat.COLUMNS);
        SpectralUnits units = new SpectralUnits(table);
        SpectrumTable written = new SpectrumTable(table, remarks);
        double peak = Bins.peak(written.frequencies, written.densities);
        if (!units.statesFrequency() && peak >= SURELY_HERTZ) {
            throw new InvalidInputException("the first column has no unit, and a peak at " + Text.rounded(peak, 4)
                    + " could be in Hz or in rad/s. If this is a spectrum, " + SpectralUnits.HEADINGS);
        }
        return new Reading(
                Arrays.stream(written.frequencies).map(units::hertz).toArray(),
                Arrays.stream(written.densities).map(units::density).toArray(),
                Optional.empty(),
                "a one-sided spectrum " + units.describe());
    }

    private static double density(UserTable table, UserTable.Entry entry) {
        double density = table.number(entry, Column.DENSITY);
        if (Math.abs(density) == 999 || Math.abs(density) == 9999) {
            throw new LineException(
                    entry.line(),
                    "a density of " + Text.number(density) + " is a mark for missing data; remove the row");
        }
        if (density < 0) {
            throw new LineException(
                    entry.line(), "a density cannot be " + Text.number(density) + ". " + SpectrumFormat.LIST);
        }
        return density;
    }
}
