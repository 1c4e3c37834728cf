package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;

/**
 * A continuous surface z = h(x), from x = 0 to its length, in metres. Between its points it is the quintic that has
 * their height, slope and curvature, so all three are continuous. Immutable.
 */
public final class Surface {
    /** At this many points to a wave, the quintic is within 2e-9 of the wave's amplitude. */
    private static final int POINTS_PER_COSINE = 32;

    /** A crest this near an end, as a share of the distance, is under the antenna but for rounding. */
    private static final double END_ROUNDING = 1e-9;

    /** One term of a surface: amplitude·cos(2πx/length + phase), with the phase in radians. */
    public record Cosine(double amplitude, double length, double phase) {
        /** Checks the numbers. */
        public Cosine {
            Require.length("a cosine's amplitude", amplitude);
            Require.positiveLength("a cosine's length", length);
            Require.length("a cosine's phase", phase);
        }
    }

    private final double[] x;
    private final double[] heights;
    private final double[] slopes;
    private final double[] curvatures;
    private final double pointsPerMetre;

    private Surface(double[] x, double[] heights, double[] slopes, double[] curvatures) {
        this.x = x;
        this.heights = heights;
        this.slopes = slopes;
        this.curvatures = curvatures;
        pointsPerMetre = (x.length - 1) / (length() - x[0]);
    }

    /** The surface with these heights, slopes h′ and curvatures h″ at ascending points, the first at or before 0. */
    public static Surface of(double[] x, double[] heights, double[] slopes, double[] curvatures) {
        requirePoints(x, heights, slopes, curvatures);
        return new Surface(x.clone(), heights.clone(), slopes.clone(), curvatures.clone());
    }

    /** The natural cubic spline through ascending points, the first at or before 0. Two points give a plane. */
    public static Surface through(double[] x, double[] heights) {
        requirePoints(x, heights);
        if (x.length == 2) {
            double slope = (heights[1] - heights[0]) / (x[1] - x[0]);
            return of(x, heights, new double[] {slope, slope}, new double[2]);
        }
        PolynomialSplineFunction slope =
                new SplineInterpolator().interpolate(x, heights).polynomialSplineDerivative();
        UnivariateFunction curvature = slope.derivative();
        double[] slopes = Indexed.values(x.length, n -> slope.value(x[n]));
        return of(x, heights, slopes, Indexed.values(x.length, n -> curvature.value(x[n])));
    }

    /** A sum of cosines. None give a flat surface. */
    public static Surface ofCosines(double length, List<Cosine> cosines) {
        double shortest = cosines.stream().mapToDouble(Cosine::length).min().orElse(Double.POSITIVE_INFINITY);
        double steps = Math.max(
                1, Math.ceil(POINTS_PER_COSINE * Require.positiveLength("the surface's length", length) / shortest));
        Limit.SURFACE_POINTS.check(steps + 1);
        double[] x = Indexed.values((int) steps + 1, n -> length * (n / steps));
        double[][] sums = new double[3][x.length];
        for (Cosine cosine : cosines) {
            double wavenumber = 2 * Math.PI / cosine.length();
            for (int n = 0; n < x.length; n++) {
                double height = cosine.amplitude() * Math.cos(wavenumber * x[n] + cosine.phase());
                sums[0][n] += height;
                sums[1][n] -= cosine.amplitude() * wavenumber * Math.sin(wavenumber * x[n] + cosine.phase());
                sums[2][n] -= wavenumber * wavenumber * height;
            }
        }
        return new Surface(x, sums[0], sums[1], sums[2]);
    }

    /** The plane z = 0. */
    public static Surface flat(double length) {
        return ofCosines(length, List.of());
    }

    /** The x of its last point. */
    public double length() {
        return x[x.length - 1];
    }

    /** h(x). */
    public double height(double at) {
        return derivative(0, at);
    }

    /** h′(x). */
    public double slope(double at) {
        return derivative(1, at);
    }

    /** h″(x). */
    public double curvature(double at) {
        return derivative(2, at);
    }

    /** The length of the waves that carry its curvature, 2π·rms(h″)/rms(h‴). Infinite for a plane or a parabola. */
    public double finestWave() {
        double second = 0;
        double third = 0;
        for (int n = 1; n < x.length; n++) {
            double change = curvatures[n] - curvatures[n - 1];
            second += (curvatures[n] * curvatures[n - 1] + change * change / 3) * (x[n] - x[n - 1]);
            third += change * change / (x[n] - x[n - 1]);
        }
        return third > 0 ? 2 * Math.PI * Math.sqrt(second / third) : Double.POSITIVE_INFINITY;
    }

