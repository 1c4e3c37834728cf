package io.github.crestline.internal.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The grade of one case.
 *
 * @param answers every answer that was given under the case's name
 */
public record CaseGrade(Case graded, Expected expected, List<Answer> answers, Allowance allowance) {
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

    /** What became of this case. */
    public Status status() {
        if (answers.size() > 1) {
            return Status.DUPLICATE;
        }
        if (expected.value().isEmpty()) {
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
                (expected.isEarlier() ? "moved by " : "off by ") + allowance.describe(error().orElseThrow())
                        + ", more than " + allowance + (expected.isEarlier() ? ": was " : ": expected ")
                        + shownExpected() + (expected.isEarlier() ? ", now " : ", got ") + shownAnswer();
            case MISSING -> "no answer";
            case DUPLICATE -> "answered " + answers.size() + " times";
            case NOT_A_NUMBER -> "the answer is NaN, infinite, empty or no number";
            case NOT_GRADED -> "not graded: " + expected.excuse();
        };
    }

    /** The expected value as text, in the form of the answer. It is empty if there is none. */
    public String shownExpected() {
        return expected.value().map(this::shown).orElse("");
    }

    /** The answer as text, which is empty if there is none. */
    public String shownAnswer() {
        return answers.stream()
                .findFirst()
                .filter(Answer::isFinite)
                .map(this::shown)
                .orElse("");
    }

    /** The expected W, which there must be. */
    Complex expectedField() {
        return expected.value().orElseThrow().field();
    }

    /** The error that the answer would have if the expected value were changed in this way. */
    OptionalDouble errorFrom(UnaryOperator<Complex> change) {
        return expected
                .value()
                .filter(any -> answers.size() == 1 && answers.get(0).isFinite())
                .stream()
                .mapToDouble(value -> allowance.error(answers.get(0), value.with(change.apply(value.field()))))
                .findFirst();
    }

    private String shown(Answer value) {
        Complex field = value.field();
        if (!Stream.concat(answers.stream(), expected.value().stream()).allMatch(Answer::hasPhase)) {
            return Text.rounded(Decibels.of(field.abs()), 6) + " dB";
        }
        return Text.rounded(field.getReal(), 6) + (field.getImaginary() < 0 ? " - " : " + ")
                + Text.rounded(Math.abs(field.getImaginary()), 6) + "i";
    }
}
