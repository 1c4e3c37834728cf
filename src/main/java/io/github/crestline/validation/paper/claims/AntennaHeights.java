package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RandomSea;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.stream.DoubleStream;

/** The claims about what raising and lowering the antennas does to the field's statistics. */
final class AntennaHeights {
    static final Claim RAISED = Claim.of(10, Verdict.HOLDS, inputs -> raised())
            .says("Γ falls faster with Q when the heights grow than when σ does")
            .found("raising the antennas weakens the coherent field faster than roughening the sea does");

    private static final double START_SIGMA = 0.1;
    private static final double LAST_GROWTH = 3;
    private static final int REALISATIONS = 500;
    private static final List<BuiltInModel> MODELS = List.of(BuiltInModel.CORRECTED, BuiltInModel.REFERENCE);

    static final Claim AT_ZERO = Claim.of(11, Verdict.HOLDS, inputs -> atZero())
            .says("the incoherent field survives at zero heights")
            .found("a diffuse field remains when both antennas are level with the crests");

    private AntennaHeights() {}

    private static Evidence raised() {
        Table table = Table.of(DoubleStream.of(1, 2, LAST_GROWTH).mapToObj(growth -> {
            RandomSea rougher = BaseCase.sea(START_SIGMA * growth);
            double height = BaseCase.PATH.txHeight() * growth;
            RandomSea higher = BaseCase.sea(START_SIGMA).withHeights(height, height);
            Row row = new Row().with("growth", growth).with("rayleigh_q", rougher.rayleighParameter());
            for (BuiltInModel model : MODELS) {
                PropagationModel solver = model.create(Ensemble.TOLERANCE);
                Scattering bySigma = new Ensemble(rougher, REALISATIONS).scattering(solver);
                Scattering byHeights = growth == 1 ? bySigma : new Ensemble(higher, REALISATIONS).scattering(solver);
                row.with(model + "_sigma_", bySigma).with(model + "_heights_", byHeights);
            }
            return row;
        }));
        Row last = table.where("growth", LAST_GROWTH).row(0);
        Curves curves = new Curves(table.column("rayleigh_q"), Axis.linear("Rayleigh parameter Q"), Axis.linear("Γ"))
                .joined("reference, by σ", CurveColour.BLACK, table.column("reference_sigma_coherent"))
                .joined("reference, by heights", CurveColour.VERMILION, table.column("reference_heights_coherent"))
                .joined("corrected, by σ", CurveColour.BLUE, table.column("corrected_sigma_coherent"))
                .joined("corrected, by heights", CurveColour.GREEN, table.column("corrected_heights_coherent"));
        return new Evidence(table)
                .asStated(gap(last, BuiltInModel.CORRECTED), gap(last, BuiltInModel.REFERENCE))
                .say("The test starts from the base case at σ = 0.1 m. It triples Q in two ways: by tripling σ, and by"
                        + " tripling both heights.")
                .show(curves, "Two ways to raise Q");
    }

    private static Measurement gap(Row last, BuiltInModel model) {
        double error = Math.hypot(last.get(model + "_sigma_coherent_se"), last.get(model + "_heights_coherent_se"));
        double gap = last.get(model + "_sigma_coherent") - last.get(model + "_heights_coherent");
        String what = "how much lower Γ ends when the heights grow, by " + model;
        return Measurement.atLeast(what, gap, 3 * error, "three standard errors")
                .plusMinus(error);
    }

    private static Evidence atZero() {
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
        Axis heights = Axis.linear("height of both antennas (m)");
        Curves curves = new Curves(table.column("height_m"), heights, Axis.log("field over free space"))
                .joined("mean field", CurveColour.BLACK, table.column("mean_field"))
                .joined("ρ_d", CurveColour.BLUE, table.column("diffuse"));
        return new Evidence(table)
                .asStated("exact ρ_d at zero heights, σ = 0.2 m", zero.get("diffuse"))
                .plusMinus(zero.get("diffuse_se"))
                .atLeast(5 * noise, "five times the sampling and solver errors")
                .asStated(Measurement.noted("the mean field |⟨W⟩| there", zero.get("mean_field"))
                        .plusMinus(zero.get("coherent_se")))
                .say("That field is tiny beside free space, but not beside the mean field that is left there. The"
                        + " exact solver measures it, because the paper's own sum is out of range at these heights.")
                .show(curves, "The field as the antennas come down, σ = 0.2 m");
    }
}
