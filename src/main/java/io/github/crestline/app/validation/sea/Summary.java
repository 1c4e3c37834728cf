package io.github.crestline.app.validation.sea;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.study.Lineup;
import io.github.crestline.app.study.MeasuredLimits;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.study.sea.FormulaErrors;
import io.github.crestline.app.study.sea.Lobes;
import io.github.crestline.app.study.sea.MeanFields;
import io.github.crestline.app.study.sea.SeaModels;
import io.github.crestline.app.study.sea.Transition;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The half page that the findings and the report open on. Every figure in it is read off a measurement. */
final class Summary {
    private static final double WIND_SHOWN = 7;
    private static final String ANGLE = "angle_mrad";

    /** The worked example is the null that lies between these heights, in metres. */
    private static final double EXAMPLE_FROM = 14;

    private static final double EXAMPLE_TO = 22;

    private Summary() {}

    static Outcome of(CheckInputs inputs) {
        Workbench bench = inputs.bench();
        Table angles = bench.recorded(new Transition());
        Table seas = bench.recorded(new SeaModels());
        Table means = FormulaErrors.tested(bench);
        double mirror = FormulaErrors.beyondNoise(means, MeanFieldFormula.RAISED_MIRROR);
        TextTable choices =
                choices(angles, bench.recorded(new MeanFields()), mirror, new MeasuredLimits(bench, Lineup.SCREENS));
        return new Outcome()
                .say("On a real sea, use the surface model. At " + angles(seas) + " the paper's knife edges are a"
                        + " good picture of the water, within "
                        + span(byCase(seas, BuiltInModel.REFERENCE)) + " rms, but its cheap sum is off by "
                        + span(byCase(seas, BuiltInModel.CORRECTED))
                        + ". Ament's and Miller and Brown's formulas miss the mean field by "
                        + Text.rounded(FormulaErrors.beyondNoise(means, MeanFieldFormula.MILLER_BROWN), 1)
                        + ", nearly all of it in phase.")
                .say(example(bench.recorded(new Lobes())))
                .show(choices)
                .require(Measurement.atMost("error of the raised mirror", mirror, FormulaChecks.AIM, "its aim"))
                .require(Measurement.atMost(
                        "error of the knife edges at the lowest angle",
                        angles.where("angle_mrad", Transition.LOWEST).max("reference_error"),
                        Outcome.SATISFACTORY,
                        "or they could be advised nowhere"))
                .show(new LinePlot(
                        "which_model",
                        "How far each approximation is from a real sea's exact field",
                        Transition.panel(angles, WIND_SHOWN, SeaModels.MODELS, Outcome.SATISFACTORY)))
                .attach("which_model", choices);
    }

    private static TextTable choices(Table angles, Table means, double mirror, MeasuredLimits limits) {
        Table edgesHold = edgesHold(angles);
        Table facetsLead = facetsLead(angles);
        String corrected = BuiltInModel.CORRECTED.toString();
        return new TextTable(
                List.of("for", "use", "where", "error in W"),
                List.of(
                        List.of(
                                "one real sea, or its fades",
                                "surface",
                                "with no duct, up to " + shown(1000 * SmallAngles.STEEPEST),
                                Text.number(SurfaceSolver.DEFAULT_TOLERANCE) + ", its tolerance"),
                        List.of(
                                "the mean field, by formula",
                                "raised-mirror",
                                range(means),
                                Text.rounded(mirror, 1) + " rms"),
                        List.of(
                                "knife edges at the crests",
                                "reference",
                                "up to " + shown(edgesHold.max(ANGLE)),
                                "up to " + Text.rounded(edgesHold.max("reference_error"), 1) + " rms"),
                        List.of(
                                "facets, at steep angles",
                                "kirchhoff",
                                "better than knife edges from " + shown(facetsLead.min(ANGLE)),
                                span(facetsLead.column("kirchhoff_error")) + " rms"),
                        List.of(
                                "the paper's even row of crests",
                                corrected,
                                "from " + Text.number(limits.angle(corrected, 0, Outcome.SATISFACTORY))
                                        + "·√(λ/2d) if calm, and "
                                        + Text.number(limits.angle(
                                                corrected,
                                                Collections.max(MeasuredLimits.ROUGHNESSES),
                                                Outcome.SATISFACTORY))
                                        + " times if rough",
                                "0.1, from the row's exact W")));
    }

    /** The rows below the first angle at which the knife edges fail under any wind. */
    static Table edgesHold(Table angles) {
        double first = angles.where(row -> row.get("reference_error") > Outcome.SATISFACTORY)
                .min(ANGLE);
        return angles.where(row -> row.get(ANGLE) < first);
    }

    /** The rows above the last angle at which the knife edges beat Kirchhoff's facets under any wind. */
    static Table facetsLead(Table angles) {
        double last = angles.where(row -> row.get("kirchhoff_error") >= row.get("reference_error"))
                .max(ANGLE);
        return angles.where(row -> row.get(ANGLE) > last);
    }

    private static String angles(Table seas) {
        RadioPath radio = SeaModels.sea(0).radio();
        ToDoubleFunction<Row> angle = row -> 1000 * (radio.txHeight() + row.get("rx_height_m")) / radio.distance();
        return Text.format("%.0f to %.0f mrad", seas.min(angle), seas.max(angle));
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
        Table near = lobes.where(row -> row.get("rx_height_m") >= EXAMPLE_FROM && row.get("rx_height_m") <= EXAMPLE_TO);
        Function<Row, RealSea> sea =
                row -> Lobes.SEA.withHeights(Lobes.SEA.radio().txHeight(), row.get("rx_height_m"));
        Function<MeanFieldFormula, String> nullBy = formula -> Text.number(near.rowOfMax(
                        row -> -formula.meanField(sea.apply(row)).fieldOrThrow().abs())
                .get("rx_height_m"));
        Row deepest = near.rowOfMax(row -> -row.complex("surface").abs());
        Row best = near.rowOfMax(row -> row.get("db_1"));
        return "For example, take a 9.4 GHz radar at 10 m, a range of 5 km, and a wind of 7 m/s, which raises waves of "
                + Text.rounded(4 * Lobes.SEA.sigma(), 2) + " m. There is a null at a height of "
                + Text.number(deepest.get("rx_height_m")) + " m, a grazing angle of "
                + Text.rounded(
                        Math.toDegrees(ReflectedRay.of(sea.apply(deepest))
                                .orElseThrow()
                                .grazingAngle()),
                        2) + "°. The raised mirror puts it at "
                + nullBy.apply(MeanFieldFormula.RAISED_MIRROR) + " m, and Miller–Brown at "
                + nullBy.apply(MeanFieldFormula.MILLER_BROWN) + " m. The median level there is "
                + decibels(deepest.get("db_50")) + ", and one sea in 100 is below " + decibels(deepest.get("db_1"))
                + ". At " + Text.number(best.get("rx_height_m"))
                + " m, 99 in 100 are above " + decibels(best.get("db_1")) + ".";
    }

    private static double[] byCase(Table seas, BuiltInModel model) {
        return seas.column(row -> SeaChecks.ofOneSea(seas.where("case", row.get("case")), model));
    }

    private static String span(double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Text.format("%.2f to %.2f", range.getMin(), range.getMax());
    }

    private static String shown(double milliradians) {
        return Text.number(milliradians) + " mrad (" + Text.rounded(Math.toDegrees(milliradians / 1000), 2) + "°)";
    }

    private static String decibels(double level) {
        return Text.format("%+.0f dB", level).replace('-', '−');
    }
}
