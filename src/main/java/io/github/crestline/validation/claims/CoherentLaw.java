package io.github.crestline.validation.claims;

import io.github.crestline.study.Fig4;
import io.github.crestline.study.Workbench;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.text.Text;
import io.github.crestline.validation.Measurement;
import java.util.List;
import java.util.function.ToDoubleFunction;

final class CoherentLaw {
    static final Claim CLAIM =
            new Claim(6, "The coherent coefficient Γ follows eq. (15)", true, Verdict.QUALIFIED, CoherentLaw::measure);

    private CoherentLaw() {}

    private static Evidence measure(Workbench bench) {
        Table table = bench.table(new Fig4());
        Row roughest = table.rowOfMax(row -> row.get("rayleigh_q"));
        return new Evidence(
                criteria(table, "whole_coherent", "corrected"),
                criteria(table, "reference_coherent", "exact"),
                "The paper's own model runs a little below the law. The exact field follows it better, but has a longer tail:"
                        + " at Q = " + Text.rounded(roughest.get("rayleigh_q"), 2) + " it is "
                        + Text.rounded(roughest.get("reference_coherent") / roughest.get("eq15"), 2)
                        + " times the law's value.",
                table,
                new Fig4().figures(table).get(0));
    }

    private static List<Measurement> criteria(Table table, String column, String model) {
        ToDoubleFunction<Row> gap = row -> Math.abs(row.get(column) - row.get("eq15"));
        Row worst = table.rowOfMax(gap);
        double halving = halvingPoint(table, row -> row.get(column));
        double shifted = halvingPoint(table, row -> row.get(column) + row.get(column + "_se"));
        double law = halvingPoint(table, row -> row.get("eq15"));
        return List.of(
                Measurement.atMost(
                                "largest gap between " + model + " Γ and the law",
                                gap.applyAsDouble(worst),
                                Evidence.SATISFACTORY,
                                Evidence.SATISFACTORY_REASON)
                        .plusMinus(worst.get(column + "_se")),
                Measurement.between(
                                "Q at which " + model + " Γ halves, over the law's",
                                halving / law,
                                0.9,
                                1.1,
                                "the same rate of fall, to a tenth")
                        .plusMinus((shifted - halving) / law));
    }

    private static double halvingPoint(Table table, ToDoubleFunction<Row> coherent) {
        double[] q = table.column("rayleigh_q");
        double[] values = table.column(coherent);
        for (int n = 1; n < q.length; n++) {
            if (values[n] <= values[0] / 2) {
                return q[n] - (q[n] - q[n - 1]) * (values[0] / 2 - values[n]) / (values[n - 1] - values[n]);
            }
        }
        return Double.NaN;
    }
}
