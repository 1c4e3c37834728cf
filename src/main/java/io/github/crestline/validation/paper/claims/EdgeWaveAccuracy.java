package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.text.Text;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.paper.limits.EdgeWaveError;

final class EdgeWaveAccuracy {
    static final Claim CLAIM = Claim.onAgreement(1, Verdict.QUALIFIED, EdgeWaveAccuracy::measure)
            .says("eq. (4) errs by at most 3% for |U| ≥ 0.8")
            .found("near |U| = 0.8, eq. (4) gives the lit field's magnitude to about 3%, but not the edge wave itself");

    private static final double STATED = 0.03;

    private EdgeWaveAccuracy() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = inputs.table(new EdgeWaveError());
        Table inRange = table.from("u", 0.8);
        return new Evidence(table)
                .asStated("worst error of the edge wave (%)", 100 * inRange.max(EdgeWaveError.WAVE))
                .atMost(100 * STATED, "the paper's figure")
                .note("worst error of the lit field (%)", 100 * inRange.max(EdgeWaveError.FIELD))
                .note("worst error of its magnitude (%)", 100 * inRange.max(EdgeWaveError.MAGNITUDE))
                .readKindly("U from which the lit magnitude is within 3%", goodFrom(table, EdgeWaveError.MAGNITUDE))
                .atMost(0.85, "it would round to the paper's 0.8")
                .say("That is very nearly true of the total field's magnitude on the lit side of an edge. The complex"
                        + " field reaches 3% only at U = " + Text.rounded(goodFrom(table, EdgeWaveError.FIELD), 3)
                        + ". The edge wave is what eq. (8) adds up, and it is the whole field in shadow. It reaches 3%"
                        + " only at |U| = " + Text.rounded(goodFrom(table, EdgeWaveError.WAVE), 3) + ".")
                .show(EdgeWaveError.figure(table));
    }

    private static double goodFrom(Table table, String column) {
        double lastBad = table.above(column, STATED).max("u");
        return table.above("u", lastBad).min("u");
    }
}
