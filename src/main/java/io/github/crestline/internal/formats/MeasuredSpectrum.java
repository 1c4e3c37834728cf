package io.github.crestline.internal.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.text.Text;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.SpectrumFile;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * What any format's reader finds, in Hz and m²/Hz, and the checks that all of them share.
 *
 * @param source what was read, in words that can follow "read"
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record MeasuredSpectrum(double[] frequencies, double[] densities, Optional<Instant> time, String source) {
    /** A tail that adds more than this share to Hs is mostly a guess at the sea. */
    private static final double LARGEST_TAIL = 0.1;

    /** A buoy's spectrum is smoothed, so even a pure swell is not this many times both of its neighbours. */
    private static final double SPIKE = 20;

    /** A mark for missing data that a storm could also measure. */
    private static final double DOUBTFUL_MARK = 99;

    /** The same bins, from a file's own units. */
    MeasuredSpectrum converted(DoubleUnaryOperator frequency, DoubleUnaryOperator density) {
        double[] hertz = Arrays.stream(frequencies).map(frequency).toArray();
        return new MeasuredSpectrum(hertz, Arrays.stream(densities).map(density).toArray(), time, source);
    }

    SpectrumFile checked(Remarks remarks) {
        Optional<String> spike = spike();
        Spectrum spectrum;
        try {
            spectrum = Spectrum.measured(frequencies, densities);
        } catch (InvalidInputException e) {
            throw spike.map(cause -> new InvalidInputException(cause + ". As it stands, " + e.getMessage(), e))
                    .orElse(e);
        }
        if (spectrum.waveHeight() == 0) {
            remarks.warn("every density is 0, so the sea is flat. If the buoy was out of order, choose another record");
            return new SpectrumFile(spectrum, time, "read " + source, remarks.warnings());
        }
        spike.ifPresent(remarks::warn);
        double top = frequencies[frequencies.length - 1];
        double withTail = spectrum.waveHeightBelow(100 * top);
        if (withTail > (1 + LARGEST_TAIL) * spectrum.waveHeight()) {
            remarks.warn("the spectrum stops so near its peak that the fitted tail adds "
                    + Math.round(100 * (withTail / spectrum.waveHeight() - 1))
                    + "% to the wave height. Give it to a higher frequency, if you can");
        }
        String summary = "read " + source + ": " + Text.count(frequencies.length, "bin") + " up to "
                + Text.rounded(top, 6) + " Hz, with Hs = " + Text.rounded(spectrum.waveHeight(), 4) + " m and Tp = "
                + Text.rounded(spectrum.peakPeriod(), 3)
                + " s. An f^-5 tail, fitted over the top third, is added above them, and makes Hs "
                + Text.rounded(withTail, 4) + " m";
        return new SpectrumFile(spectrum, time, summary, remarks.warnings());
    }

    /** A lone bin matters if it is the densest of all, or is the usual mark. */
    private Optional<String> spike() {
        double peak = peak();
        return IntStream.range(0, densities.length)
                .filter(n -> densities[n] == DOUBTFUL_MARK || (frequencies[n] == peak && standsAlone(n)))
                .mapToObj(n -> "the density of " + Text.rounded(densities[n], 6) + " at "
                        + Text.rounded(frequencies[n], 6) + " Hz may be a fault, or a mark for missing data."
                        + " If so, mend that bin or choose another record")
                .findFirst();
    }

    private boolean standsAlone(int bin) {
        return bin > 0
                && densities[bin] > SPIKE * densities[bin - 1]
                && (bin + 1 == densities.length || densities[bin] > SPIKE * densities[bin + 1]);
    }

    /** The frequency of the densest bin. */
    double peak() {
        return densities.length == 0 ? 0 : frequencies[new ArrayRealVector(densities).getMaxIndex()];
    }
}
