package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Table;
import io.github.crestline.app.study.Fig5;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.validation.check.Measurement;
import java.util.List;

final class FirstZoneDiffuse {
    static final Claim CLAIM = new Claim(
            8,
            "the first Fresnel zone gives under half of the peak ρ_d",
            "the first Fresnel zone gives under half of the diffuse power, but over half of its amplitude",
            false,
            Verdict.QUALIFIED,
            FirstZoneDiffuse::measure);

    private FirstZoneDiffuse() {}

    private static Evidence measure(Workbench bench) {
        Table table = bench.table(new Fig5());
        double ratio = table.max("zone1_diffuse") / table.max("whole_diffuse");
        double error = ratio * Math.hypot(relativeError(table, "zone1_diffuse"), relativeError(table, "whole_diffuse"));
        return new Evidence(
                List.of(Measurement.atMost(
                                "the zone's peak ρ_d over the whole path's",
                                ratio,
                                0.5,
                                "the paper's 'more than two times smaller'")
                        .plusMinus(error)),
                List.of(Measurement.atMost("the same ratio in power", ratio * ratio, 0.5, "the same")
                        .plusMinus(2 * ratio * error)),
                "That is true of the power, but not of the amplitude ρ_d. The paper's conclusion stands, as most of"
                        + " the diffuse power comes from outside the zone.",
                table,
                new Fig5().figures(table).get(0));
    }

    private static double relativeError(Table table, String column) {
        return table.rowOfMax(row -> row.get(column)).get(column + "_se") / table.max(column);
    }
}
