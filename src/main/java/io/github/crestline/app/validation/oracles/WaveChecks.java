package io.github.crestline.app.validation.oracles;

import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.CurveColour;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Guide;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Grids;
import io.github.crestline.app.table.Row;
import io.github.crestline.app.table.Table;
import io.github.crestline.app.validation.check.Check;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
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
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        double[] numbers = Grids.linear(1, known.size(), 1);
        Table table = Table.of(Stream.of(false, true)
                .flatMap(byColumn -> Grids.tabulate(numbers, new double[] {1e-3, 1e-4}, (number, tolerance) -> {
                            Row row = known.get(number.intValue() - 1);
                            return solved(number, new KnownAnswer(link(row), row.complex("field")), tolerance, byColumn)
                                    .with("uncertainty", row.get("uncertainty"));
                        })
                        .rows()
                        .stream()));
        Table promised = table.where("within_tolerance", 1);
        Outcome outcome = new Outcome()
                .say("The oracle solves Helmholtz's equation with true Hankel functions, and with the waves that go"
                        + " backward. Its " + known.size()
                        + " links have seas and a hill, both polarisations, and wavelengths"
                        + " from 3 cm to 1.85 m. Each is solved by the plane waves, and by the column in air of constant"
                        + " M. Where the backward waves alone may pass the tolerance, its error estimate says so.");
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
                .say(
                        "The last four links are solved by the column too. On the first, at 9.4 GHz over 1 km with antennas at 30 m and 28.7 m, the level is "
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
                .say(
                        "The earth is a circle, on which the masts lean apart. The ray has its true length and the earth's divergence.");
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

    private static Row solved(double number, KnownAnswer answer, double tolerance, boolean byColumn) {
        RadioPath path = byColumn ? answer.path().in(answer.path().medium().with(EVEN_AIR)) : answer.path();
        Prediction prediction = new SurfaceSolver(tolerance).predict(path);
        double estimate = prediction.errorEstimate().orElseThrow();
        return new Row()
                .with("case", number)
                .with("by_column", byColumn ? 1 : 0)
                .with("tolerance", tolerance)
                .with("expected", answer.field())
                .with("obtained", prediction.field().orElseThrow())
                .with("error", answer.errorOf(prediction.field().orElseThrow()))
                .with("estimate", estimate)
                .with("within_tolerance", estimate <= tolerance ? 1 : 0);
    }
}
