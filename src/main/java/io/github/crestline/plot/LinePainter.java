package io.github.crestline.plot;

import io.github.crestline.internal.text.Text;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws panels of curves with XChart. The legend stands beside the axes, where it hides nothing. */
final class LinePainter {
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_DOWN);

    /** XChart's own markers all have one size. */
    private static final class Ring extends Marker {
        @Override
        public void paint(Graphics2D g, double x, double y, int size) {
            g.setStroke(Plots.stroke(0, 2.5f));
            g.draw(new Ellipse2D.Double(x - 8, y - 8, 16, 16));
            g.fill(new Ellipse2D.Double(x - 2, y - 2, 4, 4));
        }
    }

    private LinePainter() {}

    static int height(LinePlot plot) {
        return plot.panels().size() * panelHeight(plot);
    }

    static void paint(Graphics2D g, LinePlot plot) {
        int widestLegend = plot.panels().stream()
                .mapToInt(panel -> legendWidth(g, panel))
                .max()
                .orElse(0);
        for (Panel panel : plot.panels()) {
            Graphics2D own = (Graphics2D) g.create();
            // A panel with a narrower legend is drawn narrower, so that the axes of all panels line up.
            int width = Plots.WIDTH - widestLegend + legendWidth(g, panel);
            chart(panel, panelHeight(plot)).paint(own, width, panelHeight(plot));
            own.dispose();
            g.translate(0, panelHeight(plot));
        }
    }

    private static int panelHeight(LinePlot plot) {
        return plot.panels().size() == 1 ? 460 : plot.panels().size() == 2 ? 340 : 250;
    }

    private static int legendWidth(Graphics2D g, Panel panel) {
        Stream<String> curves = panel.series().stream().map(Series::label);
        Stream<String> labels = Stream.concat(curves, panel.guides().stream().map(Guide::label));
        return labels.map(g.getFontMetrics(Plots.font(12))::stringWidth).reduce(0, Math::max);
    }

    private static XYChart chart(Panel panel, int height) {
        XYChart chart = new XYChart(Plots.WIDTH, height);
        chart.setTitle(panel.title());
        chart.setXAxisTitle(panel.x().label());
        chart.setYAxisTitle(panel.y().label());
        style(chart.getStyler(), panel);
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        panel.series().forEach(series -> add(chart, panel, series, xs, ys));
        panel.guides().forEach(guide -> (guide.vertical() ? xs : ys).accept(guide.value()));
        if (xs.getCount() == 0 || ys.getCount() == 0) {
            chart.addSeries("no values to draw", new double[] {1}, new double[] {1})
                    .setMarker(SeriesMarkers.NONE);
            return chart;
        }
        askForRoundTicks(chart, xs, ys);
        Axis y = panel.y();
        double bottom = y.least().orElse(y.logarithmic() ? decade(ys.getMin(), Math::floor) : ys.getMin());
        double top = y.most().orElse(y.logarithmic() ? decade(ys.getMax() * 1.001, Math::ceil) : ys.getMax());
        if (y.logarithmic() || y.most().isPresent()) {
            chart.getStyler().setYAxisMin(bottom).setYAxisMax(top);
        }
        if (panel.x().logarithmic()) {
            chart.getStyler().setXAxisLogarithmicDecadeOnly(xs.getMax() / xs.getMin() > 100);
        }
        for (Guide guide : panel.guides()) {
            double[] constant = {guide.value(), guide.value()};
            XYSeries line = guide.vertical()
                    ? chart.addSeries(guide.label(), constant, new double[] {bottom, top})
                    : chart.addSeries(guide.label(), new double[] {xs.getMin(), xs.getMax()}, constant);
            line.setMarker(SeriesMarkers.NONE)
                    .setLineColor(Color.GRAY)
                    .setLineStyle(Plots.stroke(1 + panel.guides().indexOf(guide), 1.6f));
        }
        return chart;
    }

    /** Leaves out the points that the axes cannot show, such as a zero on a log axis. */
    private static void add(
            XYChart chart, Panel panel, Series series, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        int[] kept = IntStream.range(0, series.x().size())
                .filter(n -> shows(panel.x(), series.x().get(n))
                        && shows(panel.y(), series.y().get(n)))
                .toArray();
        if (kept.length == 0) {
            return;
        }
        Function<List<Double>, List<Double>> pick =
                values -> Arrays.stream(kept).mapToObj(values::get).toList();
        pick.apply(series.x()).forEach(xs::accept);
        pick.apply(series.y()).forEach(ys::accept);
        List<Double> errors = series.errors().isEmpty() ? null : pick.apply(series.errors());
        XYSeries drawn = chart.addSeries(series.label(), pick.apply(series.x()), pick.apply(series.y()), errors);
        Color colour = new Color(series.colour().rgb());
        if (series.style() == Series.Style.BAND) {
            Color shade = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 50);
            drawn.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                    .setMarker(SeriesMarkers.NONE)
                    .setLineColor(shade)
                    .setLineStyle(Plots.stroke(0, 0.5f))
                    .setFillColor(shade);
            return;
        }
        if (series.style() == Series.Style.RING) {
            drawn.setMarker(new Ring()).setMarkerColor(colour).setLineStyle(SeriesLines.NONE);
            return;
        }
        boolean marked = series.style() != Series.Style.LINE || kept.length == 1;
        int index = series.colour().index();
        drawn.setMarker(marked ? MARKERS.get(index % MARKERS.size()) : SeriesMarkers.NONE)
                .setMarkerColor(colour)
                .setLineColor(colour)
                .setLineStyle(series.style() == Series.Style.POINTS ? SeriesLines.NONE : Plots.stroke(index, 1.6f));
    }

    private static boolean shows(Axis axis, double value) {
        return Double.isFinite(value) && (!axis.logarithmic() || value > 0);
    }

    private static double decade(double value, DoubleUnaryOperator rounding) {
        return Math.pow(10, rounding.applyAsDouble(Math.log10(value)));
    }

    private static void style(XYStyler style, Panel panel) {
        style.setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setChartTitleVisible(!panel.title().isEmpty())
                .setChartTitleFont(Plots.font(14))
                .setLegendPosition(Styler.LegendPosition.OutsideE)
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(Plots.font(12))
                .setLegendSeriesLineLength(32)
                .setPlotContentSize(0.96)
                .setMarkerSize(6);
        style.setAxisTitleFont(Plots.font(13))
                .setAxisTickLabelsFont(Plots.font(12))
                .setPlotGridLinesColor(new Color(0xE8E8E8))
                .setPlotGridLinesStroke(Plots.stroke(0, 0.6f))
                .setErrorBarsColorSeriesColor(true)
                .setXAxisLogarithmic(panel.x().logarithmic())
                .setYAxisLogarithmic(panel.y().logarithmic())
                .setXAxisTickLabelsFormattingFunction(value -> tick(panel.x(), value))
                .setYAxisTickLabelsFormattingFunction(value -> tick(panel.y(), value));
    }

    /** XChart's zero can come out as 1e-17. On a log axis, labels other than 1, 2 and 5 would run together. */
    private static String tick(Axis axis, double value) {
        if (axis.logarithmic() && !Text.format("%.0e", value).matches("[125]e.*")) {
            return " ";
        }
        return Text.rounded(!axis.logarithmic() && Math.abs(value) < 1e-15 ? 0 : value, 8);
    }

    /** XChart puts ticks on the data if that is evenly spaced. One unseen point between gets round numbers instead. */
    private static void askForRoundTicks(XYChart chart, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        Function<DoubleSummaryStatistics, double[]> inside =
                range -> new double[] {range.getMin() + (range.getMax() - range.getMin()) / Math.PI};
        chart.addSeries(" ", inside.apply(xs), inside.apply(ys))
                .setMarker(SeriesMarkers.NONE)
                .setShowInLegend(false);
    }
}
