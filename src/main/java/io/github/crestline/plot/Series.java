package io.github.crestline.plot;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import java.util.Arrays;
import java.util.List;

/**
 * One curve or set of points.
 *
 * @param errors the half-length of each point's error bar, or none
 */
public record Series(
        String label, CurveColour colour, Style style, List<Double> x, List<Double> y, List<Double> errors) {
    /** Whether the points are drawn, joined, or both. */
    public enum Style {
        LINE,
        POINTS,
        BOTH,
        /** Large rings, which pick out a few points. */
        RING,
        /** The outline of an area, which is shaded. */
        BAND
    }

    /** A series with no error bars. */
    public Series(String label, CurveColour colour, Style style, double[] x, double[] y) {
        this(label, colour, style, boxed(x), boxed(y), List.of());
    }

    /** A surface up to a distance, as a line. */
    public static Series of(Surface surface, double distance) {
        double[] x = Indexed.values(4001, n -> distance * (n / 4000.0));
        double[] heights = Arrays.stream(x).map(surface::height).toArray();
        return new Series("surface", CurveColour.NAVY, Style.LINE, x, heights);
    }

    /** The tops of screens, as points. */
    public static Series of(Screens screens) {
        double[] x = Indexed.values(screens.count(), screens::x);
        double[] tops = Indexed.values(screens.count(), screens::height);
        return new Series("crests", CurveColour.ORANGE, Style.POINTS, x, tops);
    }

    /** The same series with error bars. */
    Series withErrors(double[] halfLengths) {
        return new Series(label, colour, style, x, y, boxed(halfLengths));
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
