package io.github.crestline.validation.paper.claims;

import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.paper.figures.Fig4;
import io.github.crestline.validation.paper.figures.Fig5;
import java.util.function.ToDoubleFunction;

/** The claims about the first Fresnel zone's share in Figs. 4 and 5. */
final class FirstZone {
    static final Claim COHERENT = Claim.of(7, Verdict.HOLDS, FirstZone::coherent)
            .says("the first Fresnel zone gives over 90% of the coherent power")
            .found("the first Fresnel zone gives over 90% of the coherent power");

    static final Claim DIFFUSE = Claim.of(8, Verdict.QUALIFIED, FirstZone::diffuse)
            .says("the first Fresnel zone gives under half of the peak ρ_d")
            .found("the first Fresnel zone gives under half of the diffuse power, but over half of its amplitude");

    private FirstZone() {}

    private static Evidence coherent(CheckInputs inputs) {
        Table table = inputs.table(new Fig4());
        ToDoubleFunction<Row> share = row -> Math.pow(row.get("zone1_coherent") / row.get("whole_coherent"), 2);
        Row least = table.rowOfMax(row -> -share.applyAsDouble(row));
        // The two curves share their seas, so only the scatter from outside the zone can move their ratio.
        double outside = Math.sqrt(
                Math.abs(Math.pow(least.get("whole_coherent_se"), 2) - Math.pow(least.get("zone1_coherent_se"), 2)));
        return new Evidence(table)
                .asStated("least ratio of the zone's Γ² to the whole path's", share.applyAsDouble(least))
                .plusMinus(2 * share.applyAsDouble(least) * outside / least.get("whole_coherent"))
                .atLeast(0.9, "the paper's figure")
                .say("This was measured with the paper's model over all of Fig. 4. The zone's share can exceed 1,"
                        + " because the field from outside it may be opposite in phase.")
                .show(new Curves(
                                table.column("rayleigh_q"),
                                Axis.linear("Rayleigh parameter Q"),
                                Axis.linear("ratio of Γ²"))
                        .joined("first zone over whole path", CurveColour.BLUE, table.column(share))
                        .plot(Evidence.PLOT, "The first zone's share of the coherent power"));
    }

    private static Evidence diffuse(CheckInputs inputs) {
        Table table = inputs.table(new Fig5());
        double ratio = table.max("zone1_diffuse") / table.max("whole_diffuse");
        double error = ratio * Math.hypot(relativeError(table, "zone1_diffuse"), relativeError(table, "whole_diffuse"));
        return new Evidence(table)
                .asStated("the zone's peak ρ_d over the whole path's", ratio)
                .plusMinus(error)
                .atMost(0.5, "the paper's 'more than two times smaller'")
                .readKindly("the same ratio in power", ratio * ratio)
                .plusMinus(2 * ratio * error)
                .atMost(0.5, "the same")
                .say("That is true of the power, but not of the amplitude ρ_d. The paper's conclusion stands, as most"
                        + " of the diffuse power comes from outside the zone.")
                .show(new Fig5().figures(table).get(0));
    }

    private static double relativeError(Table table, String column) {
        return table.rowOfMax(row -> row.get(column)).get(column + "_se") / table.max(column);
    }
}
