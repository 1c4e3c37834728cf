package io.github.crestline.grading.draw;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A path of knife edges while it is drawn or changed. It need not be a valid path yet. Point 0 is the transmitter, the
 * last point is the receiver, and the tops lie between them.
 */
public final class Sketch {
    private final double wavelength;
    private final double[] x;
    private final double[] heights;

    private Sketch(double wavelength, double[] x, double[] heights) {
        this.wavelength = wavelength;
        this.x = x;
        this.heights = heights;
    }

    /** Antennas and tops that are all at height 0. The places may come in any order. */
    public static Sketch level(double wavelength, double distance, double... places) {
        double[] x = DoubleStream.concat(DoubleStream.of(0, distance), DoubleStream.of(places))
                .sorted()
                .toArray();
        return new Sketch(wavelength, x, new double[x.length]);
    }

    /** A path's antennas and tops. */
    public static Sketch of(RadioPath path) {
        Screens tops = path.screens();
        int edges = tops.count();
        return new Sketch(
                path.wavelength(),
                Indexed.values(edges + 2, n -> n == 0 ? 0 : n > edges ? path.distance() : tops.x(n - 1)),
                Indexed.values(
                        edges + 2, n -> n == 0 ? path.txHeight() : n > edges ? path.rxHeight() : tops.height(n - 1)));
    }

    /** The path, in Fresnel's equation. There is none if two points stand at one place, or out of order. */
    public Optional<RadioPath> path() {
        if (IntStream.range(1, x.length).anyMatch(n -> x[n] <= x[n - 1])) {
            return Optional.empty();
        }
        try {
            Screens tops = Screens.of(Arrays.copyOfRange(x, 1, last()), Arrays.copyOfRange(heights, 1, last()));
            return Optional.of(new RadioPath(wavelength, distance(), heights[0], heights[last()], tops)
                    .withEquation(Equation.FRESNEL));
        } catch (InvalidInputException outOfBounds) {
            return Optional.empty();
        }
    }

    /** In metres. */
    public double wavelength() {
        return wavelength;
    }

    /** The length of the path. */
    public double distance() {
        return x[last()];
    }

    /** The number of tops. */
    public int edges() {
        return x.length - 2;
    }

    /** The receiver's point. */
    public int last() {
        return x.length - 1;
    }

    /** How far along the path a point stands. */
    public double x(int point) {
        return x[point];
    }

    /** How high a point stands. */
    public double height(int point) {
        return heights[point];
    }

    /** Whether a point is one of the two antennas. */
    public boolean isAntenna(int point) {
        return point == 0 || point == last();
    }

    /** The height of one unit of U at a point. */
    public double unitOfClearance(int point) {
        return Math.sqrt(wavelength * x[point] * (distance() - x[point]) / (2 * distance()));
    }

    /** How far a point lies under the straight line between two others. */
    public double depth(int point, int from, int to) {
        return heights[from]
                + (heights[to] - heights[from]) * (x[point] - x[from]) / (x[to] - x[from])
                - heights[point];
    }

    /** The same points, at the heights that their numbers give. */
    public Sketch withHeights(IntToDoubleFunction height) {
        return new Sketch(wavelength, x, Indexed.values(x.length, height));
    }

    /** The same points, at the places that their numbers give. The transmitter stays at 0. */
    public Sketch withPlaces(IntToDoubleFunction place) {
        return new Sketch(wavelength, Indexed.values(x.length, n -> n == 0 ? 0 : place.applyAsDouble(n)), heights);
    }

    /** The same points under another wavelength. */
    public Sketch withWavelength(double other) {
        return new Sketch(other, x, heights);
    }

    /** The antennas, with only some of the tops. */
    public Sketch keeping(IntPredicate top) {
        int[] kept = IntStream.range(0, x.length)
                .filter(n -> isAntenna(n) || top.test(n))
                .toArray();
        return new Sketch(
                wavelength,
                Indexed.values(kept.length, n -> x[kept[n]]),
                Indexed.values(kept.length, n -> heights[kept[n]]));
    }

    /** The path as the receiver sees it. */
    public Sketch reversed() {
        return withPlaces(n -> distance() - x[last() - n]).withHeights(n -> heights[last() - n]);
    }

    /** Every point is higher by the same amount. */
    public Sketch raised(double metres) {
        return withHeights(n -> heights[n] + metres);
    }

    /** Every point is higher in proportion to its distance from the transmitter. */
    public Sketch tilted(double slope) {
        return withHeights(n -> heights[n] + slope * x[n]);
    }

    /** The path of another wavelength and length that has the same W. */
    public Sketch scaled(double newWavelength, double newDistance) {
        double along = newDistance / distance();
        double up = Math.sqrt(along * newWavelength / wavelength);
        return withPlaces(n -> along * x[n]).withHeights(n -> up * heights[n]).withWavelength(newWavelength);
    }

    /** Places are rounded to so many digits of the length, and heights to as many of the Fresnel radius. */
    public Sketch rounded(int digits) {
        return withRoundPlaces(digits)
                .withRoundHeights(digits)
                .withWavelength(Digits.kept(wavelength, Math.max(1, digits)));
    }

    /** Only the places are. */
    public Sketch withRoundPlaces(int digits) {
        int power = Digits.power(distance()) + 1 - Math.max(1, digits);
        return withPlaces(n -> Digits.onGrid(x[n], power));
    }

    /** Only the heights are. With no digits, or fewer, the grid is coarser than the Fresnel radius. */
    public Sketch withRoundHeights(int digits) {
        int power = Digits.power(Math.sqrt(wavelength * distance()) / 2) + 1 - digits;
        return withHeights(n -> Digits.onGrid(heights[n], power));
    }
}
