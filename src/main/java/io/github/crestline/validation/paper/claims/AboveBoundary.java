package io.github.crestline.validation.paper.claims;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.paper.figures.Fig2;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

final class AboveBoundary {
    static final Claim CLAIM = Claim.onAgreement(2, Verdict.HOLDS, AboveBoundary::measure)
            .says("the multipath sum may replace multiple diffraction above the angle γ_b")
            .found("on a calm row where every crest meets eq. (1), the paper's model is within 0.1 of the reference,"
                    + " with or without its correction");

    private AboveBoundary() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = Grids.tabulate(
                new double[] {Fig2.CRESTS, BaseCase.CRESTS}, Grids.linear(1, 4, 0.01), AboveBoundary::errors);
        Table everyCrest = table.from("angle", 2);
        Table base = table.where("crests", BaseCase.CRESTS);
        return new Evidence(table)
                .asStated("worst |ΔW| of corrected, every crest above γ_b", everyCrest.max("corrected"))
                .satisfactory()
                .asStated("worst |ΔW| of asymptotic, every crest above γ_b", everyCrest.max("asymptotic"))
                .satisfactory()
                .note("worst |ΔW| of corrected, specular angle above γ_b", table.max("corrected"))
                .note("worst |ΔW| of asymptotic, specular angle above γ_b", table.max("asymptotic"))
                .say("This was measured on calm rows of 20 and 100 crests, at angles up to 4·γ_b. The measured limits"
                        + " show what roughness does.")
                .show(new Curves(base.column("angle"), Axis.linear("grazing angle over γ_b"), Axis.log("|ΔW|"))
                        .line("without its correction", CurveColour.VERMILION, base.column("asymptotic"))
                        .line("the paper's model", CurveColour.BLUE, base.column("corrected"))
                        .atX("every crest meets eq. (1)", 2)
                        .atY("the criterion, 0.1", Outcome.SATISFACTORY)
                        .plot(
                                Evidence.PLOT,
                                "The error over 100 crests\nThe claim is judged from 2·γ_b up, where every crest"
                                        + " meets eq. (1)"));
    }

    private static Row errors(double crests, double angle) {
        RadioPath path = BaseCase.atAngle((int) crests, angle, 1);
        Complex exact = new ReferenceSolver(Ensemble.TOLERANCE).field(path);
        Row row = new Row().with("crests", crests).with("angle", angle);
        for (MultipathModel model : List.of(MultipathModel.ASYMPTOTIC, MultipathModel.CORRECTED)) {
            row.with(Text.hyphenated(model), model.field(path).subtract(exact).abs());
        }
        return row;
    }
}
