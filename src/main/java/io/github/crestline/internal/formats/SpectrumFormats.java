package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.reader.TextFile;
import io.github.crestline.internal.reader.TextFile.Line;
import io.github.crestline.sea.SpectrumFile;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The register of the formats of spectra. */
public final class SpectrumFormats {
    /** In the order in which they are tried. */
    private static final List<SpectrumFormat> ALL = List.of(
            NdbcFormat.FORMAT, TriaxysFormat.FORMAT, SpotterFormat.FORMAT, SpectrumTable.FORMAT, DatawellFormat.FORMAT);

    /** How a refusal lists them. */
    static final String LIST = ALL.stream()
            .map(SpectrumFormat::name)
            .collect(Collectors.joining("; ", "The formats that are read are ", ""));

    private SpectrumFormats() {}

    /** Reads the record of a time, or else the latest that has data. */
    public static SpectrumFile read(Path file, Optional<Instant> time) {
        return TextFile.read(file, lines -> {
            Remarks remarks = new Remarks(file);
            SpectrumFile read = of(lines)
                    .orElse(SpectrumTable.FORMAT)
                    .reader()
                    .read(lines, time, remarks)
                    .checked(remarks);
            if (time.isPresent()
                    && read.time()
                            .filter(own -> BuoyRecords.isAt(own, time.get()))
                            .isEmpty()) {
                throw new InvalidInputException("it is one spectrum"
                        + read.time()
                                .map(own -> ", of " + BuoyRecords.shown(own) + " UTC")
                                .orElse(" with no times") + ", so none can be chosen; leave the time out");
            }
            return read;
        });
    }

    /** The format that these lines are marked as. A table with no header has no mark. */
    static Optional<SpectrumFormat> of(List<Line> lines) {
        return ALL.stream().filter(format -> format.isMarked().test(lines)).findFirst();
    }

    /** The lines from the first that starts with a number, without comments. */
    static List<Line> fromFirstNumber(List<Line> lines) {
        return lines.stream()
                .filter(line -> !line.isComment())
                .dropWhile(line -> !line.text().matches("[\\h\"]*+[-+.\\d].*+"))
                .toList();
    }
}
