package io.github.crestline.app.validation.sea;

import io.github.crestline.app.plot.Axis;
import io.github.crestline.app.plot.CurveColour;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.LinePlot;
import io.github.crestline.app.plot.Panel;
import io.github.crestline.app.plot.Series;
import io.github.crestline.app.study.Grids;
import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.study.sea.DuctErrors;
import io.github.crestline.app.study.sea.Ducts;
import io.github.crestline.app.study.sea.Ducts.Group;
import io.github.crestline.app.table.Table;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.sea.RealSea;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The pictures of the study of ducts. */
final class DuctFigures {
    private DuctFigures() {}

    /** One link's level against the duct's height, for the exact sea, a smooth sea and each formula. */
    static Figure levels(Workbench bench) {
        Table recorded = bench.table(new DuctErrors()).where(row -> Group.of((int) row.get("case")) == Group.PICTURE);
        RealSea link = Ducts.sea((int) recorded.min("case"));
        Table exact = recorded.where("rx_height_m", link.radio().rxHeight());
        List<Series> curves = new ArrayList<>(List.of(
                Series.points("exact sea", CurveColour.NAVY, exact.column("duct_height_m"), exact.column("exact_db")),
                curve(DuctErrors.SMOOTH, CurveColour.BLACK, link, sea -> Boundary.smooth(sea.radio()))));
        for (MeanFieldFormula formula : MeanFieldFormula.values()) {
            curves.add(curve(formula.toString(), CurveColour.of(formula.toString()), link, formula::boundary));
        }
        return new LinePlot(
                "duct_levels",
                "Only the raised mirror follows what waves do to a duct\n"
                        + "9.4 GHz over 40 km, antennas at 10 m and 5 m, a wind of 10 m/s",
                new Panel(
                        "",
                        Axis.linear("height of the evaporation duct (m)"),
                        Axis.linear("mean power over free space (dB)"),
                        curves));
    }

    private static Series curve(String label, CurveColour colour, RealSea link, Function<RealSea, Boundary> boundary) {
        double[] ducts = Grids.linear(0, 30, 0.5);
        return Series.line(
                label,
                colour,
                ducts,
                Arrays.stream(ducts)
                        .mapToObj(height -> link.in(Medium.of(new EvaporationDuct(height))))
                        .map(sea -> boundary.apply(sea).fields(sea, sea.radio().rxHeight()))
                        .mapToDouble(fields -> Decibels.of(fields.get(0).abs()))
                        .toArray());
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
