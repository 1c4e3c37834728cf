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
import org.apache.commons.math3.complex.Complex;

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
        return Check.of(limit, id, inputs -> measure())
                .that(name + (agrees ? ": the models agree" : ": the models diverge"));
    }

    String nameOfTruth() {
        return limit == Topic.UPPER_LIMIT ? "split-step-wide" : "the reference";
    }

    private Outcome measure() {
        FieldComparison fields = compare();
        String size = Text.rounded(fields.error(), 2);
        String test = limit == Topic.CLEARANCE
                ? ", in the test of clearance"
                : limit == Topic.EQ1 ? ", in the test of eq. (1)" : "";
        Outcome outcome = new Outcome()
                .titled(name + ": an error of " + size + " from " + nameOfTruth() + test)
                .titledIfFailed(name + ": FAILED, with an error of " + size + " from " + nameOfTruth())
                .inBrief(name, size)
                .standing(agrees ? Outcome.AGREE : Outcome.DIVERGE)
                .say(fields.summary())
                .command(fields.command() + (limit == Topic.UPPER_LIMIT ? " --model split-step-wide" : ""))
                .attach(new ErrorCurve(this).figure(fields.error()));
        if (limit == Topic.UPPER_LIMIT) {
            outcome.say(onTheReference(fields));
        }
        Criterion<Outcome> error = outcome.require("error", fields.error());
        if (agrees) {
            error.satisfactory();
        } else {
            error.atLeast(Outcome.SATISFACTORY, "an error of about 1 dB");
        }
        return outcome.failures().isEmpty() ? outcome : outcome.fail(fields.summary());
    }

    private String onTheReference(FieldComparison fields) {
        Complex reference = ModelErrors.exactField(path);
        double error = reference.subtract(fields.exact()).abs();
        return "Here the exact field is that of split-step-wide, which solves the wave equation. The model is within "
                + Text.rounded(reference.subtract(fields.field()).abs(), 2)
                + " of the reference. The reference assumes small angles too, and errs by "
                + Text.rounded(error, 2) + (error > Outcome.SATISFACTORY ? ", so it fails here as well." : ".");
    }

    FieldComparison compare() {
        return new FieldComparison(path, MultipathModel.CORRECTED.field(path), truth().field(path));
    }
}
