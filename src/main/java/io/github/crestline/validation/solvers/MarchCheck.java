package io.github.crestline.validation.solvers;

import io.github.crestline.meanfield.Boundary;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The formulas' march against the surface solver, where both are exact: on a flat sea. */
public final class MarchCheck {
    private static final double[] HEIGHTS = Grids.linear(2, 40, 2);

    private MarchCheck() {}

    /** Holds the march to the surface solver over a flat sea. */
    public static Outcome flatSea() {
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
        List<Table> cases = Cases.onAllCores(media.size(), n -> solve(n < 2 ? 0.03 : 0.1, media.get(n)));
        Curves curves = new Curves(HEIGHTS, Axis.linear("receiver height (m)"), Axis.log("|ΔW|"));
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

    private static Table solve(double wavelength, Medium medium) {
        RealSea sea = new RealSea(Spectrum.FLAT, wavelength, 40_000, 10, 10)
                .withBeam(Beam.ofDegrees(100 * wavelength))
                .in(medium)
                .withEquation(Equation.FRESNEL);
        List<Complex> marched = Boundary.smooth(sea.radio()).fields(sea, HEIGHTS);
        List<Complex> solved = new SurfaceSolver().fields(sea.realisation(0), HEIGHTS);
        return Table.of(
                HEIGHTS.length,
                n -> new Row()
                        .with("wavelength_m", wavelength)
                        .with("vertical", medium.isVertical() ? 1 : 0)
                        .with("rx_height_m", HEIGHTS[n])
                        .with("march", marched.get(n))
                        .with("surface", solved.get(n)));
    }
}
