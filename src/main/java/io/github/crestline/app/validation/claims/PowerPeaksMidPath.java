package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Pen;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Fig6;
import io.github.crestline.app.study.GaussianIntegrals;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

final class PowerPeaksMidPath {
    static final Claim CLAIM = new Claim(
            12,
            "the power from one screen peaks at mid-path",
            "the power from one screen peaks at mid-path only without the shadow correction",
            false,
            Verdict.QUALIFIED,
            bench -> measure());

    private PowerPeaksMidPath() {}

    private static Evidence measure() {
        double[] corrected = relativePowers(MultipathModel.CORRECTED);
        double[] asymptotic = relativePowers(MultipathModel.ASYMPTOTIC);
        Table table = Table.of(IntStream.range(0, corrected.length)
                .mapToObj(m -> new Row()
                        .with("x_over_d", Fig6.PATH.screens().x(m) / Fig6.PATH.distance())
                        .with("corrected", corrected[m])
                        .with("asymptotic", asymptotic[m])));
        double peak = table.where(row -> row.get("x_over_d") < 0.5)
                .rowOfMax(row -> row.get("corrected"))
                .get("x_over_d");
        return new Evidence(
                List.of(Measurement.atMost(
                        "highest power over mid-path's, by eq. (8)",
                        table.max("corrected"),
                        1.05,
                        "5% would not show in a printed figure")),
                List.of(Measurement.atMost("the same by eq. (4) alone", table.max("asymptotic"), 1.05, "the same")),
                "That is true of a screen on its own. The shadow correction moves the peaks to x/D = "
                        + Text.rounded(peak, 2) + " and " + Text.rounded(1 - peak, 2)
                        + ". The powers are Gaussian integrals on the path of Fig. 6b.",
                table,
                Evidence.plot(
                        "The power from one screen, σ = 0.2 m",
                        Axis.linear("X = x/D"),
                        Axis.linear("power, relative to mid-path"),
                        Series.line("asymptotic", Pen.VERMILION, table.column("x_over_d"), asymptotic),
                        Series.line("corrected", Pen.BLUE, table.column("x_over_d"), corrected)));
    }

    private static double[] relativePowers(MultipathModel model) {
        double[] powers = GaussianIntegrals.of(model, Fig6.PATH, 0.2).totalPowers();
        return Arrays.stream(powers)
                .map(power -> power / Fig6.atMidPath(powers))
                .toArray();
    }
}
