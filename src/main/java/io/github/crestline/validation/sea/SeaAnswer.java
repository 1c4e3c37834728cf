package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How near the paper's model is to a real sea. Every figure in it is read off a measurement. */
public final class SeaAnswer {
    /** The check. */
    public static final Check CHECK = Question.SEA.answer(
            "The reference is near a real sea at low angles, but the paper's model is not", SeaAnswer::measure);

    private static final String ANGLE = "angle_mrad";

    /** The worked example is the null that lies between these heights, in metres. */
    private static final double EXAMPLE_FROM = 14;

    private static final double EXAMPLE_TO = 22;

    private SeaAnswer() {}

    private static Outcome measure(CheckInputs inputs) {
        Table angles = inputs.recorded(new Transition());

        Table means = FormulaErrors.tested(inputs);
        double mirror = FormulaErrors.ofMirror(means);
        TextTable choices = choices(angles, inputs.recorded(new MeanFields()), mirror);
        Table low = edgesHold(angles);
        Table fresnel = inputs.recorded(new FresnelError());
        double fresnelFails =
                fresnel.above("fresnel_error", Outcome.SATISFACTORY).min(ANGLE);
        double atLowest = angles.where("angle_mrad", Transition.LOWEST).max("reference_error");
        ToDoubleFunction<Table> millerBrown = rows -> FormulaErrors.beyondNoise(rows, MeanFieldFormula.MILLER_BROWN);
        return new Outcome()
                .titled("At " + Text.number(100 * Transition.WAVELENGTH) + " cm and up to "
                        + Text.number(low.max(ANGLE)) + " mrad, the reference is within "
                        + Text.rounded(low.max("reference_error"), 1)
                        + " rms of a simulated sea's field, but the paper's model errs in W by "
                        + Text.rounded(low.min("corrected_error"), 1) + " to "
                        + Text.rounded(low.max("corrected_error"), 2))
                .standing(Outcome.DIVERGE)
                .say("A real sea's crests stand too close together for the paper's model. At steeper angles the"
                        + " reference's knife edges fail too, so use the surface model for a real sea. The figures and"
                        + " the bands are for winds of 4 to 10 m/s, with both antennas at 3.5 m at low angles. Each is"
                        + " from 100 seas, and so is good to about a tenth of itself. These errors are divided by a"
                        + " smooth sea's reflected ray, which is 1 at low angles, so that the beams' loss does not hide"
                        + " them at steep ones.")
                .say("For the mean field alone, this project's raised mirror is within " + Text.rounded(mirror, 1)
                        + " rms, and Miller and Brown's formula is off by "
                        + Text.rounded(millerBrown.applyAsDouble(means), 1) + " ("
                        + means.interval(millerBrown, "%.2f")
                        + ").")
                .say(example(inputs.recorded(new Lobes())))
                .say("All of these are in the Fresnel approximation, and are measured against the surface solver in"
                        + " that equation. The picture adds the error of the approximation itself, against the"
                        + " wave equation, which comes on top of each model's. It is at most "
                        + Text.rounded(fresnel.upTo(ANGLE, low.max(ANGLE)).max("fresnel_error"), 1)
                        + " rms up to " + Text.number(low.max(ANGLE)) + " mrad, and passes 0.1 by "
                        + Text.number(fresnelFails)
                        + " mrad.")
                .show(choices)
                .require("error of the raised mirror", mirror)
                .atMost(FormulaChecks.AIM, "its aim")
                .require("error of the knife edges at the lowest angle", atLowest)
                .atMost(Outcome.SATISFACTORY, "or they could be advised nowhere")
                .require("least error of the cheap sum where the knife edges hold", low.min("corrected_error"))
                .atLeast(Outcome.SATISFACTORY, "the title says that it is not near")
                .show(picture(angles, fresnel))
                .attach("which_model", choices);
    }

    private static Figure picture(Table angles, Table fresnel) {
        Curves curves = new Curves(
                fresnel.column(ANGLE),
                Transition.ANGLE_AXIS,
                Axis.log("rms error in W, over a smooth sea's reflection"));
        for (BuiltInModel model : List.of(BuiltInModel.CORRECTED, BuiltInModel.REFERENCE)) {
            double[] least =
                    fresnel.column(row -> angles.where(ANGLE, row.get(ANGLE)).min(model + "_error"));
            double[] most =
                    fresnel.column(row -> angles.where(ANGLE, row.get(ANGLE)).max(model + "_error"));
            String label = model == BuiltInModel.REFERENCE ? "the reference" : "the paper's model";
            curves.band(label, CurveColour.of(model), least, most);
        }
        Panel panel = curves.joined(
                        "the Fresnel approximation, at 7 m/s", CurveColour.VERMILION, fresnel.column("fresnel_error"))
                .atY("about 1 dB", Outcome.SATISFACTORY)
                .panel("λ = 3 cm, winds of 4 to 10 m/s");
        String title =
                "How far each approximation is from a simulated sea's field\nBoth models make the Fresnel approximation"
                        + " too, and its error adds to theirs";
        return new LinePlot("which_model", title, panel);
    }

