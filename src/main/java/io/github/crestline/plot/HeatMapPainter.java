package io.github.crestline.plot;

import io.github.crestline.internal.text.Text;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Draws a heat map. XChart's has category axes and equal cells, and these maps need log axes with lines across them.
 */
final class HeatMapPainter {
    private static final int COLUMNS = 2;
    private static final int PANEL_WIDTH = 395;
    private static final int PANEL_HEIGHT = 330;
    private static final Rectangle2D AXES = new Rectangle2D.Double(68, 26, 315, 255);
    private static final int LEGEND_HEIGHT = 28;
    private static final int HATCH = 9;

    /** An axis, from a value to a share of its length. */
    private record Span(double least, double most, boolean isLog) {
        double place(double value) {
            return isLog ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
        }

        /** 1, 2 and 5 of each decade; only the 1 on a long axis, and every digit on a short one. */
        List<Frames.Tick> ticks() {
            if (!isLog) {
                return Frames.evenTicks(least, most);
            }
            double span = most / least;
            double[] digits = span > 3000
                    ? new double[] {1}
                    : span > 10 ? new double[] {1, 2, 5} : new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9};
            return IntStream.rangeClosed((int) Math.floor(Math.log10(least)), (int) Math.ceil(Math.log10(most)))
                    .boxed()
                    .flatMapToDouble(power -> Arrays.stream(digits).map(digit -> digit * Math.pow(10, power)))
                    .filter(value -> Math.abs(place(value) - 0.5) <= 0.5 + 1e-9)
                    .mapToObj(value -> new Frames.Tick(value, place(value)))
                    .toList();
        }
    }

    private final Graphics2D g;
    private final HeatMap map;
    private final Span across;
    private final Span up;
    private final Span colours;

    HeatMapPainter(Graphics2D g, HeatMap map) {
        this.g = g;
        this.map = map;
        List<HeatMap.Cell> cells =
                map.panels().values().stream().flatMap(List::stream).toList();
        across = range(cells, HeatMap.Cell::left, HeatMap.Cell::right);
        up = range(cells, HeatMap.Cell::bottom, HeatMap.Cell::top);
        colours = new Span(map.scale().least(), map.scale().most(), true);
    }

    static int height(HeatMap map) {
        return (map.panels().size() + COLUMNS - 1) / COLUMNS * PANEL_HEIGHT + LEGEND_HEIGHT;
    }

    void paint() {
        int n = 0;
        for (Map.Entry<String, List<HeatMap.Cell>> panel : map.panels().entrySet()) {
            int left = n % COLUMNS * PANEL_WIDTH;
            int top = n++ / COLUMNS * PANEL_HEIGHT;
            g.translate(left, top);
            cells(panel.getValue());
            guides();
            map.scale().contour().ifPresent(level -> contour(panel.getValue(), level));
            axes(panel.getKey());
            g.translate(-left, -top);
        }
        colourBar();
        legend();
    }

    private void cells(List<HeatMap.Cell> cells) {
        for (HeatMap.Cell cell : cells) {
            g.setColor(Double.isNaN(cell.value()) ? Color.WHITE : Viridis.at(colours.place(cell.value())));
            g.fill(area(cell));
        }
    }

    /** Hatches the cells that are over a level, and draws their borders with those that are not. */
    private void contour(List<HeatMap.Cell> cells, double level) {
        cells.stream().filter(cell -> cell.value() > level).map(this::area).forEach(this::hatch);
        contourPen();
        List<Rectangle2D> over = cells.stream()
                .filter(cell -> cell.value() > level)
                .map(this::area)
                .toList();
        cells.stream()
                .filter(cell -> cell.value() <= level)
                .map(this::area)
                .forEach(within -> over.stream()
                        .map(within::createIntersection)
                        .filter(border -> Math.min(border.getWidth(), border.getHeight()) > -0.01
                                && Math.max(border.getWidth(), border.getHeight()) > 0.01)
                        .forEach(border -> g.draw(new Line2D.Double(
                                border.getMinX(), border.getMinY(), border.getMaxX(), border.getMaxY()))));
    }

    /** The lines are fixed to the panel, so that they run on from one cell into the next. */
    private void hatch(Rectangle2D area) {
        Graphics2D clipped = (Graphics2D) g.create();
        clipped.clip(area);
        clipped.setColor(new Color(0, 0, 0, 150));
        clipped.setStroke(Plots.stroke(0, 0.8f));
        for (double sum = HATCH * Math.floor((area.getMinX() + area.getMinY()) / HATCH);
                sum < area.getMaxX() + area.getMaxY();
                sum += HATCH) {
            clipped.draw(new Line2D.Double(sum - area.getMinY(), area.getMinY(), sum - area.getMaxY(), area.getMaxY()));
        }
        clipped.dispose();
    }

    private void contourPen() {
        g.setColor(Color.RED);
        g.setStroke(Plots.stroke(0, 2.2f));
    }

    private Rectangle2D area(HeatMap.Cell cell) {
        return new Rectangle2D.Double(
                x(cell.left()), y(cell.top()), x(cell.right()) - x(cell.left()), y(cell.bottom()) - y(cell.top()));
    }

    private void guides() {
        for (Guide guide : map.guides()) {
            double place = (guide.vertical() ? across : up).place(guide.value());
            if (place > 0 && place < 1) {
                Line2D vertical = new Line2D.Double(x(guide.value()), AXES.getMinY(), x(guide.value()), AXES.getMaxY());
                Line2D level = new Line2D.Double(AXES.getMinX(), y(guide.value()), AXES.getMaxX(), y(guide.value()));
                guideLine(guide, guide.vertical() ? vertical : level);
            }
        }
    }

    /** Black on a white band shows on every colour of the scale. */
    private void guideLine(Guide guide, Line2D line) {
        g.setColor(Color.WHITE);
        g.setStroke(Plots.stroke(0, 3));
        g.draw(line);
        g.setColor(Color.BLACK);
        g.setStroke(Plots.stroke(map.guides().indexOf(guide), 1.2f));
        g.draw(line);
    }

    private void axes(String title) {
        Frames.axes(g, AXES, across.ticks(), up.ticks(), map.xLabel(), map.yLabel());
        g.setFont(Plots.font(14));
        Plots.centre(g, title, AXES.getCenterX(), AXES.getMinY() - 7);
    }

    private void colourBar() {
        double length = height(map) - LEGEND_HEIGHT - PANEL_HEIGHT + AXES.getHeight();
        Rectangle2D bar = new Rectangle2D.Double(COLUMNS * PANEL_WIDTH + 12, AXES.getMinY(), 16, length);
        Frames.colourBar(g, bar, colours.ticks(), map.scale().label());
    }

    private void legend() {
        g.setFont(Plots.font(12));
        double left = AXES.getMinX();
        double y = height(map) - LEGEND_HEIGHT / 2.0;
        for (Guide guide : map.guides()) {
            guideLine(guide, new Line2D.Double(left, y, left + 34, y));
            g.drawString(guide.label(), (float) left + 40, (float) y + 4);
            left += 70 + g.getFontMetrics().stringWidth(guide.label());
        }
        if (map.scale().contour().isPresent()) {
            g.drawString(
                    "hatched: over " + Text.number(map.scale().contour().getAsDouble()),
                    (float) left + 40,
                    (float) y + 4);
            Rectangle2D sample = new Rectangle2D.Double(left, y - 7, 34, 14);
            hatch(sample);
            contourPen();
            g.draw(sample);
        }
    }

    private double x(double value) {
        return AXES.getMinX() + AXES.getWidth() * across.place(value);
    }

    private double y(double value) {
        return AXES.getMaxY() - AXES.getHeight() * up.place(value);
    }

    private Span range(
            List<HeatMap.Cell> cells, ToDoubleFunction<HeatMap.Cell> low, ToDoubleFunction<HeatMap.Cell> high) {
        return new Span(
                cells.stream().mapToDouble(low).min().orElseThrow(),
                cells.stream().mapToDouble(high).max().orElseThrow(),
                map.hasLogAxes());
    }
}
