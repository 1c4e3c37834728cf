package io.github.crestline.sea;

import io.github.crestline.formats.spectrum.MeasuredSpectrum;
import io.github.crestline.formats.spectrum.SpectrumFormats;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Refusals;
import io.github.crestline.reader.Remarks;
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
    /** A tail that adds more than this share to Hs is mostly a guess at the sea. */
    private static final double LARGEST_TAIL = 0.1;

    /** A buoy rounds its own Hs to 1 cm, which is 5% of a sea of 0.1 m. */
    private static final double AGREEMENT = 0.05;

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
        Remarks remarks = new Remarks(file);
        return TextFile.read(file, lines -> checked(SpectrumFormats.read(lines, time, remarks), remarks));
    }

    private static SpectrumFile checked(MeasuredSpectrum bins, Remarks remarks) {
        Spectrum spectrum = spectrumOf(bins);
        double summed = spectrum.waveHeight();
        double stated = bins.statedWaveHeight().orElse(summed);
        if (Math.abs(summed - stated) > AGREEMENT * stated) {
            remarks.warn("the buoy gives Hs = " + Text.rounded(stated, 3) + " m, but its rows give "
                    + Text.rounded(summed, 3) + " m. If the file was cut short, fetch it again");
        }
        if (summed == 0) {
            remarks.warn("every density is 0, so the sea is flat. If the buoy was out of order, choose another record");
            return new SpectrumFile(spectrum, bins.time(), "read " + bins.source(), remarks.warnings());
        }
        bins.spike().ifPresent(remarks::warn);
        int count = bins.frequencies().length;
        double top = bins.frequencies()[count - 1];
        double withTail = spectrum.waveHeightBelow(100 * top);
        if (withTail > (1 + LARGEST_TAIL) * summed) {
            remarks.warn("the spectrum stops so near its peak that the fitted tail adds "
                    + Math.round(100 * (withTail / summed - 1))
                    + "% to the wave height. Give it to a higher frequency, if you can");
        }
        String summary = "read " + bins.source() + ": " + Text.count(count, "bin") + " up to " + Text.rounded(top, 6)
                + " Hz, with Hs = " + Text.rounded(summed, 4) + " m and Tp = " + Text.rounded(spectrum.peakPeriod(), 3)
                + " s. An f^-5 tail, fitted over the top third, is added above them, and makes Hs "
                + Text.rounded(withTail, 4) + " m";
        return new SpectrumFile(spectrum, bins.time(), summary, remarks.warnings());
    }

    /** A spike is the likeliest reason for a spectrum that no sea has. */
    private static Spectrum spectrumOf(MeasuredSpectrum bins) {
        String lead = bins.spike().map(cause -> cause + ". As it stands, ").orElse("");
        return Refusals.led(lead, () -> Spectrum.measured(bins.frequencies(), bins.densities()));
    }
}
