package io.github.crestline.surface;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The parts of the surface solver, each against a plain formula. */
class SurfaceKernelsTest {
    private static final double K = 2 * Math.PI / 0.03;

    @Test
    void tabulatedFunctionsMatchTheLibrarys() {
        double[] arguments = Grids.linear(-300, 300, 0.37);
        double[] sines = Arrays.stream(arguments)
                .map(angle -> angle * Phasors.STEPS_PER_RADIAN)
                .toArray();
        double[] cosines = new double[sines.length];
        double[] powers = Arrays.stream(arguments)
                .map(exponent -> exponent * Phasors.STEPS_PER_NEPER)
                .toArray();
        double[] dark = {-1e9};

        Phasors.cosAndSin(cosines, sines, 0, sines.length);
        Phasors.exp(powers, 0, powers.length);
        Phasors.exp(dark, 0, 1);

        assertThat(cosines)
                .containsExactly(Arrays.stream(arguments).map(Math::cos).toArray(), within(1e-11));
        assertThat(sines)
                .containsExactly(Arrays.stream(arguments).map(Math::sin).toArray(), within(1e-11));
        assertThat(IntStream.range(0, powers.length)
                        .mapToDouble(n -> powers[n] / Math.exp(arguments[n]))
                        .toArray())
                .containsOnly(new double[] {1}, within(1e-11));
        assertThat(dark[0]).isBetween(1e-151, 1e-150);
    }

    @Test
    void singlePrecisionFunctionsMatchTheLibrarysToFiveDigits() {
        float[] turns = new float[201];
        float[] powers = new float[turns.length];
        for (int n = 0; n < turns.length; n++) {
            turns[n] = Tiles.fraction((n - 100) / 64f);
            powers[n] = (n - 100) / 16f;
        }
        float[] re = new float[turns.length];
        float[] im = new float[turns.length];

        Tiles.exp(powers);
        Tiles.polar(powers, turns, re, im);

        for (int n = 0; n < turns.length; n++) {
            Complex exact =
                    new Complex(1 / 16.0, Math.PI / 32).multiply(n - 100).exp();
            assertClose(new Complex(re[n], im[n]).divide(exact), Complex.ONE, 2e-5);
        }
    }

    /** From SciPy. */
    @ParameterizedTest
    @CsvSource({"0.5, -0.20788622497735454", "1.5, -0.025485201889833053", "4.5, -0.0030916692472158225"})
    void zetaIsRightBelowZero(double argument, double zeta) {
        assertThat(EndWeights.zetaBelowZero(argument)).isCloseTo(zeta, within(1e-11));
    }

    /** ∫ l^a·exp(−sl) dl = Γ(1 + a)/s^(1 + a). The plain rule is off by 0.2 or 1.5, and is to gain 2 or 4 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 2, 0.3, 2e-3",
        "0.5, 2, -1, 1e-2",
        "0.5, 0.5, 0.4, 2e-5",
        "-0.5, 2, 0.3, 1.5e-2",
        "-0.5, 0.5, 0.4, 1.5e-4",
        "-1.5, 0.5, 0.4, 2e-4"
    })
    void theEndWeightsIntegrateAWaveThatGoesAsARoot(double power, double band, double turn, double error) {
        Complex rate = new Complex(0.01, turn);
        double[] weights = EndWeights.forBand(power, band);
        Complex sum = IntStream.range(0, 4000)
                .mapToObj(lag -> rate.multiply(-lag)
                        .exp()
                        .multiply((lag == 0 ? 0 : Math.pow(lag, power)) + (lag < weights.length ? weights[lag] : 0)))
                .reduce(Complex.ZERO, Complex::add);

        assertClose(sum, rate.pow(-1 - power).multiply(Gamma.gamma(2 + power) / (1 + power)), error);
    }

    /** The last case has thousands of waves, whose hyperbolic sines would overflow. */
    @ParameterizedTest
    @CsvSource({"2, 40, 1e-3", "2, 40, 1e-6", "0, 10, 1e-5", "40, 300, 1e-4", "40, 20, 1e-3"})
    void thePlaneWavesGiveTheGreenFunctionBeyondTheLag(double heights, double lag, double epsilon) {
        PlaneWaves waves = PlaneWaves.of(new Dispersion(K, 0), 5000, heights, lag, epsilon);

        for (double run : new double[] {lag, 3 * lag, 5000}) {
            for (double rise : new double[] {0, heights / 3, -heights / 2}) {
                Complex sum = IntStream.range(0, (int) waves.count())
                        .mapToObj(q -> waves.wavenumber(q)
                                .multiply(waves.wavenumber(q)
                                        .multiply(-run / (2 * K))
                                        .add(rise))
                                .multiply(Complex.I)
                                .exp()
                                .multiply(waves.weight(q)))
                        .reduce(Complex.ZERO, Complex::add);

                assertClose(
                        sum.divide(ComplexUtils.polar2Complex(
                                Math.sqrt(K / (2 * Math.PI * run)), K * rise * rise / (2 * run) - Math.PI / 4)),
                        Complex.ONE,
                        3 * epsilon);
            }
        }
    }

