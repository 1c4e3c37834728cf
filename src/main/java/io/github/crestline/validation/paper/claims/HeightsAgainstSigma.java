package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RandomSea;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.stream.DoubleStream;

final class HeightsAgainstSigma {
    static final Claim CLAIM = Claim.of(10, Verdict.HOLDS, inputs -> measure())
            .says("Γ falls faster with Q when the heights grow than when σ does")
            .found("raising the antennas weakens the coherent field faster than roughening the sea does");

    private static final double START_SIGMA = 0.1;
    private static final double LAST_GROWTH = 3;
    private static final int REALISATIONS = 500;
    private static final List<BuiltInModel> MODELS = List.of(BuiltInModel.CORRECTED, BuiltInModel.REFERENCE);

    private HeightsAgainstSigma() {}

    private static Evidence measure() {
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
        return new Evidence(table)
                .asStated(gap(last, BuiltInModel.CORRECTED), gap(last, BuiltInModel.REFERENCE))
                .say("The test starts from the base case at σ = 0.1 m. It triples Q in two ways: by tripling σ, and by"
                        + " tripling both heights.")
                .show(new Curves(table.column("rayleigh_q"), Axis.linear("Rayleigh parameter Q"), Axis.linear("Γ"))
                        .joined("reference, by σ", CurveColour.BLACK, table.column("reference_sigma_coherent"))
                        .joined(
                                "reference, by heights",
                                CurveColour.VERMILION,
                                table.column("reference_heights_coherent"))
                        .joined("corrected, by σ", CurveColour.BLUE, table.column("corrected_sigma_coherent"))
                        .joined("corrected, by heights", CurveColour.GREEN, table.column("corrected_heights_coherent"))
                        .plot(Evidence.PLOT, "Two ways to raise Q"));
    }

    private static Measurement gap(Row last, BuiltInModel model) {
        double error = Math.hypot(last.get(model + "_sigma_coherent_se"), last.get(model + "_heights_coherent_se"));
        double gap = last.get(model + "_sigma_coherent") - last.get(model + "_heights_coherent");
        String what = "how much lower Γ ends when the heights grow, by " + model;
        return Measurement.atLeast(what, gap, 3 * error, "three standard errors")
                .plusMinus(error);
    }
}
