package io.github.crestline.catalog;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.reference.ReferenceHooks;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.Fixtures;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BeamTest {
    private static final ReferenceSolver EXACT = new ReferenceSolver();

    /** From a separate NumPy program, to its twelve decimals. */
    @ParameterizedTest
    @CsvSource({"10, 0.457381266708, -0.248267675290", "1, 0.545049957332, -0.159248443021"})
    void theBaseCaseMatchesAnotherImplementation(double degrees, double re, double im) {
        assertClose(
                EXACT.field(Fixtures.BASE.withBeam(Beam.ofDegrees(degrees))),
                new Complex(re, im),
                ReferenceSolver.DEFAULT_TOLERANCE);
    }

    /** The near field is 43 m at 1°, so the edges at 20 and 985 m are within it, and that at 150 m not far beyond. */
    @ParameterizedTest
    @CsvSource({
        "10, 400, 3",
        "10, 400, 7",
        "10, 3, 4.8",
        "1, 400, 4.5",
        "1, 700, 8",
        "1, 20, 4.6",
        "1, 985, 6.3",
        "1, 150, 2",
        "1, 180, 5.1",
        "0.3, 500, 5",
        "10, 2, 0"
    })
    void oneEdgeGivesTheIntegralOfTheTwoBeamsOverTheOpening(double degrees, double x, double top) {
        RadioPath path = Fixtures.path(0.03, 1000, 5, 6, x, top).withBeam(Beam.ofDegrees(degrees));
        Complex expected = overTheOpening(path, Math.toRadians(degrees));
        Prediction prediction = EXACT.predict(path);

        assertClose(prediction.fieldOrThrow(), expected, ReferenceSolver.DEFAULT_TOLERANCE);
        assertClose(
                ReferenceHooks.uncheckedPass(new ReferenceSolver(1e-6), path, 6).get(0), expected, 1e-6);
        assertClose(MultipathModel.SETTLED.field(path), expected, 1e-11);
        assertClose(new SplitStepSolver().field(path), expected, SplitStepSolver.DEFAULT_TOLERANCE);
    }

    @Test
    void thePapersEdgeWaveIsWithinItsNextTermOfThatIntegral() {
        RadioPath path = Fixtures.path(0.03, 1000, 5, 6, 400, -2).withBeam(Beam.ofDegrees(2));
        double nextTerm = 3 / (Math.sqrt(2) * Math.pow(Math.PI, 3) * Math.pow(path.clearance(0), 5));

        assertClose(MultipathModel.ASYMPTOTIC.field(path), overTheOpening(path, Math.toRadians(2)), nextTerm);
    }

    @ParameterizedTest
    @CsvSource({"10, 4, 2", "1, 4, 2", "0.7, 1, 0.5"})
    void aRoughSeaIsTheSameInReverseAndBySplitStep(double degrees, double txHeight, double rxHeight) {
        RadioPath path = new RandomSea(RadioPath.overCalmSea(0.01, 8, 50, txHeight, rxHeight), 0.3, 4)
                .withJitter(8)
                .realisation(0)
                .withBeam(Beam.ofDegrees(degrees));
        Complex field = EXACT.field(path);

        assertClose(EXACT.field(Fixtures.reversed(path)), field, 2 * ReferenceSolver.DEFAULT_TOLERANCE);
        assertClose(EXACT.fields(path, 1, rxHeight).get(1), field, 2 * ReferenceSolver.DEFAULT_TOLERANCE);
        assertClose(new SplitStepSolver(1e-4).field(path), field, 1e-4);
    }

    @Test
    void theFieldIsDownByHalfItsPowerAtHalfTheWidth() {
        assertThat(Beam.USUAL.amplitude(Math.toRadians(5))).isCloseTo(Math.sqrt(0.5), within(1e-15));
    }

    @Test
    void screensUnderTheBeamAreNotWarnedOf() {
        RadioPath steep = Fixtures.BASE.withHeights(31, 16);

        assertThat(SmallAngles.check(steep.withBeam(Beam.USUAL))).isEmpty();
    }

    @Test
    void impossibleBeamsAreRefused() {
        assertRefused(() -> Beam.ofDegrees(0), "from 0.05 to 90 degrees");
        assertRefused(() -> Fixtures.path(0.03, 100, 5, 50).withBeam(Beam.USUAL), "outside each other's beam");
        assertRefused(
                () -> EXACT.field(Fixtures.path(0.1, 1000, 5, 5, 0.1, 5).withBeam(Beam.ofDegrees(0.2))), "aperture");
    }

    /** Simpson's rule on ∫ G(x − ib, y − h_T)·G(D − x − ib, h_R − y) dy over y above the top, which the beams end. */
    private static Complex overTheOpening(RadioPath path, double width) {
        double k = 2 * Math.PI / path.wavelength();
        double b = 4 * Math.log(2) / (k * width * width);
        double x = path.screens().x(0);
        BiFunction<Complex, Double, Complex> green = (run, rise) -> new Complex(0, -k / (2 * Math.PI))
                .divide(run)
                .sqrt()
                .multiply(new Complex(0, k * rise * rise / 2).divide(run).exp());
        double top = path.screens().height(0);
        double end = Math.max(top, 6) + 5 * width * Math.hypot(Math.min(x, path.distance() - x), b);
        int steps = 400_000;
        Complex sum = Complex.ZERO;
        for (int n = 0; n <= steps; n++) {
            double y = top + (end - top) * n / steps;
            sum = sum.add(green.apply(new Complex(x, -b), y - path.txHeight())
                    .multiply(green.apply(new Complex(path.distance() - x, -b), path.rxHeight() - y))
                    .multiply(n == 0 || n == steps ? 1 : 2 + 2 * (n % 2)));
        }
        return sum.multiply((end - top) / steps / 3)
                .divide(green.apply(new Complex(path.distance(), -2 * b), path.rxHeight() - path.txHeight()));
    }
}