    private static TextTable choices(Table angles, Table means, double mirror) {
        Table edges = edgesHold(angles);
        Table facets = facetsLead(angles);
        String ofSurface = Text.number(SurfaceSolver.DEFAULT_TOLERANCE) + ", in the wave equation";
        String ofEdges = "up to " + Text.rounded(edges.max("reference_error"), 1) + " rms";
        String ofFacets = Text.format(
                "%.2f to %.2f rms, of the reflected ray", facets.min("kirchhoff_error"), facets.max("kirchhoff_error"));
        String anyAngle = "up to " + shown(1000 * SmallAngles.STEEPEST);
        String steep = "better than knife edges from " + shown(facets.min(ANGLE));
        List<List<Object>> rows = List.of(
                List.of("one real sea, or its fades", "surface", anyAngle, ofSurface),
                List.of("the mean field, by formula", "raised-mirror", range(means), Text.rounded(mirror, 1) + " rms"),
                List.of("knife edges at the crests", "reference", "up to " + shown(edges.max(ANGLE)), ofEdges),
                List.of("facets, at steep angles", "kirchhoff", steep, ofFacets));
        return new TextTable(List.of("for", "use", "where", "error in W"), rows);
    }

    /** The rows below the first angle at which the knife edges fail under any wind. */
    static Table edgesHold(Table angles) {
        double first = angles.above("reference_error", Outcome.SATISFACTORY).min(ANGLE);
        return angles.below(ANGLE, first);
    }

    /** The rows above the last angle at which the knife edges beat Kirchhoff's facets under any wind. */
    static Table facetsLead(Table angles) {
        double last = angles.where(row -> row.get("kirchhoff_error") >= row.get("reference_error"))
                .max(ANGLE);
        return angles.above(ANGLE, last);
    }

    private static String range(Table means) {
        double steepest = means.max(row -> (row.get("tx_height_m") + row.get("rx_height_m")) / row.get("distance_m"));
        return Text.format(
                "λ = %.0f to %.0f cm, Hs to %.1f m, up to %s",
                100 * means.min("wavelength_m"),
                100 * means.max("wavelength_m"),
                means.max("wave_height_m"),
                shown(Math.rint(1000 * steepest)));
    }

    private static String example(Table lobes) {
        Table near = lobes.from("rx_height_m", EXAMPLE_FROM).upTo("rx_height_m", EXAMPLE_TO);
        Function<Row, RealSea> sea =
                row -> Lobes.SEA.withHeights(Lobes.SEA.radio().txHeight(), row.get("rx_height_m"));
        Function<MeanFieldFormula, String> nullBy = formula -> Text.number(near.rowOfMax(
                        row -> -formula.meanField(sea.apply(row)).fieldOrThrow().abs())
                .get("rx_height_m"));
        Row deepest = near.rowOfMax(row -> -row.abs("surface"));
        RadioPath radio = Lobes.SEA.radio();
        Row best = near.rowOfMax(row -> row.get("db_1"));
        double angle = ReflectedRay.of(sea.apply(deepest)).orElseThrow().grazingAngle();
        return "For example, take a radar of " + Text.rounded(RadioPath.SPEED_OF_LIGHT / radio.wavelength() / 1e9, 2)
                + " GHz at a height of " + Text.number(radio.txHeight()) + " m, a range of "
                + Text.number(radio.distance() / 1000) + " km, and waves of " + Text.rounded(4 * Lobes.SEA.sigma(), 2)
                + " m. There is a null at a height of " + Text.number(deepest.get("rx_height_m"))
                + " m, where the grazing angle is " + Text.rounded(Math.toDegrees(angle), 2)
                + "°. The raised mirror puts that null at " + nullBy.apply(MeanFieldFormula.RAISED_MIRROR)
                + " m, and Miller and Brown's formula puts it at " + nullBy.apply(MeanFieldFormula.MILLER_BROWN)
                + " m. The median level in the null is " + decibels(deepest.get("db_50"))
                + ", and one sea in 100 is below " + decibels(deepest.get("db_1")) + ". At a height of "
                + Text.number(best.get("rx_height_m")) + " m, 99 seas in 100 are above " + decibels(best.get("db_1"))
                + ".";
    }

    private static String shown(double milliradians) {
        return Text.number(milliradians) + " mrad (" + Text.rounded(Math.toDegrees(milliradians / 1000), 2) + "°)";
    }

    private static String decibels(double level) {
        return Text.format("%+.0f dB", level).replace('-', '−');
    }
}
