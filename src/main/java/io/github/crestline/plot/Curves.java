package io.github.crestline.plot;

import io.github.crestline.internal.math.Indexed;
import java.util.ArrayList;
import java.util.List;

/** Builds a panel whose curves have the same values of x. */
public final class Curves {
    private final double[] x;
    private final Axis xAxis;
    private final Axis yAxis;
    private final List<Series> series = new ArrayList<>();
    private final List<Guide> guides = new ArrayList<>();

    /** A panel with no curves yet. */
    public Curves(double[] x, Axis xAxis, Axis yAxis) {
        this.x = x;
        this.xAxis = xAxis;
        this.yAxis = yAxis;
    }

    /** Adds a smooth curve. */
    public Curves line(String label, CurveColour colour, double[] y) {
        return with(new Series(label, colour, Series.Style.LINE, x, y));
    }

    /** Adds separate points. */
    public Curves points(String label, CurveColour colour, double[] y) {
        return with(new Series(label, colour, Series.Style.POINTS, x, y));
    }

    /** Adds points joined by a line. */
    public Curves joined(String label, CurveColour colour, double[] y) {
        return with(new Series(label, colour, Series.Style.BOTH, x, y));
    }

    /** Adds separate points that have their own values of x. */
    public Curves points(String label, CurveColour colour, double[] ownX, double[] y) {
        return with(new Series(label, colour, Series.Style.POINTS, ownX, y));
    }

    /** Shades the area between two curves. */
    public Curves band(String label, CurveColour colour, double[] lower, double[] upper) {
        return with(new Series(label, colour, Series.Style.BAND, outAndBack(x, x), outAndBack(lower, upper)));
    }

    /** Gives the last curve error bars. */
    public Curves withErrors(double[] halfLengths) {
        return with(series.remove(series.size() - 1).withErrors(halfLengths));
    }

    /** The first colour of the palette for the first curve, and so on. */
    public CurveColour nextColour() {
        return CurveColour.number(series.size());
    }

    /** Adds any other series. */
    public Curves with(Series other) {
        series.add(other);
        return this;
    }

    /** Adds lines that several panels share. */
    public Curves with(List<Guide> shared) {
        guides.addAll(shared);
        return this;
    }

    /** Marks a value of x with a vertical line. */
    public Curves atX(String label, double value) {
        guides.add(Guide.atX(label, value));
        return this;
    }

    /** Marks a value of y with a horizontal line. */
    public Curves atY(String label, double value) {
        guides.add(Guide.atY(label, value));
        return this;
    }

    /** The panel, under a title that may be empty. */
    public Panel panel(String title) {
        return new Panel(title, xAxis, yAxis, List.copyOf(series), List.copyOf(guides));
    }

    /** A plot of this panel alone. */
    public LinePlot plot(String name, String title) {
        return new LinePlot(name, title, panel(""));
    }

    private static double[] outAndBack(double[] out, double[] back) {
        return Indexed.values(2 * out.length, n -> n < out.length ? out[n] : back[2 * out.length - 1 - n]);
    }
}
