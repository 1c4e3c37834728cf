package io.github.crestline.validation.paper.claims;

import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RandomSea;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.paper.figures.Fig6;
import io.github.crestline.validation.paper.figures.Fig7;
import io.github.crestline.validation.paper.figures.GaussianIntegrals;
import java.util.Arrays;
import java.util.function.IntFunction;

/** The claims about where along the path the power of Figs. 6 and 7 comes from. */
final class PowerAlongPath {
    static final Claim ONE_PEAK = Claim.of(12, Verdict.QUALIFIED, inputs -> onePeak())
            .says("the power from one screen peaks at mid-path")
            .found("the power from one screen peaks at mid-path only without the shadow correction");

    static final Claim TWO_PEAKS = Claim.of(13, Verdict.QUALIFIED, inputs -> twoPeaks())
            .says("the incoherent power along the path has two peaks, up to Q ≈ 0.2")
            .found("the diffuse power along the path has two peaks up to Q = 0.2, but also beyond it, unlike the"
                    + " paper's");

    /** A peak less than 1% above mid-path is no peak. */
    private static final double PEAKED = 1.01;

    static final Claim FROM_THE_ENDS = Claim.of(18, Verdict.QUALIFIED, PowerAlongPath::fromTheEnds)
            .says("Kirchhoff's diffuse power comes from the path's ends, unlike the power in Fig. 6")
            .found("the path's ends dominate Kirchhoff's diffuse power at the low angle of Fig. 6, but not in Fig. 7");

    private PowerAlongPath() {}

    private static Evidence onePeak() {
        double[] corrected = relativePowers(MultipathModel.CORRECTED);
        double[] asymptotic = relativePowers(MultipathModel.ASYMPTOTIC);
        IntFunction<Row> place =
                m -> new Row().with("x_over_d", Fig6.PATH.screens().x(m) / Fig6.PATH.distance());
        Table table = Table.of(
                corrected.length,
                m -> place.apply(m).with("corrected", corrected[m]).with("asymptotic", asymptotic[m]));
        double peak = table.below("x_over_d", 0.5)
                .rowOfMax(row -> row.get("corrected"))
                .get("x_over_d");
        Curves curves = new Curves(
                        table.column("x_over_d"), Axis.linear("X = x/D"), Axis.linear("power, relative to mid-path"))
                .line("asymptotic", CurveColour.VERMILION, asymptotic)
                .line("corrected", CurveColour.BLUE, corrected);
        return new Evidence(table)
                .asStated("highest power over mid-path's, by eq. (8)", table.max("corrected"))
                .atMost(1.05, "5% would not show in a printed figure")
                .readKindly("the same by eq. (4) alone", table.max("asymptotic"))
                .atMost(1.05, "the same")
                .say("That is true of a screen on its own. The shadow correction moves the peaks to x/D = "
                        + Text.rounded(peak, 2) + " and " + Text.rounded(1 - peak, 2)
                        + ". The powers are Gaussian integrals on the path of Fig. 6b.")
                .show(curves, "The power from one screen, σ = 0.2 m");
    }

    private static double[] relativePowers(MultipathModel model) {
        double[] powers = GaussianIntegrals.of(model, Fig6.PATH, 0.2).totalPowers();
        return Arrays.stream(powers)
                .map(power -> power / Fig6.atMidPath(powers))
                .toArray();
    }

    private static Evidence twoPeaks() {
        double perMetre = new RandomSea(Fig6.PATH, 1, 0).rayleighParameter();
        Table table = Grids.tabulate(
                Grids.linear(0.01, 0.3, 0.01),
                q -> new Row()
                        .with("rayleigh_q", q)
                        .with("corrected", peakOverMiddle(MultipathModel.CORRECTED, q / perMetre))
                        .with("asymptotic", peakOverMiddle(MultipathModel.ASYMPTOTIC, q / perMetre)));
        double[] q = table.column("rayleigh_q");
        Curves curves = new Curves(q, Axis.linear("Rayleigh parameter Q"), Axis.log("peak over mid-path"))
                .line("asymptotic", CurveColour.VERMILION, table.column("asymptotic"))
                .line("corrected", CurveColour.BLUE, table.column("corrected"));
        double leastRatio = table.upTo("rayleigh_q", 0.2).min("corrected");
        return new Evidence(table)
                .asStated("last Q with two peaks by eq. (8), of those up to 0.3", lastPeaked(table, "corrected"))
                .between(0.15, 0.25, "it would round to the paper's 0.2")
                .note("the same by eq. (4) alone", lastPeaked(table, "asymptotic"))
                .readKindly("least ratio of peak to mid-path by eq. (8), up to Q = 0.2", leastRatio)
                .atLeast(PEAKED, "two peaks throughout")
                .say("With the shadow correction, the two peaks last beyond Q = 0.2. Without it, they merge much"
                        + " sooner. So neither form of the model gives both this claim and claim 12, although the two"
                        + " describe one figure. The powers are Gaussian integrals on the path of Fig. 6, at steps of"
                        + " 0.01 in Q.")
                .show(curves, "How far the incoherent power peaks above mid-path");
    }

    private static double peakOverMiddle(MultipathModel model, double sigma) {
        double[] powers = GaussianIntegrals.of(model, Fig6.PATH, sigma).incoherentPowers();
        return Arrays.stream(powers).max().orElseThrow() / Fig6.atMidPath(powers);
    }

    private static double lastPeaked(Table table, String model) {
        return table.from(model, PEAKED).max("rayleigh_q");
    }

    private static Evidence fromTheEnds(CheckInputs inputs) {
        Table table = inputs.table(new Fig7());
        Measurement edgeWaves = Measurement.atMost(
                "share of the edge waves' power from the outer half of the path, Fig. 6b",
                outerShare(inputs.table(new Fig6()).where("sigma_m", 0.2), "corrected_total"),
                0.5,
                "an even spread would give a half");
        double byOptics = outerShare(Fig7.opticsOn(Fig6.PATH), "optics");
        return new Evidence(table)
                .asStated(edgeWaves)
                .asStated("the same of Kirchhoff's in Fig. 7", outerShare(table, "kirchhoff"))
                .atLeast(2.0 / 3, "'dominates' is taken as twice the inner half")
                .readKindly(edgeWaves)
                .readKindly("the same by geometrical optics on the path of Fig. 6", byOptics)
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
