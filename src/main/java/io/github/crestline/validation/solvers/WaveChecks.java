package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The surface solver against answers that make no small-angle approximation. */
public final class WaveChecks {
    /** Air that bends nothing. As a profile, it sends a path to the solver's column. */
    static final Air EVEN_AIR = new RefractivityTable(List.of(0.0, 1e4), List.of(320.0, 320.0));

    /** GHz, D, h_T, h_R and the beams in degrees. The first three are where Fresnel's equation fails worst. */
    private static final double[][] FLAT_LINKS = {
        {9.4, 1000, 30, 28.7, 20},
        {9.4, 2000, 200, 9.94, 20},
        {35, 500, 20, 10.29, 20},
        {3, 400, 30, 50, 15},
        {0.162, 1200, 10, 8, 40},
        {0.162, 1200, 4, 20, 70},
        {0.162, 200, 10, 25, 90}
    };

    /** The column holds the whole of a wide beam, and so is slow on the first three. */
    private static final int FIRST_IN_COLUMN = 3;

    private static final List<String> LINK =
            List.of("wavelength_m", "distance_m", "tx_height_m", "beamwidth_deg", "permittivity_re", "a1_m");

    private WaveChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                new Check(
                        Topic.SURFACE,
                        "full-wave",
                        "The surface solver gives the fields of a two-way method of moments, up to a slope of 0.3",
                        WaveChecks::fullWave),
                new Check(
                        Topic.SURFACE,
                        "exact-image",
                        "A flat sea gives the exact image, on steep links and with wide beams at VHF",
                        inputs -> images()),
                new Check(
                        Topic.SURFACE,
                        "round-earth",
                        "A steep link over a round earth gives the ray that the earth reflects",
                        inputs -> roundEarth()));
    }

    private static Outcome fullWave(CheckInputs inputs) {
        List<Row> known = inputs.data().oracle("full_wave").rows();
        // The rows of one link differ only in their receivers, and so share a solution.
        List<List<Row>> links = List.copyOf(known.stream()
                .collect(Collectors.groupingBy(
                        row -> LINK.stream().map(row::get).toList(), LinkedHashMap::new, Collectors.toList()))
                .values());
        Table table =
                Table.of(IntStream.range(0, 4 * links.size()).parallel().boxed().flatMap(run -> {
                    List<Row> rows = links.get(run / 4);
                    double tolerance = run % 2 == 0 ? 1e-3 : 1e-4;
                    boolean byColumn = run % 4 > 1;
                    List<Prediction> profile = new SurfaceSolver(tolerance)
                            .profile(
                                    in(link(rows.get(0)), byColumn),
                                    rows.stream()
                                            .mapToDouble(row -> row.get("rx_height_m"))
                                            .toArray());
                    return IntStream.range(0, rows.size())
                            .mapToObj(n -> compared(
                                            known.indexOf(rows.get(n)) + 1,
                                            rows.get(n).complex("field"),
                                            profile.get(n),
                                            tolerance,
                                            byColumn)
                                    .with("uncertainty", rows.get(n).get("uncertainty")));
                }));
        Table promised = table.where("within_tolerance", 1);
        Outcome outcome = new Outcome()
                .say("The oracle solves Helmholtz's equation with true Hankel functions, and with the waves that go"
                        + " backward. Its " + links.size()
                        + " links have seas and a hill, both polarisations, and wavelengths"
                        + " from 3 cm to 1.85 m. Each is solved by the plane waves, and by the column in air of"
                        + " constant M. Where the backward waves alone may pass the tolerance, its error estimate says"
                        + " so.");
        for (double tolerance : new double[] {1e-3, 1e-4}) {
            Table rows = promised.where("tolerance", tolerance);
            outcome.require(Measurement.atMost(
                    "worst |ΔW| of the " + rows.rows().size() + " results said to be within " + Text.number(tolerance),
                    rows.max("error"),
                    tolerance,
                    "the tolerance asked of the solver"));
        }
        return outcome.require(Measurement.atMost(
                        "worst error over its estimate and the oracle's uncertainty together",
                        table.max(row -> row.get("error") / (row.get("estimate") + row.get("uncertainty"))),
                        1,
                        "the estimate is offered as a bound"))
                .report(Measurement.noted(
                        "worst |ΔW| at 1e-4, whatever the estimate",
                        table.where("tolerance", 1e-4).max("error")))
                .report(Measurement.noted(
                        "worst |ΔW| of the Fresnel approximation on these links",
                        known.parallelStream()
                                .mapToDouble(row -> new SurfaceSolver()
                                        .field(link(row).withEquation(Equation.FRESNEL))
                                        .subtract(row.complex("field"))
                                        .abs())
                                .max()
                                .orElseThrow()))
                .attach(plot(table.where("tolerance", 1e-4).where("by_column", 0)))
                .attach("full-wave", table);
    }

    private static Figure plot(Table table) {
        Panel panel = new Panel(
                "",
                Axis.linear("row of the oracle's table"),
                Axis.log("|ΔW|"),
                List.of(
                        Series.points("error", CurveColour.BLUE, table.column("case"), table.column("error")),
                        Series.points("estimate", CurveColour.GREEN, table.column("case"), table.column("estimate"))));
        return new LinePlot(
                "full-wave",
                "The surface solver against the method of moments",
                panel.with(Guide.atY("tolerance", 1e-4)));
    }

    /** The path of a row of the full-wave oracle. */
    public static RadioPath link(Row row) {
        List<Surface.Cosine> cosines = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> new Surface.Cosine(row.get("a" + n + "_m"), row.get("l" + n + "_m"), row.get("p" + n)))
                .toList();
        RadioPath path = RadioPath.over(
                        Surface.ofCosines(row.get("distance_m"), cosines),
                        row.get("wavelength_m"),
                        row.get("tx_height_m"),
                        row.get("rx_height_m"))
                .withBeam(Beam.ofDegrees(row.get("beamwidth_deg")));
        Complex permittivity = row.complex("permittivity");
        return permittivity.abs() == 0
                ? path
                : path.in(new Medium(Earth.FLAT, Polarisation.VERTICAL, new Water.Given(permittivity)));
    }

    private static Outcome images() {
        int links = FLAT_LINKS.length;
        Table table = Grids.tabulate(Grids.linear(1, 2 * links - FIRST_IN_COLUMN, 1), number -> {
            boolean byColumn = number > links;
            RadioPath path = flat(FLAT_LINKS[(int) number - 1 - (byColumn ? links - FIRST_IN_COLUMN : 0)]);
            Complex image = lineSource(path, path.txHeight() + path.rxHeight())
                    .divide(lineSource(path, path.txHeight() - path.rxHeight()));
            return solved(
                    number,
                    new KnownAnswer(path, Complex.ONE.subtract(image)),
                    SurfaceSolver.DEFAULT_TOLERANCE,
                    byColumn);
        });
        RadioPath first = flat(FLAT_LINKS[0]);
        return ErrorPlot.judge(
                        "exact-image",
                        table,
                        "case",
                        "|ΔW|",
                        SurfaceSolver.DEFAULT_TOLERANCE,
                        "the solver's default tolerance")
                .say("The last four links are solved by the column too. On the first, at 9.4 GHz over 1 km with"
                        + " antennas at 30 m and 28.7 m, the level is "
                        + level(first) + ". Fresnel's equation gives "
                        + level(first.withEquation(Equation.FRESNEL)) + ".");
    }

    /** Geometric optics errs by about 1/kRψ³, which is below 1e-5 on these links. */
    private static Outcome roundEarth() {
        Table table = Grids.tabulate(Grids.linear(1, FIRST_IN_COLUMN, 1), number -> {
            RadioPath radio = flat(FLAT_LINKS[(int) number - 1]).in(Medium.of(Earth.USUAL));
            Complex ray = ReflectedRay.of(new RealSea(radio, new Waves(Spectrum.FLAT), 0))
                    .orElseThrow()
                    .field();
            return solved(number, new KnownAnswer(radio, ray.add(1)), 1e-4, false);
        });
        return ErrorPlot.judge("round-earth", table, "case", "|ΔW|", 1e-4, "the tolerance asked of the solver")
                .say("The earth is a circle, on which the masts lean apart. The ray has its true length and the earth's"
                        + " divergence.");
    }

    private static RadioPath flat(double[] link) {
        return RadioPath.over(Surface.flat(link[1]), RadioPath.SPEED_OF_LIGHT / (1e9 * link[0]), link[2], link[3])
                .withBeam(Beam.ofDegrees(link[4]));
    }

    /** H₀⁽¹⁾(kR) by three terms of Hankel's series, which are good to 1e-9 here, less a factor that both rays share. */
    private static Complex lineSource(RadioPath path, double rise) {
        Complex run = new Complex(path.distance(), -2 * path.beam().nearField(path.wavelength()));
        double k = path.wavenumber();
        Complex phase = run.multiply(run).add(rise * rise).sqrt().multiply(new Complex(0, k));
        Complex series = phase.reciprocal()
                .multiply(9 / 128.0)
                .add(1 / 8.0)
                .divide(phase)
                .add(1);
        return phase.subtract(run.multiply(new Complex(0, k)))
                .exp()
                .multiply(series)
                .divide(phase.sqrt());
    }

    private static String level(RadioPath path) {
        return Text.format(
                        "%.1f dB", Decibels.of(new SurfaceSolver().field(path).abs()))
                .replace('-', '−');
    }

    private static RadioPath in(RadioPath path, boolean byColumn) {
        return byColumn ? path.in(path.medium().with(EVEN_AIR)) : path;
    }

    private static Row solved(double number, KnownAnswer answer, double tolerance, boolean byColumn) {
        return compared(
                number,
                answer.field(),
                new SurfaceSolver(tolerance).predict(in(answer.path(), byColumn)),
                tolerance,
                byColumn);
    }

    private static Row compared(
            double number, Complex expected, Prediction prediction, double tolerance, boolean byColumn) {
        double estimate = prediction.errorEstimate().orElseThrow();
        return new Row()
                .with("case", number)
                .with("by_column", byColumn ? 1 : 0)
                .with("tolerance", tolerance)
                .with("expected", expected)
                .with("obtained", prediction.field().orElseThrow())
                .with(
                        "error",
                        prediction.field().orElseThrow().subtract(expected).abs())
                .with("estimate", estimate)
                .with("within_tolerance", estimate <= tolerance ? 1 : 0);
    }
}
