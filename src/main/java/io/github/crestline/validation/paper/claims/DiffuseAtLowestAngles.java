package io.github.crestline.validation.paper.claims;

import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.sea.Transition;
import java.util.function.ToDoubleFunction;

final class DiffuseAtLowestAngles {
    static final Claim CLAIM = Claim.of(19, Verdict.QUALIFIED, DiffuseAtLowestAngles::measure)
            .says("the diffuse field survives at the lowest angles, where the facet model loses it")
            .found("the diffuse field survives at the lowest angles, but the paper is wrong that Kirchhoff's facets"
                    + " lose it");

    private DiffuseAtLowestAngles() {}

    private static Evidence measure(CheckInputs inputs) {
        Table table = inputs.recorded(new Transition()).upTo("angle_mrad", 16);
        Table lowest = table.where("angle_mrad", Transition.LOWEST);
        Table sea = table.where("wind", 7);
        ToDoubleFunction<Row> overMean = row -> row.get("surface_diffuse") / row.get("surface_mean");
        Measurement survives = Measurement.atLeast(
                "least ρ_d of the surface at 0.5 mrad, over its errors",
                lowest.min(row ->
                        row.get("surface_diffuse") / (row.get("surface_diffuse_se") + Transition.TOLERANCE_AT_LOWEST)),
                5,
                "five times the sampling and solver errors");
        double[] angles = sea.column("angle_mrad");
        return new Evidence(table)
                .asStated(survives)
                .asStated(
                        "greatest ρ_d of Kirchhoff there, over the surface's",
                        lowest.max(row -> row.get("kirchhoff_diffuse") / row.get("surface_diffuse")))
                .atMost(0.5, "'loses' is taken as at least halves")
                .note("least such ratio", lowest.min(row -> row.get("kirchhoff_diffuse") / row.get("surface_diffuse")))
                .readKindly(survives)
                .readKindly("least ρ_d over the mean field at 0.5 mrad", lowest.min(overMean))
                .atLeast(0.01, "a fluctuation of 0.1 dB, which a receiver would show")
                .say("The true diffuse field weakens as the angle falls, but it keeps its share, because the mean"
                        + " field weakens too. Kirchhoff's integral has no shadows, so it keeps far too much diffuse"
                        + " field. Only its textbook form goes to 0, as there ρ_d depends on Q alone. This was"
                        + " measured in winds of 4, 7 and 10 m/s, with both antennas at 3.5 m on ever longer paths.")
                .show(new Curves(angles, Axis.log("grazing angle (mrad)"), Axis.log("field over free space"))
                        .joined("mean field, surface", CurveColour.BLACK, sea.column("surface_mean"))
                        .joined("ρ_d, surface", CurveColour.NAVY, sea.column("surface_diffuse"))
                        .joined("ρ_d, kirchhoff", CurveColour.ORANGE, sea.column("kirchhoff_diffuse"))
                        .plot(Evidence.PLOT, "The diffuse field at the lowest angles, 7 m/s"));
    }
}
