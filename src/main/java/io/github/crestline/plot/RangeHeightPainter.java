package io.github.crestline.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Draws a coverage diagram. XChart's heat maps have category axes, and cannot draw the waves over the cells. */
final class RangeHeightPainter {
    static final int HEIGHT = 440;

    private static final Rectangle2D AXES = new Rectangle2D.Double(62, 8, 745, 380);
    private static final double DARKEST = -20;

    /** Two rays reach 6 dB. A duct goes higher, and the scale then follows all but the brightest cells. */
    private static final double TWO_RAYS = 6;

    private static final double PERCENT_ON_SCALE = 99;
    private static final Color WATER = new Color(0x7FA8C9);
    private static final Color BLANK = new Color(0xEEEEEE);

    private final Graphics2D g;
    private final RangeHeightPlot plot;
    private final double farthest;
    private final double bottom;
    private final double top;
    private final double brightest;

    RangeHeightPainter(Graphics2D g, RangeHeightPlot plot) {
        this.g = g;
        this.plot = plot;
        farthest = Collections.max(plot.ranges());
        top = Collections.max(plot.heights());
        double[] levels = plot.levels().stream()
                .flatMap(List::stream)
                .mapToDouble(level -> level)
                .filter(Double::isFinite)
                .toArray();
        double high = StatUtils.percentile(levels, PERCENT_ON_SCALE);
        brightest = high > TWO_RAYS + 1 ? Math.ceil(high) : TWO_RAYS;
        double lowest = plot.ground().y().stream().reduce(Collections.min(plot.heights()), Math::min);
        bottom = Math.max(lowest, Collections.min(plot.heights()) - top / 2) - 0.02 * (top - lowest);
    }

    void paint() {
        cells();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        ground();
        boolean inKilometres = farthest >= 2000;
        List<Frames.Tick> ranges = Frames.evenTicks(0, farthest / (inKilometres ? 1000 : 1));
        String range = inKilometres ? "range (km)" : "range (m)";
        Frames.axes(g, AXES, ranges, Frames.evenTicks(bottom, top), range, "height (m)");
        Rectangle2D bar = new Rectangle2D.Double(AXES.getMaxX() + 14, AXES.getMinY(), 16, AXES.getHeight());
        Frames.colourBar(g, bar, Frames.evenTicks(DARKEST, brightest), "20·log|W| (dB)");
    }

    private void cells() {
        BufferedImage image =
                new BufferedImage(plot.ranges().size(), plot.heights().size(), BufferedImage.TYPE_INT_RGB);
        for (int across = 0; across < image.getWidth(); across++) {
            for (int up = 0; up < image.getHeight(); up++) {
                double level = plot.levels().get(across).get(up);
                Color colour = Double.isNaN(level) ? BLANK : Viridis.at((level - DARKEST) / (brightest - DARKEST));
                image.setRGB(across, image.getHeight() - 1 - up, colour.getRGB());
            }
        }
        double width = (x(farthest) - x(plot.ranges().get(0))) / (image.getWidth() - 1);
        double height = (y(plot.heights().get(0)) - y(top)) / (image.getHeight() - 1);
        Graphics2D inside = clipped();
        inside.setColor(BLANK);
        inside.fill(AXES);
        if (plot.ground().style() == Series.Style.LINE
                && plot.heights().get(0) <= Collections.max(plot.ground().y())) {
            // The troughs below the lowest row are in the crests' shadow.
            inside.setColor(Viridis.at(0));
            inside.fill(new Rectangle2D.Double(
                    AXES.getMinX(), y(plot.heights().get(0)), AXES.getWidth(), AXES.getHeight()));
        }
        inside.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        inside.translate(x(plot.ranges().get(0)) - width / 2, y(top) - height / 2);
        inside.scale(width, height);
        inside.drawImage(image, 0, 0, null);
        inside.dispose();
    }

    private void ground() {
        Series ground = plot.ground();
        boolean water = ground.style() == Series.Style.LINE;
        Path2D shape = new Path2D.Double();
        shape.moveTo(AXES.getMinX(), AXES.getMaxY());
        for (int n = 0; n < ground.x().size(); n++) {
            if (!water) {
                shape.moveTo(x(ground.x().get(n)), AXES.getMaxY());
            }
            shape.lineTo(x(ground.x().get(n)), y(ground.y().get(n)));
        }
        Graphics2D inside = clipped();
        inside.setColor(water ? WATER : WATER.darker());
        if (water) {
            shape.lineTo(AXES.getMaxX(), AXES.getMaxY());
            inside.fill(shape);
        } else {
            inside.draw(shape);
        }
        inside.dispose();
    }

    private Graphics2D clipped() {
        Graphics2D inside = (Graphics2D) g.create();
        inside.clip(AXES);
        return inside;
    }

    private double x(double range) {
        return AXES.getMinX() + AXES.getWidth() * range / farthest;
    }

    private double y(double height) {
        return AXES.getMaxY() - AXES.getHeight() * (height - bottom) / (top - bottom);
    }
}
