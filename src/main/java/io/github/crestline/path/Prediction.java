package io.github.crestline.path;

import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;

/**
 * What a model says of one path, and how far to trust it.
 *
 * @param field W, or nothing where the model's formula is undefined
 * @param numericalError a solver's estimate of how far W is from the true solution of its own equation
 * @param modelError an approximate model's estimate of how far W is from the exact field
 * @param inRange whether the path meets every condition that this model needs
 * @param warnings every condition that the path breaks, including those of the paper that this model can do without
 */
public record Prediction(
        Optional<Complex> field,
        OptionalDouble numericalError,
        OptionalDouble modelError,
        boolean inRange,
        List<Warning> warnings) {
    /** Copies the warnings. */
    public Prediction {
        warnings = List.copyOf(warnings);
    }

    /** The value of a formula, which is in range unless there is a warning. */
    public static Prediction of(Complex field, List<Warning> warnings) {
        return new Prediction(
                Optional.of(field), OptionalDouble.empty(), OptionalDouble.empty(), warnings.isEmpty(), warnings);
    }

    /** The result of a solver that estimated its error, which is in range unless there is a warning. */
    public static Prediction solved(Complex field, double numericalError, List<Warning> warnings) {
        return new Prediction(
                Optional.of(field),
                OptionalDouble.of(numericalError),
                OptionalDouble.empty(),
                warnings.isEmpty(),
                warnings);
    }

    /** The result of a solver that estimated its error and aimed for a target, with any doubt about the geometry. */
    public static Prediction solved(Complex field, double numericalError, double target, Optional<Warning> doubt) {
        List<Warning> warnings = new ArrayList<>();
        doubt.ifPresent(warnings::add);
        if (!(numericalError <= target)) {
            String above =
                    "the estimated error is " + Text.rounded(numericalError, 2) + ", above " + Text.rounded(target, 2);
            boolean underflows = field.abs() < Double.MIN_NORMAL;
            warnings.add(Warning.of(Condition.TOLERANCE, underflows ? "W is too small for a double to hold" : above));
        }
        return solved(field, numericalError, warnings);
    }

    /** No value, for the reason that the warning gives. */
    public static Prediction none(Warning why) {
        return new Prediction(Optional.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false, List.of(why));
    }

    /** The same result, put out of range by a warning, which replaces any other of its condition. */
    public Prediction doubted(Warning why) {
        List<Warning> all = new ArrayList<>(warnings);
        all.removeIf(warning -> warning.condition() == why.condition());
        all.add(why);
        return new Prediction(field, numericalError, modelError, false, all);
    }

    /** Whether this result carries a warning about the condition. */
    public boolean breaks(Condition condition) {
        return warnings.stream().anyMatch(warning -> warning.condition() == condition);
    }

    /** Whether it carries a warning with this cause. */
    public boolean has(Warning.Cause cause) {
        return warnings.stream().anyMatch(warning -> warning.cause() == cause);
    }

    /** W, unless it is undefined or short of the tolerance. */
    public Optional<Complex> usableField() {
        return field.filter(value ->
                warnings.stream().noneMatch(warning -> warning.condition().leavesNoAnswer()));
    }

    /** W, or a {@link NoAnswerException} if it is undefined or short of the tolerance. */
    public Complex fieldOrThrow() {
        for (Warning warning : warnings) {
            if (warning.condition().leavesNoAnswer()) {
                throw new NoAnswerException(warning.message());
            }
        }
        return field.orElseThrow(() -> new NoAnswerException(Condition.DEFINED.breach()));
    }
}
