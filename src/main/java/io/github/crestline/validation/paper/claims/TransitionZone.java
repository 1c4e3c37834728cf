package io.github.crestline.validation.paper.claims;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.sea.Transition;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The claims about Kirchhoff's facets, at the steepest angles and at the lowest. */
final class TransitionZone {
    static final Claim KIRCHHOFF_TAKES_OVER = Claim.onAgreement(17, Verdict.QUALIFIED, TransitionZone::steepest)
            .says("Kirchhoff's approximation takes over above the transition zone")
            .found("at steep angles Kirchhoff's facets beat knife edges, but still err by more than 0.1");

    static final Claim DIFFUSE_SURVIVES = Claim.of(19, Verdict.QUALIFIED, TransitionZone::lowest)
            .says("the diffuse field survives at the lowest angles, where the facet model loses it")
            .found("the diffuse field survives at the lowest angles, but the paper is wrong that Kirchhoff's facets"
                    + " lose it");

    private TransitionZone() {}

    private static Evidence steepest(CheckInputs inputs) {
        Table table = inputs.recorded(new Transition());
        Table aboveSlope = table.where(row -> row.get("angle_mrad") >= 1000 * row.get("rms_slope"));
        ToDoubleFunction<Row> better = row -> Math.min(row.get("reference_error"), row.get("kirchhoff_error"));
        Table neither = table.where(row -> better.applyAsDouble(row) > Outcome.SATISFACTORY);
        List<Panel> panels = Transition.WINDS.stream()
                .map(wind -> Transition.panel(table, wind, List.of(BuiltInModel.REFERENCE, BuiltInModel.KIRCHHOFF)))
                .toList();
        double steepest = table.where("angle_mrad", 256).max("kirchhoff_error");
        return new Evidence(table)
                .asStated("worst error of Kirchhoff at the steepest angle, 256 mrad", steepest)
                .satisfactory()
                .readKindly(
                        "its worst error over the knife edges', at angles above the rms slope",
                        aboveSlope.max(row -> row.get("kirchhoff_error") / row.get("reference_error")))
                .atMost(1, "'takes over' is taken as being the better of the two")
                .say("Neither knife edges nor Kirchhoff's facets are within 0.1 from "
                        + Text.number(neither.min("angle_mrad")) + " to " + Text.number(neither.max("angle_mrad"))
                        + " mrad. In that range even the better of the two is off by up to "
                        + Text.rounded(neither.max(better), 2) + ", so only the surface solver will do. The study has "
                        + new Transition().parameters() + ".")
                .show(new LinePlot("transition", "The transition zone: knife edges below, Kirchhoff above", panels));
    }

    private static Evidence lowest(CheckInputs inputs) {
        Table table = inputs.recorded(new Transition()).upTo("angle_mrad", 16);
        Table lowest = table.where("angle_mrad", Transition.LOWEST);
        Table sea = table.where("wind", 7);
        ToDoubleFunction<Row> overMean = row -> row.get("surface_diffuse") / row.get("surface_mean");
        double overErrors = lowest.min(
                row -> row.get("surface_diffuse") / (row.get("surface_diffuse_se") + Transition.TOLERANCE_AT_LOWEST));
        String reason = "five times the sampling and solver errors";
        Measurement survives =
                Measurement.atLeast("least ρ_d of the surface at 0.5 mrad, over its errors", overErrors, 5, reason);
        double[] angles = sea.column("angle_mrad");
        Curves curves = new Curves(angles, Axis.log("grazing angle (mrad)"), Axis.log("field over free space"))
                .joined("mean field, surface", CurveColour.BLACK, sea.column("surface_mean"))
                .joined("ρ_d, surface", CurveColour.NAVY, sea.column("surface_diffuse"))
                .joined("ρ_d, kirchhoff", CurveColour.ORANGE, sea.column("kirchhoff_diffuse"));
        ToDoubleFunction<Row> kept = row -> row.get("kirchhoff_diffuse") / row.get("surface_diffuse");
        return new Evidence(table)
                .asStated(survives)
                .asStated("greatest ρ_d of Kirchhoff there, over the surface's", lowest.max(kept))
                .atMost(0.5, "'loses' is taken as at least halves")
                .note("least such ratio", lowest.min(kept))
                .readKindly(survives)
                .readKindly("least ρ_d over the mean field at 0.5 mrad", lowest.min(overMean))
                .atLeast(0.01, "a fluctuation of 0.1 dB, which a receiver would show")
                .say("The true diffuse field weakens as the angle falls, but it keeps its share, because the mean"
                        + " field weakens too. Kirchhoff's integral has no shadows, so it keeps far too much diffuse"
                        + " field. Only its textbook form goes to 0, as there ρ_d depends on Q alone. This was"
                        + " measured in winds of 4, 7 and 10 m/s, with both antennas at 3.5 m on ever longer paths.")
                .show(curves, "The diffuse field at the lowest angles, 7 m/s");
    }
}
