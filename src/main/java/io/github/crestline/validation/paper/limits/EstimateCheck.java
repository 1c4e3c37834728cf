package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Seeds;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.rng.UniformRandomProvider;

/** The paper's sums' estimate of their own error, on paths that had no part in setting its threshold. */
public final class EstimateCheck {
    /** The check. */
    public static final Check CHECK = Check.of(Topic.LIMITS, "error-estimate", inputs -> measure())
            .that("The paper's sums warn of 98% of their errors above 0.1, and of under 1% of those below 0.04");

    private static final int PATHS = 6000;
    private static final long SEED = 2007;
    private static final List<RowFamily> FAMILIES = List.of(RowFamily.values());
    private static final double SMALL = 0.04;
    private static final List<MultipathModel> SUMS =
            List.of(MultipathModel.CORRECTED, MultipathModel.ASYMPTOTIC, MultipathModel.CORRECTED_AS_PRINTED);

    private EstimateCheck() {}

    private static Outcome measure() {
        Table all = Table.of(IntStream.range(0, PATHS).parallel().boxed().flatMap(EstimateCheck::trials));
        Outcome outcome = new Outcome();
        for (MultipathModel sum : SUMS) {
            judge(outcome, Text.hyphenated(sum), all.where("sum", SUMS.indexOf(sum)));
        }
        Table model = all.where("sum", 0);
        // A large error at a very low angle is easy to see, and would flatter the estimate.
        Table near = model.from("angle", 0.4).upTo("angle", 3);
        judge(outcome, "corrected, at 0.4 to 3·γ_b", near);
        Table large = large(model);
        Table missed = large.where("warned", 0);
        return outcome.titled(Text.format(
                        "The paper's model warns of %.1f%% of its errors above 0.1, and of %.1f%% of those below 0.04",
                        warned(large), warned(small(model))))
                .say(Text.format(
                        "Each of the paper's sums estimates its own error, and warns when that passes %s. The threshold"
                                + " was set first, on other paths. These %,d paths have 1 to 500 crests, at 0.05 to"
                                + " 20 times γ_b. Their rows are even, jittered, scattered, grouped, patchy, rough or"
                                + " curved. The warning missed %d of %,d large errors, and the worst of those is %s."
                                + " Between 0.4 and 3·γ_b it caught %.1f%% of %d.",
                        Asymptotics.LARGE_ESTIMATE,
                        model.size(),
                        missed.size(),
                        large.size(),
                        Text.rounded(missed.max("error"), 2),
                        warned(large(near)),
                        large(near).size()))
                .show(plot(model))
                .attach("error_estimate", model);
    }

    private static void judge(Outcome outcome, String what, Table trials) {
        String reason = "set before the trial";
        outcome.require(what + ": errors above 0.1 with a warning (%)", warned(large(trials)))
                .atLeast(98, reason)
                .require(what + ": errors below 0.04 with one (%)", warned(small(trials)))
                .atMost(1, reason);
    }

    private static Table large(Table trials) {
        return trials.above("error", Outcome.SATISFACTORY);
    }

    private static Table small(Table trials) {
        return trials.below("error", SMALL);
    }

    private static double warned(Table trials) {
        return 100.0 * trials.where("warned", 1).size() / trials.size();
    }

    /** Two paths in three are near eq. (1). A sum that makes no estimate, as on a blocked path, gives no row. */
    private static Stream<Row> trials(int number) {
        UniformRandomProvider random = Seeds.generator(SEED, number);
        boolean near = number % 3 > 0;
        int family = number % FAMILIES.size();
        int crests = (int) Seeds.logUniform(random, 1, near ? 250 : 501);
        double angle = near ? Seeds.logUniform(random, 0.4, 3) : Seeds.logUniform(random, 0.05, 20);
        double ratio = random.nextBoolean() ? 1 : Math.pow(near ? 8 : 100, random.nextDouble(-1, 1));
        RadioPath path = FAMILIES.get(family).path(crests, angle, ratio, random.nextLong());
        Complex exact = ModelErrors.exactField(path);
        return SUMS.stream().flatMap(sum -> {
            Prediction prediction = sum.predict(path);
            return prediction.modelError().stream()
                    .mapToObj(estimate -> new Row()
                            .with("sum", SUMS.indexOf(sum))
                            .with("family", family)
                            .with("crests", path.screens().count())
                            .with("angle", Asymptotics.angleOverBoundary(path))
                            .with(
                                    "error",
                                    prediction.fieldOrThrow().subtract(exact).abs())
                            .with("estimate", estimate)
                            .with("warned", prediction.breaks(Condition.ESTIMATED_ERROR) ? 1 : 0));
        });
    }

    private static Figure plot(Table trials) {
        Table shown = trials.where(row -> Math.min(row.get("error"), row.get("estimate")) >= 0.003
                && Math.max(row.get("error"), row.get("estimate")) <= 3);
        Table missed = large(trials).where("warned", 0);
        Axis estimates = Axis.log("the model's estimate of it").between(0.003, 3);
        Curves curves = new Curves(shown.column("error"), Axis.log("true error, from the reference"), estimates);
        curves.points("a path", CurveColour.SKY, shown.column("estimate"));
        curves.points(
                "a large error, missed", CurveColour.VERMILION, missed.column("error"), missed.column("estimate"));
        String title = "The paper's model can tell when it is wrong\nPaths beyond the axes are left out";
        return curves.atX("an error of 0.1", Outcome.SATISFACTORY)
                .atY("it warns above this", Asymptotics.LARGE_ESTIMATE)
                .plot("error_estimate", title);
    }
}
