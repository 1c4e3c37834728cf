package io.github.crestline.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.support.Fixtures;
import java.math.BigDecimal;
import org.apache.commons.math3.complex.Complex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;

class UnitCircleTest {
    /** Steps of 1/1009 turn fall all over the cells of the table. */
    @Test
    void matchesArbitraryPrecisionAllRoundTheCircle() {
        Apfloat turn = ApfloatMath.pi(40).multiply(new Apfloat(2));
        for (int n = -1009; n <= 1009; n += 3) {
            double turns = n / 1009.0;
            Apfloat angle = new Apfloat(new BigDecimal(turns), 40).multiply(turn);
            Complex exact = new Complex(
                    ApfloatMath.cos(angle).doubleValue(), ApfloatMath.sin(angle).doubleValue());
            // An angle in the table is rounded to 3e-16 at most, and its sine and the products add two roundings.
            Fixtures.assertClose(UnitCircle.turned(1, turns), exact, 6e-16);
        }
    }

    @Test
    void wholeTurnsDropOutHoweverManyThereAre() {
        assertThat(UnitCircle.turned(3, 0x1p45 + 0.125)).isEqualTo(UnitCircle.turned(3, 0.125));
        assertThat(UnitCircle.turned(3, 1e300)).isEqualTo(new Complex(3));
    }

    @Test
    void anAngleInRadiansHasItsSize() {
        // Three roundings of a number near 2.
        Fixtures.assertClose(UnitCircle.polar(2, Math.PI / 3), new Complex(1, Math.sqrt(3)), 1e-15);
    }

    @Test
    void anAngleThatIsNoNumberGivesNone() {
        assertThat(UnitCircle.turned(1, Double.NaN).isNaN()).isTrue();
        assertThat(UnitCircle.turned(1, Double.POSITIVE_INFINITY).isNaN()).isTrue();
    }
}
