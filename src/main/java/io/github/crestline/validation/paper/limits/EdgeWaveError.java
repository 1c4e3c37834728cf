package io.github.crestline.validation.paper.limits;

import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.paper.BaseCase;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/**
 * The relative error of eq. (4) for one edge on the lit side, by three measures. In shadow the edge wave is the field.
 */
public record EdgeWaveError() implements Experiment {
    /** The column of the error in the edge wave itself. */
    public static final String WAVE = "edge_wave";
    /** The column of the error in the complex total field. */
    public static final String FIELD = "total_field";
    /** The column of the error in the magnitude of the total field. */
    public static final String MAGNITUDE = "magnitude";

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(Grids.linear(0.4, 4, 0.002), clearance -> {
            Complex exact = KnifeEdge.field(clearance);
            Complex approximate = Asymptotics.edgeWave(clearance).add(1);
            double error = approximate.subtract(exact).abs();
            return new Row()
                    .with("u", clearance)
                    .with("absolute", error)
                    .with(WAVE, error / exact.subtract(1).abs())
                    .with(FIELD, error / exact.abs())
                    .with(MAGNITUDE, Math.abs(approximate.abs() / exact.abs() - 1));
        });
    }

    /** The picture of the table, with the paper's limit and its 3%. */
    public static Figure figure(Table table) {
        // The magnitude's error passes through zero, which a log axis would draw as deep spikes.
        Function<String, double[]> percent = column -> table.column(row -> Math.max(0.01, 100 * row.get(column)));
        return new Curves(table.column("u"), Axis.linear("clearance |U|"), Axis.log("relative error (%)"))
                .line("edge wave; field in shadow", CurveColour.BLACK, percent.apply(WAVE))
                .line("lit field", CurveColour.BLUE, percent.apply(FIELD))
                .line("lit field's magnitude", CurveColour.VERMILION, percent.apply(MAGNITUDE))
                .atX(BaseCase.AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE)
                .atY("3%", 3)
                .plot("edge_wave_error", "Eq. (4) against the exact field of one edge");
    }
}
