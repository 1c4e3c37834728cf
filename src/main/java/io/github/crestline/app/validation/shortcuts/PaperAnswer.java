package io.github.crestline.app.validation.shortcuts;

import io.github.crestline.app.study.BaseCase;
import io.github.crestline.app.study.Lineup;
import io.github.crestline.app.study.MeasuredLimits;
import io.github.crestline.app.study.ModelErrors;
import io.github.crestline.app.table.Table;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Question;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.reference.ReferenceSolver;
import java.util.Collections;
import java.util.List;

/** Where the paper's model holds. Every figure in it is read off a measurement. */
public final class PaperAnswer {
    /** The check. */
    public static final Check CHECK = Question.PAPER.answer(
            "The paper's corrected sum holds above an angle near that of its eq. (1)", PaperAnswer::measure);

    private static final String MODEL = "corrected";
    private static final String ERROR = ModelErrors.column(MODEL, ModelErrors.COMPLEX);

    private PaperAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        MeasuredLimits limits = new MeasuredLimits(inputs.bench(), Lineup.SCREENS);
        double calm = limits.angle(MODEL, 0, Outcome.SATISFACTORY);
        double rough = limits.angle(MODEL, Collections.max(MeasuredLimits.ROUGHNESSES), Outcome.SATISFACTORY);
        Table cells = limits.calmCells();
        double tooNear = cells.where(row -> row.get("least_u") < 0.8).min(ERROR);
        double clear = cells.where(row -> row.get("least_u") >= 0.8).max(ERROR);
        double baseCase =
                Decibels.of(MultipathModel.CORRECTED.field(BaseCase.PATH).abs()
                        / new ReferenceSolver().field(BaseCase.PATH).abs());
        return new Outcome()
                .titled("The paper's model is within 0.1 of the exact field when the grazing angle is above "
                        + Text.number(calm)
                        + " times that of its eq. (1), or " + Text.number(rough)
                        + " times if the crests differ in height")
                .say("The paper adds up one wave from each crest, and corrects the sum for shadows. It"
                        + " sets two limits. Eq. (1) asks for a grazing angle above γ_b = √(λ/2d), for a"
                        + " wavelength λ and crests d apart. The direct ray must also clear each crest by 0.57 of a"
                        + " Fresnel radius,"
                        + " which it writes as |U| ≥ 0.8. With less clearance than that, the"
                        + " corrected sum is off by "
                        + Text.rounded(tooNear, 2)
                        + " or more in every cell of the map. But clearance alone is not enough. The paper's"
                        + " main example, its base case, has enough clearance but too low an angle,"
                        + " and comes out too strong by "
                        + Text.rounded(baseCase, 2)
                        + " dB. There is also an upper limit on the angle, which the paper does not state. It is "
                        + FresnelChecks.upperLimit(inputs.bench().table(FresnelChecks.UPPER))
                        + " radians, where k is 2π/λ and D is the path's length. The paper's Figs. 2 to 6 are"
                        + " computed again from its text, and kept as golden data,"
                        + " which shows if a later change moves them.")
                .say("The picture shows the error of the paper's plain sum and of its corrected one, on calm rows"
                        + " of 1 to 400 crests. No such row falls in the white areas."
                        + " The truth is the exact solution for multiple diffraction. The"
                        + " angles here are those at mid-path. An antenna sees the farthest crest at about"
                        + " half of that angle, so eq. (1) holds at every crest only from 2·γ_b.")
                .require(Measurement.atMost(
                        "least angle over γ_b on a calm sea", calm, 2, "every crest meets eq. (1) there"))
                .require(Measurement.atMost("the same on a rough sea", rough, 4, "the maps end there"))
                .require(Measurement.atLeast(
                        "worst error with |U| ≥ 0.8",
                        clear,
                        Outcome.SATISFACTORY,
                        "a smaller error would make clearance enough"))
                .show(limits.picture(
                        "paper_limits",
                        "The error of the paper's two sums, across both of its limits",
                        List.of("asymptotic", MODEL)))
                .attach("paper_limits", cells);
    }
}
