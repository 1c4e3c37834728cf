package io.github.crestline.path;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallAnglesTest {
    @Test
    void theBaseCaseIsWithinTheApproximation() {
        assertThat(SmallAngles.check(Fixtures.BASE)).isEmpty();
    }

    @Test
    void namesTheSteepScreensWithoutBlamingUnits() {
        assertThat(message(Fixtures.BASE.withHeights(31, 16)))
                .contains("at screens 1-2, 100: slopes exceed 0.3", "split-step-wide")
                .doesNotContain("km");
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

    @Test
    void theGroundAtTheFootOfAMastLeavesASolverInRange() {
        RadioPath hill = Fixtures.path(0.333, 10_000, 30, 30, 5000, 40);
        RadioPath withFoot = Fixtures.path(0.333, 10_000, 30, 30, 20, 0, 5000, 40, 9990, 2);
        Prediction prediction = new ReferenceSolver().predict(withFoot);

        assertThat(prediction.inRange()).isTrue();
        assertThat(Decibels.of(prediction.fieldOrThrow().abs()
                        / new ReferenceSolver().field(hill).abs()))
                .isBetween(-0.5, 0.5);
    }

    @Test
    void aSteepScreenNearTheRayOrSlippedKilometresStillPutItOutOfRange() {
        assertThat(List.of(Fixtures.path(0.333, 10_000, 30, 30, 20, 40), Fixtures.path(0.01, 5.05, 10, 10, 2.5, 0)))
                .allMatch(path -> new ReferenceSolver().predict(path).breaks(Condition.SMALL_ANGLES));
    }

    @Test
    void equalWarningsAreEqual() {
        RadioPath steep = Fixtures.BASE.withHeights(31, 16);

        assertThat(SmallAngles.check(steep))
                .isEqualTo(SmallAngles.check(steep))
                .hasSameHashCodeAs(SmallAngles.check(steep))
                .isNotEqualTo(SmallAngles.check(Fixtures.BASE.withHeights(16, 16)));
    }

    private static String message(RadioPath path) {
        return SmallAngles.check(path).orElseThrow().message();
    }
}
