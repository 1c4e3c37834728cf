package io.github.crestline.internal.grading;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.EnumSet;

/**
 * An exact solver as the standard for cases of which nothing is known beforehand, not even how weak W is. It says
 * nothing where it is out of range, or cannot be fine enough.
 */
public record ExactStandard(BuiltInModel solver, Allowance allowance) implements Standard {
    @Override
    public Expected of(Case graded) {
        try {
            Prediction exact = predict(graded.path());
            return exact.warnings().stream()
                    .filter(warning -> spoils(warning, graded.path()))
                    .findFirst()
                    .map(warning -> Expected.none(solver + " is out of range: " + warning.message()))
                    .orElseGet(() -> isFineEnough(exact)
                            ? Expected.of(exact.fieldOrThrow())
                            : Expected.none(solver + " is good to only "
                                    + Text.rounded(exact.errorEstimate().orElseThrow(), 2)
                                    + " in W here, which is too coarse for the tolerance"));
        } catch (InvalidInputException e) {
            return Expected.none(solver + " cannot solve it: " + e.getMessage());
        }
    }

    /** W, solved again more finely if it proves too weak for the allowance. */
    public Prediction predict(RadioPath path) {
        Prediction first = solve(path, 1);
        return first.field()
                .filter(field -> !isFineEnough(first))
                .map(field -> solve(path, field.abs()))
                .orElse(first);
    }

    private Prediction solve(RadioPath path, double magnitude) {
        double wanted = Math.min(solver.defaultTolerance(), allowance.toleranceOfStandard(magnitude));
        return solver.create(solver.nearestTolerance(wanted)).predict(path);
    }

    private boolean isFineEnough(Prediction prediction) {
        return allowance.isCoarserThan(
                prediction.noise(), prediction.field().orElseThrow().abs());
    }

    /**
     * The error estimate covers the backward waves. Scatter is no part of a case, and Fresnel's
     * equation, once chosen, is the truth.
     */
    private static boolean spoils(Warning warning, RadioPath path) {
        return !EnumSet.of(Condition.BACKWARD_WAVES, Condition.TROPOSCATTER).contains(warning.condition())
                && !(warning.cause() == Warning.Cause.LOST_PHASE && path.equation() == Equation.FRESNEL);
    }
}
