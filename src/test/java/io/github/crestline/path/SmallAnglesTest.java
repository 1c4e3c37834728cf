package io.github.crestline.path;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.support.Fixtures;
import org.junit.jupiter.api.Test;

class SmallAnglesTest {
    @Test
    void theBaseCaseIsWithinTheApproximation() {
        assertThat(SmallAngles.check(Fixtures.BASE)).isEmpty();
    }

    @Test
    void namesTheSteepScreensWithoutBlamingUnits() {
        assertThat(message(Fixtures.BASE.withHeights(31, 16))).endsWith("at screens 1-2, 100: slopes exceed 0.3");
    }

    @Test
    void suspectsKilometresWhenTheWholePathIsSteep() {
        assertThat(message(Fixtures.path(0.01, 5.05, 10, 10, 2.5, 0)))
                .contains("small-angle model does not apply", "km");
        assertThat(message(Fixtures.path(0.01, 5.05, 10, 20))).contains("km");
    }

    @Test
    void suspectsAWavenumberWhenTheWaveIsLong() {
        assertThat(message(Fixtures.path(628.3, 100_000, 10, 10, 50_000, 0)))
                .contains("wavenumber", "the wavelength is 0.01 m");
    }

    private static String message(RadioPath path) {
        return SmallAngles.check(path).orElseThrow().message();
    }
}
