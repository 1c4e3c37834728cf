package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.sea.RealSea;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The pictures of the study of ducts. */
final class DuctFigures {
    private static final String DUCT_HEIGHT = "height of the evaporation duct (m)";

    /** The formulas keep their usual colours. The other columns of errors belong to no model. */
    private static final Map<String, CurveColour> COLOURS = Map.of(
            DuctErrors.MILLER_BROWN, CurveColour.of(MeanFieldFormula.MILLER_BROWN),
            DuctErrors.MIRROR, CurveColour.of(MeanFieldFormula.RAISED_MIRROR));

    private DuctFigures() {}

    /**
     * One link's level against the duct's height, at a receiver that suits the raised mirror and at one that does not.
     */
    static Figure levels(CheckInputs inputs) {
        Table levels = inputs.recorded(new DuctPicture()).perCase(DuctFigures::byFormulas);
        Axis power = Axis.linear("mean power over free space (dB)");
        List<Panel> panels = levels.groups("rx_height_m").stream()
                .map(rx -> new Curves(rx.column("duct_height_m"), Axis.linear(DUCT_HEIGHT), power)
                        .points("exact sea", CurveColour.NAVY, rx.column("exact"))
                        .line(DuctErrors.SMOOTH, CurveColour.BLACK, rx.column("smooth"))
                        .line("Miller–Brown", CurveColour.of(MeanFieldFormula.MILLER_BROWN), rx.column("miller-brown"))
                        .line("raised mirror", CurveColour.of(MeanFieldFormula.RAISED_MIRROR), rx.column("mirror"))
                        .panel("receiver at " + Text.number(rx.row(0).get("rx_height_m")) + " m"))
                .toList();
        String title =
                "The raised mirror follows the exact sea, except in the nulls\n9.4 GHz over 40 km, from a height of 10"
                        + " m, over waves 2.2 m high";
        return new LinePlot("duct_levels", title, panels);
    }

    /** The level at each receiver by each boundary. A case's number is its duct's height in metres. */
    private static Stream<Row> byFormulas(int ductHeight, Table exact) {
        RealSea sea = DuctPicture.sea(ductHeight);
        double[] heights = exact.column("rx_height_m");
        List<Complex> smooth = Boundary.smooth(sea.radio()).fields(sea, heights);
        List<Complex> millerBrown = MeanFieldFormula.MILLER_BROWN.boundary(sea).fields(sea, heights);
        List<Complex> mirror = MeanFieldFormula.RAISED_MIRROR.boundary(sea).fields(sea, heights);
        return IntStream.range(0, heights.length)
                .mapToObj(rx -> exact.row(rx)
                        .only("duct_height_m", "rx_height_m")
                        .with("exact", FieldColumns.meanPower(exact.row(rx)))
                        .with("smooth", Decibels.of(smooth.get(rx).abs()))
                        .with("miller-brown", Decibels.of(millerBrown.get(rx).abs()))
                        .with("mirror", Decibels.of(mirror.get(rx).abs())));
    }

    /** Some models' errors on every row, against one column. */
    static Figure errors(String name, Table rows, String column, String... models) {
        String label = column.equals("exact_db") ? "exact mean power (dB)" : DUCT_HEIGHT;
        Axis excess = Axis.linear("level above the exact mean power (dB)");
        Curves curves = new Curves(rows.column(column), Axis.linear(label), excess);
        for (String model : models) {
            curves.points(
                    model,
                    COLOURS.getOrDefault(model, CurveColour.SKY),
                    rows.column(row -> DuctErrors.excess(row, model)));
        }
        return curves.plot(name, "Each point is one receiver of the recorded study");
    }
}
