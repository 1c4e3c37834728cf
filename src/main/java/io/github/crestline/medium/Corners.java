package io.github.crestline.medium;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds where a smooth profile turns. */
final class Corners {
    /** The ratio of one trial height to the last, and so the precision of a duct's height. */
    private static final double STEP = 1.002;

    private Corners() {}

    /** The given heights, with those up to a top at which M turns, in ascending order. */
    static double[] of(DoubleUnaryOperator modified, double top, DoubleStream given) {
        double[] heights =
                DoubleStream.iterate(0.01, z -> z < top, z -> z * STEP).toArray();
        double[] values = Arrays.stream(heights).map(modified).toArray();
        DoubleStream turns = IntStream.range(1, heights.length - 1)
                .filter(n -> (values[n] - values[n - 1]) * (values[n + 1] - values[n]) < 0)
                .mapToDouble(n -> heights[n]);
        return DoubleStream.concat(given, turns).sorted().distinct().toArray();
    }
}
