package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.paper.BaseCase;
import org.apache.commons.math3.complex.Complex;

final class BaseCaseInRange {
    static final Claim CLAIM = Claim.onAgreement(5, Verdict.FAILS, inputs -> measure())
            .says("its base case has U ≥ 4, and lies within the model's range")
            .found("the paper's base case is outside its own limits, and there the paper's model errs");

    private BaseCaseInRange() {}

    private static Evidence measure() {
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

        return new Evidence(table)
                .by(Text.rounded(corrected.subtract(exact).abs(), 2))
                .asStated("least U", table.min("u"))
                .atLeast(3.95, "it would round to the paper's 4")
                .asStated("least grazing angle over γ_b", table.min("angle"))
                .atLeast(0.5, "the paper's relaxed form of eq. (1)")
                .readKindly(
                        "|ΔW| of corrected, whatever the angle",
                        corrected.subtract(exact).abs())
                .satisfactory()
                .note("specular angle over γ_b", 2 * path.txHeight() / path.distance() / BaseCase.BOUNDARY_ANGLE)
                .note("error in the scattered field's magnitude", Math.abs(scattered.abs() - exactScattered.abs()))
                .note(
                        "error in its phase (degrees)",
                        Math.toDegrees(Math.abs(scattered.divide(exactScattered).getArgument())))
                .say("The clearance is as stated, but the angles are too low. Most of the error is in the phase of the"
                        + " scattered field, so Γ and ρ_d suffer far less than W does. The paper's model makes W "
                        + Text.rounded(Decibels.of(corrected.abs() / exact.abs()), 2) + " dB too high.")
                .show(new Curves(
                                table.column("x_m"), Axis.linear("x (m)"), Axis.log("U, and the lesser angle over γ_b"))
                        .line("U", CurveColour.BLACK, table.column("u"))
                        .line("γ/γ_b", CurveColour.BLUE, table.column("angle"))
                        .plot(Evidence.PLOT, "The base case, crest by crest"));
    }
}
