package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.sea.SeaModels;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

final class LitCrests {
    static final Claim CLAIM = Claim.of(16, Verdict.QUALIFIED, inputs -> measure())
            .says("the crests that are lit at a few milliradians stand 20 to 50 m apart, and vary in height by 0.1 to"
                    + " 0.4 m")
            .found("lit crests have about the paper's spacing and scatter at 5 mrad, but not at every low angle");

    private static final double LENGTH = 100_000;

    private LitCrests() {}

    private static Evidence measure() {
        Table table = Table.of(SeaModels.WINDS.parallelStream().flatMap(wind -> {
            Screens crests = new Waves(Spectrum.ofWind(wind))
                    .surface(BaseCase.SEED, 0, LENGTH)
                    .crests(LENGTH);
            return DoubleStream.of(1, 2, 3, 5, 8)
                    .mapToObj(angle -> lit(crests, angle).with("wind", wind));
        }));
        Table few = table.from("angle_mrad", 2);
        Table five = table.where("angle_mrad", 5);
        return new Evidence(table)
                .asStated(bounds(few, "2 to 8 mrad", new double[] {20, 50, 0.1, 0.4}, "the paper's figure"))
                .readKindly(bounds(five, "5 mrad", new double[] {15, 55, 0.05, 0.45}, "it would round to the paper's"))
                .say("This was measured on 100 km of fully developed sea, in winds of 5, 7 and 10 m/s. Parallel rays"
                        + " light the sea from one end. The spacing depends on the angle as much as on the wind, and"
                        + " at 1 mrad it reaches " + Text.rounded(table.max("spacing_m"), 2) + " m.")
                .show(Evidence.byWind(
                        "How far apart the lit crests are",
                        table,
                        "angle_mrad",
                        Axis.log("grazing angle (mrad)"),
                        "spacing_m",
                        Axis.log("mean spacing (m)")));
    }

    private static Measurement[] bounds(Table table, String angles, double[] limits, String reason) {
        return new Measurement[] {
            Measurement.atLeast("least spacing at " + angles + " (m)", table.min("spacing_m"), limits[0], reason),
            Measurement.atMost("greatest spacing (m)", table.max("spacing_m"), limits[1], "the same"),
            Measurement.atLeast("least scatter of the heights (m)", table.min("sigma_m"), limits[2], "the same"),
            Measurement.atMost("greatest scatter (m)", table.max("sigma_m"), limits[3], "the same")
        };
    }

    /** A crest is lit if it rises through the shadow of every crest before it. */
    private static Row lit(Screens crests, double milliradians) {
        SummaryStatistics tops = new SummaryStatistics();
        double shadow = Double.NEGATIVE_INFINITY;
        for (int m = 0; m < crests.count(); m++) {
            double level = crests.height(m) + milliradians / 1000 * crests.x(m);
            if (level > shadow) {
                tops.addValue(crests.height(m));
                shadow = level;
            }
        }
        return new Row()
                .with("angle_mrad", milliradians)
                .with("spacing_m", LENGTH / (double) tops.getN())
                .with("sigma_m", tops.getStandardDeviation());
    }
}
