package io.github.crestline.limits;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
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
        return from(values, errors, bound, 0);
    }

    /** The same, where this share of the errors at each value is excused. */
    public static OptionalDouble from(double[] values, double[] errors, double bound, double excused) {
        double[] safe = aboveFailures(values, errors, bound, excused);
        return safe.length < LEAST_EVIDENCE ? OptionalDouble.empty() : OptionalDouble.of(safe[0]);
    }

    /** The greatest count up to which the errors are within a bound. No lull can hide below the first count. */
    public static OptionalDouble upTo(double[] counts, double[] errors, double bound) {
        double[] safe = aboveFailures(Arrays.stream(counts).map(count -> -count).toArray(), errors, bound, 0);
        return safe.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(-safe[0]);
    }

    private static double[] aboveFailures(double[] values, double[] errors, double bound, double excused) {
        Map<Double, Double> missed = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        n -> values[n], Collectors.averagingInt(n -> errors[n] <= bound ? 0 : 1)));
        double highestFailure = missed.entrySet().stream()
                .filter(share -> share.getValue() > excused)
                .mapToDouble(Map.Entry::getKey)
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
        return Arrays.stream(values)
                .filter(value -> value > highestFailure)
                .distinct()
                .sorted()
                .toArray();
    }
}
