package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.table.Table;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Collections;

/** Where the paper's model holds. Every figure in it is read off a measurement. */
public final class PaperAnswer {
    /** The check. */
    public static final Check CHECK = Question.PAPER.answer(
            "The paper's corrected sum holds above an angle near that of its eq. (1)", PaperAnswer::measure);

    private static final String MODEL = "corrected";
    private static final String ERROR = ModelErrors.column(MODEL, ModelErrors.COMPLEX);

    private PaperAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        MeasuredLimits limits = new MeasuredLimits(inputs.shared(), ComparedModels.SCREENS);
        double calm = limits.angle(MODEL, 0, Outcome.SATISFACTORY);
        double rough = limits.angle(MODEL, Collections.max(MeasuredLimits.ROUGHNESSES), Outcome.SATISFACTORY);
        Table cells = limits.calmCells();
        double clear = cells.where(row -> row.get("least_u") >= 0.8).max(ERROR);
        double baseCase =
                Decibels.of(MultipathModel.CORRECTED.field(BaseCase.PATH).abs()
                        / new ReferenceSolver().field(BaseCase.PATH).abs());
        Table upper = inputs.shared().table(FresnelChecks.UPPER);
        double atLeastClearance = Asymptotics.LEAST_CLEARANCE * Math.sqrt(0.03 * 2000 / 8);
        return new Outcome()
                .titled("The paper's model is within 0.1 of its theory's exact field when the grazing angle is above "
                        + Text.number(calm) + "·γ_b. If the crests differ in height, " + Text.number(rough)
                        + "·γ_b is enough on 19 seas in 20")
                .say("The grazing angle is 2h/D, for the lower antenna's height h above the crests and the distance D."
                        + " The paper's eq. (1) is γ_b = √(λ/2d), for a wavelength λ and crests d apart. The paper's"
                        + " main example is at too low an angle, and comes out too strong by "
                        + Text.rounded(baseCase, 2) + " dB.")
                .say("That theory assumes small angles, and this Fresnel approximation adds its own error. For equal"
                        + " antennas it reaches 0.1 at an upper limit of "
                        + FresnelChecks.upperLimit(upper)
                        + " radians. The paper does not state this limit.")
                .say(Text.format(
                        "For example, take 3 cm, crests 30 m apart, antennas at 15 m and a path of 2 km. The angle is"
                                + " 15 mrad, or only %.2f·γ_b, so the model is outside its range. It errs by %.2f, or"
                                + " %.2f with Fresnel's error. No height is sure to suit this link, because its upper"
                                + " limit is only %.0f mrad.",
                        0.015 / Asymptotics.boundaryAngle(0.03, 30),
                        error(new ReferenceSolver(), 66, 15),
                        error(new SplitStepSolver().wideAngle(), 66, 15),
                        1000
                                * upper.where("wavelength_m", 0.03)
                                        .where("spacing_m", 30)
                                        .max("upper_angle")))
                .say(Text.format(
                        "The paper also asks the direct ray to clear each crest by |U| ≥ 0.8, which is 0.57 of a"
                                + " Fresnel radius. That alone is not enough: at |U| = 0.8 the error is %.2f for one"
                                + " crest, and %.1f on the example's row.",
                        error(new ReferenceSolver(), 1, atLeastClearance),
                        error(new ReferenceSolver(), 66, atLeastClearance)))
                .say("The picture is for rows of 1 to 400 crests of one height, and no such row falls in its white"
                        + " areas. It does not show the upper limit. The angles were tried in steps of 26%, and each"
                        + " limit is rounded up, so it lies a little past the contour."
                        + " An antenna sees the farthest crest at half the grazing angle, so"
                        + " the warnings apply eq. (1) up to 2·γ_b.")
                .require(Measurement.atMost(
                        "least angle over γ_b on a calm sea", calm, 2, "every crest meets eq. (1) there"))
                .require(Measurement.atMost("the same on a rough sea", rough, 4, "the maps end there"))
                .require(Measurement.atLeast(
                        "worst error with |U| ≥ 0.8",
                        clear,
                        Outcome.SATISFACTORY,
                        "a smaller error would make clearance enough"))
                .show(limits.picture(Outcome.SATISFACTORY))
                .attach("paper_limits", cells);
    }

    /** On the example's path, with both antennas at one height. */
    private static double error(PropagationModel truth, int crests, double height) {
        RadioPath path = new RadioPath(0.03, 2000, height, height, Screens.evenRow(crests, 30, 2000));
        return MultipathModel.CORRECTED.field(path).subtract(truth.field(path)).abs();
    }
}
