package io.github.crestline.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.Fixtures;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConvergenceTest {
    /** Paths with a closed form: one of many ties, one with a sharp bend, and one with a very short link. */
    static Stream<Arguments> exactAnswers() {
        double wall = 0.25 + Math.atan(Math.sqrt(400 * 599.999 / (1000 * (400.001 - 400)))) / (2 * Math.PI);
        return Stream.of(
                Arguments.of("twenty ties", RadioPath.overCalmSea(0.01, 20, 50, 0, 0), new Complex(1.0 / 21)),
                Arguments.of("one shadowed edge", Fixtures.oneEdge(-6), KnifeEdge.field(-6)),
                Arguments.of("a thin wall", Fixtures.path(0.01, 1000, 0, 0, 400, 0, 400.001, 0), new Complex(wall)));
    }

    /** Theory gives 0.9 digits an order or more. Over eight orders, one digit of scatter moves the slope by 0.1. */
    @ParameterizedTest(name = "{0}")
    @MethodSource("exactAnswers")
    void theErrorFallsGeometricallyWithTheOrder(String name, RadioPath path, Complex exact) {
        SimpleRegression digits = new SimpleRegression();
        for (int order = 3; order <= 11; order++) {
            Resolution resolution = new Resolution(order);
            double error = Passes.single(path, resolution).subtract(exact).abs();
            assertThat(error).isLessThan(resolution.unitError());
            digits.addData(order, -Math.log10(error));
        }

        assertThat(digits.getSlope()).isGreaterThan(0.8);
    }

    @Test
    void aToleranceGetsTheLowestOrderThatMeetsIt() {
        for (double tolerance = 1e-3; tolerance >= 1e-11; tolerance /= 3) {
            int order = Resolution.forTolerance(tolerance).order();

            assertThat(new Resolution(order).unitError()).isLessThanOrEqualTo(0.55 * tolerance);
            assertThat(new Resolution(order - 1).unitError()).isGreaterThan(0.55 * tolerance);
        }
    }

    @Test
    void refinementEndsWhileTheBendTableStillReachesTheCutoff() {
        Resolution resolution = new Resolution(4);
        while (resolution.canRefine()) {
            resolution = resolution.finer();
        }

        assertThat(resolution.unitError()).isLessThan(Math.ulp(1.0) / 100);
        assertThat(resolution.cutoff()).isLessThan(Falloff.LARGEST);
    }
}
