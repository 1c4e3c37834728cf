package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import io.github.crestline.reader.TextFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The spectrum in a file: one record of NDBC's real-time or archive format, or a table of frequency in Hz and density
 * in m²/Hz. It may be gzipped. A bad file throws {@link InvalidInputException}, and one that cannot be read {@link
 * UncheckedIOException}.
 *
 * @param time of the record, if the file has times
 * @param summary what was read and assumed, in one sentence or two
 * @param warnings what may be wrong with it
 */
public record SpectrumFile(Spectrum spectrum, Optional<Instant> time, String summary, List<String> warnings) {
    /** A tail that adds more than this share to Hs is mostly a guess at the sea. */
    private static final double LARGEST_TAIL = 0.1;

    /** Copies the warnings. */
    public SpectrumFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads a table, or the latest record that has data. */
    public static SpectrumFile read(Path file) {
        return read(file, Optional.empty());
    }

    /** Reads the record of exactly this time. */
    public static SpectrumFile read(Path file, Instant time) {
        return read(file, Optional.of(time));
    }

    private static SpectrumFile read(Path file, Optional<Instant> time) {
        return TextFile.read(file, lines -> {
            Remarks remarks = new Remarks(file);
            if (NdbcFormat.isIn(lines)) {
                return NdbcFormat.read(lines, time, remarks);
            }
            if (time.isPresent()) {
                throw new InvalidInputException("it is one spectrum with no times, so none can be chosen");
            }
            return SpectrumTable.read(lines, remarks);
        });
    }

    static SpectrumFile of(
            double[] frequencies, double[] densities, Optional<Instant> time, String source, Remarks remarks) {
        Spectrum spectrum = Spectrum.measured(frequencies, densities);
        double top = frequencies[frequencies.length - 1];
        if (spectrum.waveHeight() == 0) {
            remarks.warn("every density is 0, so the sea is flat. If the buoy was out of order, choose another record");
            return new SpectrumFile(spectrum, time, "read " + source, remarks.warnings());
        }
        double withTail = 4 * Math.sqrt(spectrum.integral(0, 100 * top, frequency -> 1));
        if (withTail > (1 + LARGEST_TAIL) * spectrum.waveHeight()) {
            remarks.warn("the spectrum stops so near its peak that the fitted tail adds "
                    + Math.round(100 * (withTail / spectrum.waveHeight() - 1))
                    + "% to the wave height. Give it to a higher frequency, if you can");
        }
        String summary = "read " + source + ": " + Text.count(frequencies.length, "bin") + " up to " + Text.number(top)
                + " Hz, with Hs = "
                + Text.rounded(spectrum.waveHeight(), 4) + " m and Tp = " + Text.rounded(spectrum.peakPeriod(), 3)
                + " s. An f^-5 tail, fitted over the top third, is added above them, and makes Hs "
                + Text.rounded(withTail, 4) + " m";
        return new SpectrumFile(spectrum, time, summary, remarks.warnings());
    }
}
