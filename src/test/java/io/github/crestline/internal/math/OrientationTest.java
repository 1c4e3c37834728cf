package io.github.crestline.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OrientationTest {
    @Test
    void saysOnWhichSideAPointIs() {
        assertThat(Orientation.turn(1, 5, 2, 7, 4, 12)).isEqualTo(1);
        assertThat(Orientation.turn(1, 5, 2, 7, 4, 10)).isEqualTo(-1);
        assertThat(Orientation.turn(1, 5, 2, 7, 4, 11)).isZero();
        assertThat(Orientation.turn(1, 5, 2, 5, 4, 5)).isZero();
    }

    @Test
    void seesADifferenceWhoseProductsUnderflow() {
        assertThat(Orientation.turn(0, 0, 0.125, 0, 0.25, Double.MIN_VALUE)).isEqualTo(1);
        assertThat(Orientation.turn(0, Double.MIN_VALUE, 0.125, 0, 0.25, 0)).isEqualTo(1);
    }

    /** Kettner and others' classroom example: a grid of points, one rounding apart, around the line y = x. */
    @Test
    void isRightWhereFloatingPointIsNot() {
        double step = Math.ulp(0.5);
        for (int i = 0; i < 128; i++) {
            for (int j = 0; j < 128; j++) {
                assertThat(Orientation.turn(0.5 + i * step, 0.5 + j * step, 12, 12, 24, 24))
                        .isEqualTo(Integer.signum(j - i));
                assertThat(Orientation.turn(0.5 + i * step, -0.5 - j * step, 12, -12, 24, -24))
                        .isEqualTo(Integer.signum(i - j));
            }
        }
    }
}
