package io.github.crestline.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.study.Steps;
import io.github.crestline.support.Fixtures;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
    @Test
    void theBendFactorIsItsExponentialToRounding() {
        double[] nodes = Steps.linear(0, 30, 0.0037);
        double[] factors = new double[2 * nodes.length];
        int written = BendFactor.fill(2, nodes, 47, factors);

        assertThat(written)
                .isEqualTo(Arrays.stream(nodes).filter(node -> 2 * node < 47).count());
        for (int i = 0; i < written; i++) {
            Complex exact = new Complex(-2 * nodes[i], 2 * nodes[i]).exp();
            // Three roundings in the table, three in the product, and three in the expected value.
            Fixtures.assertClose(new Complex(factors[2 * i], factors[2 * i + 1]), exact, 1e-15 * exact.abs());
        }
    }

    @Test
    void aPhaseOfAQuadrillionTurnsKeepsItsFraction() {
        // (2²⁷ + 1)²/8 = 2⁵¹ + 2²⁵ + 1/8, and a double has no room for the eighth.
        Fixtures.assertClose(LinkPhase.of(1, 3, -1, 7, 0x1p27), new Complex(Math.sqrt(0.5), Math.sqrt(0.5)), 4e-16);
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

    @Test
    void panelsAreTheFewestThatReachAWidth() {
        assertThat(DoubleStream.of(5, 0.4, 0.3, 0.1).mapToInt(Panels::needed)).containsExactly(1, 2, 3, 4);
    }

    @Test
    void aLinkCarriesExactlyTheModesThatOutlastIt() {
        Diffusion diffusion = Diffusion.of(new Resolution(9), 0.05);
        double[] decay = diffusion.decay(1, 20);

        // The rates are (2q + 1)²π²/16: 0.6, 5.6, 15.4 and 30.2.
        assertThat(decay).hasSize(6);
        assertThat(decay[2]).isCloseTo(Math.exp(-9 * Math.PI * Math.PI / 16), within(1e-12));
    }

    @Test
    void aSharpBendRefinesItsOwnMeshAndNoFurtherThanItNeeds() {
        Plan plan = new Plan(Fixtures.BASE, new VisibilityGraph(Fixtures.BASE), new Resolution(7), 1);
        Mesh mesh = plan.mesh(1);
        double firstPanel = Arrays.stream(mesh.weights()).limit(8).sum();

        assertThat(firstPanel * plan.decayPerSlope())
                .isBetween(Resolution.FIRST_PANEL_IN_DECAYS / Resolution.GRADING, Resolution.FIRST_PANEL_IN_DECAYS);
        assertThat(plan.mesh(0).size()).isLessThan(mesh.size());
    }
}
