package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Screens;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.Curves;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.sea.SeaModels;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The claims that a real sea's crests are like the paper's row of knife edges. */
final class RealCrests {
    static final Claim AS_KNIFE_EDGES = Claim.onAgreement(15, Verdict.QUALIFIED, RealCrests::asKnifeEdges)
            .says("a sea may be replaced by knife edges at its crests, at 1 cm and in winds of 5 to 10 m/s")
            .found("at 1 cm, knife edges give a real sea's statistics within 0.1, but not always the field of one sea");

    static final Claim LIT = Claim.of(16, Verdict.QUALIFIED, inputs -> litCrests())
            .says("the crests that are lit at a few milliradians stand 20 to 50 m apart, and vary in height by 0.1 to"
                    + " 0.4 m")
            .found("lit crests have about the paper's spacing and scatter at 5 mrad, but not at every low angle");

    private static final double LENGTH = 100_000;

    private RealCrests() {}

    private static Evidence asKnifeEdges(CheckInputs inputs) {
        Table table = inputs.recorded(new SeaModels()).where("wavelength_m", 0.01);
        Axis heights = Axis.linear("receiver height (m)");
        ToDoubleFunction<Table> ofOneSea = sea -> sea.rms(row -> row.get("reference_error"));
        ToDoubleFunction<Table> ofMean = sea -> sea.rms(row -> row.distance("reference", "surface"));
        ToDoubleFunction<Table> ofDiffuse =
                sea -> sea.rms(row -> row.get("reference_diffuse") - row.get("surface_diffuse"));
        return new Evidence(table)
                .asStated("rms |ΔW| of one sea, at the worst wind", table.maxBy("wind", ofOneSea))
                .satisfactory()
                .readKindly("the same of the mean field", table.maxBy("wind", ofMean))
                .atMost(Outcome.SATISFACTORY, "the same; the paper uses the statistics alone")
                .readKindly("the same of ρ_d", table.maxBy("wind", ofDiffuse))
                .satisfactory()
                .say("Here the reference takes every crest of a continuous sea as a knife edge. It is compared"
                        + " with the surface solver on the same seas, at grazing angles of 3 to 8 mrad.")
                .show(
                        byWind(table, "rx_height_m", heights, "reference_error", Axis.linear("rms |ΔW|")),
                        "Knife edges against the surface, sea by sea, λ = 1 cm");
    }

    private static Evidence litCrests() {
        Table table = Table.of(SeaModels.WINDS.parallelStream().flatMap(wind -> {
            Screens crests = new Waves(Spectrum.ofWind(wind))
                    .surface(BaseCase.SEED, 0, LENGTH)
                    .crests(LENGTH);
            return DoubleStream.of(1, 2, 3, 5, 8)
                    .mapToObj(angle -> lit(crests, angle).with("wind", wind));
        }));
        Axis angles = Axis.log("grazing angle (mrad)");
        Table few = table.from("angle_mrad", 2);
        Table five = table.where("angle_mrad", 5);
        return new Evidence(table)
                .asStated(bounds(few, "2 to 8 mrad", new double[] {20, 50, 0.1, 0.4}, "the paper's figure"))
                .readKindly(bounds(five, "5 mrad", new double[] {15, 55, 0.05, 0.45}, "it would round to the paper's"))
                .say("This was measured on 100 km of fully developed sea, in winds of 5, 7 and 10 m/s. Parallel rays"
                        + " light the sea from one end. The spacing depends on the angle as much as on the wind, and"
                        + " at 1 mrad it reaches " + Text.rounded(table.max("spacing_m"), 2) + " m.")
                .show(
                        byWind(table, "angle_mrad", angles, "spacing_m", Axis.log("mean spacing (m)")),
                        "How far apart the lit crests are");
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

    /** A curve of one column against another, for each wind of a table. */
    private static Curves byWind(Table table, String x, Axis xAxis, String y, Axis yAxis) {
        Curves curves = new Curves(table.where("wind", SeaModels.WINDS.get(0)).column(x), xAxis, yAxis);
        for (double wind : SeaModels.WINDS) {
            Table sea = table.where("wind", wind);
            curves.joined(Text.number(wind) + " m/s", curves.nextColour(), sea.column(y));
        }
        return curves;
    }
}
