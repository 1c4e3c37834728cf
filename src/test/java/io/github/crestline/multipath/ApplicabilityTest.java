package io.github.crestline.multipath;

import static io.github.crestline.multipath.MultipathModel.ASYMPTOTIC;
import static io.github.crestline.multipath.MultipathModel.CORRECTED;
import static io.github.crestline.multipath.MultipathModel.SETTLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.support.Fixtures;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With λ = 1 cm and d = 50 m, γ_b is 0.01: an antenna at h meets eq. (1) out to 100·h. */
class ApplicabilityTest {
    private static RadioPath row(double txHeight, double rxHeight) {
        return RadioPath.overCalmSea(0.01, 10, 50, txHeight, rxHeight);
    }

    @Test
    void namesTheScreensThatSeeEitherAntennaTooLow() {
        assertThat(ASYMPTOTIC.predict(row(3.2, 2.1)).warnings())
                .extracting(Warning::condition, Warning::screens)
                .containsExactly(
                        tuple(Condition.BOUNDARY_ANGLE, List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)),
                        tuple(Condition.HALF_BOUNDARY_ANGLE, List.of(0, 1)),
                        tuple(Condition.ESTIMATED_ERROR, List.of()));
        assertThat(ASYMPTOTIC.predict(row(4.2, 9)).warnings())
                .singleElement()
                .asString()
                .endsWith("eq. (1) at screens 9-10");
    }

    @ParameterizedTest
    @CsvSource({
        "5.1,true,true,true",
        "5,true,true,true",
        "4.9,false,true,true",
        "2.5,false,false,true",
        "2.4,false,false,true",
        "0.56,false,false,true",
        "0.54,false,false,false"
    })
    void eachModelHasItsOwnLowestAngle(double height, boolean asymptotic, boolean corrected, boolean settled) {
        assertThat(Stream.of(ASYMPTOTIC, CORRECTED, SETTLED)
                        .map(model -> model.predict(row(height, height)).inRange()))
                .containsExactly(asymptotic, corrected, settled);
        assertThat(CORRECTED.predict(row(height, height)).breaks(Condition.HALF_BOUNDARY_ANGLE))
                .isEqualTo(height < 2.5);
    }

    @ParameterizedTest
    @CsvSource({
        "0.8,estimated-error",
        "0.79,clearance estimated-error",
        "0,clearance undefined",
        "-0.79,clearance line-of-sight",
        "-0.8,line-of-sight"
    })
    void oneScreenIsJudgedByItsClearance(double clearance, String broken) {
        assertThat(ASYMPTOTIC.predict(Fixtures.oneEdge(clearance)).warnings().stream()
                        .map(Warning::condition)
                        .filter(condition -> condition != Condition.ANTENNA_HEIGHT)
                        .map(Condition::code)
                        .collect(Collectors.joining(" ")))
                .isEqualTo(broken);
    }

    @Test
    void anAntennaAtOrBelowTheMeanLevelIsOutOfRange() {
        assertThat(CORRECTED.predict(row(10, 0)).breaks(Condition.ANTENNA_HEIGHT))
                .isTrue();
        assertThat(CORRECTED.predict(row(10, 0.01)).breaks(Condition.ANTENNA_HEIGHT))
                .isFalse();
        assertThat(CORRECTED.predict(Fixtures.path(0.01, 100, -1, -1)).warnings())
                .isEmpty();
    }

    @Test
    void steepRaysAreOutOfRange() {
        assertThat(CORRECTED.predict(row(16, 10)).warnings())
                .singleElement()
                .asString()
                .contains("small-angle", "screen 1:");
    }

    @Test
    void theSettledModelKnowsItsRoughnessAndAngle() {
        // Heights of 3 ± a have a standard deviation of a, and √(λd) is 0.707 m.
        DoubleFunction<RadioPath> zigzag =
                size -> Fixtures.reshaped(row(8.5, 20), (x, height) -> 3 + (x % 100 == 0 ? size : -size));

        assertThat(SETTLED.predict(zigzag.apply(0.07)).breaks(Condition.SETTLED_RANGE))
                .isFalse();
        assertThat(SETTLED.predict(zigzag.apply(0.14)).warnings())
                .last()
                .asString()
                .endsWith(": the roughness is 0.2, above 0.1");
        assertThat(SETTLED.predict(Fixtures.path(0.01, 400, 2.1, 9, 100, 2, 130, 2, 200, 2))
                        .warnings())
                .last()
                .asString()
                .endsWith("at 0.05 of the boundary angle, below 0.2; the gaps vary by 0.4 of their mean, above 0.3");
        assertThat(CORRECTED.predict(zigzag.apply(0.14)).breaks(Condition.SETTLED_RANGE))
                .isFalse();
        assertThat(SETTLED.predict(RadioPath.overCalmSea(0.01, 2, 50, 0.1, 1)).breaks(Condition.SETTLED_RANGE))
                .isTrue();
        assertThat(SETTLED.predict(Fixtures.oneEdge(0.01)).inRange()).isTrue();
    }
}
