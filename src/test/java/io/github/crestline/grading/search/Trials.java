package io.github.crestline.grading.search;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/** Trials of models that are plain functions. */
final class Trials {

    static final PropagationModel EXACT = new ReferenceSolver(1e-6);

    private Trials() {}

    static Trial.Result of(Kit kit, Candidate candidate) {
        return new Trial(kit, new Exam(kit.cases(), kit.rules(Terms.USUAL)), "model", candidate).run(SavedCases.NONE);
    }

    static Candidate ofFields(Function<RadioPath, Complex> model) {
        return cases -> Candidate.Reply.of(cases.parallelStream()
                .map(each -> Answer.complex(each.name(), model.apply(each.path())))
                .toList());
    }

    static Candidate ofLevels(ToDoubleFunction<RadioPath> model) {
        return cases -> Candidate.Reply.of(cases.stream()
                .map(each -> Answer.inDecibels(each.name(), model.applyAsDouble(each.path())))
                .toList());
    }

    /** The exact field of a path that a bug has misread. One that is then no path has no number. */
    static Function<RadioPath, Complex> misreading(UnaryOperator<Sketch> bug) {
        return path -> bug.apply(Sketch.of(path))
                .path()
                .flatMap(read -> EXACT.predict(read).field())
                .orElse(Complex.NaN);
    }
}
