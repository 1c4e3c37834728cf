package io.github.crestline.formats.spectrum;

import io.github.crestline.internal.text.Text;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * What any format's reader finds, in Hz and m²/Hz.
 *
 * @param source what was read, in words that can follow "read"
 * @param statedWaveHeight the buoy's own Hs in metres, if it sums the same bins
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record MeasuredSpectrum(
        double[] frequencies,
        double[] densities,
        Optional<Instant> time,
        String source,
        OptionalDouble statedWaveHeight) {
    /** A buoy's spectrum is smoothed, so even a pure swell is not this many times both of its neighbours. */
    private static final double SPIKE = 20;

    /** A mark for missing data that a storm could also measure. */
    private static final double DOUBTFUL_MARK = 99;

    MeasuredSpectrum(double[] frequencies, double[] densities, Optional<Instant> time, String source) {
        this(frequencies, densities, time, source, OptionalDouble.empty());
    }

    /** The same bins, from a file's own units. */
    MeasuredSpectrum converted(DoubleUnaryOperator frequency, DoubleUnaryOperator density) {
        double[] hertz = Arrays.stream(frequencies).map(frequency).toArray();
        return new MeasuredSpectrum(hertz, Arrays.stream(densities).map(density).toArray(), time, source);
    }

    MeasuredSpectrum stating(double waveHeight) {
        return new MeasuredSpectrum(frequencies, densities, time, source, OptionalDouble.of(waveHeight));
    }

    /** The doubt about a lone bin, which matters if it is the densest of all, or is the usual mark. */
    public Optional<String> spike() {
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
