package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.medium.Air;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Series;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The surface solver against every answer that is known without it. */
public final class SurfaceChecks {
    private static final double FINEST = SurfaceSolver.FINEST_TOLERANCE;
    private static final double TOLERANCE = 1e-4;

    private SurfaceChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                known("flat-sea", inputs -> mirrors())
                        .that("In Fresnel's equation a flat sea is a mirror, at any height and for any beam"),
                known("smooth-earth", SurfaceChecks::smoothEarths)
                        .that("A smooth earth gives Fock's series, down to −60 dB"),
                Check.of(Topic.SURFACE, "surface-reversal", inputs -> reversal())
                        .that("A rough sea's field is the same when the path is reversed"),
                Check.of(Topic.SURFACE, "fast-sum", inputs -> fastSum())
                        .that("The fast sum gives what the direct one does"),
                Check.of(Topic.SURFACE, "slight-roughness", inputs -> SurfaceLimits.slightRoughness())
                        .that("Slight roughness raises the mirror as perturbation theory says"),
                Check.of(Topic.SURFACE, "dense-edges", inputs -> SurfaceLimits.denseEdges())
                        .that("Ever denser knife edges converge to the surface"),
                tolerances("surface-tolerances", SurfaceChecks::roughSea, FINEST)
                        .that("The surface solver meets each tolerance on rough seas, and its estimate covers the"
                                + " error"));
    }

    static Check.Untitled known(String id, Function<CheckInputs, List<KnownAnswer>> source) {
        return Check.of(Topic.SURFACE, id, inputs -> {
            Table table = Cases.tabulate(source.apply(inputs), (answer, row) -> {
                Prediction prediction = new SurfaceSolver(FINEST).predict(answer.path());
                return Cases.compared(row, answer.field(), prediction.fieldOrThrow())
                        .with("estimate", prediction.numericalError().orElseThrow());
            });
            return Cases.worst(id, table).atMost(FINEST, Cases.ASKED).require(Cases.uncovered(table));
        });
    }

    private static List<KnownAnswer> mirrors() {
        return Stream.of(
                        new double[] {0.03, 1000, 5, 4.4, 10},
                        new double[] {0.01, 500, 0.5, 9, 20},
                        new double[] {0.1, 2000, 30, 6, 2},
                        new double[] {0.03, 300, 20, 20, 30})
                .map(radio -> {
                    RadioPath path = RadioPath.over(Surface.flat(radio[1]), radio[0], radio[2], radio[3])
                            .withBeam(Beam.ofDegrees(radio[4]))
                            .withEquation(Equation.FRESNEL);
                    double k = 2 * Math.PI / radio[0];
                    Complex run = new Complex(radio[1], -8 * Math.log(2) / (k * Math.pow(Math.toRadians(radio[4]), 2)));
                    Complex exponent = new Complex(0, 2 * k * radio[2] * radio[3]).divide(run);
                    return new KnownAnswer(path, Complex.ONE.subtract(exponent.exp()));
                })
                .toList();
    }

    private static List<KnownAnswer> smoothEarths(CheckInputs inputs) {
        Table fock = inputs.data().oracle("smooth_earth");
        return KnownAnswer.in(fock, "field", row -> flatSea(row).overEarth(row.get("earth_radius_m")));
    }

    /** The tables of series and closed forms are for Fresnel's equation. */
    static RadioPath flatSea(Row row) {
        return link(Surface.flat(row.get("distance_m")), row).withEquation(Equation.FRESNEL);
    }

    /** The radio of an oracle's row, over a surface. */
    static RadioPath link(Surface surface, Row row) {
        return RadioPath.over(surface, row.get("wavelength_m"), row.get("tx_height_m"), row.get("rx_height_m"))
                .withBeam(Beam.ofDegrees(row.get("beamwidth_deg")));
    }

    private static Outcome reversal() {
        Table table = Cases.tabulate(
                six(SurfaceChecks::roughSea),
                (path, row) -> row.with("forward", new SurfaceSolver(TOLERANCE).field(path))
                        .with("backward", new SurfaceSolver(TOLERANCE).field(reversed(path)))
                        .with("error", row.distance("forward", "backward")));
        return Cases.worst("surface-reversal", table)
                .atMost(2 * TOLERANCE, "each direction may be off by the tolerance")
                .say("The equation is not symmetric: its sweep starts from the transmitter, and its kernel"
                        + " has the slope at one end alone.");
    }

    private static Outcome fastSum() {
        Table table = Cases.tabulate(six(SurfaceChecks::roughSea), (path, row) -> {
            Complex fast = Cases.onePass(SurfaceHooks.passOf(new SurfaceSolver()), path);
            Complex direct = Cases.onePass(SurfaceHooks.passOf(SurfaceHooks.directSum(new SurfaceSolver())), path);
            return row.with("error", fast.subtract(direct).abs());
        });
        return Cases.worst("fast-sum", table, "|ΔW| on the same nodes")
                .atMost(SurfaceSolver.DEFAULT_TOLERANCE / 2, "the mesh needs the other half of the tolerance");
    }

    static Check.Untitled tolerances(String id, IntFunction<RadioPath> seas, double finest) {
        return Check.of(Topic.SURFACE, id, inputs -> atTolerances(id, six(seas), finest));
    }

    private static Outcome atTolerances(String name, List<RadioPath> paths, double finest) {
        Table table = Cases.joined(paths.size(), n -> atEachTolerance(n, paths.get(n), finest));
        double[] ends = {1e-4, 1e-2};
        Curves curves = new Curves(table.column("tolerance"), Axis.log("tolerance asked for"), Axis.log("|ΔW|"))
                .with(new Series("the tolerance", CurveColour.BLACK, Series.Style.LINE, ends, ends))
                .points("estimate", CurveColour.GREEN, table.column("estimate"))
                .points("single pass", CurveColour.VERMILION, table.column("single_pass"))
                .points("checked (default)", CurveColour.BLUE, table.column("error"));
        double worst = table.max(row -> Math.max(row.get("error"), row.get("single_pass")) / row.get("tolerance"));
        return new Outcome()
                .require("worst error divided by its tolerance, with or without the checking pass", worst)
                .atMost(1, Cases.ASKED)
                .require(Cases.uncovered(table))
                .attach(curves.plot(name, "The surface solver's error on six rough seas"), table);
    }

    /** The truth is the reversed path on a far finer mesh, which shares no node and no sum with the one tried. */
    private static List<Row> atEachTolerance(int place, RadioPath path, double finest) {
        Complex truth = Cases.onePass(SurfaceHooks.passOf(new SurfaceSolver(finest)), reversed(path));
        KnownAnswer answer = new KnownAnswer(path, truth.multiply(reversalPhase(path)));
        return Stream.of(1e-2, 1e-3, 1e-4)
                .map(tolerance -> {
                    SurfaceSolver solver = new SurfaceSolver(tolerance);
                    return answer.solvedBy(
                            solver,
                            SurfaceHooks.passOf(solver),
                            Cases.numbered(place).with("tolerance", tolerance));
                })
                .toList();
    }

    private static List<RadioPath> six(IntFunction<RadioPath> seas) {
        return Indexed.list(6, n -> seas.apply(n + 1));
    }

    /** Winds of 5 to 10 m/s at 1, 3 and 10 cm in turn, on an earth small enough to bulge by a wave's height. */
    private static RadioPath roughSea(int number) {
        double wavelength = List.of(0.01, 0.03, 0.1).get(number % 3);
        return new RealSea(Spectrum.ofWind(4 + number), wavelength, 600, 8, 5)
                .onFlatEarth()
                .realisation(number)
                .overEarth(1e5);
    }

    /** In a profile the phase counts from M at the transmitter, so it differs when the antennas change places. */
    private static Complex reversalPhase(RadioPath path) {
        Air air = path.medium().air();
        double rise = path.medium().hasProfile() ? air.modified(path.rxHeight()) - air.modified(path.txHeight()) : 0;
        return new Complex(0, 2e-6 * Math.PI * rise * path.distance() / path.wavelength()).exp();
    }

    /** A sea's own points are a power of two apart, so these keep it exactly. */
    private static RadioPath reversed(RadioPath path) {
        Surface sea =
                path.in(path.medium().over(OptionalDouble.empty())).surface().orElseThrow();
        double[] x = Indexed.values((int) (8 * path.distance()) + 1, n -> n / 8.0);
        Function<DoubleUnaryOperator, double[]> mirrored =
                value -> Indexed.values(x.length, n -> value.applyAsDouble(path.distance() - x[n]));
        double[] slopes = mirrored.apply(at -> -sea.slope(at));
        Surface turned = Surface.of(x, mirrored.apply(sea::height), slopes, mirrored.apply(sea::curvature));
        return path.withHeights(path.rxHeight(), path.txHeight())
                .withSurface(turned)
                .in(path.medium());
    }
}
