package io.github.crestline.app.plot;

import java.util.Arrays;
import java.util.List;

/**
 * One curve or set of points.
 *
 * @param errors the half-length of each point's error bar, or none
 */
public record Series(String label, Pen pen, Style style, List<Double> x, List<Double> y, List<Double> errors) {
    /** Whether the points are drawn, joined, or both. */
    public enum Style {
        LINE,
        POINTS,
        BOTH
    }

    /** A smooth curve. */
    public static Series line(String label, Pen pen, double[] x, double[] y) {
        return new Series(label, pen, Style.LINE, boxed(x), boxed(y), List.of());
    }

    /** Separate points. */
    public static Series points(String label, Pen pen, double[] x, double[] y) {
        return new Series(label, pen, Style.POINTS, boxed(x), boxed(y), List.of());
    }

    /** Points joined by a line. */
    public static Series joined(String label, Pen pen, double[] x, double[] y) {
        return new Series(label, pen, Style.BOTH, boxed(x), boxed(y), List.of());
    }

    /** The same series with error bars. */
    public Series withErrors(double[] halfLengths) {
        return new Series(label, pen, style, x, y, boxed(halfLengths));
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
