package io.github.crestline.app.validation.sea;

import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.CurveColour;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.study.sea.DuctErrors;
import io.github.crestline.app.study.sea.DuctPicture;
import io.github.crestline.app.table.Table;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pictures of the study of ducts. */
final class DuctFigures {
    private DuctFigures() {}

    /**
     * One link's level against the duct's height, at a receiver that suits the raised mirror and at one that does not.
     */
    static Figure levels(Workbench bench) {
        Table exact = bench.recorded(new DuctPicture());
        return new LinePlot(
                "duct_levels",
                "The raised mirror follows the exact sea, except in the nulls\n9.4 GHz over 40 km, from a height of 10"
                        + " m, over waves 2.2 m high",
                DuctPicture.RECEIVERS.stream()
                        .map(height -> panel(exact.where("rx_height_m", height), height))
                        .toList());
    }

    private static Panel panel(Table exact, double rxHeight) {
        double[] ducts = exact.column("duct_height_m");
        BiFunction<String, Function<RealSea, Boundary>, Series> curve = (model, boundary) -> Series.line(
                model.equals("miller-brown") ? "Miller–Brown" : model.replace('-', ' '),
                model.equals(DuctErrors.SMOOTH) ? CurveColour.BLACK : CurveColour.of(model),
                ducts,
                Arrays.stream(ducts)
                        .mapToObj(DuctPicture::sea)
                        .mapToDouble(sea -> Decibels.of(
                                boundary.apply(sea).fields(sea, rxHeight).get(0).abs()))
                        .toArray());
        return new Panel(
                "receiver at " + Text.number(rxHeight) + " m",
                Axis.linear("height of the evaporation duct (m)"),
                Axis.linear("mean power over free space (dB)"),
                List.of(
                        Series.points(
                                "exact sea",
                                CurveColour.NAVY,
                                ducts,
                                exact.column(row -> Decibels.of(
                                        Math.hypot(row.complex("surface").abs(), row.get("surface_diffuse"))))),
                        curve.apply(DuctErrors.SMOOTH, sea -> Boundary.smooth(sea.radio())),
                        curve.apply("miller-brown", MeanFieldFormula.MILLER_BROWN::boundary),
                        curve.apply("raised-mirror", MeanFieldFormula.RAISED_MIRROR::boundary)));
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
