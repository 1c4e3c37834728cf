package io.github.crestline.validation.paper.figures;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.List;

/** Γ and ρ_d of the base case against σ, for each stretch of the path and for the exact solver, on the same seas. */
public record RoughnessSweep() implements Experiment {
    /** At each σ. */
    public static final int REALISATIONS = 1000;

    static final String PARAMETERS =
            BaseCase.PARAMETERS + ", h_T = h_R = 10 m; σ = 0 to 0.4 m; " + REALISATIONS + " seas";
    static final String CHOSEN =
            "The number of seas is chosen here, and so is the meaning of a zone. The first Fresnel zone reaches "
                    + Math.round(zoneHalfLength()) + " m each way from mid-path, and 2 zones are twice as long.";

    /** One curve: the stem of its column names, its legend, and how many first zones long its stretch is. */
    private record Stretch(String column, String label, CurveColour colour, double zones) {}

    private static final String REFERENCE = "reference";
    private static final List<Stretch> STRETCHES = List.of(
            new Stretch("whole", "1: whole path", CurveColour.BLUE, Double.POSITIVE_INFINITY),
            new Stretch("zone1", "2: first zone", CurveColour.VERMILION, 1),
            new Stretch("zone1p5", "3: 1.5 zones", CurveColour.GREEN, 1.5),
            new Stretch("zone2", "4: 2 zones", CurveColour.PURPLE, 2));

    /** Half the stretch in which a reflected ray is at most λ/2 longer than the specular one. */
    static double zoneHalfLength() {
        double distance = BaseCase.PATH.distance();
        double height = BaseCase.PATH.txHeight();
        return Math.sqrt(distance * distance / 4 - distance / (BaseCase.WAVELENGTH / (height * height) + 4 / distance));
    }

    /** The columns of one statistic, "coherent" or "diffuse", without the other's. */
    static Table select(CheckInputs inputs, String statistic) {
        Table sweep = inputs.table(new RoughnessSweep());
        String[] kept = sweep.columns().stream()
                .filter(column -> column.matches("sigma_m|rayleigh_q|.*" + statistic + ".*"))
                .toArray(String[]::new);
        return Table.of(sweep.size(), n -> sweep.row(n).only(kept));
    }

    /** The row of the roughest sea. */
    static Row roughest(Table table) {
        return table.rowOfMax(row -> row.get("sigma_m"));
    }

    /** The axes of Figs. 4 and 5, for a table with the column {@code rayleigh_q}. */
    public static Curves axes(Table table, String statistic, String symbol) {
        Axis up = Axis.linear(statistic + " coefficient " + symbol);
        return new Curves(table.column("rayleigh_q"), Axis.linear("Rayleigh parameter Q"), up);
    }

    /** The curves of one statistic, with error bars of one standard error. */
    static Curves curves(Table table, String statistic, String symbol) {
        String exact = REFERENCE + "_" + statistic;
        Curves curves = axes(table, statistic, symbol)
                .joined("reference, whole path", CurveColour.BLACK, table.column(exact))
                .withErrors(table.column(exact + "_se"));
        for (Stretch stretch : STRETCHES) {
            String column = stretch.column() + "_" + statistic;
            curves.line(stretch.label(), stretch.colour(), table.column(column))
                    .withErrors(table.column(column + "_se"));
        }
        return curves;
    }

    static Figure figure(Study.Caption caption, Curves curves) {
        Panel panel = curves.panel("curves 1 to 4 are the paper's model, on stretches of the path");
        return new LinePlot(caption.name(), caption.heading(BaseCase.standing(BaseCase.PATH)), panel);
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Table.of(Arrays.stream(Grids.linear(0, 0.4, 0.025)).mapToObj(sigma -> {
            // Calm seas are all the same.
            Ensemble ensemble = new Ensemble(BaseCase.sea(sigma), sigma == 0 ? 2 : REALISATIONS);
            Row row = new Row()
                    .with("sigma_m", sigma)
                    .with("rayleigh_q", BaseCase.sea(sigma).rayleighParameter());
            double middle = BaseCase.PATH.distance() / 2;
            for (Stretch stretch : STRETCHES) {
                double half = stretch.zones() * zoneHalfLength();
                PropagationModel model = MultipathModel.CORRECTED.within(BaseCase.PATH, middle - half, middle + half);
                row.with(stretch.column() + "_", ensemble.scattering(model));
            }
            Scattering exact = ensemble.scattering(new ReferenceSolver(Ensemble.TOLERANCE));
            return row.with(REFERENCE + "_", exact, Tolerance.solver(Ensemble.TOLERANCE));
        }));
    }
}
