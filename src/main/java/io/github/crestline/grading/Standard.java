package io.github.crestline.grading;

import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.PropagationModel;

/** What answers are held to. */
@FunctionalInterface
public interface Standard {
    /** What it says of a case, before any answer is seen. */
    Expected of(Case graded);

    /** What it says once it has seen a model's answers. Only a law, which compares those with each other, looks. */
    default Expected inViewOf(Answers answers, Case graded, Expected unseen) {
        return unseen;
    }

    /** The same standard for a kit whose notes say that a case is not graded where the standard has no value. */
    default Standard excusing() {
        return graded -> of(graded).excused();
    }

    /** A model, wherever it has a value. */
    static Standard of(PropagationModel model, Allowance allowance) {
        return graded -> Expected.of(model.predict(graded.path()), allowance);
    }

    /** A formula for the mean field, wherever it has a value. */
    static Standard ofMean(MeanFieldFormula formula, Allowance allowance) {
        return graded -> Expected.of(formula.meanField(graded.sea()), allowance);
    }
}
