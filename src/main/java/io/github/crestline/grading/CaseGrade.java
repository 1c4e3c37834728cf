package io.github.crestline.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
        /** The case was asked for, and the standard cannot solve it. */
        UNCHECKED,
        /** The kit's own notes excuse it. */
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
        Expected.Source source = expected.source();
        if (source == Expected.Source.NOBODY) {
            return Status.UNKNOWN;
        }
        if (answers.size() > 1) {
            return Status.DUPLICATE;
        }
        if (source == Expected.Source.EXCUSED || source == Expected.Source.UNSOLVED) {
            return source == Expected.Source.EXCUSED ? Status.NOT_GRADED : Status.UNCHECKED;
        }
        if (answers.isEmpty()) {
            return Status.MISSING;
        }
        Answer answer = answers.get(0);
        if (expected.value().isEmpty()) {
            return answer.isFinite() && Double.isFinite(answer.decibels()) ? Status.PASSED : Status.NOT_A_NUMBER;
        }
        if (answer.fault().isEmpty() && isWithin() && objection().isEmpty()) {
            return Status.PASSED;
        }
        return answer.isFinite() ? Status.WRONG : Status.NOT_A_NUMBER;
    }

    /** Whether this case was not found to be right, and has no excuse. */
    public boolean isMiss() {
        Status status = status();
        return status != Status.PASSED && status != Status.NOT_GRADED;
    }

    /** The error, if there is one finite answer and something to compare it with. */
    public OptionalDouble error() {
        if (expected.value().isEmpty() || answers.size() != 1 || !answers.get(0).isFinite()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                allowance.error(answers.get(0), expected.value().get()));
    }

    /** The error that this case is allowed. */
    public double allowed() {
        return expected.value().map(value -> allowance.at(value.field().abs())).orElse(allowance.amount());
    }

    /** The error over what is allowed, by which cases are ranked. A miss with no number is the worst. */
    public double severity() {
        OptionalDouble error = error();
        if (error.isEmpty()) {
            return isMiss() ? Double.POSITIVE_INFINITY : -1;
        }
        return error.getAsDouble() == 0 ? 0 : error.getAsDouble() / allowed();
    }

    /** The error in W, whatever the allowance's measure. */
    public OptionalDouble errorInField() {
        return new CaseGrade(graded, expected, answers, Allowance.inField(1)).error();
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
            case WRONG -> isWithin() ? objection().orElseThrow() : miss() + ": " + values();
            case MISSING -> "no answer";
            case DUPLICATE -> "answered " + answers.size() + " times";
            case NOT_A_NUMBER ->
                answers.get(0)
                        .fault()
                        .orElseGet(() -> (Double.isFinite(answers.get(0).decibels())
                                        ? "the answer is absurdly large: "
                                        : "the answer is NaN, infinite or empty: ")
                                + values());
            case UNKNOWN -> expected.excuse();
            case UNCHECKED, NOT_GRADED -> "not graded: " + expected.excuse();
        };
    }

    /** The expected value as text, in the form of the answer. It is empty if there is none. */
    public String shownExpected() {
        return expected.value()
                .map(this::shown)
                .orElse(expected.source() == Expected.Source.ANY_NUMBER ? "a finite level" : "");
    }

    /** The answer as text, which is empty if there is none. */
    public String shownAnswer() {
        return answers.stream().findFirst().map(this::shown).orElse("");
    }

    /** The grade that other answers would get. */
    public CaseGrade with(List<Answer> others) {
        return new CaseGrade(graded, expected, others, allowance);
    }

    /** The grade that the answer would get if another W were expected. */
    public CaseGrade expecting(Complex field) {
        Expected other =
                Expected.of(expected.source(), expected.value().orElseThrow().with(field));
        return new CaseGrade(graded, other, answers, allowance);
    }

    /** The grade of free space, W = 1, with or without its phase as the answer is. */
    public CaseGrade ofFreeSpace() {
        Answer free = Answer.complex(name(), Complex.ONE);
        return with(List.of(answers.stream().allMatch(Answer::hasPhase) ? free : free.withoutPhase()));
    }

    /** The expected W, which there must be. */
    public Complex expectedField() {
        return expected.value().orElseThrow().field();
    }

    private boolean isWithin() {
        return allowance.error(answers.get(0), expected.value().orElseThrow()) <= allowed();
    }

    /** What is wrong with the answer beside its W. */
    private Optional<String> objection() {
        Answer answer = answers.get(0);
        if (!isEarlier()) {
            return answer.contradiction();
        }
        double magnitude = expectedField().abs();
        double share = magnitude > 0 && Double.isFinite(magnitude)
                ? allowance.inFieldAt(magnitude) / magnitude
                : allowance.inFieldAt(1);
        return answer.departureFrom(expected.value().orElseThrow(), share);
    }

    private String miss() {
        String verb = isEarlier() ? "moved by " : "off by ";
        double error = error().orElseThrow();
        if (!allowance.inDecibels() && error <= allowance.amount()) {
            return verb + Text.rounded(100 * error / expectedField().abs(), 3) + "% of a field of "
                    + Text.rounded(Decibels.of(expectedField().abs()), 4) + " dB, more than "
                    + Text.number(100 * allowance.share().orElseThrow()) + "%";
        }
        if (isOffInPhaseAlone()) {
            double turn = Allowance.turn(
                    answers.get(0).field().getArgument(), expectedField().getArgument());
            return verb + Text.rounded(Math.toDegrees(turn), 3) + "° in phase, outside " + allowance.inFull(true);
        }
        return verb + allowance.describe(error) + ", more than " + allowance;
    }

    private boolean isOffInPhaseAlone() {
        return allowance.inDecibels() && Math.abs(excess(true).orElseThrow()) < error().orElseThrow();
    }

    private String values() {
        if (isEarlier()) {
            return "was " + shownExpected() + ", now " + shownAnswer();
        }
        String source = graded.twin()
                .map(twin -> ", your answer to " + twin.name() + ",")
                .orElse(",");
        return "expected " + shownExpected() + source + " got " + shownAnswer();
    }

    private boolean isEarlier() {
        return expected.source() == Expected.Source.BASELINE;
    }

    /** The digits go one place beyond the allowance, so that a miss shows in them. */
    private String shown(Answer value) {
        Complex field = value.field();
        int digits = Math.max(6, 3 - (int) Math.floor(Math.log10(allowance.amount())));
        boolean hasPhase =
                Stream.concat(answers.stream(), expected.value().stream()).allMatch(Answer::hasPhase);
        if (!hasPhase || allowance.measure() == Allowance.Measure.LEVEL) {
            return Text.rounded(value.decibels(), digits) + " dB";
        }
        return Text.rounded(field.getReal(), digits) + (field.getImaginary() < 0 ? " - " : " + ")
                + Text.rounded(Math.abs(field.getImaginary()), digits) + "i";
    }
}
