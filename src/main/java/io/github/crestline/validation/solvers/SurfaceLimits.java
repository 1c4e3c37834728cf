package io.github.crestline.validation.solvers;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** The surface solver in two limits that other theories reach: slight roughness, and dense knife edges. */
final class SurfaceLimits {
    private static final double WAVELENGTH = 0.03;
    private static final double K = 2 * Math.PI / WAVELENGTH;
    private static final double RIPPLE = 2;
    private static final double DISTANCE = 300;
    private static final double HEIGHT = 1.5;

    private SurfaceLimits() {}

    /** The mean over four phases of a cosine has only its even orders, and no Bragg waves below the fourth. */
    static Outcome slightRoughness() {
        SurfaceSolver finest = new SurfaceSolver(SurfaceSolver.FINEST_TOLERANCE);
        Table table = Grids.tabulate(new double[] {0.004, 0.008, 0.016}, amplitude -> {
            Complex mean = IntStream.range(0, 4)
                    .mapToObj(quarter -> List.of(new Surface.Cosine(amplitude, RIPPLE, quarter * Math.PI / 2)))
                    .map(ripple -> RadioPath.over(Surface.ofCosines(DISTANCE, ripple), WAVELENGTH, HEIGHT, HEIGHT))
                    .map(path -> Cases.onePass(
                            SurfaceHooks.passOf(finest),
                            path.withBeam(Beam.USUAL).withEquation(Equation.FRESNEL)))
                    .reduce(Complex.ZERO, Complex::add)
                    .divide(4);
            // A mirror at the level z gives W = 1 − exp(2ik(h − z)²/(D − 2ib)).
            Complex run = new Complex(DISTANCE, -2 * Beam.USUAL.nearField(WAVELENGTH));
            Complex flat = new Complex(0, 2 * K * HEIGHT * HEIGHT).divide(run);
            Complex clearance = Complex.ONE
                    .subtract(mean)
                    .divide(flat.exp())
                    .log()
                    .add(flat)
                    .multiply(run)
                    .divide(new Complex(0, 2 * K))
                    .sqrt();
            double sigma = amplitude / Math.sqrt(2);
            double roughness = sigma * Math.sqrt(K * 2 * Math.PI / RIPPLE);
            Complex ratio = new Complex(HEIGHT)
                    .subtract(clearance)
                    .divide(ComplexUtils.polar2Complex(sigma * roughness, -Math.PI / 4));
            return new Row()
                    .with("roughness", roughness)
                    .with("over_theory", ratio)
                    .with("error", ratio.subtract(1).abs());
        });
        double angular = K * Math.pow(2 * HEIGHT / DISTANCE, 2) * RIPPLE / (4 * Math.PI);

        Curves curves = new Curves(
                        table.column("roughness"), Axis.log("roughness ρ"), Axis.log("relative error in the level z"))
                .joined("the solver", CurveColour.BLUE, table.column("error"))
                .line("the next terms", CurveColour.BLACK, table.column(row -> nextTerms(row, angular)));
        double overTerms = table.max(row -> row.get("error") / nextTerms(row, angular));
        return new Outcome()
                .say("A ripple of wavenumber K acts as a mirror at the level z = σ·ρ·exp(−iπ/4), where ρ = σ·√(kK).")
                .require("worst relative error in z, divided by the size of the theory's next terms", overTerms)
                .atMost(1, "theory leaves out terms of order ρ² and kψ²/2K")
                .note("relative error at the least ρ (%)", 100 * table.row(0).get("error"))
                .attach(curves.plot("slight-roughness", "The mirror's level against perturbation theory"), table);
    }

    static Outcome denseEdges() {
        Surface sea =
                Surface.ofCosines(DISTANCE, List.of(new Surface.Cosine(0.2, 31, 0), new Surface.Cosine(0.05, 13, 1)));
        RadioPath path =
                RadioPath.over(sea, WAVELENGTH, 3, 2).withBeam(Beam.USUAL).withEquation(Equation.FRESNEL);
        Complex truth = new SurfaceSolver(1e-4).field(path);
        Table table = Grids.tabulate(new double[] {4, 2, 1, 0.5}, spacing -> {
            double[] x = Grids.linear(spacing, DISTANCE - spacing, spacing);
            Complex field = new ReferenceSolver(1e-4)
                    .field(path.withScreens(
                            Screens.of(x, Arrays.stream(x).map(sea::height).toArray())));
            return new Row()
                    .with("spacing_m", spacing)
                    .with("edges", field)
                    .with("error", field.subtract(truth).abs());
        });
        Row finest = table.row(3);
        Complex extrapolated = finest.complex("edges")
                .multiply(Math.sqrt(2))
                .subtract(table.row(2).complex("edges"))
                .divide(Math.sqrt(2) - 1);
        Axis spacings = Axis.log("spacing of the edges (m)");
        Curves curves = new Curves(table.column("spacing_m"), spacings, Axis.log("|ΔW| against the surface solver"))
                .joined("reference", CurveColour.BLACK, table.column("error"));
        double left = extrapolated.subtract(truth).abs() / finest.get("error");
        return new Outcome()
                .say("A row of edges d apart acts as a mirror a little below their tops, by a share of"
                        + " √(λd). This ties the two solvers together, and they share no numerics.")
                .require("power of the spacing by which the error falls", table.logSlope("spacing_m", "error"))
                .between(0.35, 0.65, "a half, give or take the next term")
                .require("error left by extrapolating in √spacing, over the finest row's", left)
                .atMost(0.25, "a limit other than the surface would leave about 1")
                .attach(curves.plot("dense-edges", "Knife edges along a surface, against its solver"), table);
    }

    private static double nextTerms(Row row, double angular) {
        return Math.pow(row.get("roughness"), 2) + angular;
    }
}
