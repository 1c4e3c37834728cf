package io.github.crestline.multipath;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.support.Fixtures;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of the paper's equations, against a value or a property that comes from outside its code. */
@Tag("paper")
class PaperEquationsTest {
    @Test
    void eq1IsTheAngleAtWhichARayAcrossOneGapLosesAQuarterWave() {
        double drop = 50 * Asymptotics.boundaryAngle(0.01, 50);

        // Pythagoras, whose next term here is 6e-8 m.
        assertThat(Math.hypot(50, drop) - 50).isCloseTo(0.01 / 4, within(1e-7));
    }

    /** From Python's cmath, to six decimals. */
    @Test
    void eq4HasThePapersValueAtAClearanceOfOne() {
        assertClose(Asymptotics.edgeWave(1), new Complex(0.108494, -0.209816), 1e-6);
    }

    @Test
    void eq4TendsToTheExactWaveOfOneEdge() {
        // The first term that it leaves out is 3/(√2·π³·U⁵).
        assertClose(Asymptotics.edgeWave(10), KnifeEdge.edgeWave(10), 7e-7);
    }

    @Test
    void eq5IsRootTwoWhereTheRayOverACrestIsHalfAWaveLonger() {
        RadioPath path = Fixtures.path(0.01, 1000, 0, 0, 200, -Math.sqrt(0.01 * 200 * 800 / 1000));
        double top = path.screens().height(0);

        assertThat(Math.hypot(200, top) + Math.hypot(800, top) - 1000).isCloseTo(0.01 / 2, within(1e-7));
        assertThat(path.clearance(0)).isCloseTo(Math.sqrt(2), within(1e-12));
    }

    @Test
    void eq6HalvesTheWaveThatGrazesANeighbour() {
        assertClose(Asymptotics.shadowFactor(0), new Complex(0.5), 1e-15);
    }

    /** Python's cmath gives the size and the angle of 1 − c(U) at U = 1. */
    @Test
    void eq6FadesAndTurnsByThePapersConstants() {
        Complex wave = Complex.ONE.subtract(Asymptotics.shadowFactor(1));

        assertThat(wave.abs()).as("0.5·exp(−√(2/π))").isCloseTo(0.225140, within(1e-6));
        assertThat(Math.abs(Math.toDegrees(wave.getArgument())))
                .as("1.2 right angles")
                .isCloseTo(108, within(1e-9));
    }

    /** The paper says that the factor imitates the field behind one edge. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8, 1})
    void eq6TurnsItsPhaseTheSameWayAsTheExactFieldOfAnEdge(double clearance) {
        assertThat(KnifeEdge.field(clearance).getArgument()).isNegative();
        assertThat(Asymptotics.shadowFactor(clearance).getArgument()).isNegative();
    }

    @Test
    void eq7IsEq5ForTheRayFromTheAntennaToTheNextCrest() {
        assertThat(PaperEquations.eq7Clearance(0.01, 3, 350, 280))
                .isCloseTo(Fixtures.path(0.01, 350, 3, 0, 280, 0).clearance(0), within(1e-12));
    }

    /** An antenna that is level with two crests sees the farther one at grazing, which halves its wave. */
    @Test
    void eq8ShadesACrestOnTheTransmittersSide() {
        assertClose(shadingOf(Fixtures.path(0.01, 150, 0, 4, 50, 0, 100, 0), 1), new Complex(0.5), 1e-12);
    }

    @Test
    void eq8ShadesACrestOnTheReceiversSide() {
        assertClose(shadingOf(Fixtures.path(0.01, 150, 4, 0, 50, 0, 100, 0), 0), new Complex(0.5), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"0.801, false", "0.799, true", "-0.799, true", "-0.801, false"})
    void theLimitOnClearanceIsThePapersPointEight(double clearance, boolean isBroken) {
        assertThat(MultipathModel.CORRECTED.predict(Fixtures.oneEdge(clearance)).breaks(Condition.CLEARANCE))
                .isEqualTo(isBroken);
    }

    private static Complex shadingOf(RadioPath path, int crest) {
        return MultipathModel.CORRECTED
                .edgeWaves(path)
                .get(crest)
                .divide(MultipathModel.ASYMPTOTIC.edgeWaves(path).get(crest));
    }
}
