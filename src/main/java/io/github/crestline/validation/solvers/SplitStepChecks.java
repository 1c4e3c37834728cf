package io.github.crestline.validation.solvers;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepHooks;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** The reference against an FFT march that shares no numerics with it, and the Fresnel model against a wider one. */
public final class SplitStepChecks {
    private static final double AGREEMENT = 1e-4;
    private static final String SLOPE_REASON = "second order, give or take the next term";

    private SplitStepChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        RandomSea shortSea = new RandomSea(BaseCase.row(30, 6, 4), 0.2, BaseCase.SEED);
        return List.of(
                convergence("flat", BaseCase.PATH),
                convergence("rough", BaseCase.sea(0.2).realisation(0)),
                convergence("uneven", shortSea.withJitter(15).realisation(0)),
                convergence("valley", valley()),
                Check.of(Topic.SPLIT_STEP, "wide-angle", inputs -> wideAngle())
                        .that("The Fresnel approximation's own error grows as the square of a small slope"));
    }

    /** Every top sees every other, which is the most paths that the reference can have to sum. */
    private static RadioPath valley() {
        double[] x = Grids.linear(50, 1500, 50);
        double[] heights =
                Arrays.stream(x).map(place -> -place * (1550 - place) / 2e5).toArray();
        return new RadioPath(BaseCase.WAVELENGTH, 1550, 2, 1, Screens.of(x, heights));
    }

    private static Check convergence(String kind, RadioPath path) {
        String name = "split-step-" + kind;
        return Check.of(Topic.SPLIT_STEP, name, inputs -> converge(name, kind, path))
                .that("The FFT march converges to the reference at second order on the " + kind + " path");
    }

    private static Outcome converge(String name, String kind, RadioPath path) {
        Complex exact = new ReferenceSolver().field(path);
        // The tolerance sets the absorbers alone here, well below the errors of these grids.
        SplitStepSolver solver = new SplitStepSolver(1e-6);
        double[] grids = {8192, 16384, 32768, 65536};
        Table table = Grids.tabulate(grids, points -> {
            Complex field = SplitStepHooks.fieldOnGrid(solver, path, (int) points);
            return new Row()
                    .with("grid_points", points)
                    .with("error", field.subtract(exact).abs());
        });
        double[] errors = table.column("error");
        Curves curves = new Curves(grids, Axis.log("grid points"), Axis.log("|ΔW| from the reference"))
                .joined("split-step", CurveColour.BLUE, errors);
        double order = -table.logSlope("grid_points", "error");
        String title = "Split-step against the reference, " + kind + " path";
        return new Outcome()
                .require("|ΔW| on the finest grid", errors[3])
                .atMost(AGREEMENT, "a tenth of the march's default tolerance")
                .require("order of convergence", order)
                .between(1.8, 2.2, SLOPE_REASON)
                .attach(curves.atY("agreement required", AGREEMENT).plot(name, title), table);
    }

    /** Scaling heights by β and λ by β² leaves the Fresnel W as it is, and multiplies every angle by β. */
    private static Outcome wideAngle() {
        Complex fresnel = new ReferenceSolver().field(BaseCase.PATH);
        SplitStepSolver solver = new SplitStepSolver(1e-4).wideAngle();
        double[] steepest = {0.01, 0.015, 0.02, 0.03, 0.05, 0.07, 0.1, 0.15, 0.2, 0.3, 0.4};
        List<Row> rows = Cases.onAllCores(steepest.length, n -> {
            double height = steepest[n] * BaseCase.SPACING;
            double scale = height / BaseCase.PATH.txHeight();
            Complex wide = solver.field(RadioPath.overCalmSea(
                    BaseCase.WAVELENGTH * scale * scale, BaseCase.CRESTS, BaseCase.SPACING, height, height));
            return new Row()
                    .with("steepest_slope", steepest[n])
                    .with("wide", wide)
                    .with("difference", wide.subtract(fresnel).abs());
        });
        Table table = Table.of(rows.stream());
        Table gentle = table.upTo("steepest_slope", 0.03);
        Axis slopes = Axis.log("slope from an antenna to the nearest crest");
        Figure plot = new Curves(steepest, slopes, Axis.log("|ΔW| from the Fresnel model"))
                .joined("wide-angle march", CurveColour.BLUE, table.column("difference"))
                .atX("the paper's base case", 0.2)
                .plot("wide_angle", "What the Fresnel approximation costs");
        double power = gentle.logSlope("steepest_slope", "difference");
        double inBaseCase = table.where("steepest_slope", 0.2).max("difference");
        return new Outcome()
                .say("The reference is exact only within the Fresnel approximation. To measure what that"
                        + " costs, the calm base case is scaled so that every angle grows while its Fresnel W"
                        + " stays the same. A wide-angle march then solves each scaled path. The difference"
                        + " levels off at steep slopes.")
                .require("power of the slope by which the difference grows, up to 0.03", power)
                .between(1.8, 2.2, "the first term that Fresnel drops is of " + SLOPE_REASON)
                .note("|ΔW| in the base case, at 0.2", inBaseCase)
                .note("largest |ΔW| up to a slope of 0.4", table.max("difference"))
                .show(plot)
                .attach("wide_angle", table);
    }
}
