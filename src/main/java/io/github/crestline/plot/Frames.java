package io.github.crestline.plot;

import io.github.crestline.internal.text.Text;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The axes and the colour bar of the figures that are drawn by hand. */
final class Frames {
    /** A value, and its place along an axis from 0 to 1. */
    record Tick(double value, double place) {}

    private Frames() {}

    /** About six round values on a linear axis. */
    static List<Tick> evenTicks(double least, double most) {
        double decade = Math.pow(10, Math.floor(Math.log10((most - least) / 8)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * decade)
                .filter(each -> 8 * each >= most - least)
                .findFirst()
                .orElse(10 * decade);
        return LongStream.rangeClosed((long) Math.ceil(least / step - 1e-9), (long) Math.floor(most / step + 1e-9))
                .mapToObj(n -> new Tick((double) n * step, ((double) n * step - least) / (most - least)))
                .toList();
    }

    static void axes(Graphics2D g, Rectangle2D frame, List<Tick> across, List<Tick> up, String xLabel, String yLabel) {
        g.setColor(Color.BLACK);
        g.setStroke(Plots.stroke(0, 0.8f));
        g.draw(frame);
        g.setFont(Plots.font(11));
        for (Tick tick : across) {
            double x = frame.getMinX() + frame.getWidth() * tick.place();
            g.draw(new Line2D.Double(x, frame.getMaxY(), x, frame.getMaxY() + 4));
            Plots.centre(g, Text.rounded(tick.value(), 6), x, frame.getMaxY() + 17);
        }
        for (Tick tick : up) {
            double y = frame.getMaxY() - frame.getHeight() * tick.place();

            g.draw(new Line2D.Double(frame.getMinX() - 4, y, frame.getMinX(), y));
            Plots.right(g, Text.rounded(tick.value(), 6), frame.getMinX() - 7, y + 4);
        }
        g.setFont(Plots.font(13));
        Plots.centre(g, xLabel, frame.getCenterX(), frame.getMaxY() + 35);
        upright(g, yLabel, frame.getMinX() - 44, frame.getCenterY());
    }

    /** Values beyond the ends take the colours of the ends, as a tick that stands on one says. */
    static void colourBar(Graphics2D g, Rectangle2D bar, List<Tick> ticks, String label) {
        for (int step = 0; step < bar.getHeight(); step++) {
            g.setColor(Viridis.at(1 - step / bar.getHeight()));
            g.fill(new Rectangle2D.Double(bar.getMinX(), bar.getMinY() + step, bar.getWidth(), 1));
        }
        g.setColor(Color.BLACK);
        g.draw(bar);
        g.setFont(Plots.font(11));
        for (Tick tick : ticks) {
            double y = bar.getMaxY() - bar.getHeight() * tick.place();
            String beyond = tick.place() < 1e-6 ? "≤ " : tick.place() > 1 - 1e-6 ? "≥ " : "";
            g.draw(new Line2D.Double(bar.getMaxX(), y, bar.getMaxX() + 4, y));
            g.drawString(beyond + Text.rounded(tick.value(), 3), (float) bar.getMaxX() + 7, (float) y + 4);
        }
        g.setFont(Plots.font(13));
        upright(g, label, Plots.WIDTH - 20, bar.getCenterY());
    }

    private static void upright(Graphics2D g, String text, double x, double y) {
        Graphics2D turned = (Graphics2D) g.create();
        turned.rotate(-Math.PI / 2, x, y);
        Plots.centre(turned, text, x, y);
        turned.dispose();
    }
}
