package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.figures.Fig4;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

final class CoherentLaw {
    static final Claim CLAIM = Claim.onAgreement(6, Verdict.QUALIFIED, CoherentLaw::measure)
            .says("the coherent coefficient Γ follows eq. (15)")
            .found("the coherent field of the paper's model falls at the rate of eq. (15), but strays from it");

    private static final String CORRECTED = "whole_coherent";
    private static final String EXACT = "reference_coherent";

    private CoherentLaw() {}

    private static Evidence measure(CheckInputs inputs) {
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
}
