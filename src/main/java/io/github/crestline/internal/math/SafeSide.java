package io.github.crestline.internal.math;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Turns a model's errors into its limit. An error oscillates, so the limit is the envelope of its failures. */
public final class SafeSide {
    /** A limit needs this many values from it up, all within the error, or it may be only a lull. */
    private static final int LEAST_EVIDENCE = 3;

    private SafeSide() {}

    /**
     * The least of the values that were tried from which every error is within a bound, if there is one. A NaN is not
     * within any bound.
     *
     * @param values of a quantity such as the angle, one for each error
     */
    public static OptionalDouble from(double[] values, double[] errors, double bound) {
        double highestFailure = IntStream.range(0, values.length)
                .filter(n -> !(errors[n] <= bound))
                .mapToDouble(n -> values[n])
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
        double[] above = Arrays.stream(values)
                .filter(value -> value > highestFailure)
                .distinct()
                .sorted()
                .toArray();
        return above.length < LEAST_EVIDENCE ? OptionalDouble.empty() : OptionalDouble.of(above[0]);
    }
}
