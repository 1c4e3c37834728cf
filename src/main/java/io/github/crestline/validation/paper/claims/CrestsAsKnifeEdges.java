package io.github.crestline.validation.paper.claims;

import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.sea.SeaModels;
import java.util.function.ToDoubleFunction;

final class CrestsAsKnifeEdges {
    static final Claim CLAIM = Claim.onAgreement(15, Verdict.QUALIFIED, CrestsAsKnifeEdges::measure)
            .says("a sea may be replaced by knife edges at its crests, at 1 cm and in winds of 5 to 10 m/s")
            .found("at 1 cm, knife edges give a real sea's statistics within 0.1, but not always the field of one sea");

    private CrestsAsKnifeEdges() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = inputs.recorded(new SeaModels()).where("wavelength_m", 0.01);
        ToDoubleFunction<Row> ofMean = row -> row.distance("reference", "surface");
        ToDoubleFunction<Row> ofDiffuse = row -> row.get("reference_diffuse") - row.get("surface_diffuse");
        return new Evidence(table)
                .asStated("rms |ΔW| of one sea, at the worst wind", worst(table, row -> row.get("reference_error")))
                .satisfactory()
                .readKindly("the same of the mean field", worst(table, ofMean))
                .atMost(Outcome.SATISFACTORY, "the same; the paper uses the statistics alone")
                .readKindly("the same of ρ_d", worst(table, ofDiffuse))
                .satisfactory()
                .say("Here the reference solver takes every crest of a continuous sea as a knife edge. It is compared"
                        + " with the surface solver on the same seas, at grazing angles of 3 to 8 mrad.")
                .show(Evidence.byWind(
                        "Knife edges against the surface, sea by sea, λ = 1 cm",
                        table,
                        "rx_height_m",
                        Axis.linear("receiver height (m)"),
                        "reference_error",
                        Axis.linear("rms |ΔW|")));
    }

    private static double worst(Table table, ToDoubleFunction<Row> error) {
        return table.max(row -> table.where("wind", row.get("wind")).rms(error));
    }
}
