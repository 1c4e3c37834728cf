package io.github.crestline.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.path.NoAnswerException;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {

    /** With no error to spare, two powers in a row make the rounding of a look-up nine times as large. */
    @ParameterizedTest
    @CsvSource({"0, 9e-15", "1e-13, 1e-13", "5e-10, 5e-10"})
    void theBendFactorIsItsExponentialButForANegligibleError(double negligible, double allowed) {
        Panels panels = new Panels(9, 8);
        Complexes factors = new Complexes(panels.nodes().length);
        for (double rate : Grids.geometric(0.5, 1e6, 300)) {
            new BendFactor(47, negligible).fill(rate, panels, factors);

            assertThat(factors.count)
                    .isEqualTo(Arrays.stream(panels.nodes())
                            .filter(node -> rate * node < 47)
                            .count());
            for (int i = 0; i < factors.count; i++) {
                double x = rate * panels.nodes()[i];
                Complex exact = new Complex(-x, x).exp();
                // A power's node and this one differ by up to six roundings, each of which moves the exponent by x.
                Fixtures.assertClose(
                        new Complex(factors.re[i], factors.im[i]), exact, (allowed + 1e-15 * x) * exact.abs());
            }
        }
    }

    /** Every remainder of the columns is tried, and what lies beyond the vector's end must not count. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void aMatrixTimesAVectorIsTheSumOfItsColumns(int count) {
        Complexes in = new Complexes(7);
        Arrays.fill(in.re, Double.NaN);
        Arrays.fill(in.im, Double.NaN);
        Arrays.fill(in.re, 0, count, 1);
        Arrays.fill(in.im, 0, count, -2);
        in.count = count;
        Complexes out = new Complexes(5);
        Arrays.fill(out.re, Double.NaN);

        new RealMatrix(5, 7, (row, column) -> 100 * row + column).multiply(in, out, 4);

        assertThat(out.count).isEqualTo(4);
        for (int row = 0; row < 4; row++) {
            double sum = 100.0 * row * count + count * (count - 1) / 2.0;
            assertThat(new double[] {out.re[row], out.im[row] + 2 * sum}).containsExactly(sum, 0);
        }
    }

    @Test
    void theFalloffIsTheExponentialOnAndBeyondItsTable() {
        for (double x : Grids.geometric(1e-9, 700, 5000)) {
            // The table's entry, the series, their product and the expected value round by up to an ulp each.
            assertThat(Falloff.of(x)).isCloseTo(Math.exp(-x), within(4 * Math.ulp(Math.exp(-x))));
        }
        assertThat(Falloff.of(Math.nextDown((double) Falloff.LARGEST)))
                .isCloseTo(Math.exp(-48), withinPercentage(1e-12));
    }

    @Test
    void aPhaseOfAQuadrillionTurnsKeepsItsFraction() {
        // (2²⁷ + 1)²/8 = 2⁵¹ + 2²⁵ + 1/8, and a double has no room for the eighth.
        Fixtures.assertClose(
                LinkPhase.of(1, 3, -1, 7, 0x1p27, LinkPhase.plainTurns(1e-9)),
                new Complex(Math.sqrt(0.5), Math.sqrt(0.5)),
                4e-16);
    }

    /** On the unit interval the slowest mode is a quarter wave, and the next three quarters. */
    @ParameterizedTest
    @ValueSource(ints = {2, 16})
    void theSlowModesKeepTheirDigitsHoweverFineTheFirstPanel(int panels) {
        for (boolean odd : new boolean[] {false, true}) {
            Modes modes = new Modes(new Panels(panels, 11), odd);

            assertThat(modes.rate(0)).isCloseTo(Math.PI * Math.PI / 16, withinPercentage(1e-11));
            assertThat(modes.rate(1)).isCloseTo(9 * Math.PI * Math.PI / 16, withinPercentage(1e-11));
        }
    }

    /** The mesh is built here, not shared: a Gaussian off the centre must spread as the heat equation says. */
    @Test
    void modesOnASplitMeshDiffuseAGaussian() {
        Panels panels = new Panels(3, 14);
        Modes even = new Modes(panels, false);
        Modes odd = new Modes(panels, true);
        Mesh mesh = new Mesh(new Panels(5, 14), even, odd);
        DoubleBinaryOperator gaussian = (s, spread) -> Math.exp(-(s - 0.05) * (s - 0.05) / spread) / Math.sqrt(spread);
        Contour values = new Contour(mesh.size());
        for (int i = 0; i < mesh.size(); i++) {
            values.above().re[i] = gaussian.applyAsDouble(mesh.nodes()[i], 0.01);
            values.below().re[i] = gaussian.applyAsDouble(-mesh.nodes()[i], 0.01);
        }
        Contour amplitudes = new Contour(even.count());
        values.setReach(mesh.size());
        mesh.analyse(values, amplitudes, even.count());
        for (int q = 0; q < even.count(); q++) {
            amplitudes.above().re[q] *= Math.exp(-0.02 * even.rate(q));
            amplitudes.below().re[q] *= Math.exp(-0.02 * odd.rate(q));
        }
        mesh.synthesise(amplitudes, values);

        // Values at points have half the digits of integrals, counted from the peak.
        double tolerance = Math.sqrt(new Resolution(13).unitError()) * gaussian.applyAsDouble(0.05, 0.03);
        for (int i = 0; i < mesh.size(); i++) {
            assertThat(values.above().re[i])
                    .isCloseTo(gaussian.applyAsDouble(mesh.nodes()[i], 0.03), within(tolerance));
            assertThat(values.below().re[i])
                    .isCloseTo(gaussian.applyAsDouble(-mesh.nodes()[i], 0.03), within(tolerance));
        }
    }

    /** The modes are orthonormal on each side, so an even one that is cut off below the top keeps half of itself. */
    @Test
    void aModeOnOneSideHasHalfItsAmplitude() {
        Panels panels = new Panels(3, 8);
        Modes even = new Modes(panels, false);
        Modes odd = new Modes(panels, true);
        Mesh mesh = new Mesh(panels, even, odd);
        Complexes values = new Complexes(mesh.size());
        System.arraycopy(even.sample(2, panels), 0, values.re, 0, mesh.size());
        System.arraycopy(odd.sample(1, panels), 0, values.im, 0, mesh.size());
        values.count = mesh.size();
        Complexes amplitudes = new Complexes(8);

        mesh.analyseAbove(values, amplitudes, 4);

        for (int q = 0; q < 4; q++) {
            // The rotations leave the modes orthogonal to a few roundings for each node.
            assertThat(amplitudes.re[2 * q]).isCloseTo(q == 2 ? 0.5 : 0, within(1e-13));
            assertThat(amplitudes.im[2 * q + 1]).isCloseTo(q == 1 ? 0.5 : 0, within(1e-13));
        }
    }

    @Test
    void theSharpestBendMayBeUpOrDownAndToAScreenOrAReceiver() {
        // Arrivals at the second top have slopes of -0.1 and 0.1, and the third top lies at -0.3 from it.
        VisibilityGraph graph = new VisibilityGraph(Fixtures.path(0.01, 400, 30, 0, 100, 0, 200, 10, 300, -20));

        assertThat(graph.sharpestBend(2, 400, -500, 10)).isCloseTo(0.4, within(1e-15));
        assertThat(graph.sharpestBend(2, 400, 0, 110)).isCloseTo(0.6, within(1e-15));
        assertThat(graph.sharpestBend(3, 400, -120, -20)).isCloseTo(0.7, within(1e-15));
    }

    @Test
    void panelsAreTheFewestThatReachAWidth() {
        assertThat(DoubleStream.of(5, 0.4, 0.3, 0.1).mapToInt(Panels::needed)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aLinkCarriesExactlyTheModesThatOutlastIt() {
        Diffusion diffusion = Diffusion.of(new Resolution(9), 0.05);
        double[] decay = diffusion.decay(1);

        // The rates are (2q + 1)²π²/16: 0.6, 5.6, 15.4 and 30.2. This order's cutoff is 21.
        assertThat(decay).hasSize(6);
        assertThat(decay[2]).isCloseTo(Math.exp(-9 * Math.PI * Math.PI / 16), within(1e-12));
    }

    /** There are more lengths than slots, so many share one. */
    @Test
    void aKeptValueIsNeverThatOfAnotherLength() {
        AtomicInteger workedOut = new AtomicInteger();
        ByLength kept = new ByLength(length -> new double[] {length, workedOut.incrementAndGet()});

        assertThat(kept.at(50)).isSameAs(kept.at(50)).containsExactly(50, 1);
        assertThat(IntStream.range(0, 20_000).parallel().map(n -> 50 * (n % 5000)))
                .allMatch(length -> kept.at(length)[0] == length);
    }

    @Test
    void aSharpBendRefinesItsOwnMeshAndNoFurtherThanItNeeds() {
        // The first crest bends the ray from the transmitter to the receiver by 0.2 + 0.002 rad.
        Plan plan = Plan.within(Fixtures.BASE, new VisibilityGraph(Fixtures.BASE), new Resolution(7), 10);
        Mesh mesh = plan.mesh(1);
        double firstPanel = Arrays.stream(mesh.weights()).limit(8).sum();

        assertThat(firstPanel * plan.decayPerSlope() * 0.202)
                .isBetween(Resolution.FIRST_PANEL_IN_DECAYS / Resolution.GRADING, Resolution.FIRST_PANEL_IN_DECAYS);
        assertThat(plan.mesh(50).size()).isLessThan(mesh.size());
    }

    @Test
    void rotationsThatCannotConvergeSaySo() {
        assertThatThrownBy(() -> JacobiRotations.orthogonalise(new double[][] {{1, Double.NaN}, {1, 1}}))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("did not converge");
    }

    /** Rounded slopes on a straight line can make the sharpest bend zero, or even negative. */
    @Test
    void aBendOfNothingNeedsOnePanel() {
        assertThat(DoubleStream.of(0.0, -0.0, -1e-17).mapToInt(decay -> Panels.needed(4 / decay)))
                .containsOnly(1);
    }
}
