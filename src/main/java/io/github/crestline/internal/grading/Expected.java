package io.github.crestline.internal.grading;

import io.github.crestline.path.Prediction;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * What a standard says of one case.
 *
 * @param excuse why there is no value, if there is none
 * @param isEarlier whether the value is the user's own earlier answer
 */
public record Expected(Optional<Answer> value, String excuse, boolean isEarlier) {
    static Expected of(Complex field) {
        return new Expected(Optional.of(Answer.complex("", field)), "", false);
    }

    static Expected none(String excuse) {
        return new Expected(Optional.empty(), excuse, false);
    }

    /** A model's value, which must be finer than the allowance. */
    static Expected of(Prediction prediction, Allowance allowance) {
        prediction
                .field()
                .ifPresent(field ->
                        allowance.requireCoarserThan(prediction.errorEstimate().orElse(0), field.abs()));
        return prediction.field().map(Expected::of).orElse(none("the model compared against is undefined here"));
    }
}
