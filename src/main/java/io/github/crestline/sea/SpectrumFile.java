package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.SpectrumFormat;
import io.github.crestline.reader.TextFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The spectrum in a file: one record of an NDBC, Triaxys, Datawell or Spotter buoy, or a table of frequency and
 * density. It may be gzipped. A bad file throws {@link InvalidInputException}, and one that cannot be read {@link
 * UncheckedIOException}.
 *
 * @param time of the record, if the file has times
 * @param summary what was read and assumed, in one sentence or two
 * @param warnings what may be wrong with it
 */
public record SpectrumFile(Spectrum spectrum, Optional<Instant> time, String summary, List<String> warnings) {
    /** Copies the warnings. */
    public SpectrumFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads a table, or the latest record that has data. */
    public static SpectrumFile read(Path file) {
        return read(file, Optional.empty());
    }

    /** Reads the record of this time, to the second or to the minute. */
    public static SpectrumFile read(Path file, Instant time) {
        return read(file, Optional.of(time));
    }

    private static SpectrumFile read(Path file, Optional<Instant> time) {
        return TextFile.read(file, lines -> {
            Remarks remarks = new Remarks(file);
            Reading reading = switch (SpectrumFormat.of(lines).orElse(SpectrumFormat.TABLE)) {
                case NDBC -> NdbcFormat.read(lines, time, remarks);
                case SPOTTER -> SpotterFormat.read(lines, time, remarks);
                case TRIAXYS -> TriaxysFormat.read(lines, remarks);
                case DATAWELL -> DatawellFormat.read(lines, remarks);
                case TABLE -> SpectrumTable.read(lines, remarks);
            };
            SpectrumFile read = reading.checked(remarks);
            time.ifPresent(read::requireAt);
            return read;
        });
    }

    private void requireAt(Instant asked) {
        if (time.filter(own -> Records.isAt(own, asked)).isEmpty()) {
            throw new InvalidInputException("it is one spectrum"
                    + time.map(own -> ", of " + Records.shown(own) + " UTC").orElse(" with no times")
                    + ", so none can be chosen; leave the time out");
        }
    }
}
