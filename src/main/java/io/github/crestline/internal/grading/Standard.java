package io.github.crestline.internal.grading;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reference.ReferenceSolver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/** What answers are held to. */
@FunctionalInterface
public interface Standard {
    /** What it says of a case. */
    Expected of(Case graded);

    /** A model, wherever it has a value. */
    static Standard of(PropagationModel model, Allowance allowance) {
        return graded -> Expected.of(model.predict(graded.path()), allowance);
    }

    /** The reference for thousands of paths. It makes no estimate of its error, unless a weak field could need one. */
    static Standard ofManyScreens(Allowance allowance) {
        PropagationModel solver = new ReferenceSolver(
                Math.max(Grades.STANDARD_TOLERANCE, Math.min(1e-5, allowance.toleranceOfStandard(1e-2) / 100)));
        Standard careful = new ExactStandard(BuiltInModel.REFERENCE, allowance);
        return graded -> {
            Complex field = solver.field(graded.path());
            return allowance.inDecibels() && field.abs() < 1e-2 ? careful.of(graded) : Expected.of(field);
        };
    }

    /** A formula for the mean field, wherever it has a value. */
    static Standard ofMean(MeanFieldFormula formula, Allowance allowance) {
        return graded -> Expected.of(formula.meanField(graded.sea()), allowance);
    }

    /** Earlier answers, each under its own name. One that was no number must stay as it was. */
    static Standard ofEarlier(List<Answer> earlier) {
        Map<String, Answer> byName =
                earlier.stream().collect(Collectors.toMap(answer -> Answer.keyOf(answer.name()), answer -> answer));
        return graded -> byName.containsKey(graded.key())
                ? new Expected(Optional.of(byName.get(graded.key())), "", Expected.Source.BASELINE)
                : Expected.unknown("the baseline has no such case");
    }
}
