package io.github.crestline.sea;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WavesTest {
    private static final Spectrum SPECTRUM = Spectrum.jonswap(1, 5, 1);
    private static final Waves WAVES = new Waves(SPECTRUM);
    private static final double LENGTH = 5000;
    private static final double PEAK = 4 * Math.PI * Math.PI / (25 * 9.81);

    /** Pierson–Moskowitz in K is m₀·exp(−u)·du, with u = 1.25·(Kp/K)². This is u at the cut of 2 m. */
    private static final double CUT = 1.25 * Math.pow(PEAK / Math.PI, 2);

    /** E₁(u) by its series, whose next term is 1e-12 here. */
    private static final double E1 = -0.5772156649015329 - Math.log(CUT) + CUT - CUT * CUT / 4;

    private static final double HEIGHT_VARIANCE = Math.exp(-CUT) / 16;
    private static final double SLOPE_VARIANCE = 1.25 * PEAK * PEAK * E1 / 16;
    private static final double CURVATURE_VARIANCE = Math.pow(1.25 * PEAK * PEAK, 2) * (Math.exp(-CUT) / CUT - E1) / 16;

    @Test
    void theMomentsMatchTheirClosedForms() {
        Waves waves = new Waves(SPECTRUM);

        assertThat(waves.moment(0)).isCloseTo(HEIGHT_VARIANCE, withinPercentage(1e-5));
        assertThat(waves.moment(1))
                .isCloseTo(Math.sqrt(1.25 * Math.PI) * PEAK * Erf.erfc(Math.sqrt(CUT)) / 16, withinPercentage(1e-5));
        assertThat(waves.moment(2)).isCloseTo(SLOPE_VARIANCE, withinPercentage(1e-5));
        assertThat(waves.moment(4)).isCloseTo(CURVATURE_VARIANCE, withinPercentage(1e-5));
    }

    @Test
    void theUsualCutIsTwoMetresOrATenthOfThePeakAndHasEightPoints() {
        Spectrum ripples = Spectrum.jonswap(0.1, 2);

        assertThat(WAVES.shortestWave()).isEqualTo(2);
        assertThat(WAVES.step()).isEqualTo(0.25);
        assertThat(new Waves(ripples).shortestWave()).isCloseTo(9.81 * 4 / (20 * Math.PI), within(1e-15));
        assertRefused(() -> new Waves(ripples, ripples.peakWavelength()), "would cut off the sea's peak");
    }

    @Test
    void workPastTheLimitsIsRefusedBeforeItBegins() {
        assertRefused(() -> new Waves(SPECTRUM, 0.005), "limit on points of a surface");
        assertRefused(() -> WAVES.surface(1, 0, 200_001), "limit on the length");
        assertRefused(() -> new Waves(SPECTRUM, 0.5).surface(1, 0, 125_000), "2,000,001 is more than 2,000,000");
    }

    @Test
    void drawnSeasHaveTheHeightSlopeAndRiceRateOfCrests() {
        List<Surface> seas = IntStream.range(0, 60)
                .mapToObj(n -> WAVES.surface(1, n, LENGTH))
                .toList();

        assertMean(seas, sea -> meanSquare(sea::height), HEIGHT_VARIANCE);
        assertMean(seas, sea -> meanSquare(sea::slope), SLOPE_VARIANCE);
        assertMean(seas, sea -> meanSquare(sea::curvature), CURVATURE_VARIANCE);
        assertMean(
                seas,
                sea -> sea.crests(LENGTH).count() / LENGTH,
                Math.sqrt(CURVATURE_VARIANCE / SLOPE_VARIANCE) / (2 * Math.PI));
    }

    /** S(K) goes as K⁻³·exp(−1.25·(Kp/K)²). A Hann window over 1 km keeps each wavenumber's neighbours out. */
    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1, 2})
    void drawnSeasHaveTheirPeakWhereTheSpectrumHasIt(double overPeak) {
        double wavenumber = overPeak * PEAK;
        List<Surface> seas =
                IntStream.range(0, 200).mapToObj(n -> WAVES.surface(2, n, 1000)).toList();

        assertMean(
                seas,
                sea -> Math.pow(
                                IntStream.range(0, 1000)
                                        .mapToObj(x -> ComplexUtils.polar2Complex(
                                                        Math.pow(Math.sin(Math.PI * x / 1000), 2), wavenumber * x)
                                                .multiply(sea.height(x)))
                                        .reduce(Complex.ZERO, Complex::add)
                                        .abs(),
                                2)
                        / (Math.PI * 375),
                2.5 / 16 / PEAK / Math.pow(overPeak, 3) * Math.exp(-1.25 / (overPeak * overPeak)));
    }

    @Test
    void slopeAndCurvatureAreThoseOfTheHeight() {
        Surface sea = WAVES.surface(1, 0, LENGTH);
        // At 8 points to a wave, a cubic spline is within 0.25% of its slope and 5.5% of its curvature; here at 5σ.
        Surface spline = Surface.through(
                Grids.linear(0, LENGTH, 0.25),
                Arrays.stream(Grids.linear(0, LENGTH, 0.25)).map(sea::height).toArray());

        for (double x : Grids.linear(10, 4990, 3.25)) {
            assertThat(sea.slope(x)).isCloseTo(spline.slope(x), within(2.5e-3 * 5 * Math.sqrt(SLOPE_VARIANCE)));
            assertThat(sea.curvature(x))
                    .isCloseTo(spline.curvature(x), within(0.055 * 5 * Math.sqrt(CURVATURE_VARIANCE)));
        }
    }

    @Test
    void aSeaDependsOnItsSeedAndNumberAndALongerPathBeginsWithIt() {
        Surface sea = WAVES.surface(7, 3, 900);

        assertThat(new Waves(SPECTRUM).surface(7, 3, 900))
                .isEqualTo(sea)
                .isNotEqualTo(WAVES.surface(8, 2, 900))
                .isNotEqualTo(WAVES.surface(7, 4, 900));
        assertThat(heights(WAVES.surface(7, 3, 20_000), 0, 900)).isEqualTo(heights(sea, 0, 900));
    }

    /** A cut at 0.99 m halves the step twice. The waves that it adds are all that may differ. */
    @Test
    void aShorterCutKeepsTheSameLongWavesOnItsFinerMesh() {
        Waves finer = new Waves(SPECTRUM, 0.99);
        Surface coarse = WAVES.surface(1, 0, LENGTH);
        Surface fine = finer.surface(1, 0, LENGTH);

        assertThat(finer.step()).isEqualTo(WAVES.step() / 4);
        // About 2,500 independent waves make up the difference, so 10% is five standard errors.
        assertThat(meanSquare(x -> fine.height(x) - coarse.height(x)))
                .isCloseTo(finer.moment(0) - WAVES.moment(0), withinPercentage(10));
    }

    /** Over 2 km there are about 100 independent heights, so chance stays below 0.45. A repeat would give 1. */
    @Test
    void aSeaNeverRepeats() {
        Surface sea = WAVES.surface(1, 0, 40_000);

        for (int shift = 128; shift <= 37_000; shift += 128) {
            assertThat(new PearsonsCorrelation().correlation(heights(sea, 0, 2000), heights(sea, shift, shift + 2000)))
                    .isLessThan(0.45);
        }
    }

    @Test
    void seaStateZeroIsFlat() {
        RadioPath path = new RealSea(Spectrum.ofSeaState(0), 0.03, 1000, 5, 5)
                .onFlatEarth()
                .realisation(4);

        assertThat(path.surface()).contains(Surface.flat(1000));
        assertThat(new ReferenceSolver().predict(path).breaks(Condition.CRESTS)).isTrue();
        assertThat(MultipathModel.SETTLED.predict(path).inRange()).isFalse();
    }

    private static double[] heights(Surface sea, int from, int to) {
        return IntStream.range(from, to).mapToDouble(sea::height).toArray();
    }

    private static double meanSquare(DoubleUnaryOperator value) {
        return IntStream.range(0, 15_000)
                .mapToDouble(n -> Math.pow(value.applyAsDouble(n / 3.0), 2))
                .average()
                .orElseThrow();
    }

    /** Chance alone exceeds four standard errors once in 16,000 tries. */
    private static void assertMean(List<Surface> seas, ToDoubleFunction<Surface> statistic, double expected) {
        SummaryStatistics samples = new SummaryStatistics();
        seas.forEach(sea -> samples.addValue(statistic.applyAsDouble(sea)));

        assertThat(samples.getMean())
                .isCloseTo(expected, within(4 * samples.getStandardDeviation() / Math.sqrt(seas.size())));
    }
}
