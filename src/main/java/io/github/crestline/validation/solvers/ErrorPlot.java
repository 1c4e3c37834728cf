package io.github.crestline.validation.solvers;

import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import java.util.List;
import java.util.Map;

/** The usual shape of an oracle check: a column of errors, one bound, and a plot of both. */
final class ErrorPlot {
    /** An error of exactly zero has no place on a log axis, and is drawn here. */
    private static final double FLOOR = 1e-17;

    private ErrorPlot() {}

    static Outcome judge(String name, Table table, String xColumn, String what, double bound, String reason) {
        Series errors = Series.points(
                "error",
                CurveColour.BLUE,
                table.column(xColumn),
                table.column(row -> Math.max(FLOOR, row.get("error"))));
        String xLabel = Map.of("loss_db", "loss (dB)", "frequency_ghz", "frequency (GHz)")
                .getOrDefault(xColumn, "row of the attached table");
        Panel panel =
                new Panel("", Axis.linear(xLabel), Axis.log(what), List.of(errors)).with(Guide.atY("tolerance", bound));
        return new Outcome()
                .require(Measurement.atMost(
                        "worst " + what + " in " + Text.count(table.rows().size(), "case"),
                        table.max("error"),
                        bound,
                        reason))
                .attach(new LinePlot(name, "The error against independent values: " + name, panel))
                .attach(name, table);
    }
}
