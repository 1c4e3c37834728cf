package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import java.util.Collections;
import java.util.List;

/** Where the paper's model holds. Every figure in it is held to a measurement. */
public final class PaperAnswer {
    /** The published limit on a level, even row, as 2h/D over γ_b. */
    public static final double EVEN_LIMIT = 1.1;

    /** The same on level rows whose gaps vary. */
    public static final double UNEVEN_LIMIT = 2.2;

    /** The same for about 19 rough seas in 20. */
    public static final double ROUGH_LIMIT = 2.2;

    /** The check. */
    public static final Check CHECK = Question.PAPER.answer(
            "On a level, even row of up to 200 crests, the paper's model is within 0.1 of the reference above "
                    + EVEN_LIMIT
                    + "·γ_b, and explains most of the scattered field. On a rough sea it does little better"
                    + " than ignoring the sea",
            PaperAnswer::measure);

    private static final String MODEL = "corrected";

    private PaperAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        MeasuredLimits limits = new MeasuredLimits(inputs);
        double even = limits.angle(MODEL, 0, Outcome.SATISFACTORY);
        double rough = limits.angle(MODEL, Collections.max(MeasuredLimits.ROUGHNESSES), Outcome.SATISFACTORY);

        FieldComparison low = BoundaryPaths.LOW_MASTS.compare();
        FieldComparison high = BoundaryPaths.HIGH_MASTS.compare();
        double longRow = BoundaryPaths.LONG_ROW.compare().error();
        String published = "the published figure";
        double worstAbove = limits.evenRows().from("angle", 1).max(ModelErrors.column(MODEL));
        Table calm = ExplainedField.seas(inputs, 0, EVEN_LIMIT);
        Table seas = ExplainedField.seas(inputs, Collections.max(MeasuredLimits.ROUGHNESSES), ROUGH_LIMIT);
        double oneCrest = BoundaryPaths.ONE_CREST.compare().error();
        return new Outcome()
                .say("The grazing angle is 2h/D, for the lower antenna's height h above the crests and the distance D."
                        + " The paper's eq. (1) is γ_b = √(λ/2d), for a wavelength λ and crests d apart. The reference"
                        + " is the exact field behind the same crests.")
                .say(Text.format(
                        "At that limit its error is %.2f of the scattered field W − 1. Where the crests'"
                                + " heights vary by up to 1.7·√(λd) rms, it is within 0.1 on about"
                                + " 19 seas in 20 from %s·γ_b. But on the roughest of those seas, ignoring the"
                                + " sea is within 0.1 on %.0f in 100, the model's error is"
                                + " %.1f of the whole scattered field, and its correction for shadows gains"
                                + " nothing. On level rows with uneven gaps, a search found no miss above %s·γ_b.",
                        ExplainedField.errorShare(calm, MODEL),
                        ROUGH_LIMIT,
                        ExplainedField.within(seas, "free_space"),
                        ExplainedField.errorShare(seas, MODEL),
                        UNEVEN_LIMIT))
                .say(Text.format(
                        "For example, take a link of 1,050 m at a wavelength of 1 cm, over crests 50 m apart. With both"
                                + " antennas at 7 m the angle is %.2f·γ_b, and the model errs by only %.2f. At 2 m the"
                                + " angle is %.2f·γ_b, and it errs by %.2f. The paper's own main example is also too"
                                + " low, and errs by %.2f.",
                        Asymptotics.angleOverBoundary(high.path()),
                        high.error(),
                        Asymptotics.angleOverBoundary(low.path()),
                        low.error(),
                        BoundaryPaths.BASE_CASE.compare().error()))
                .say(Text.format(
                        "Eq. (1) itself is nearly enough on an even row: above it the worst error found is %.2f, in a"
                                + " narrow peak. The paper's other limit, a clearance of |U| ≥ 0.8, is not enough."
                                + " There the error is %.2f for one crest, and %.1f for 100.",
                        worstAbove, oneCrest, longRow))
                .say("The model and the reference both assume small angles. That sets an upper limit, which is "
                        + FresnelChecks.upperLimit(inputs.table(FresnelChecks.UPPER)) + ".")
                .say("The limit of " + EVEN_LIMIT
                        + "·γ_b is for a flat earth, and for level, even crests that fill the path. Outside"
                        + " that domain it can"
                        + " fail, as on the paths in this table, so rely on the model's own estimate of its error.")
                .show(outsideTheDomain())
                .require("least angle over γ_b on an even row", even)
                .between(EVEN_LIMIT, EVEN_LIMIT, published)
                .require("the same on a rough sea", rough)
                .between(ROUGH_LIMIT, ROUGH_LIMIT, published)
                .require(
                        "error over the scattered field, on even rows at the limit",
                        ExplainedField.errorShare(calm, MODEL))
                .atMost(0.5, "the title says that it explains most of it")
                .require("the same on the roughest seas", ExplainedField.errorShare(seas, MODEL))
                .atLeast(0.7, "the title says that it does little better than ignoring them")
                .require("error of 100 crests at |U| = 0.8", longRow)
                .atLeast(Outcome.SATISFACTORY, "a smaller error would make clearance enough")
                .show(limits.picture())
                .attach("paper_limits", limits.evenRows());
    }

    private static TextTable outsideTheDomain() {
        return TextTable.of(
                List.of("path", "crests", "angle over γ_b", "error"),
                BoundaryPaths.OUTSIDE_THE_DOMAIN,
                each -> List.of(
                        each.name(),
                        each.path().screens().count(),
                        Text.rounded(Asymptotics.angleOverBoundary(each.path()), 3),
                        Text.rounded(each.compare().error(), 2)));
    }
}
