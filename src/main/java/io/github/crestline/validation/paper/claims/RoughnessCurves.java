package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.figures.Fig4;
import io.github.crestline.validation.paper.figures.Fig5;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The claims about Figs. 4 and 5: the law that Γ follows, and the first Fresnel zone's share. */
final class RoughnessCurves {
    static final Claim COHERENT_LAW = Claim.onAgreement(6, Verdict.QUALIFIED, RoughnessCurves::coherentLaw)
            .says("the coherent coefficient Γ follows eq. (15)")
            .found("the coherent field of the paper's model falls at the rate of eq. (15), but strays from it");

    private static final String CORRECTED = "whole_coherent";
    private static final String EXACT = "reference_coherent";

    static final Claim ZONE_COHERENT = Claim.of(7, Verdict.HOLDS, RoughnessCurves::coherent)
            .says("the first Fresnel zone gives over 90% of the coherent power")
            .found("the first Fresnel zone gives over 90% of the coherent power");

    static final Claim ZONE_DIFFUSE = Claim.of(8, Verdict.QUALIFIED, RoughnessCurves::diffuse)
            .says("the first Fresnel zone gives under half of the peak ρ_d")
            .found("the first Fresnel zone gives under half of the diffuse power, but over half of its amplitude");

    private RoughnessCurves() {}

    private static Evidence coherentLaw(CheckInputs inputs) {
        Table table = inputs.table(new Fig4());
        Measurement gap = gap(table, CORRECTED, "farthest that corrected Γ is from the law (dB)");
        Measurement rate = rate(table, CORRECTED, "fall of its ln Γ with Q², over the law's 8π²");
        return new Evidence(table)
                .by("up to " + Text.rounded(Math.abs(gap.value()), 2) + " dB")
                .asStated(gap.within(-1, 1, "'satisfactory' is taken as 1 dB"))
                .asStated(gap(table, EXACT, "the same for the exact Γ (dB)"))
                .readKindly(rate.within(0.8, 1.2, "the paper says 'analogous', taken as the same rate to a fifth"))
                .readKindly(rate(table, EXACT, "the same for the exact Γ"))
                .say("The paper's own model runs below that law. The exact Γ starts nearer to the law, and then falls"
                        + " more slowly than both the law and the model.")
                .show(new Fig4().figures(table).get(0));
    }

    private static Measurement gap(Table table, String column, String what) {
        ToDoubleFunction<Row> gap = row -> Decibels.of(row.get(column) / row.get("eq15"));
        Row worst = table.rowOfMax(row -> Math.abs(gap.applyAsDouble(row)));
        return Measurement.noted(what, gap.applyAsDouble(worst))
                .plusMinus(Decibels.of(1 + worst.get(column + "_se") / worst.get(column)));
    }

    /** The points share their seas and err together, so the uncertainty is the effect of moving them all. */
    private static Measurement rate(Table table, String column, String what) {
        DoubleUnaryOperator rate = standardErrors -> {
            SimpleRegression line = new SimpleRegression();
            table.rows()
                    .forEach(row -> line.addData(
                            Math.pow(row.get("rayleigh_q"), 2),
                            Math.log(row.get(column) + standardErrors * row.get(column + "_se"))));
            return -line.getSlope() / (8 * Math.PI * Math.PI);
        };
        return Measurement.noted(what, rate.applyAsDouble(0)).plusMinus(rate.applyAsDouble(0) - rate.applyAsDouble(1));
    }

    private static Evidence coherent(CheckInputs inputs) {
        Table table = inputs.table(new Fig4());
        ToDoubleFunction<Row> share = row -> Math.pow(row.get("zone1_coherent") / row.get("whole_coherent"), 2);
        Row least = table.rowOfMax(row -> -share.applyAsDouble(row));
        // The two curves share their seas, so only the scatter from outside the zone can move their ratio.
        double outside = Math.sqrt(
                Math.abs(Math.pow(least.get("whole_coherent_se"), 2) - Math.pow(least.get("zone1_coherent_se"), 2)));
        Curves curves = new Curves(
                        table.column("rayleigh_q"), Axis.linear("Rayleigh parameter Q"), Axis.linear("ratio of Γ²"))
                .joined("first zone over whole path", CurveColour.BLUE, table.column(share));
        return new Evidence(table)
                .asStated("least ratio of the zone's Γ² to the whole path's", share.applyAsDouble(least))
                .plusMinus(2 * share.applyAsDouble(least) * outside / least.get("whole_coherent"))
                .atLeast(0.9, "the paper's figure")
                .say("This was measured with the paper's model over all of Fig. 4. The zone's share can exceed 1,"
                        + " because the field from outside it may be opposite in phase.")
                .show(curves, "The first zone's share of the coherent power");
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
