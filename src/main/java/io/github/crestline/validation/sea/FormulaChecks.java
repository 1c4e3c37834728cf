package io.github.crestline.validation.sea;

import static io.github.crestline.validation.sea.FormulaErrors.ofMirror;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.meanfield.MirrorLevel;
import io.github.crestline.path.Prediction;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.sea.RealSea;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The formulas for the mean field, against the mean of the surface solver. */
final class FormulaChecks {
    /** The aim of the raised mirror, set before it was fitted. */
    static final double AIM = 0.05;

    /** Where the reflection is weaker than this, sampling noise decides its phase. */
    private static final double WEAKEST_FOR_PHASE = 0.2;

    private FormulaChecks() {}

    static Outcome inUse(CheckInputs inputs) {
        Table rows = FormulaErrors.tested(inputs);
        Table strong = rows.where(row -> row.complex("surface").subtract(1).abs() >= WEAKEST_FOR_PHASE);
        List<String> header = List.of(
                "formula", "rms |Δ⟨W⟩|", "rms error in the reflection's magnitude", "rms error in its phase (degrees)");
        TextTable errors = TextTable.of(header, List.of(MeanFieldFormula.values()), formula -> {
            String error = Text.rounded(FormulaErrors.beyondNoise(rows, formula), 2);
            String inSize = Text.rounded(inMagnitude(rows, formula), 2);
            return List.of(formula.toString(), error, inSize, phaseError(strong, formula));
        });
        Table lobes = inputs.recorded(new Lobes());
        double whole = FormulaErrors.beyondNoise(rows, MeanFieldFormula.MILLER_BROWN);
        double ament = FormulaErrors.beyondNoise(rows, MeanFieldFormula.AMENT);
        double magnitude = inMagnitude(rows, MeanFieldFormula.MILLER_BROWN);
        double overAment = magnitude / inMagnitude(rows, MeanFieldFormula.AMENT);
        return new Outcome()
                .titled("The Ament and Miller–Brown formulas miss the surface solver's phase of the sea's"
                        + " reflection by "
                        + phaseError(strong, MeanFieldFormula.MILLER_BROWN) + "° rms")
                .standing(whole > Outcome.SATISFACTORY ? Outcome.DIVERGE : Outcome.AGREE)
                .say("Both formulas give the strength of the sea's reflection fairly well, and Miller and Brown's is a"
                        + " little the better. But their factors are real, and the true factor has a phase. The crests"
                        + " shade the troughs, so the sea reflects from above its mean level. That moves every lobe"
                        + " and every null.")
                .say("The table is for the seas that the raised mirror's fit never saw. It gives the phase only where"
                        + " the reflection is at least " + WEAKEST_FOR_PHASE + " of the direct ray. The picture shows"
                        + " one link. " + new Lobes().parameters() + ".")
                .show(errors)
                .require("Miller–Brown's error in magnitude, over Ament's", overAment)
                .atMost(1, "below 1, it is the better of the two")
                .require("Miller–Brown's error in magnitude, over its whole error", magnitude / whole)
                .atMost(0.5, "the title lays most of the error on the phase")
                .require("the lesser rms |Δ⟨W⟩| of the two formulas", Math.min(whole, ament))
                .atLeast(Outcome.SATISFACTORY, "a smaller error would be no miss")
                .show(lobesFigure(lobes))
                .attach("mean_field_errors", errors)
                .attach("lobes", lobes);
    }

    static Outcome raisedMirror(CheckInputs inputs) {
        Table all = inputs.table(new FormulaErrors());
        Table tested = FormulaErrors.tested(inputs);
        MirrorLevel fit = MirrorFit.of(inputs);
        MirrorLevel used = MirrorLevel.FITTED;

        Outcome outcome = new Outcome()
                .titled("The raised mirror gives the mean field to " + Text.rounded(ofMirror(tested), 1) + " rms ("
                        + tested.interval(FormulaErrors::ofMirror, "%.3f") + ") on seas that its fit never saw")
                .say("The raised mirror puts the sea's reflection at the complex level z = σρ·exp(−iπ/4)/√(1 + aρ +"
                        + " bρ²), where ρ = ∫S(K)·√(kK) dK/σ is the sea's roughness. The fit gave a = "
                        + shown(used.a()) + " and b = " + shown(used.b()) + ".")
                .say(new MeanFields().parameters() + ".")
                .say("Each error is the rms of |Δ⟨W⟩|, with the sampling noise taken out. The picture shows the cases"
                        + " from which the level z can be read to 0.04σ, and in which kσψ is from 0.2 to 0.9.")
                .require("error on the " + Text.count(tested.size(), "unseen row"), ofMirror(tested))
                .atMost(AIM, "the aim, set before the fit")
                .require("error on the two-peaked seas among them", ofMirror(tested.where("two_peaked", 1)))
                .atMost(AIM, "the same aim")
                .require("error on the worst unseen case", tested.maxBy("case", FormulaErrors::ofMirror))
                .atMost(2 * AIM, "twice the aim, which is about 1 dB at the level of free space")
                .require(
                        "rows of the study that it warns of",
                        all.where("in_range", 0).size())
                .atMost(0, "its range is the envelope of these cases")
                .note("error on the fit's own cases", ofMirror(all.where("unseen", 0)))
                .note("sampling noise of the unseen rows", tested.rms(row -> row.get("noise")));
        double drift = Math.max(
                fit.a().subtract(used.a()).abs(), fit.b().subtract(used.b()).abs());
        outcome.require("distance of the constants from a fresh fit", drift)
                .atMost(0.0071, "they are rounded to two decimals");
        if (drift > 0.0071) {
            outcome.fail("the fit now gives a = " + shown(fit.a()) + " and b = " + shown(fit.b())
                    + "; put them in MirrorLevel");
        }
        return outcome.agreeingIfMet().show(levelFigure(all)).attach("raised_mirror", all);
    }

