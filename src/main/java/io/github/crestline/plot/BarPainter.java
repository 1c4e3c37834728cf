package io.github.crestline.plot;

import io.github.crestline.internal.text.Text;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;

/** Draws level bars with their values. XChart's category labels do not take whole phrases. */
final class BarPainter {
    private static final int BAR = 15;
    private static final int GAP = 14;
    private static final int LEFT = 360;
    private static final int MARGIN = 80;

    /** Dark and light in turn, so that the parts differ in more than hue. */
    private static final List<CurveColour> COLOURS = List.of(CurveColour.NAVY, CurveColour.ORANGE, CurveColour.GREEN);

    /** From a value to a share of the axis. It is in decades if one bar would flatten those near the criterion. */
    private record Scale(double least, double most, boolean isLog) {

        static Scale of(BarPlot plot) {
            double longest = plot.groups().stream()
                    .flatMap(group -> group.values().stream())
                    .filter(Double::isFinite)
                    .reduce(Math.max(1e-15, plot.criterion()), Math::max);
            if (plot.criterion() == 0 || longest < 20 * plot.criterion()) {
                return new Scale(0, 1.12 * longest, false);
            }
            // Bars beyond seven decades are cut off. Their labels give their values.
            double least = plot.criterion() / 10;
            return new Scale(least, least * Math.pow(Math.min(1e7, longest / least), 1.12), true);
        }

        double place(double value) {
            return isLog
                    ? Math.max(0, Math.min(1 / 1.12, Math.log(value / least) / Math.log(most / least)))
                    : value / most;
        }

        List<Frames.Tick> ticks() {
            return isLog
                    ? DoubleStream.iterate(least, value -> place(value / 1.01) < 1 / 1.12, value -> 10 * value)
                            .mapToObj(value -> new Frames.Tick(value, place(value)))
                            .toList()
                    : Frames.evenTicks(0, most);
        }
    }

    private BarPainter() {}

    static int height(BarPlot plot) {
        return plot.groups().size() * (plot.parts().size() * BAR + GAP) + MARGIN;
    }

    static void paint(Graphics2D g, BarPlot plot) {
        Rectangle2D frame = new Rectangle2D.Double(LEFT, 4, Plots.WIDTH - LEFT - 20, height(plot) - MARGIN);
        Scale scale = Scale.of(plot);
        if (plot.criterion() > 0) {
            double x = LEFT + frame.getWidth() * scale.place(plot.criterion());
            g.setColor(Color.RED);
            g.fill(Plots.stroke(1, 1.5f).createStrokedShape(new Line2D.Double(x, frame.getMinY(), x, frame.getMaxY())));
        }
        double top = frame.getMinY();
        for (BarPlot.Group group : plot.groups()) {
            g.setColor(Color.GRAY);
            if (group.setApart()) {
                g.draw(new Line2D.Double(10, top, frame.getMaxX(), top));
            }
            g.setColor(Color.BLACK);
            g.setFont(Plots.font(13));
            Plots.right(g, group.label(), LEFT - 8, top + (plot.parts().size() * BAR + GAP) / 2.0 + 5);
            g.setFont(Plots.font(11));
            for (int part = 0; part < plot.parts().size(); part++) {
                double value = group.values().get(part);
                double length = Double.isFinite(value) ? frame.getWidth() * scale.place(value) : 0;
                bar(g, part, LEFT, top + GAP / 2.0 + part * BAR, length, labelOf(value));
            }
            top += plot.parts().size() * BAR + GAP;
        }
        Frames.axes(g, frame, scale.ticks(), List.of(), plot.xLabel(), "");
        g.setFont(Plots.font(12));
        double left = LEFT;
        for (int part = 0; part < plot.parts().size(); part++) {
            bar(g, part, left, height(plot) - 24, 24, plot.parts().get(part));
            left += 60 + g.getFontMetrics().stringWidth(plot.parts().get(part));
        }
    }

    private static void bar(Graphics2D g, int part, double left, double top, double length, String label) {
        Rectangle2D bar = new Rectangle2D.Double(left, top, length, BAR - 2);
        g.setColor(new Color(COLOURS.get(part % COLOURS.size()).rgb()));
        g.fill(bar);
        g.setColor(Color.BLACK);
        g.drawString(label, (float) bar.getMaxX() + 5, (float) bar.getMaxY() - 2);
    }

    /** There is room for six digits beside a full bar. */
    private static String labelOf(double value) {
        if (Double.isNaN(value)) {
            return "no value";
        }
        return value < 1e6 ? Text.rounded(value, 2) : Text.format("%.1e", value).replaceFirst("\\+0?", "");
    }
}
