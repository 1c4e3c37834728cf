package io.github.crestline.validation.paper.claims;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.BaseCase;
import java.util.stream.DoubleStream;

final class DiffuseAtZeroHeight {
    static final Claim CLAIM = Claim.of(11, Verdict.HOLDS, inputs -> measure())
            .says("the incoherent field survives at zero heights")
            .found("a diffuse field remains when both antennas are level with the crests");

    private DiffuseAtZeroHeight() {}

    private static Evidence measure() {
        Table table = Table.of(DoubleStream.of(0, 0.5, 1, 2).mapToObj(height -> {
            Scattering scattering = new Ensemble(BaseCase.sea(0.2).withHeights(height, height), 400)
                    .scattering(new ReferenceSolver(Ensemble.TOLERANCE));
            return new Row()
                    .with("height_m", height)
                    .with("", scattering)
                    .with("mean_field", scattering.mean().add(1).abs());
        }));
        Row zero = table.row(0);
        double noise = zero.get("diffuse_se") + Ensemble.TOLERANCE;
        return new Evidence(table)
                .asStated("exact ρ_d at zero heights, σ = 0.2 m", zero.get("diffuse"))
                .plusMinus(zero.get("diffuse_se"))
                .atLeast(5 * noise, "five times the sampling and solver errors")
                .asStated(Measurement.noted("the mean field |⟨W⟩| there", zero.get("mean_field"))
                        .plusMinus(zero.get("coherent_se")))
                .say("That field is tiny beside free space, but not beside the mean field that is left there. The"
                        + " exact solver measures it, because the paper's own sum is out of range at these heights.")
                .show(new Curves(
                                table.column("height_m"),
                                Axis.linear("height of both antennas (m)"),
                                Axis.log("field over free space"))
                        .joined("mean field", CurveColour.BLACK, table.column("mean_field"))
                        .joined("ρ_d", CurveColour.BLUE, table.column("diffuse"))
                        .plot(Evidence.PLOT, "The field as the antennas come down, σ = 0.2 m"));
    }
}