    static Outcome crossingSeas(CheckInputs inputs) {
        CrossingSeas study = new CrossingSeas();
        Table all = inputs.recorded(study).perCase(FormulaChecks::acrossWaves);

        Table tested = all.where("in_range", 1);
        Axis directions = Axis.linear("angle between the waves and the path (degrees)");
        Curves curves = new Curves(all.column("direction_deg"), directions, Axis.linear("|Δ⟨W⟩|"))
                .points("error", CurveColour.BLUE, all.column(row -> row.distance("raised-mirror", "surface")));
        String title = "The raised mirror on waves with a direction, whether or not it warns";
        return new Outcome()
                .titled("On waves that cross the path, the raised mirror is within "
                        + Text.rounded(ofMirror(tested), 1) + " rms ("
                        + tested.interval(FormulaErrors::ofMirror, "%.3f")
                        + ") where it gives no warning")
                .standing(Outcome.AGREE)
                .say(study.parameters()
                        + ". Seen across, some of these seas are too gentle for the mirror's range. It warns of those,"
                        + " and errs by "
                        + Text.rounded(ofMirror(all.where("in_range", 0)), 1)
                        + " on them. It was not tried on such seas in a duct or on long paths, and warns there too.")
                .require("error where it gives no warning", ofMirror(tested))
                .atMost(AIM, "its aim on other seas")
                .require("error on the worst such case", tested.maxBy("case", FormulaErrors::ofMirror))
                .atMost(2 * AIM, "twice the aim")
                .attach(curves.plot("crossing_seas", title), all);
    }

    private static Stream<Row> acrossWaves(int number, Table recorded) {
        RealSea sea = CrossingSeas.sea(number);
        return recorded.rows().stream().map(truth -> {
            Prediction mirror = MeanFieldFormula.RAISED_MIRROR
                    .profile(sea, truth.get("rx_height_m"))
                    .get(0);
            return truth.only("case", "direction_deg")
                    .with("in_range", mirror.inRange() ? 1 : 0)
                    .with("surface", truth.complex("surface"))
                    .with("raised-mirror", mirror.fieldOrThrow())
                    .with("noise", FieldColumns.noise(truth));
        });
    }

    private static Figure lobesFigure(Table lobes) {
        double[] heights = lobes.column("rx_height_m");
        Curves curves = new Curves(heights, Axis.linear("receiver height (m)"), Axis.linear("20·log|⟨W⟩| (dB)"))
                .line("surface", CurveColour.NAVY, lobes.column(row -> Decibels.of(row.abs("surface"))));
        for (MeanFieldFormula formula : MeanFieldFormula.values()) {
            double[] levels = formula.profile(Lobes.SEA, heights).stream()
                    .mapToDouble(mean -> Decibels.of(mean.fieldOrThrow().abs()))
                    .toArray();
            curves.line(formula.toString(), CurveColour.of(formula), levels);
        }
        return curves.plot("mean_field_lobes", "The mean field against height: the missing phase moves the lobes");
    }

    /** Below kσψ = 0.2 the ray's own error on a curved earth swamps the level, and above 0.9 its phase comes round. */
    private static Figure levelFigure(Table all) {
        Table between = all.where("in_range", 1).above("rayleigh", 0.2).below("rayleigh", 0.9);
        Table telling = between.where(row -> row.get("noise")
                < 0.08 * row.get("rayleigh") * reflection(row, "surface").abs());
        return new LinePlot(
                "raised_mirror",
                "The level of the mirror that gives the surface solver's mean field",
                levelPanel(telling, "Re z/σ, the rise", Complex::getReal),
                levelPanel(telling, "−Im z/σ, the loss", z -> -z.getImaginary()));
    }

    private static Panel levelPanel(Table rows, String label, ToDoubleFunction<Complex> part) {
        ToDoubleFunction<Row> level = row -> part.applyAsDouble(reflection(row, "surface")
                .divide(row.complex("ray"))
                .log()
                .divide(new Complex(0, -2 * row.get("rayleigh"))));
        double[] roughnesses = Grids.linear(0, Math.ceil(rows.max("roughness")), 0.05);
        double[] formula = Arrays.stream(roughnesses)
                .mapToObj(MirrorLevel.FITTED::overSigma)
                .mapToDouble(part)
                .toArray();
        Table fitted = rows.where("unseen", 0);
        Table unseen = rows.where("unseen", 1);
        return new Curves(roughnesses, Axis.linear("roughness ρ"), Axis.linear(label))
                .line("the formula", CurveColour.BLACK, formula)
                .points("cases of the fit", CurveColour.BLUE, fitted.column("roughness"), fitted.column(level))
                .points("unseen cases", CurveColour.VERMILION, unseen.column("roughness"), unseen.column(level))
                .panel("");
    }

    private static double inMagnitude(Table rows, MeanFieldFormula formula) {
        return rows.rms(row -> reflection(row, formula.toString()).abs()
                - reflection(row, "surface").abs());
    }

    private static String phaseError(Table rows, MeanFieldFormula formula) {
        Function<Row, Complex> ratio =
                row -> reflection(row, formula.toString()).divide(reflection(row, "surface"));
        return Text.rounded(Math.toDegrees(rows.rms(row -> ratio.apply(row).getArgument())), 2);
    }

    private static Complex reflection(Row row, String model) {
        return row.complex(model).subtract(1);
    }

    private static String shown(Complex value) {
        String sign = value.getImaginary() < 0 ? "−" : "+";
        String text = Text.format("%.2f %s %.2fi", value.getReal(), sign, Math.abs(value.getImaginary()));
        return text.replace('-', '−');
    }
}
