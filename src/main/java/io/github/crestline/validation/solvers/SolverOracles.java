package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceHooks;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;

/** The reference and the cheap sums against every exact answer and published value. */
public final class SolverOracles {
    private static final double FINEST = 1e-11;
    private static final String ROUNDING = "rounding alone, of phases up to 1e4 rad";

    private SolverOracles() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                known("one-edge", KnownAnswer::oneEdge).that("The reference is right for one edge, lit or shadowed"),
                known("two-edges", data -> KnownAnswer.twoEdges(data, "two_edges"))
                        .that("The reference matches Vogler's series for two edges"),
                known("even-ties", data -> KnownAnswer.evenTies())
                        .that("The reference gives 1/(N+1) for N even tops on the line of sight"),
                known("uneven-ties", data -> KnownAnswer.unevenTies())
                        .that("The reference matches closed forms for uneven tops on the line of sight"),
                Check.of(Topic.ORACLES, "deep-shadow", SolverOracles::deepShadow)
                        .that("The reference gives the right loss in shadow as deep as 200 dB"),
                Check.of(Topic.ORACLES, "published", SolverOracles::published)
                        .that("The reference matches published losses for two edges"),
                Check.of(Topic.ORACLES, "tolerances", SolverOracles::tolerances)
                        .that("The reference meets each tolerance, and its estimate covers its error"),
                Check.of(Topic.ORACLES, "knife-edge", SolverOracles::knifeEdge)
                        .that("The closed form for one edge matches arbitrary precision"),
                formulas(MultipathModel.ASYMPTOTIC),
                formulas(MultipathModel.CORRECTED),
                formulas(MultipathModel.CORRECTED_AS_PRINTED),
                formulas(MultipathModel.SETTLED));
    }

    private static Check.Untitled known(String id, Function<ReferenceData, List<KnownAnswer>> source) {
        ReferenceSolver solver = new ReferenceSolver(FINEST);
        return Check.of(
                Topic.ORACLES, id, inputs -> judge(id, source.apply(inputs.data()), solver::field, Cases.ASKED));
    }

    private static Outcome knifeEdge(CheckInputs inputs) {
        List<KnownAnswer> answers = KnownAnswer.oneEdge(inputs.data()).stream()
                .filter(answer -> Math.abs(answer.path().clearance(0)) <= 80)
                .toList();
        return judge("knife-edge", answers, path -> KnifeEdge.field(path.clearance(0)), ROUNDING);
    }

    private static Check formulas(MultipathModel model) {
        String name = Text.hyphenated(model);
        Function<CheckInputs, Outcome> method =
                inputs -> judge(name, KnownAnswer.ofFormulas(inputs.data(), name), model::field, ROUNDING);
        return Check.of(Topic.ORACLES, "formula-" + name, method)
                .that("The " + name + " model matches a second coding of its formulas")
                .advising("If you meant to change the formula, make the same change in its second coding,"
                        + " PaperFormulas.java. Then run: mvn -Poracles -Donly=multipath && mvn -q -DskipTests"
                        + " package");
    }

    private static Outcome judge(
            String name, List<KnownAnswer> answers, Function<RadioPath, Complex> model, String reason) {
        Table table = Cases.tabulate(answers, (answer, row) -> {
            row.with("screens", answer.path().screens().count());
            return Cases.compared(row, answer.field(), model.apply(answer.path()));
        });
        return Cases.worst(name, table).atMost(FINEST, reason);
    }

    private static Outcome deepShadow(CheckInputs inputs) {
        Table table = Table.of(Stream.concat(
                        KnownAnswer.oneEdge(inputs.data()).stream()
                                .filter(answer -> answer.field().abs() < 0.1),
                        KnownAnswer.twoEdges(inputs.data(), "deep_shadow").stream())
                .map(answer ->
                        lossRow(answer.path(), -Decibels.of(answer.field().abs()))));
        return Cases.worst("deep-shadow", table, "error in the loss (dB)")
                .atMost(1e-4, "promised at the default tolerance")
                .require("deepest loss tried (dB)", table.max("loss_db"))
                .atLeast(200, "the promise reaches that far");
    }

    private static Outcome published(CheckInputs inputs) {
        Table table = Table.of(inputs.data().oracle("published_losses").rows().stream()
                .map(row -> lossRow(KnownAnswer.twoEdgePath(row), row.get("loss_db"))));
        return Cases.worst("published", table, "error in the loss (dB)")
                .atMost(5e-4, "half the last digit that was printed")
                .say("The losses are DeMinco, McKenna and Johnk's, from NTIA TR-26-580, as a public test file gives"
                        + " them.");
    }

    private static Row lossRow(RadioPath path, double expected) {
        double loss = -Decibels.of(new ReferenceSolver().field(path).abs());
        return new Row().with("loss_db", expected).with("obtained_db", loss).with("error", Math.abs(loss - expected));
    }

    private static Outcome tolerances(CheckInputs inputs) {
        List<KnownAnswer> answers = new ArrayList<>(KnownAnswer.oneEdge(inputs.data()));
        answers.addAll(KnownAnswer.twoEdges(inputs.data(), "two_edges"));
        answers.addAll(KnownAnswer.evenTies());
        answers.addAll(KnownAnswer.unevenTies());
        double[] asked = {1e-3, 1e-5, 1e-7, 1e-9, FINEST};
        Table table = Grids.tabulate(asked, tolerance -> atTolerance(answers, tolerance));
        Outcome outcome = new Outcome();
        for (Row row : table.rows()) {
            double worst = Math.max(row.get("checked"), row.get("single_pass"));
            outcome.require("worst |ΔW| at tolerance " + Text.number(row.get("tolerance")), worst)
                    .atMost(row.get("tolerance"), "the tolerance asked for, with or without the checking pass");
        }

        Curves curves = new Curves(asked, Axis.log("tolerance asked for"), Axis.log("worst |ΔW|"))
                .line("the tolerance", CurveColour.BLACK, asked)
                .joined("single pass", CurveColour.VERMILION, table.column("single_pass"))
                .joined("checked (default)", CurveColour.BLUE, table.column("checked"));
        return outcome.require("errors above their estimate", StatUtils.sum(table.column("uncovered")))
                .atMost(0, Cases.A_BOUND)
                .attach(curves.plot("tolerances", "The solver's error on " + answers.size() + " exact answers"), table);
    }

    private static Row atTolerance(List<KnownAnswer> answers, double tolerance) {
        ReferenceSolver solver = new ReferenceSolver(tolerance);
        Table each = Table.of(
                answers.size(), n -> answers.get(n).solvedBy(solver, ReferenceHooks.passOf(solver), new Row()));
        return new Row()
                .with("tolerance", tolerance)
                .with("checked", each.max("error"))
                .with("single_pass", each.max("single_pass"))
                .with("uncovered", Cases.uncovered(each).value());
    }
}
