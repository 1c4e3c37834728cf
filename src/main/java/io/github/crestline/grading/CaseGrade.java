package io.github.crestline.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The grade of one case.
 *
 * @param expected the standard's W, or nothing where its formula is undefined
 * @param answers every answer that was given under the case's name
 */
public record CaseGrade(Case graded, Optional<Complex> expected, List<Answer> answers, Allowance allowance) {
    /** What became of a case. */
    public enum Status {
        PASSED,
        /** The answer is outside the allowance. */
        WRONG,
        MISSING,
        DUPLICATE,
        NOT_A_NUMBER,
        /** The standard has no value here, so there is nothing to compare. */
        NOT_GRADED
    }

    /** Grades the answers to one case against a standard model, which must be finer than the allowance. */
    public static CaseGrade of(Case graded, PropagationModel standard, List<Answer> answers, Allowance allowance) {
        Prediction expected = standard.predict(graded.path());
        expected.field()
                .ifPresent(field ->
                        allowance.requireCoarserThan(expected.errorEstimate().orElse(0), field.abs()));
        return new CaseGrade(graded, expected.field(), answers, allowance);
    }

    /** What became of this case. */
    public Status status() {
        if (answers.size() > 1) {
            return Status.DUPLICATE;
        }
        if (expected.isEmpty()) {
            return Status.NOT_GRADED;
        }
        if (answers.isEmpty()) {
            return Status.MISSING;
        }
        if (!answers.get(0).isFinite()) {
            return Status.NOT_A_NUMBER;
        }
        return error().orElseThrow() <= allowance.amount() ? Status.PASSED : Status.WRONG;
    }

    /** Whether this case fails the run. */
    public boolean isMiss() {
        return status() != Status.PASSED && status() != Status.NOT_GRADED;
    }

    /** The error, if there is one finite answer and something to compare it with. */
    public OptionalDouble error() {
        return errorFrom(UnaryOperator.identity());
    }

    /** The status in words, with the numbers behind it. */
    public String remark() {
        return switch (status()) {
            case PASSED -> "within " + allowance;
            case WRONG ->
                "off by " + allowance.describe(error().orElseThrow()) + ", more than " + allowance + ": expected "
                        + shown(expected.orElseThrow()) + ", got "
                        + shown(answers.get(0).field());
            case MISSING -> "no answer";
            case DUPLICATE -> "answered " + answers.size() + " times";
            case NOT_A_NUMBER -> "the answer is NaN, infinite, empty or no number";
            case NOT_GRADED -> "not graded: the model compared against is undefined here";
        };
    }

    /** The error that the answer would have if the expected value were changed in this way. */
    OptionalDouble errorFrom(UnaryOperator<Complex> change) {
        return expected.isPresent() && answers.size() == 1 && answers.get(0).isFinite()
                ? OptionalDouble.of(allowance.error(answers.get(0), change.apply(expected.get())))
                : OptionalDouble.empty();
    }

    private String shown(Complex field) {
        if (!answers.get(0).hasPhase()) {
            return Text.rounded(Decibels.of(field.abs()), 6) + " dB";
        }
        return Text.rounded(field.getReal(), 6) + (field.getImaginary() < 0 ? " - " : " + ")
                + Text.rounded(Math.abs(field.getImaginary()), 6) + "i";
    }
}
