package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.formats.SpectrumFormats;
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
        return SpectrumFormats.read(file, Optional.empty());
    }

    /** Reads the record of this time, to the second or to the minute. */
    public static SpectrumFile read(Path file, Instant time) {
        return SpectrumFormats.read(file, Optional.of(time));
    }
}
