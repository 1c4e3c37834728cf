package io.github.crestline.validation.check;

import java.util.function.Function;

/**
 * A measured value that waits for its range. Giving the range hands it on, to an outcome or the like.
 *
 * @param <T> what the sentence goes on with
 */
public record Criterion<T>(Measurement measured, Function<Measurement, T> then) {
    /** Gives the value a standard error. */
    public Criterion<T> plusMinus(double standardError) {
        return new Criterion<>(measured.plusMinus(standardError), then);
    }

    /** The value must not exceed a bound. */
    public T atMost(double most, String reason) {
        return between(Double.NEGATIVE_INFINITY, most, reason);
    }

    /** The value must reach a bound. */
    public T atLeast(double least, String reason) {
        return between(least, Double.POSITIVE_INFINITY, reason);
    }

    /** The value must lie in a range. */
    public T between(double least, double most, String reason) {
        return then.apply(measured.within(least, most, reason));
    }

    /** The value is an error in W that the paper would call satisfactory. */
    public T satisfactory() {
        return atMost(Outcome.SATISFACTORY, "an error of about 1 dB");
    }
}