    /** Its local maxima between 0 and a distance, as knife edges. */
    public Screens crests(double distance) {
        double[] tops = IntStream.range(1, x.length)
                .filter(n -> slopes[n - 1] > 0 && slopes[n] <= 0)
                .mapToDouble(this::crestBefore)
                .filter(top -> Math.min(top, distance - top) > END_ROUNDING * distance)
                .toArray();
        return Screens.of(tops, Arrays.stream(tops).map(this::height).toArray());
    }

    /** This surface plus x(D − x)/2R, which a quintic holds exactly. */
    Surface overEarth(double distance, double radius) {
        double[][] raised = new double[3][x.length];
        for (int n = 0; n < x.length; n++) {
            raised[0][n] = heights[n] + x[n] * (distance - x[n]) / (2 * radius);
            raised[1][n] = slopes[n] + (distance - 2 * x[n]) / (2 * radius);
            raised[2][n] = curvatures[n] - 1 / radius;
        }
        return new Surface(x, raised[0], raised[1], raised[2]);
    }

    /** False position on the slope, which is nearly straight between two points. */
    private double crestBefore(int n) {
        double left = x[n - 1];
        double right = x[n];
        double rising = slopes[n - 1];
        double falling = slopes[n];
        double top = right;
        for (int step = 0; step < 6 && falling < 0; step++) {
            top = left + (right - left) * rising / (rising - falling);
            double slope = slope(top);
            if (slope > 0) {
                left = top;
                rising = slope;
            } else {
                right = top;
                falling = slope;
            }
        }
        return top;
    }

    private double derivative(int order, double at) {
        int n = pieceAt(at);
        double step = x[n + 1] - x[n];
        double t = (at - x[n]) / step;
        double c1 = slopes[n] * step;
        double c2 = curvatures[n] * step * step / 2;
        // What the parabola from the left point misses at the right one, in height, slope and curvature.
        double m0 = heights[n + 1] - heights[n] - c1 - c2;
        double m1 = slopes[n + 1] * step - c1 - 2 * c2;
        double m2 = curvatures[n + 1] * step * step / 2 - c2;
        double c3 = 10 * m0 - 4 * m1 + m2;
        double c4 = -15 * m0 + 7 * m1 - 2 * m2;
        double c5 = 6 * m0 - 3 * m1 + m2;
        return switch (order) {
            case 0 -> heights[n] + t * (c1 + t * (c2 + t * (c3 + t * (c4 + t * c5))));
            case 1 -> (c1 + t * (2 * c2 + t * (3 * c3 + t * (4 * c4 + t * 5 * c5)))) / step;
            default -> (2 * c2 + t * (6 * c3 + t * (12 * c4 + t * 20 * c5))) / (step * step);
        };
    }

    /** Most surfaces have even steps, and need no search. */
    private int pieceAt(double at) {
        int guess = (int) ((at - x[0]) * pointsPerMetre);
        if (guess >= 0 && guess < x.length - 1 && at >= x[guess] && at <= x[guess + 1]) {
            return guess;
        }
        Require.between("a place on the surface", at, x[0], length());
        int found = Arrays.binarySearch(x, at);
        return Math.min(x.length - 2, found >= 0 ? found : -found - 2);
    }

    private static void requirePoints(double[] x, double[]... values) {
        Limit.SURFACE_POINTS.check(x.length);
        if (x.length < 2 || !(x[0] <= 0 && x[x.length - 1] > 0)) {
            throw new InvalidInputException("a surface needs a point at or before x = 0, and one beyond it");
        }
        for (double[] each : values) {
            if (each.length != x.length) {
                throw new IllegalArgumentException("the arrays of a surface differ in length");
            }
            for (double value : each) {
                Require.length("a value of the surface", value);
            }
        }
        for (int n = 1; n < x.length; n++) {
            if (!(Require.length("a surface's x", x[n]) > x[n - 1])) {
                throw new InvalidInputException(
                        "a surface's x must ascend, but " + Text.number(x[n]) + " follows " + Text.number(x[n - 1]));
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Surface that
                && Arrays.equals(x, that.x)
                && Arrays.equals(heights, that.heights)
                && Arrays.equals(slopes, that.slopes)
                && Arrays.equals(curvatures, that.curvatures);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(x) + Arrays.hashCode(heights);
    }

    @Override
    public String toString() {
        return "Surface[" + Text.count(x.length, "point") + " to x = " + Text.number(length()) + " m]";
    }
}
