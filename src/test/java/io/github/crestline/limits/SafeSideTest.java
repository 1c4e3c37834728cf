package io.github.crestline.limits;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SafeSideTest {
    private static final double[] VALUES = {6, 1, 2, 3, 4, 5};

    @Test
    void aLullBelowTheLastFailureDoesNotCount() {
        assertThat(SafeSide.from(VALUES, new double[] {0, 9, 0, 9, 1, 0}, 1)).hasValue(4);
    }

    @Test
    void aNanIsAFailure() {
        assertThat(SafeSide.from(VALUES, new double[] {0, 0, Double.NaN, 0, 0, 0}, 1))
                .hasValue(3);
    }

    @Test
    void twoValuesAboveTheLastFailureAreTooFew() {
        assertThat(SafeSide.from(VALUES, new double[] {0, 0, 0, 0, 9, 0}, 1)).isEmpty();
    }
}
