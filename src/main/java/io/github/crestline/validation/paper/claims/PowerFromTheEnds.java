package io.github.crestline.validation.paper.claims;

import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.figures.Fig6;
import io.github.crestline.validation.paper.figures.Fig7;
import java.util.Arrays;

final class PowerFromTheEnds {
    static final Claim CLAIM = Claim.of(18, Verdict.QUALIFIED, PowerFromTheEnds::measure)
            .says("Kirchhoff's diffuse power comes from the path's ends, unlike the power in Fig. 6")
            .found("the path's ends dominate Kirchhoff's diffuse power at the low angle of Fig. 6, but not in Fig. 7");

    private PowerFromTheEnds() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = inputs.table(new Fig7());
        Measurement edgeWaves = Measurement.atMost(
                "share of the edge waves' power from the outer half of the path, Fig. 6b",
                outerShare(inputs.table(new Fig6()).where("sigma_m", 0.2), "corrected_total"),
                0.5,
                "an even spread would give a half");
        return new Evidence(table)
                .asStated(edgeWaves)
                .asStated("the same of Kirchhoff's in Fig. 7", outerShare(table, "kirchhoff"))
                .atLeast(2.0 / 3, "'dominates' is taken as twice the inner half")
                .readKindly(edgeWaves)
                .readKindly(
                        "the same by geometrical optics on the path of Fig. 6",
                        outerShare(Fig7.opticsOn(Fig6.PATH), "optics"))
                .atLeast(2.0 / 3, "the same")
                .say("Kirchhoff's power does have a peak near each end, where the slopes and the beams run out. But"
                        + " the ends dominate only where the grazing angle is far below the slopes. That angle is 5.5"
                        + " mrad in Fig. 6, while Fig. 7 needs 40 mrad to reach Q = 1 on this sea.")
                .show(new Fig7().figures(table).get(0));
    }

    /** A row at a quarter of the path counts half for each side. */
    private static double outerShare(Table table, String power) {
        return Arrays.stream(table.column(row ->
                                row.get(power) * (1 + Math.signum(Math.abs(row.get("x_over_d") - 0.5) - 0.25)) / 2))
                        .sum()
                / Arrays.stream(table.column(power)).sum();
    }
}
