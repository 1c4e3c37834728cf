package io.github.crestline.internal.grading;

import io.github.crestline.path.Prediction;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * What a standard says of one case.
 *
 * @param excuse why there is no value, if there is none
 */
public record Expected(Optional<Answer> value, String excuse, Source source) {
    /** Who says so. */
    public enum Source {
        MODEL,
        /** The user's own earlier answer. */
        BASELINE,
        /** No one, as the case is not known. Unlike a model's excuse, that fails it. */
        NOBODY
    }

    /** A model's value. */
    public static Expected of(Complex field) {
        return new Expected(Optional.of(Answer.complex("", field)), "", Source.MODEL);
    }

    static Expected none(String excuse) {
        return new Expected(Optional.empty(), excuse, Source.MODEL);
    }

    static Expected unknown(String excuse) {
        return new Expected(Optional.empty(), excuse, Source.NOBODY);
    }

    boolean isEarlier() {
        return source == Source.BASELINE;
    }

    /** A model's value, which must be finer than the allowance. */
    static Expected of(Prediction prediction, Allowance allowance) {
        prediction.field().ifPresent(field -> allowance.requireCoarserThan(prediction.noise(), field.abs()));
        return prediction.field().map(Expected::of).orElse(none("the model compared against is undefined here"));
    }
}
