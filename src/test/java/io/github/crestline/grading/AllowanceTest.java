package io.github.crestline.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.input.InvalidInputException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class AllowanceTest {

    private static final Answer HALF = Answer.complex("a", new Complex(0.5));

    @Test
    void theDefaultIsAbsoluteInAStrongFieldAndRelativeInAWeakOne() {
        assertThat(Allowance.EXACT.at(1)).isEqualTo(1e-3);
        assertThat(Allowance.EXACT.at(0.01)).isEqualTo(5e-4);
        assertThat(Allowance.EXACT.at(0)).isZero();
        assertThat(Allowance.EXACT.at(Double.NaN)).isEqualTo(1e-3);
        assertThat(Allowance.inField(1e-3).at(0.01)).isEqualTo(1e-3);
    }

    /** A small change of x dB is a share x·ln(10)/20 of the field. */
    @Test
    void decibelsAreAShareOfTheField() {
        assertThat(Allowance.inLevel(0.1).inFieldAt(2)).isCloseTo(0.0230259, within(1e-7));
        assertThat(Allowance.inLevel(0.1).toleranceOfStandard(2)).isCloseTo(0.00230259, within(1e-8));
    }

    @Test
    void eachMeasureHasItsOwnError() {
        Answer turned = Answer.complex("a", new Complex(0, 0.25));

        assertThat(Allowance.inField(1).error(turned, HALF)).isEqualTo(Math.hypot(0.5, 0.25));
        assertThat(Allowance.inField(1).error(turned.withoutPhase(), HALF)).isEqualTo(0.25);
        assertThat(Allowance.inLevel(1).error(turned, HALF)).isCloseTo(6.0206, within(1e-4));
        // A quarter turn is π/2 nepers.
        assertThat(Allowance.inLevel(1).withPhase().error(turned, HALF)).isCloseTo(13.6438, within(1e-4));
        assertThat(Allowance.inLevel(1).withPhase().error(turned.withoutPhase(), HALF))
                .isCloseTo(6.0206, within(1e-4));
        assertThat(Allowance.inField(1).withPhase()).isEqualTo(Allowance.inField(1));
    }

    @Test
    void phasesAreComparedTheShortWayRoundAndNanMatchesOnlyNan() {
        Answer nan = Answer.complex("a", Complex.NaN);

        assertThat(Allowance.turn(3, -3)).isCloseTo(2 * Math.PI - 6, within(1e-15));
        assertThat(Allowance.turn(3, Double.NaN)).isInfinite();
        assertThat(Allowance.inLevel(1).error(nan, nan)).isZero();
        assertThat(Allowance.inLevel(1).error(nan, HALF)).isInfinite();
    }

    @Test
    void aStandardMustBeTwiceAsFine() {
        assertThatCode(() -> Allowance.inField(0.5).requireCoarserThan(0.25, 1)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Allowance.inField(0.5).requireCoarserThan(0.26, 1))
                .hasMessageContaining("good to only 0.26");
        assertThatThrownBy(() -> Allowance.inLevel(1e-7)).isInstanceOf(InvalidInputException.class);
        assertThat(Allowance.inField(1e-7).amount()).isEqualTo(1e-7);
    }

    @Test
    void itSaysAllThatItAllows() {
        assertThat(Allowance.EXACT.inFull(true)).isEqualTo("0.001 and 5% of the field");
        assertThat(Allowance.inField(0.1).inFull(true)).isEqualTo("0.1");
        assertThat(Allowance.inLevel(1).inFull(false)).isEqualTo("1 dB");
        assertThat(Allowance.inLevel(1).inFull(true)).isEqualTo("1 dB in level alone");
        assertThat(Allowance.inLevel(1).withPhase().inFull(true)).isEqualTo("1 dB and 6.6°");
        assertThat(Allowance.inLevel(1).describe(1.002)).isEqualTo("1.002 dB");
        assertThat(Allowance.inLevel(1).describe(Double.NaN)).isEmpty();
        assertThat(List.of(Allowance.inLevel(1).label(), Allowance.EXACT.label()))
                .containsExactly("error in dB", "error in W");
    }
}
