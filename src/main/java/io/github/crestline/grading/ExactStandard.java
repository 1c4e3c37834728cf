package io.github.crestline.grading;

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
 *
 * @param coarsest the tolerance in W at which it starts, unless the allowance needs a finer one
 * @param mindsRange whether a path that is too steep for its equation has no standard. A kit may pose such paths
 */
public record ExactStandard(BuiltInModel solver, Allowance allowance, double coarsest, boolean mindsRange)
        implements Standard {
    /** The solver at its default tolerance or finer. */
    public ExactStandard(BuiltInModel solver, Allowance allowance) {
        this(solver, allowance, solver.defaultTolerance(), true);
    }

    /** The reference for thousands of paths, at a thousandth of the allowance. */
    public static ExactStandard ofManyScreens(Allowance allowance, boolean mindsRange) {
        return new ExactStandard(
                BuiltInModel.REFERENCE, allowance, Math.min(1e-5, allowance.inFieldAt(1) / 1000), mindsRange);
    }

    @Override
    public Expected of(Case graded) {
        Prediction exact;
        try {
            exact = predict(graded.path());
        } catch (InvalidInputException e) {
            return unsolved("cannot solve it: " + e.getMessage());
        }
        for (Warning warning : exact.warnings()) {
            if (spoils(warning, graded.path()) && (mindsRange || warning.condition() != Condition.SMALL_ANGLES)) {
                return unsolved("is out of range: " + warning.message());
            }
        }
        if (!isFineEnough(exact)) {
            return unsolved(
                    "is good to only " + Text.rounded(exact.numericalError().orElseThrow(), 2)
                            + " in W here, which is too coarse for the tolerance");
        }
        return Expected.of(exact.fieldOrThrow());
    }

    /** W, solved again more finely if it proves too weak for the allowance. */
    public Prediction predict(RadioPath path) {
        Prediction first = solve(path, 1);
        if (first.field().isEmpty() || isFineEnough(first)) {
            return first;
        }
        double magnitude = first.field().get().abs();
        // The finest pass over a surface can take minutes, and is not spent on a field that even it would lose in
        // noise.
        boolean isHopeless = first.breaks(Condition.ABOVE_ERROR)
                && !allowance.isCoarserThan(solver.finestTolerance() / 10, magnitude);
        return isHopeless ? first : solve(path, magnitude);
    }

    private Expected unsolved(String why) {
        return Expected.none(Expected.Source.UNSOLVED, solver + " " + why);
    }

    private Prediction solve(RadioPath path, double magnitude) {
        double wanted = Math.min(coarsest, allowance.toleranceOfStandard(magnitude));
        return solver.create(solver.nearestTolerance(wanted)).predict(path);
    }

    private boolean isFineEnough(Prediction prediction) {
        return allowance.isCoarserThan(
                prediction.numericalError().orElse(0),
                prediction.field().orElseThrow().abs());
    }

    /**
     * The error estimate covers the backward waves. Scatter is no part of a case, and Fresnel's equation, once chosen,
     * is the truth.
     */
    private static boolean spoils(Warning warning, RadioPath path) {
        return !EnumSet.of(Condition.BACKWARD_WAVES, Condition.TROPOSCATTER).contains(warning.condition())
                && !(warning.cause() == Warning.Cause.LOST_PHASE && path.equation() == Equation.FRESNEL);
    }
}
