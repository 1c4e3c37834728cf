package io.github.crestline.app.validation.claims;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Pen;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Fig2;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.validation.check.Measurement;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/** The equal-height sweep of Fig. 2, and the ways in which a model's curve there can differ from the exact one. */
final class Fig2Errors {
    static final String HEIGHT = "rx_height_m";

    private Fig2Errors() {}

    static Table from(Workbench bench, double lowest) {
        return Fig2.equalHeights(bench.table(new Fig2())).where(row -> row.get(HEIGHT) >= lowest);
    }

    static ToDoubleFunction<Row> magnitude(BuiltInModel model) {
        return row -> row.complex(model.toString()).abs();
    }

    static ToDoubleFunction<Row> complexError(BuiltInModel model) {
        return row -> row.distance(model.toString(), BuiltInModel.REFERENCE.toString());
    }

    static ToDoubleFunction<Row> magnitudeError(BuiltInModel model) {
        return row -> Math.abs(magnitude(model).applyAsDouble(row)
                - magnitude(BuiltInModel.REFERENCE).applyAsDouble(row));
    }

    /** Whether a model's |W| has the shape of the exact one between two heights. */
    static Measurement shape(Workbench bench, BuiltInModel model, double lowest, double highest) {
        Table sweep = from(bench, lowest).where(row -> row.get(HEIGHT) <= highest);
        double correlation = new PearsonsCorrelation()
                .correlation(sweep.column(magnitude(model)), sweep.column(magnitude(BuiltInModel.REFERENCE)));
        String what = "correlation of |W| with the exact curve, " + Text.rounded(lowest, 3) + " to "
                + Text.rounded(highest, 3) + " m";
        return Measurement.atLeast(
                what, correlation, 0.9, "the same shape is taken as sharing four fifths of the variance");
    }

    static Figure plot(Table sweep, BuiltInModel model) {
        double[] heights = sweep.column(HEIGHT);
        return Evidence.plot(
                "The error of " + model + " in Fig. 2",
                Axis.linear("height of both antennas (m)"),
                Axis.linear("error"),
                Series.line("in W", Pen.BLACK, heights, sweep.column(complexError(model))),
                Series.line("in |W|", Pen.BLUE, heights, sweep.column(magnitudeError(model))));
    }
}
