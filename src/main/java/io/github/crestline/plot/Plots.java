package io.github.crestline.plot;

import com.pngencoder.PngEncoder;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;

/** Draws figures as PNG, at twice the nominal size so that they stay sharp in print. */
public final class Plots {
    /** What to tell a user whose machine cannot draw text. */
    public static final String NO_FONTS =
            "no plots were drawn, because Java finds no system fonts. On Debian or Ubuntu,"
                    + " install fontconfig and fonts-dejavu-core";

    static final int WIDTH = 900;

    private static final int SCALE = 2;
    private static final int TITLE_HEIGHT = 34;
    private static final int LINE_HEIGHT = 20;

    /** The next level takes twice as long, and saves a twenty-fifth. */
    private static final int COMPRESSION = 3;

    private Plots() {}

    /** Whether text can be drawn. Java reports missing fonts or font libraries with assorted errors. */
    public static boolean canDraw() {
        try {
            Graphics2D g = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
            return g.getFontMetrics(font(12)).stringWidth("W") > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }

    /** The figure as a PNG file. */
    public static byte[] png(Figure figure) {
        if (figure instanceof LinePlot plot) {
            return png(figure.title(), LinePainter.height(plot), g -> LinePainter.paint(g, plot));
        }
        if (figure instanceof BarPlot plot) {
            return png(figure.title(), BarPainter.height(plot), g -> BarPainter.paint(g, plot));
        }
        if (figure instanceof RangeHeightPlot plot) {
            return png(figure.title(), RangeHeightPainter.HEIGHT, g -> new RangeHeightPainter(g, plot).paint());
        }
        HeatMap map = (HeatMap) figure;
        return png(figure.title(), HeatMapPainter.height(map), g -> new HeatMapPainter(g, map).paint());
    }

    private static byte[] png(String title, int bodyHeight, Consumer<Graphics2D> painter) {
        List<String> lines = title.lines().toList();
        int top = TITLE_HEIGHT + LINE_HEIGHT * Math.max(0, lines.size() - 1);
        int height = top + bodyHeight;
        BufferedImage image = new BufferedImage(SCALE * WIDTH, SCALE * height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D g = image.createGraphics();
        g.scale(SCALE, SCALE);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, WIDTH, height);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(Color.BLACK);
        for (int n = 0; n < lines.size(); n++) {
            g.setFont(n == 0 ? font(15).deriveFont(Font.BOLD) : font(14));
            centre(g, lines.get(n), WIDTH / 2.0, 24 + LINE_HEIGHT * n);
        }
        g.translate(0, top);
        painter.accept(g);
        g.dispose();
        return new PngEncoder()
                .withBufferedImage(image)
                .withCompressionLevel(COMPRESSION)
                .withMultiThreadedCompressionEnabled(false)
                .toBytes();
    }

    static Font font(int size) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, size);
    }

    /** Draws text centred on x, with its baseline at y. */
    static void centre(Graphics2D g, String text, double x, double y) {
        g.drawString(text, (float) (x - g.getFontMetrics().stringWidth(text) / 2.0), (float) y);
    }

    /** Draws text that ends at x. */
    static void right(Graphics2D g, String text, double x, double y) {
        g.drawString(text, (float) x - g.getFontMetrics().stringWidth(text), (float) y);
    }

    /** The dashes of the nth line of a panel, so that lines differ in more than colour. */
    static BasicStroke stroke(int n, float width) {
        float[][] dashes = {{1, 0}, {7, 3}, {2, 2.5f}, {9, 3, 2, 3}, {4, 4}, {14, 4}, {9, 3, 2, 3, 2, 3}};
        float[] dash = n % dashes.length == 0 ? null : dashes[n % dashes.length];
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
    }
}
