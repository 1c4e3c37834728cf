package io.github.crestline.validation.sea;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.BarPlot;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The approximations against the surface solver, apart from what the paper claims of them. */
public final class SeaChecks {
    /** Two solutions in the error budget, by their columns. */
    private record Step(String label, String from, String to, boolean setApart) {}

    private static final List<Step> STEPS = List.of(
            new Step("the surface → knife edges at its crests", "surface", "crests", false),
            new Step("→ independent Gaussian crests", "crests", "gaussian", false),
            new Step("→ the paper's eq. (8)", "gaussian", "eq8", false),
            new Step("all three steps", "surface", "eq8", true),
            new Step("beside them: shortest wave 4 m → 2 m", "cut4", "surface", true),
            new Step("shortest wave 2 m → 1 m", "surface", "cut1", false));

    private SeaChecks() {}

    /** The answer, and the checks behind it. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.REAL_SEA, "error-budget", SeaChecks::budget)
                        .that("The paper's three simplifications together change a real sea's mean field"),
                Check.of(Topic.REAL_SEA, "sea-errors", SeaChecks::errors)
                        .that("The paper's model is farther from a real sea than the reference is"),
                Check.of(Topic.REAL_SEA, "formulas-in-use", FormulaChecks::inUse)
                        .that("Ament's and Miller and Brown's formulas miss the phase of the sea's reflection"),
                Check.of(Topic.REAL_SEA, "raised-mirror", FormulaChecks::raisedMirror)
                        .that("The raised mirror gives the mean field on seas that its fit never saw"),
                Check.of(Topic.REAL_SEA, "crossing-seas", FormulaChecks::crossingSeas)
                        .that("The raised mirror holds on waves that cross the path"));
    }

    private static Outcome budget(CheckInputs inputs) {
        ErrorBudget study = new ErrorBudget();
        Table table = inputs.recorded(study);
        ToDoubleFunction<Step> ofMean = step -> table.rms(row -> row.distance(step.from(), step.to()));
        ToDoubleFunction<Step> ofDiffuse =
                step -> table.rms(row -> row.get(step.from() + "_diffuse") - row.get(step.to() + "_diffuse"));
        double noise = table.rms(row -> Math.hypot(row.get("crests_diffuse"), row.get("gaussian_diffuse")))
                / Math.sqrt(study.seas());
        double whole = ofMean.applyAsDouble(STEPS.get(3));
        String title = "What each simplification changes, in the paper's own conditions";
        List<String> parts = List.of("the mean field ⟨W⟩", "the diffuse field ρ_d");
        List<BarPlot.Group> bars = STEPS.stream()
                .map(step -> new BarPlot.Group(
                        step.label(),
                        List.of(ofMean.applyAsDouble(step), ofDiffuse.applyAsDouble(step)),
                        step.setApart()))
                .toList();
        return new Outcome()
                .titled("In the paper's own conditions, its simplifications together move the mean field away"
                        + " from the surface solver's by "
                        + Text.rounded(whole, 2) + " ± " + Text.rounded(noise, 1))
                .standing(whole > Outcome.SATISFACTORY ? Outcome.DIVERGE : Outcome.AGREE)
                .say("The paper makes three steps: from the water to knife edges at its crests, from those to"
                        + " independent Gaussian crests, and from the exact solution to the sum of eq. (8)."
                        + " The picture shows what each step changes. The changes are complex numbers, so"
                        + " their sizes need not add up.")
                .say(study.parameters() + ". That row has " + Math.round(table.max("row_crests"))
                        + " crests, which stand " + Text.rounded(table.max("row_level_m"), 2)
                        + " m above the mean sea level and vary by " + Text.rounded(table.max("row_sigma_m"), 2)
                        + " m.")
                .require("change in ⟨W⟩ over all three steps", whole)
                .plusMinus(noise)
                .atLeast(3 * noise, "three times the sampling noise between unlike seas")
                .require("change in ⟨W⟩ from halving the shortest wave", ofMean.applyAsDouble(STEPS.get(5)))
                .atMost(Outcome.SATISFACTORY / 2, "the truth must be twice as sure as the errors that are judged by it")
                .show(new BarPlot("error_budget", title, "rms change, over the free-space field", parts, bars, 0))
                .attach("error_budget", table);
    }

    private static Outcome errors(CheckInputs inputs) {
        Table table = inputs.recorded(new SeaModels());
        List<Table> cases = table.groups("case");
        List<String> header = new ArrayList<>(List.of("λ (cm)", "wind (m/s)"));
        SeaModels.MODELS.forEach(model -> header.add(model.toString()));
        TextTable errors = TextTable.of(header, cases, SeaChecks::cells);
        ToDoubleFunction<Table> ratio =
                each -> ofOneSea(each, BuiltInModel.CORRECTED) / ofOneSea(each, BuiltInModel.REFERENCE);
        double nearest = cases.stream().mapToDouble(ratio).min().orElseThrow();
        Table sea = table.where("wavelength_m", 0.03).where("wind", 7);
        Curves curves =
                new Curves(sea.column("rx_height_m"), Axis.linear("receiver height (m)"), Axis.linear("rms |ΔW|"));
        for (BuiltInModel model : SeaModels.MODELS) {
            curves.joined(model.toString(), CurveColour.of(model), sea.column(model + "_error"));
        }
        return new Outcome()
                .titled("On real seas the paper's model errs from the surface solver at least "
                        + Text.number(Math.floor(10 * nearest) / 10) + " times as much as the reference")
                .standing(nearest > 1 ? Outcome.DIVERGE : Outcome.AGREE)
                .say("Each entry is a model's rms error |ΔW| on single seas. The error of its mean field is in"
                        + " brackets. The reference solver takes every crest as a knife edge, and the cheap"
                        + " sums take the crests that both antennas see. "
                        + new SeaModels().parameters() + ", so an entry is good to about a tenth of itself.")
                .show(errors)
                .require("least error of corrected, over that of reference", nearest)
                .atLeast(1, "an approximation to the knife edges should not beat them")
                .show(new LinePlot(
                        "sea_angles",
                        "Each approximation against the grazing angle",
                        Transition.panel(inputs.recorded(new Transition()), 7, SeaModels.MODELS)))
                .attach(curves.plot("sea_errors", "Each approximation against the surface: 7 m/s, λ = 3 cm"))
                .attach("sea_models", table);
    }

    /** A model's rms error, sea by sea, over the rows of a case. */
    static double ofOneSea(Table rows, BuiltInModel model) {
        return rows.rms(row -> row.get(model + "_error"));
    }

    private static List<Object> cells(Table rows) {
        List<Object> cells = new ArrayList<>(List.of(100 * rows.max("wavelength_m"), rows.max("wind")));
        for (BuiltInModel model : SeaModels.MODELS) {
            cells.add(Text.format(
                    "%.2f (%.2f)", ofOneSea(rows, model), rows.rms(row -> row.distance(model.toString(), "surface"))));
        }
        return cells;
    }
}
