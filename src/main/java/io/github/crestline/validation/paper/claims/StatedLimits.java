package io.github.crestline.validation.paper.claims;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.SafeSide;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.paper.figures.Fig2;
import io.github.crestline.validation.paper.limits.EdgeWaveError;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The claims about the paper's own limits: on the clearance, on the angle, and that its base case meets both. */
final class StatedLimits {
    static final Claim EDGE_WAVE = Claim.onAgreement(1, Verdict.QUALIFIED, StatedLimits::edgeWave)
            .says("eq. (4) errs by at most 3% for |U| ≥ 0.8")
            .found("near |U| = 0.8, eq. (4) gives the lit field's magnitude to about 3%, but not the edge wave itself");

    private static final double STATED = 0.03;

    static final Claim ABOVE_BOUNDARY = Claim.onAgreement(2, Verdict.HOLDS, StatedLimits::aboveBoundary)
            .says("the multipath sum may replace multiple diffraction above the angle γ_b")
            .found("on a calm row where every crest meets eq. (1), the paper's model is within 0.1 of the reference,"
                    + " with or without its correction");

    static final Claim BASE_CASE = Claim.onAgreement(5, Verdict.FAILS, inputs -> baseCase())
            .says("its base case has U ≥ 4, and lies within the model's range")
            .found("the paper's base case is outside its own limits, and there the paper's model errs from the"
                    + " reference");

    private StatedLimits() {}

    private static Evidence edgeWave(CheckInputs inputs) {
        Table table = inputs.table(new EdgeWaveError());
        Table inRange = table.from("u", Asymptotics.LEAST_CLEARANCE);
        return new Evidence(table)
                .asStated("worst error of the edge wave (%)", 100 * inRange.max(EdgeWaveError.WAVE))
                .atMost(100 * STATED, "the paper's figure")
                .note("worst error of the lit field (%)", 100 * inRange.max(EdgeWaveError.FIELD))
                .note("worst error of its magnitude (%)", 100 * inRange.max(EdgeWaveError.MAGNITUDE))
                .readKindly("U from which the lit magnitude is within 3%", goodFrom(table, EdgeWaveError.MAGNITUDE))
                .atMost(0.85, "it would round to the paper's 0.8")
                .say("That is very nearly true of the total field's magnitude on the lit side of an edge. The complex"
                        + " field reaches 3% only at U = " + Text.rounded(goodFrom(table, EdgeWaveError.FIELD), 3)
                        + ". The edge wave is what eq. (8) adds up, and it is the whole field in shadow. It reaches 3%"
                        + " only at |U| = " + Text.rounded(goodFrom(table, EdgeWaveError.WAVE), 3) + ".")
                .show(EdgeWaveError.figure(table));
    }

    private static double goodFrom(Table table, String column) {
        return SafeSide.from(table.column("u"), table.column(column), STATED).orElse(Double.NaN);
    }

    private static Evidence aboveBoundary(CheckInputs inputs) {
        Table table = Grids.tabulate(
                new double[] {Fig2.CRESTS, BaseCase.CRESTS}, Grids.linear(1, 4, 0.01), StatedLimits::errors);
        Table everyCrest = table.from("angle", 2);
        Table base = table.where("crests", BaseCase.CRESTS);
        Curves curves = new Curves(base.column("angle"), Axis.linear("grazing angle over γ_b"), Axis.log("|ΔW|"))
                .line("without its correction", CurveColour.VERMILION, base.column("asymptotic"))
                .line("the paper's model", CurveColour.BLUE, base.column("corrected"))
                .atX("every crest meets eq. (1)", 2)
                .atY("the criterion, 0.1", Outcome.SATISFACTORY);
        String title = "The error over 100 crests\nThe claim is judged from 2·γ_b up, where every crest meets eq. (1)";
        return new Evidence(table)
                .asStated("worst |ΔW| of corrected, every crest above γ_b", everyCrest.max("corrected"))
                .satisfactory()
                .asStated("worst |ΔW| of asymptotic, every crest above γ_b", everyCrest.max("asymptotic"))
                .satisfactory()
                .note("worst |ΔW| of corrected, specular angle above γ_b", table.max("corrected"))
                .note("worst |ΔW| of asymptotic, specular angle above γ_b", table.max("asymptotic"))
                .say("This was measured on calm rows of 20 and 100 crests, at angles up to 4·γ_b. The measured limits"
                        + " show what roughness does.")
                .show(curves, title);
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

    private static Evidence baseCase() {
        RadioPath path = BaseCase.PATH;
        Table table = Table.of(BaseCase.CRESTS, m -> {
            double x = path.screens().x(m);
            return new Row()
                    .with("x_m", x)
                    .with("u", path.clearance(m))
                    .with("angle", path.txHeight() / Math.max(x, path.distance() - x) / BaseCase.BOUNDARY_ANGLE);
        });
        Complex exact = new ReferenceSolver().field(path);
        Complex corrected = MultipathModel.CORRECTED.field(path);
        Complex scattered = corrected.subtract(1);
        Complex exactScattered = exact.subtract(1);

        Curves curves = new Curves(
                        table.column("x_m"), Axis.linear("x (m)"), Axis.log("U, and the lesser angle over γ_b"))
                .line("U", CurveColour.BLACK, table.column("u"))
                .line("γ/γ_b", CurveColour.BLUE, table.column("angle"));
        double error = corrected.subtract(exact).abs();
        double phase = Math.toDegrees(Math.abs(scattered.divide(exactScattered).getArgument()));
        return new Evidence(table)
                .by(Text.rounded(error, 2))
                .asStated("least U", table.min("u"))
                .atLeast(3.95, "it would round to the paper's 4")
                .asStated("least grazing angle over γ_b", table.min("angle"))
                .atLeast(0.5, "the paper's relaxed form of eq. (1)")
                .readKindly("|ΔW| of corrected, whatever the angle", error)
                .satisfactory()
                .note("specular angle over γ_b", Asymptotics.angleOverBoundary(path))
                .note("error in the scattered field's magnitude", Math.abs(scattered.abs() - exactScattered.abs()))
                .note("error in its phase (degrees)", phase)
                .say("The clearance is as stated, but the angles are too low. Most of the error is in the phase of the"
                        + " scattered field, so Γ and ρ_d suffer far less than W does. The paper's model makes W "
                        + Text.rounded(Decibels.of(corrected.abs() / exact.abs()), 2) + " dB too high.")
                .show(curves, "The base case, crest by crest");
    }
}
