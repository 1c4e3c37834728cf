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
 * @param errorEstimate a solver's estimate of its own numerical error in W, or that of one of the paper's sums of
 *     its distance from the exact field, if it makes one
 * @param inRange whether the path meets every condition that this model needs
 * @param warnings every condition that the path breaks, including those of the paper that this model can do without
 * @param noise how far W may be from the model's own true value. It is the estimate for a solver, and 0 for a sum
 */
public record Prediction(
        Optional<Complex> field, OptionalDouble errorEstimate, boolean inRange, List<Warning> warnings, double noise) {
    /** Copies the warnings. */
    public Prediction {
        warnings = List.copyOf(warnings);
    }

    /** A prediction whose estimate, if it has one, is of its numerical error. */
    public Prediction(Optional<Complex> field, OptionalDouble errorEstimate, boolean inRange, List<Warning> warnings) {
        this(field, errorEstimate, inRange, warnings, errorEstimate.orElse(0));
    }

    /** The result of a solver that estimated its error and aimed for a target, with any doubt about the geometry. */
    public static Prediction solved(Complex field, double errorEstimate, double target, Optional<Warning> doubt) {
        List<Warning> warnings = new ArrayList<>();
        doubt.ifPresent(warnings::add);
        if (!(errorEstimate <= target)) {
            String above =
                    "the estimated error is " + Text.rounded(errorEstimate, 2) + ", above " + Text.rounded(target, 2);
            boolean underflows = field.abs() < Double.MIN_NORMAL;
            warnings.add(Warning.of(Condition.TOLERANCE, underflows ? "W is too small for a double to hold" : above));
        }
        return new Prediction(Optional.of(field), OptionalDouble.of(errorEstimate), warnings.isEmpty(), warnings);
    }

    /** No value, for the reason that the warning gives. */
    public static Prediction none(Warning why) {
        return new Prediction(Optional.empty(), OptionalDouble.empty(), false, List.of(why));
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
