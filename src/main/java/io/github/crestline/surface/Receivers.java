package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Where W is wanted: the heights at each of some ranges, which are evenly spaced up to the path's distance. */
record Receivers(List<double[]> heights, DoubleSummaryStatistics span) {
    static Receivers along(List<double[]> heights) {
        return new Receivers(
                heights, heights.stream().flatMapToDouble(Arrays::stream).summaryStatistics());
    }

    static Receivers atTheEnd(double... heights) {
        return along(List.of(heights));
    }

    int ranges() {
        return heights.size();
    }

    /** The range of this number, counted from 0. */
    double range(int number, double distance) {
        return distance * ((number + 1.0) / ranges());
    }

    /** The greatest angle of a receiver off the transmitter's axis. */
    double offAxis(RadioPath path) {
        return IntStream.range(0, ranges())
                .boxed()
                .flatMapToDouble(n -> Arrays.stream(heights.get(n))
                        .map(height -> Math.abs(height - path.txHeight()) / range(n, path.distance())))
                .max()
                .orElseThrow();
    }
}