    @Test
    void runsOfEvenHeightsAreFoundUpToTheirLimit() {
        double[] heights = DoubleStream.concat(Arrays.stream(Grids.linear(0.1, 5, 0.1)), DoubleStream.of(5.100001, 7))
                .toArray();

        assertThat(IntStream.of(0, 40, 50, 51).map(first -> Reception.evenRun(heights, first)))
                .containsExactly(40, 10, 2, 1);
    }

    /** One sample of 1 m, in the middle of a level run of cells of 0.5 m. */
    @Test
    void aBumpOverlooksTheWaterBesideIt() {
        double[] x = Grids.linear(0, 40, 0.5);
        Surface spike = Surface.of(
                x, Arrays.stream(x).map(at -> at == 20 ? 1 : 0).toArray(), new double[x.length], new double[x.length]);
        double[] angles = new Relief(RadioPath.over(spike, 0.03, 5, 5)).overlooking;

        assertThat(IntStream.of(40, 41, 37, 47, 25).mapToDouble(n -> angles[n]).toArray())
                .containsExactly(new double[] {0, 2, 1 / 1.5, 1 / 3.5, 1 / 7.5}, within(1e-12));
    }

    @Test
    void theNodesIntegrateASmoothFunctionAndAreCountedBeforehand() {
        RadioPath path = SurfaceSolverTest.THREE_WAVES;
        Spacing spacing = new Spacing(path, new Relief(path), Receivers.atTheEnd(5), new Fineness(2, 1));
        Nodes nodes = Nodes.alongChord(path, spacing, new Apron(0, 0.03));

        assertThat(IntStream.range(0, nodes.count)
                        .mapToDouble(j -> nodes.weight[j] * Math.exp(-Math.pow((nodes.x[j] - 500) / 50, 2)))
                        .sum())
                .isCloseTo(50 * Math.sqrt(Math.PI), within(1e-6));
        // The count takes a whole cell at each end, where nodes are densest.
        assertThat((double) nodes.count).isCloseTo(spacing.nodes, withinPercentage(2));
        assertThat(nodes.x[0]).isBetween(0.0, spacing.at(0));
        assertThat(nodes.x[nodes.count - 1]).isBetween(1000 - 1.01 * spacing.at(1000), 1000.0);
    }

    @Test
    void theCheapestSweepCostsFarLessThanTheDirectOneAndGrowsWithTheHeights() {
        RadioPath path = new RealSea(Spectrum.ofWind(7), 0.01, 20_000, 10, 10)
                .onFlatEarth()
                .realisation(0);
        BiFunction<RadioPath, Double, Sweep> cheapest =
                (each, nodes) -> Sweep.cheapest(each, new Relief(each), nodes, new Fineness(1, 1));
        Sweep flat = cheapest.apply(path, 1e5);

        assertThat(flat.termsPerNode())
                .isEqualTo(
                        (1e5 * flat.lag() / 20_000 + 64 * Math.ceil(flat.waves().count() / 32)) / 4)
                .isLessThan(125);
        assertThat(cheapest.apply(path.overEarth(8.5e6), 1e5).lag()).isGreaterThan(2 * flat.lag());
        assertThat(cheapest.apply(path, 20.0).termsPerNode()).isEqualTo(10);
    }
}
