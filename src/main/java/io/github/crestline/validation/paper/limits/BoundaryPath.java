package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Criterion;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.Locale;

/**
 * One path beside a limit of the paper's model.
 *
 * @param agrees whether the model is within 0.1 on it
 */
public record BoundaryPath(Topic limit, String name, boolean agrees, RadioPath path) {
    /** The reference shares the Fresnel approximation with the model, and so cannot show the upper limit. */
    public PropagationModel truth() {
        return limit == Topic.UPPER_LIMIT ? UpperAngles.WIDE_MARCH : new ReferenceSolver(1e-6);
    }

    /** The check that the path is still on its side of 0.1. */
    public Check check() {
        String id = limit + "-" + name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return Check.of(limit, id, inputs -> {
                    FieldComparison fields = compare();

                    Criterion<Outcome> error = new Outcome()
                            .titled(name + ": an error of " + Text.rounded(fields.error(), 2))
                            .titledIfFailed(name + ": FAILED, with an error of " + Text.rounded(fields.error(), 2))
                            .standing(agrees ? Outcome.AGREE : Outcome.DIVERGE)
                            .say(fields.summary())
                            .command(fields.command() + (limit == Topic.UPPER_LIMIT ? " --model split-step-wide" : ""))
                            .require("error", fields.error());
                    Outcome outcome = agrees
                            ? error.satisfactory()
                            : error.atLeast(Outcome.SATISFACTORY, "an error of about 1 dB");
                    return outcome.failures().isEmpty() ? outcome : outcome.fail(fields.summary());
                })
                .that(name + (agrees ? ": the models agree" : ": the models diverge"));
    }

    FieldComparison compare() {
        return new FieldComparison(path, MultipathModel.CORRECTED.field(path), truth().field(path));
    }
}
