package io.github.crestline.sea;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A measured spectrum: bins that may be uneven, and the f⁻⁵ tail above them. */
final class Bins {
    private static final int FEWEST = 3;

    /** In Hz. A bin about 0 starts here, at a period of three hours. */
    private static final double LOWEST_EDGE = 1e-4;

    final double[] edges;

    /** Of the bins alone. */
    final double waveHeight;

    /** The frequency of the densest bin, and of equals the first. */
    final double peak;

    private final double[] densities;
    private final double tail;

    Bins(double[] frequencies, double[] densities) {
        if (frequencies.length != densities.length) {
            throw new IllegalArgumentException("there must be one density for each frequency");
        }
        int count = frequencies.length;
        if (count < FEWEST) {
            throw new InvalidInputException(
                    "a spectrum needs at least " + FEWEST + " frequencies, and this has " + count);
        }
        int densest = 0;
        for (int n = 0; n < count; n++) {
            Require.notNegative("a frequency of a one-sided spectrum", frequencies[n]);
            Require.notNegative("a spectral density", densities[n]);
            if (n > 0 && frequencies[n] <= frequencies[n - 1]) {
                throw new InvalidInputException("the frequencies must ascend, but " + Text.number(frequencies[n])
                        + " follows " + Text.number(frequencies[n - 1]));
            }
            densest = densities[n] > densities[densest] ? n : densest;
        }
        peak = frequencies[densest];
        this.densities = densities.clone();
        edges = new double[count + 1];
        for (int n = 1; n < count; n++) {
            edges[n] = Math.max(LOWEST_EDGE, (frequencies[n - 1] + frequencies[n]) / 2);
        }
        edges[0] = Math.max(LOWEST_EDGE, 2 * frequencies[0] - edges[1]);
        edges[count] = 2 * frequencies[count - 1] - edges[count - 1];
        waveHeight = 4
                * Math.sqrt(IntStream.range(0, count)
                        .mapToDouble(n -> densities[n] * (edges[n + 1] - edges[n]))
                        .sum());
        tail = IntStream.range(0, count)
                .filter(n -> 3 * frequencies[n] >= 2 * frequencies[count - 1])
                .mapToDouble(n -> densities[n] * Math.pow(frequencies[n], 5))
                .average()
                .orElseThrow();
    }

    /** At or above the first edge. */
    double density(double frequency) {
        int found = Arrays.binarySearch(edges, frequency);
        int bin = found >= 0 ? found : -found - 2;
        return bin < densities.length ? densities[bin] : tail / Math.pow(frequency, 5);
    }
}
