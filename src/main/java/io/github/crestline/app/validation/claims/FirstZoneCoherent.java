package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Pen;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Fig4;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.validation.check.Measurement;
import java.util.List;
import java.util.function.ToDoubleFunction;

final class FirstZoneCoherent {
    static final Claim CLAIM = new Claim(
            7,
            "the first Fresnel zone gives over 90% of the coherent power",
            "the first Fresnel zone gives over 90% of the coherent power",
            false,
            Verdict.HOLDS,
            FirstZoneCoherent::measure);

    private FirstZoneCoherent() {}

    private static Evidence measure(Workbench bench) {
        Table table = bench.table(new Fig4());
        ToDoubleFunction<Row> share = row -> Math.pow(row.get("zone1_coherent") / row.get("whole_coherent"), 2);
        Row least = table.rowOfMax(row -> -share.applyAsDouble(row));
        // The two curves share their seas, so only the scatter from outside the zone can move their ratio.
        double outside = Math.sqrt(
                Math.abs(Math.pow(least.get("whole_coherent_se"), 2) - Math.pow(least.get("zone1_coherent_se"), 2)));
        return new Evidence(
                List.of(Measurement.atLeast(
                                "least ratio of the zone's Γ² to the whole path's",
                                share.applyAsDouble(least),
                                0.9,
                                "the paper's figure")
                        .plusMinus(2 * share.applyAsDouble(least) * outside / least.get("whole_coherent"))),
                List.of(),
                "This was measured with the paper's model over all of Fig. 4. The zone's share can exceed 1, because"
                        + " the field from outside it may be opposite in phase.",
                table,
                Evidence.plot(
                        "The first zone's share of the coherent power",
                        Axis.linear("Rayleigh parameter Q"),
                        Axis.linear("ratio of Γ²"),
                        Series.joined(
                                "first zone over whole path",
                                Pen.BLUE,
                                table.column("rayleigh_q"),
                                table.column(share))));
    }
}
