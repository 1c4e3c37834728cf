package io.github.crestline.internal.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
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
    /** What became of a case, with the worst first. */
    public enum Status {
        NOT_A_NUMBER,
        DUPLICATE,
        /** The answer is outside the allowance. */
        WRONG,
        /** There is no such case, or the baseline lacks it. */
        UNKNOWN,
        MISSING,
        /** The standard cannot solve it, so there is nothing to compare. */
        NOT_GRADED,
        PASSED
    }

    /** The case's name. */
    public String name() {
        return graded.name();
    }

    /** The case's path, which it must have. */
    public RadioPath path() {
        return graded.path();
    }

    /** What became of this case. */
    public Status status() {
        if (expected.source() == Expected.Source.NOBODY) {
            return Status.UNKNOWN;
        }
        if (answers.size() > 1) {
            return Status.DUPLICATE;
        }
        if (expected.value().isEmpty()) {
            return Status.NOT_GRADED;
        }
        if (answers.isEmpty()) {
            return Status.MISSING;
        }
        Answer answer = answers.get(0);
        if (answer.fault().isEmpty() && allowance.error(answer, expected.value().get()) <= allowance.amount()) {
            return Status.PASSED;
        }
        return answer.isFinite() ? Status.WRONG : Status.NOT_A_NUMBER;
    }

    /** Whether this case fails the run. */
    public boolean isMiss() {
        return status() != Status.PASSED && status() != Status.NOT_GRADED;
    }

    /** The error, if there is one finite answer and something to compare it with. */
    public OptionalDouble error() {
        return errorFrom(UnaryOperator.identity());
    }

    /** The error as cases are ranked by it. A miss with no number is the worst, and a case that is not graded is -1. */
    public double size() {
        return error().orElse(isMiss() ? Double.POSITIVE_INFINITY : -1);
    }

    /** The error in W, whatever the allowance's measure. */
    public OptionalDouble errorInField() {
        return new CaseGrade(graded, expected, answers, new Allowance(1, false)).error();
    }

    /** By how much the answer's level is too high, in dB or in |W|, if it has an error. */
    public OptionalDouble excess(boolean inDecibels) {
        if (error().isEmpty()) {
            return OptionalDouble.empty();
        }
        Answer answer = answers.get(0);
        Answer wanted = expected.value().orElseThrow();
        double inLevel = error().getAsDouble() == 0 ? 0 : answer.decibels() - wanted.decibels();
        double inMagnitude = answer.field().abs() - wanted.field().abs();
        return OptionalDouble.of(inDecibels ? inLevel : inMagnitude);
    }

    /** The status in words, with the numbers behind it. */
    public String remark() {
        return switch (status()) {
            case PASSED -> "within " + allowance;
            case WRONG ->
                (expected.isEarlier() ? "moved by " : "off by ") + allowance.describe(error().orElseThrow())
                        + ", more than " + allowance + ": " + values();
            case MISSING -> "no answer";
            case DUPLICATE -> "answered " + answers.size() + " times";
            case NOT_A_NUMBER ->
                answers.get(0).fault().orElseGet(() -> "the answer is NaN, infinite or empty: " + values());
            case UNKNOWN -> expected.excuse();
            case NOT_GRADED -> "not graded: " + expected.excuse();
        };
    }

    /** The expected value as text, in the form of the answer. It is empty if there is none. */
    public String shownExpected() {
        return expected.value().map(this::shown).orElse("");
    }

    /** The answer as text, which is empty if there is none. */
    public String shownAnswer() {
        return answers.stream().findFirst().map(this::shown).orElse("");
    }

    /** The grade that other answers would get. */
    public CaseGrade with(List<Answer> others) {
        return new CaseGrade(graded, expected, others, allowance);
    }

    /** The expected W, which there must be. */
    Complex expectedField() {
        return expected.value().orElseThrow().field();
    }

    /** The expected 20·log₁₀|W|, which there must be. */
    double expectedLevel() {
        return Decibels.of(expectedField().abs());
    }

    /** The error that the answer would have if the expected value were changed in this way. */
    OptionalDouble errorFrom(UnaryOperator<Complex> change) {
        if (expected.value().isEmpty() || answers.size() != 1 || !answers.get(0).isFinite()) {
            return OptionalDouble.empty();
        }
        Answer changed = expected.value().get().with(change.apply(expectedField()));
        return OptionalDouble.of(allowance.error(answers.get(0), changed));
    }

    private String values() {
        return expected.isEarlier()
                ? "was " + shownExpected() + ", now " + shownAnswer()
                : "expected " + shownExpected() + ", got " + shownAnswer();
    }

    /** The digits go one place beyond the allowance, so that a miss shows in them. */
    private String shown(Answer value) {
        Complex field = value.field();
        int digits = Math.max(6, 3 - (int) Math.floor(Math.log10(allowance.amount())));
        if (!Stream.concat(answers.stream(), expected.value().stream()).allMatch(Answer::hasPhase)) {
            return Text.rounded(value.decibels(), digits) + " dB";
        }
        return Text.rounded(field.getReal(), digits) + (field.getImaginary() < 0 ? " - " : " + ")
                + Text.rounded(Math.abs(field.getImaginary()), digits) + "i";
    }
}
