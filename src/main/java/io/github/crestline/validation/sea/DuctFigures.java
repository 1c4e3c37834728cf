package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Curves;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.table.Table;
import io.github.crestline.sea.RealSea;
import io.github.crestline.validation.check.CheckInputs;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The pictures of the study of ducts. */
final class DuctFigures {
    private static final String DUCT_HEIGHT = "height of the evaporation duct (m)";

    private DuctFigures() {}

    /**
     * One link's level against the duct's height, at a receiver that suits the raised mirror and at one that does not.
     */
    static Figure levels(CheckInputs inputs) {
        Table exact = inputs.recorded(new DuctPicture());
        double[] heights = DuctPicture.receivers();
        double[] ducts = exact.where("rx_height_m", heights[0]).column("duct_height_m");
        List<List<Complex>> smooth = fields(ducts, sea -> Boundary.smooth(sea.radio()));
        List<List<Complex>> millerBrown = fields(ducts, MeanFieldFormula.MILLER_BROWN::boundary);
        List<List<Complex>> mirror = fields(ducts, MeanFieldFormula.RAISED_MIRROR::boundary);
        Axis duct = Axis.linear(DUCT_HEIGHT);
        IntFunction<Panel> panel = rx -> new Curves(ducts, duct, Axis.linear("mean power over free space (dB)"))
                .points(
                        "exact sea",
                        CurveColour.NAVY,
                        exact.where("rx_height_m", heights[rx]).column(FieldColumns::meanPower))
                .line(DuctErrors.SMOOTH, CurveColour.BLACK, decibels(smooth, rx))
                .line("Miller–Brown", CurveColour.of("miller-brown"), decibels(millerBrown, rx))
                .line("raised mirror", CurveColour.of("raised-mirror"), decibels(mirror, rx))
                .panel("receiver at " + Text.number(heights[rx]) + " m");
        return new LinePlot(
                "duct_levels",
                "The raised mirror follows the exact sea, except in the nulls\n9.4 GHz over 40 km, from a height of 10"
                        + " m, over waves 2.2 m high",
                IntStream.range(0, heights.length).mapToObj(panel).toList());
    }

    /** One model's W by duct and then by receiver. One march in each duct serves them all. */
    private static List<List<Complex>> fields(double[] ducts, Function<RealSea, Boundary> boundary) {
        return Arrays.stream(ducts)
                .parallel()
                .mapToObj(DuctPicture::sea)
                .map(sea -> boundary.apply(sea).fields(sea, DuctPicture.receivers()))
                .toList();
    }

    private static double[] decibels(List<List<Complex>> fields, int rx) {
        return fields.stream()
                .mapToDouble(field -> Decibels.of(field.get(rx).abs()))
                .toArray();
    }

    /** Some models' errors on every row, against one column. */
    static Figure errors(String name, Table rows, String column, String... models) {
        String label = column.equals("exact_db") ? "exact mean power (dB)" : DUCT_HEIGHT;
        Axis excess = Axis.linear("level above the exact mean power (dB)");
        Curves curves = new Curves(rows.column(column), Axis.linear(label), excess);
        for (String model : models) {
            curves.points(model, CurveColour.of(model), rows.column(row -> DuctErrors.excess(row, model)));
        }
        return curves.plot(name, "Each point is one receiver of the recorded study");
    }
}
