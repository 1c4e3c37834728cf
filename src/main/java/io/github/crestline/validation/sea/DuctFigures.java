package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Table;
import io.github.crestline.sea.RealSea;
import io.github.crestline.validation.check.SharedTables;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The pictures of the study of ducts. */
final class DuctFigures {
    private DuctFigures() {}

    /**
     * One link's level against the duct's height, at a receiver that suits the raised mirror and at one that does not.
     */
    static Figure levels(SharedTables shared) {
        Table exact = shared.recorded(new DuctPicture());
        double[] ducts =
                exact.where("rx_height_m", DuctPicture.RECEIVERS.get(0)).column("duct_height_m");
        List<List<Series>> models = List.of(
                curves(DuctErrors.SMOOTH, CurveColour.BLACK, ducts, sea -> Boundary.smooth(sea.radio())),
                curves("Miller–Brown", CurveColour.of("miller-brown"), ducts, MeanFieldFormula.MILLER_BROWN::boundary),
                curves(
                        "raised mirror",
                        CurveColour.of("raised-mirror"),
                        ducts,
                        MeanFieldFormula.RAISED_MIRROR::boundary));
        return new LinePlot(
                "duct_levels",
                "The raised mirror follows the exact sea, except in the nulls\n9.4 GHz over 40 km, from a height of 10"
                        + " m, over waves 2.2 m high",
                IntStream.range(0, DuctPicture.RECEIVERS.size())
                        .mapToObj(rx -> panel(
                                exact,
                                DuctPicture.RECEIVERS.get(rx),
                                models.stream().map(curves -> curves.get(rx))))
                        .toList());
    }

    /** One model's curve for each receiver. One march in each duct serves them all. */
    private static List<Series> curves(
            String label, CurveColour colour, double[] ducts, Function<RealSea, Boundary> boundary) {
        double[] heights =
                DuctPicture.RECEIVERS.stream().mapToDouble(Double::doubleValue).toArray();
        List<List<Complex>> fields = Arrays.stream(ducts)
                .parallel()
                .mapToObj(DuctPicture::sea)
                .map(sea -> boundary.apply(sea).fields(sea, heights))
                .toList();
        return IntStream.range(0, heights.length)
                .mapToObj(rx -> Series.line(
                        label,
                        colour,
                        ducts,
                        fields.stream()
                                .mapToDouble(field -> Decibels.of(field.get(rx).abs()))
                                .toArray()))
                .toList();
    }

    private static Panel panel(Table study, double rxHeight, Stream<Series> models) {
        Table exact = study.where("rx_height_m", rxHeight);
        Series points = Series.points(
                "exact sea",
                CurveColour.NAVY,
                exact.column("duct_height_m"),
                exact.column(
                        row -> Decibels.of(Math.hypot(row.complex("surface").abs(), row.get("surface_diffuse")))));
        return new Panel(
                "receiver at " + Text.number(rxHeight) + " m",
                Axis.linear("height of the evaporation duct (m)"),
                Axis.linear("mean power over free space (dB)"),
                Stream.concat(Stream.of(points), models).toList());
    }

    /** Some models' errors on every row, against one column. */
    static Figure errors(String name, Table rows, String column, String label, String... models) {
        return new LinePlot(
                name,
                "Each point is one receiver of the recorded study",
                new Panel(
                        "",
                        Axis.linear(label),
                        Axis.linear("level above the exact mean power (dB)"),
                        Stream.of(models)
                                .map(model -> Series.points(
                                        model,
                                        CurveColour.of(model),
                                        rows.column(column),
                                        rows.column(row -> DuctErrors.excess(row, model))))
                                .toList()));
    }
}
