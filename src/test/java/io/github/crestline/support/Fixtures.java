package io.github.crestline.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Paths and assertions that many tests share. */
public final class Fixtures {
    /** The paper's calm base case. */
    public static final RadioPath BASE = RadioPath.overCalmSea(0.01, 100, 50, 10, 10);

    private Fixtures() {}

    /** The tops are given as x, height, x, height and so on. */
    public static RadioPath path(double wavelength, double distance, double txHeight, double rxHeight, double... tops) {
        double[] x = IntStream.range(0, tops.length / 2)
                .mapToDouble(m -> tops[2 * m])
                .toArray();
        double[] heights =
                IntStream.range(0, x.length).mapToDouble(m -> tops[2 * m + 1]).toArray();
        return new RadioPath(wavelength, distance, txHeight, rxHeight, Screens.of(x, heights));
    }

    /** One edge, on a path whose Fresnel scale makes its clearance U exactly minus its height. */
    public static RadioPath oneEdge(double clearance) {
        return path(0.5, 16, 0, 0, 8, -clearance);
    }

    public static double[] positions(Screens screens) {
        return IntStream.range(0, screens.count()).mapToDouble(screens::x).toArray();
    }

    public static double[] heights(Screens screens) {
        return IntStream.range(0, screens.count()).mapToDouble(screens::height).toArray();
    }

    public static RadioPath reversed(RadioPath path) {
        double[] x = Arrays.stream(positions(path.screens()))
                .map(place -> path.distance() - place)
                .toArray();
        return path.withHeights(path.rxHeight(), path.txHeight()).withScreens(Screens.of(x, heights(path.screens())));
    }

    /** The same path with a function of x and the old height as each top's height. */
    public static RadioPath reshaped(RadioPath path, DoubleBinaryOperator top) {
        Screens screens = path.screens();
        double[] tops = IntStream.range(0, screens.count())
                .mapToDouble(m -> top.applyAsDouble(screens.x(m), screens.height(m)))
                .toArray();
        return path.withScreens(Screens.of(positions(screens), tops));
    }

    /** A row in which every top sees every other. */
    public static RadioPath valley(int screens) {
        RadioPath row = RadioPath.overCalmSea(0.01, screens, 50, 0, 0);
        return reshaped(row, (x, height) -> -40 * x * (row.distance() - x) / (row.distance() * row.distance()));
    }

    /** The level with the path's waves left out, by the finite-difference march. */
    public static double smoothSeaDecibels(RadioPath path) {
        RealSea flat = new RealSea(path, new Waves(Spectrum.FLAT), 1);
        return 20
                * Math.log10(Boundary.smooth(path)
                        .fields(flat, path.rxHeight())
                        .get(0)
                        .abs());
    }

    public static void assertClose(Complex actual, Complex expected, double tolerance) {
        assertThat(actual.subtract(expected).abs())
                .as("distance of %s from %s", actual, expected)
                .isBetween(0.0, tolerance);
    }

    public static void assertRefused(ThrowingCallable call, String... words) {
        assertThatThrownBy(call)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(words)
                .hasMessageNotContaining("\n");
    }
}
