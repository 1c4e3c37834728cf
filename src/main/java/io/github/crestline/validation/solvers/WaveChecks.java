package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.ReflectedRay;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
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

    private static final String[] LINK = {
        "wavelength_m", "distance_m", "tx_height_m", "beamwidth_deg", "permittivity_re", "a1_m"
    };

    private WaveChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.SURFACE, "full-wave", WaveChecks::fullWave)
                        .that("The surface solver gives the fields of a two-way method of moments, up to a slope of"
                                + " 0.3"),
                Check.of(Topic.SURFACE, "exact-image", inputs -> images())
                        .that("A flat sea gives the exact image, on steep links and with wide beams at VHF"),
                Check.of(Topic.SURFACE, "round-earth", inputs -> roundEarth())
                        .that("A steep link over a round earth gives the ray that the earth reflects"));
    }

    private static Outcome fullWave(CheckInputs inputs) {
        Table oracle = inputs.data().oracle("full_wave");
        List<Row> known = oracle.rows();
        List<Table> links = oracle.groups(LINK);
        Table table = Cases.joined(
                4 * links.size(), run -> solved(known, links.get(run / 4), run % 2 == 0 ? 1e-3 : 1e-4, run % 4 > 1));
        List<Double> ofFresnel = Cases.onAllCores(known.size(), n -> {
            Complex field = new SurfaceSolver().field(link(known.get(n)).withEquation(Equation.FRESNEL));
            return field.subtract(known.get(n).complex("field")).abs();
        });
        Table promised = table.where("within_tolerance", 1);
        Outcome outcome = new Outcome()
                .say("The oracle solves Helmholtz's equation with true Hankel functions, and with the waves that go"
                        + " backward. Its " + links.size()
                        + " links have seas and a hill, both polarisations, and wavelengths from 3 cm to 1.85 m. Each"
                        + " is solved by the plane waves, and by the column in air of constant M. Where the backward"
                        + " waves alone may pass the tolerance, its error estimate says so.");
        for (double tolerance : new double[] {1e-3, 1e-4}) {
            Table rows = promised.where("tolerance", tolerance);
            outcome.require(
                            "worst |ΔW| of the " + rows.size() + " results said to be within " + Text.number(tolerance),
                            rows.max("error"))
                    .atMost(tolerance, Cases.ASKED);
        }
        double overBound = table.max(row -> row.get("error") / (row.get("estimate") + row.get("uncertainty")));
        Table finest = table.where("tolerance", 1e-4);
        return outcome.require("worst error over its estimate and the oracle's uncertainty together", overBound)
                .atMost(1, Cases.A_BOUND)
                .note("worst |ΔW| at 1e-4, whatever the estimate", finest.max("error"))
                .note("worst |ΔW| of the Fresnel approximation on these links", Collections.max(ofFresnel))
                .attach(plot(finest.where("by_column", 0)))
                .attach("full-wave", table);
    }

    private static List<Row> solved(List<Row> known, Table link, double tolerance, boolean byColumn) {
        RadioPath path = in(link(link.row(0)), byColumn);
        Iterator<Prediction> profile = new SurfaceSolver(tolerance)
                .profile(path, link.column("rx_height_m"))
                .iterator();
        List<Row> rows = new ArrayList<>();
        for (Row each : link.rows()) {
            Row row = Cases.numbered(known.indexOf(each));
            rows.add(compared(row, each.complex("field"), profile.next(), tolerance, byColumn)
                    .with("uncertainty", each.get("uncertainty")));
        }
        return rows;
    }

    private static Figure plot(Table table) {
        return new Curves(table.column("case"), Axis.linear("row of the oracle's table"), Axis.log("|ΔW|"))
                .points("error", CurveColour.BLUE, table.column("error"))
                .points("estimate", CurveColour.GREEN, table.column("estimate"))
                .atY("tolerance", 1e-4)
                .plot("full-wave", "The surface solver against the method of moments");
    }

    /** The path of a row of the full-wave oracle. */
    public static RadioPath link(Row row) {
        List<Surface.Cosine> cosines = IntStream.rangeClosed(1, 4)
                .mapToObj(n -> new Surface.Cosine(row.get("a" + n + "_m"), row.get("l" + n + "_m"), row.get("p" + n)))
                .toList();
        RadioPath path = SurfaceChecks.link(Surface.ofCosines(row.get("distance_m"), cosines), row);
        return row.abs("permittivity") == 0 ? path : MediumChecks.overWater(path, row);
    }

    private static Outcome images() {
        List<RadioPath> paths = Stream.of(FLAT_LINKS).map(WaveChecks::flat).toList();
        Stream<RadioPath> inColumn = paths.stream().skip(FIRST_IN_COLUMN).map(path -> in(path, true));
        Table table = Cases.tabulate(Stream.concat(paths.stream(), inColumn).toList(), (path, row) -> {
            Complex image = lineSource(path, path.txHeight() + path.rxHeight())
                    .divide(lineSource(path, path.txHeight() - path.rxHeight()));
            Prediction solved = new SurfaceSolver().predict(path);
            boolean byColumn = path.medium().hasProfile();
            return compared(row, Complex.ONE.subtract(image), solved, SurfaceSolver.DEFAULT_TOLERANCE, byColumn);
        });
        RadioPath first = paths.get(0);
        return Cases.worst("exact-image", table)
                .atMost(SurfaceSolver.DEFAULT_TOLERANCE, "the solver's default tolerance")
                .say("The last four links are solved by the column too. On the first, at 9.4 GHz over 1 km with"
                        + " antennas at 30 m and 28.7 m, the level is "
                        + level(first) + ". Fresnel's equation gives "
                        + level(first.withEquation(Equation.FRESNEL)) + ".");
    }

    /** Geometric optics errs by about 1/kRψ³, which is below 1e-5 on these links. */
    private static Outcome roundEarth() {
        Table table = Cases.tabulate(List.of(FLAT_LINKS).subList(0, FIRST_IN_COLUMN), (link, row) -> {
            RadioPath radio = flat(link).in(Medium.of(Earth.USUAL));
            Complex ray = ReflectedRay.of(new RealSea(radio, new Waves(Spectrum.FLAT), 0))
                    .orElseThrow()
                    .field();
            return compared(row, ray.add(1), new SurfaceSolver(1e-4).predict(radio), 1e-4, false);
        });
        return Cases.worst("round-earth", table)
                .atMost(1e-4, Cases.ASKED)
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
        double level = Decibels.of(new SurfaceSolver().field(path).abs());
        return Text.format("%.1f dB", level).replace('-', '−');
    }

    private static RadioPath in(RadioPath path, boolean byColumn) {
        return byColumn ? path.in(path.medium().with(EVEN_AIR)) : path;
    }

    private static Row compared(Row row, Complex expected, Prediction prediction, double tolerance, boolean byColumn) {
        double estimate = prediction.numericalError().orElseThrow();
        row.with("by_column", byColumn ? 1 : 0).with("tolerance", tolerance);
        return Cases.compared(row, expected, prediction.field().orElseThrow())
                .with("estimate", estimate)
                .with("within_tolerance", estimate <= tolerance ? 1 : 0);
    }
}
