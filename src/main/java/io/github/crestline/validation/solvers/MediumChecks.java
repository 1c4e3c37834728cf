package io.github.crestline.validation.solvers;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** The surface solver in ducts and in vertical polarisation, against every answer that is known without it. */
public final class MediumChecks {
    private static final double TOLERANCE = 1e-4;
    private static final SurfaceSolver SOLVER = new SurfaceSolver(TOLERANCE);
    private static final Water WATER = new Water.Given(new Complex(59.16, 34.70));
    private static final List<Surface.Cosine> SWELL =
            List.of(new Surface.Cosine(0.3, 47, 0), new Surface.Cosine(0.12, 19, 1), new Surface.Cosine(0.04, 7.3, 2));

    private MediumChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.SURFACE, "march-flat-sea", inputs -> march())
                        .that("The surface solver and the formulas' march agree on a flat sea in a duct"),
                SurfaceChecks.known("vertical-flat-sea", MediumChecks::impedancePlanes)
                        .that("A flat sea in vertical polarisation gives the closed form, from VHF up"),
                Check.of(Topic.SURFACE, "duct-flat-sea", MediumChecks::flatDuct)
                        .that("A flat sea in a duct gives PyWaveProp's levels"),
                Check.of(Topic.SURFACE, "duct-swell", MediumChecks::swell)
                        .that("A swell in a duct gives the fields of a march that follows the surface"),
                Check.of(Topic.SURFACE, "duct-standard-air", MediumChecks::standardAir)
                        .that("A profile of standard air gives Fock's series"),
                Check.of(Topic.SURFACE, "column", inputs -> column())
                        .that("The column and the plane waves agree over rough seas, on a flat and a curved earth"),
                SurfaceChecks.tolerances("duct-tolerances", MediumChecks::roughSea, 1e-5)
                        .that("The solver meets each tolerance in ducts, and its estimate covers the error"));
    }

    /** The formulas' march against the surface solver, where both are exact: on a flat sea. */
    private static Outcome march() {
        Medium duct = Medium.of(new EvaporationDuct(13));
        Medium table = Medium.of(new RefractivityTable(List.of(0.0, 40.0, 70.0), List.of(330.0, 334.7, 322.0)));
        Outcome outcome = new Outcome()
                .say("The march that solves the formulas uses finite differences, and the surface solver uses an"
                        + " integral equation and an FFT. They share no method, so each is a check of the other. Both"
                        + " solve 40 km of flat sea, from a transmitter at 10 m to receivers at 2 to 40 m.");
        List<String> labels = List.of(
                "a 13 m duct at 3 cm",
                "the same in vertical polarisation",
                "a 70 m surface duct from a table, at 10 cm");
        List<Medium> media = List.of(duct, duct.with(Polarisation.VERTICAL), table);
        List<Table> cases = Cases.onAllCores(media.size(), n -> marched(n < 2 ? 0.03 : 0.1, media.get(n)));
        Curves curves =
                new Curves(cases.get(0).column("rx_height_m"), Axis.linear("receiver height (m)"), Axis.log("|ΔW|"));
        double bound = Boundary.ACCURACY + SurfaceSolver.DEFAULT_TOLERANCE;
        for (int n = 0; n < cases.size(); n++) {
            ToDoubleFunction<Row> error = row -> row.distance("march", "surface");
            curves.joined(labels.get(n), CurveColour.number(n), cases.get(n).column(error));
            outcome.require("largest |ΔW|: " + labels.get(n), cases.get(n).max(error))
                    .atMost(bound, "the march's accuracy and the solver's tolerance together");
        }
        return outcome.attach(curves.plot("march_flat_sea", "The march against the surface solver, on a flat sea"))
                .attach("march_flat_sea", Table.of(cases.stream().flatMap(rows -> rows.rows().stream())));
    }

    private static Table marched(double wavelength, Medium medium) {
        RealSea sea = new RealSea(Spectrum.FLAT, wavelength, 40_000, 10, 10)
                .withBeam(Beam.ofDegrees(100 * wavelength))
                .in(medium)
                .withEquation(Equation.FRESNEL);
        double[] heights = Grids.linear(2, 40, 2);
        List<Complex> marched = Boundary.smooth(sea.radio()).fields(sea, heights);
        List<Complex> solved = new SurfaceSolver().fields(sea.realisation(0), heights);
        Row link = new Row().with("wavelength_m", wavelength).with("vertical", medium.isVertical() ? 1 : 0);
        IntFunction<Row> row = n -> link.copy()
                .with("rx_height_m", heights[n])
                .with("march", marched.get(n))
                .with("surface", solved.get(n));
        return Table.of(heights.length, row);
    }

    private static List<KnownAnswer> impedancePlanes(CheckInputs inputs) {
        Table planes = inputs.data().oracle("vertical_flat_sea");
        return KnownAnswer.in(planes, "field", row -> overWater(SurfaceChecks.flatSea(row), row));
    }

    /** A path in vertical polarisation, over the water of an oracle's row. */
    static RadioPath overWater(RadioPath path, Row row) {
        return path.in(new Medium(Earth.FLAT, Polarisation.VERTICAL, new Water.Given(row.complex("permittivity"))));
    }

    private static Outcome flatDuct(CheckInputs inputs) {
        Table known = inputs.data().oracle("duct_flat_sea");
        Table table = Cases.joined(2, vertical -> levels(known.where("vertical", vertical), vertical));
        String reason = "the error of a coarse table of M, and 0.001 dB for the solver's tolerance";
        double horizontal = table.where("vertical", 0).max("error");
        return Cases.worst("duct-flat-sea", table, "error in dB")
                .atMost(0.007 + 0.0015, reason)
                .require("the same in horizontal polarisation", horizontal)
                .atMost(0.001 + 0.0015, reason)
                .say("The figures are from PyWaveProp at commit 686bcc9. They are for a point receiver.");
    }

    /** An aperture of waist w gives the field at a point plus w²/4 of its curvature, which is taken out again. */
    private static List<Row> levels(Table known, int vertical) {
        RadioPath path = path(Surface.flat(40_000), 10, new EvaporationDuct(13), vertical);
        double waist = path.beam().waist(path.wavelength());
        double[] heights = known.column("rx_height_m");
        double[] around = Arrays.stream(heights)
                .flatMap(height -> DoubleStream.of(height - waist, height, height + waist))
                .toArray();
        List<Complex> fields = SurfaceHooks.uncheckedPass(SOLVER, path, around);
        List<Row> rows = new ArrayList<>();
        for (int n = 0; n < heights.length; n++) {
            // W lacks the direct ray's phase, which turns by this much over one waist.
            double angle = 2 * Math.PI * waist * (heights[n] - path.txHeight()) / (path.wavelength() * path.distance());
            Complex turn = new Complex(0, angle).exp();
            Complex beside =
                    fields.get(3 * n).divide(turn).add(fields.get(3 * n + 2).multiply(turn));
            Complex atPoint = fields.get(3 * n + 1).multiply(1.5).subtract(beside.divide(4));
            double expected = known.row(n).get("db");
            double level = Decibels.of(atPoint.abs());
            rows.add(Cases.numbered(n + vertical * heights.length)
                    .with("vertical", vertical)
                    .with("rx_height_m", heights[n])
                    .with("expected_db", expected)
                    .with("obtained_db", level)
                    .with("error", Math.abs(level - expected)));
        }
        return rows;
    }

    private static Outcome swell(CheckInputs inputs) {
        Table known = inputs.data().oracle("duct_swell");
        Map<Row, Complex> fields = new ConcurrentHashMap<>();
        known.groups("distance_m", "vertical").parallelStream().forEach(link -> {
            Row first = link.row(0);
            Air air = first.get("duct_height_m") > 0 ? new EvaporationDuct(first.get("duct_height_m")) : Earth.FLAT;
            Surface sea = Surface.ofCosines(first.get("distance_m"), SWELL);
            RadioPath path = path(sea, first.get("tx_height_m"), air, first.get("vertical"));
            Iterator<Complex> profile = SurfaceHooks.uncheckedPass(SOLVER, path, link.column("rx_height_m"))
                    .iterator();
            link.rows().forEach(row -> fields.put(row, profile.next()));
        });
        Table table = Cases.tabulate(
                known.rows(),
                (each, row) -> Cases.compared(row, each.complex("field"), Objects.requireNonNull(fields.get(each))));
        return Cases.worst("duct-swell", table)
                .atMost(6e-4 + TOLERANCE, "a table must be good to 6e-4, and the solver may be off by its tolerance")
                .say("The march is a split-step sine transform, which is a mixed one in vertical polarisation. It"
                        + " has no integral equation.");
    }

    /** Over an earth the beams point along the chord, and in a profile they are level, which matters little at 10°. */
    private static Outcome standardAir(CheckInputs inputs) {
        List<Row> known = inputs.data()
                .oracle("smooth_earth")
                .where("beamwidth_deg", 10)
                .where("earth_radius_m", Earth.USUAL.radius())
                .rows();
        Medium standard = Medium.of(new RefractivityTable(List.of(0.0), List.of(320.0)));
        Table table = Cases.tabulate(known, (each, row) -> {
            RadioPath path = SurfaceChecks.flatSea(each).in(standard);
            double tilt = path.distance() / (2 * Earth.USUAL.radius());
            double phase = path.wavenumber() * tilt * (path.rxHeight() - path.txHeight() - path.distance() * tilt / 6);
            Complex field = Cases.onePass(SurfaceHooks.passOf(SOLVER), path);
            return Cases.compared(row, each.complex("field"), field.multiply(new Complex(0, -phase).exp()));
        });
        String reason = "the solver's tolerance, and 3e-4 since these beams are level and Fock's point along the chord";
        return Cases.worst("duct-standard-air", table).atMost(4 * TOLERANCE, reason);
    }

    /**
     * A bulge that is given as a surface goes to the plane waves, and a profile always goes to the column. Only in
     * Fresnel's equation is such a bulge the same as a curved earth.
     */
    private static Outcome column() {
        Table table = Cases.tabulate(List.of(1, 2, 3, 4), (number, row) -> {
            boolean curved = number > 2;
            Spectrum spectrum = Spectrum.ofWind(4 + number);
            RadioPath path = new RealSea(spectrum, curved ? 0.1 : 0.03, curved ? 30_000 : 2000, curved ? 60 : 15, 20)
                    .in(Medium.of(curved ? new Earth(4e6) : Earth.FLAT).with(polarisation(number)))
                    .withEquation(curved ? Equation.FRESNEL : Equation.WAVE)
                    .realisation(number);
            RadioPath byWaves = path.withSurface(path.surface().orElseThrow());
            RadioPath byColumn = curved ? path : path.in(path.medium().with(WaveChecks.EVEN_AIR));
            SurfaceSolver solver = new SurfaceSolver(3 * TOLERANCE);
            Complex expected = Cases.onePass(SurfaceHooks.passOf(solver), byWaves);
            return Cases.compared(row, expected, Cases.onePass(SurfaceHooks.passOf(solver), byColumn))
                    .with("work", curved ? solver.estimatedWork(byColumn, 1) / solver.estimatedWork(byWaves, 1) : 0);
        });
        return Cases.worst("column", table)
                .atMost(6 * TOLERANCE, "each may be off by its tolerance of 3e-4")
                .require("the work on the curved earth, over that of the plane waves", table.max("work"))
                .atMost(0.99, "below 1, the solver has taken the column there");
    }

    /** Three airs in turn and both polarisations, with winds of 5 to 10 m/s. */
    private static RadioPath roughSea(int number) {
        Air layer = new RefractivityTable(List.of(0.0, 12.0, 20.0), List.of(330.0, 331.4, 322.0));
        List<Air> airs = List.of(new EvaporationDuct(25), layer, new EvaporationDuct(8));
        return new RealSea(Spectrum.ofWind(4 + number), number < 4 ? 0.03 : 0.1, 1500, 8, 5)
                .withBeam(Beam.ofDegrees(5))
                .in(Medium.of(airs.get(number % 3)).with(polarisation(number)))
                .realisation(number);
    }

    private static RadioPath path(Surface surface, double txHeight, Air air, double vertical) {
        return RadioPath.over(surface, 0.03, txHeight, txHeight)
                .withBeam(Beam.ofDegrees(3))
                .in(new Medium(air, polarisation((int) vertical), WATER))
                .withEquation(Equation.FRESNEL);
    }

    /** Odd numbers are vertical. */
    private static Polarisation polarisation(int number) {
        return number % 2 == 0 ? Polarisation.HORIZONTAL : Polarisation.VERTICAL;
    }
}
