package io.github.crestline.grading;

import io.github.crestline.path.Prediction;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * What a standard says of one case.
 *
 * @param excuse why there is no value, if there is none
 *
 */
public record Expected(Source source, Optional<Answer> value, String excuse) {
    /** Where the value comes from, or why there is none. */
    public enum Source {
        MODEL,
        /** The user's own earlier answer. */
        BASELINE,
        /** The user's own answer to another case. */
        TWIN,
        /** Any finite level will do. */
        ANY_NUMBER,
        /** The kit's own notes say that such a case is not graded. */
        EXCUSED,
        /** The standard cannot solve a case that was asked for. */
        UNSOLVED,
        /** The case is not known. */
        NOBODY
    }

    /** A model's value. */
    public static Expected of(Complex field) {
        return of(Source.MODEL, Answer.complex("", field));
    }

    /** A value from this source. */
    public static Expected of(Source source, Answer value) {
        return new Expected(source, Optional.of(value), "");
    }

    /** No value, for this reason. */
    public static Expected none(Source source, String excuse) {
        return new Expected(source, Optional.empty(), excuse);
    }

    /** The same, except that a case which the standard cannot solve is excused. */
    public Expected excused() {
        return source == Source.UNSOLVED ? none(Source.EXCUSED, excuse) : this;
    }

    /** A model's value, which must be finer than the allowance. */
    static Expected of(Prediction prediction, Allowance allowance) {
        if (prediction.field().isEmpty()) {
            return none(Source.UNSOLVED, "the model compared against is undefined here");
        }
        Complex field = prediction.field().get();
        allowance.requireCoarserThan(prediction.numericalError().orElse(0), field.abs());
        return of(field);
    }
}
