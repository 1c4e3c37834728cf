package io.github.crestline.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RowFamilyTest {
    @ParameterizedTest
    @EnumSource
    void aRowHasTheLengthTheAngleAndTheRatioThatWereAskedFor(RowFamily family) {
        for (int crests : new int[] {1, 2, 40}) {
            RadioPath path = family.path(crests, 1.3, 0.25, crests);
            double level = path.screens().meanLevel();

            assertThat(path.screens().count()).isEqualTo(crests);
            // Heights are rounded up by at most 0.1 mm, from 0.3 m or more.
            assertThat(Asymptotics.angleOverBoundary(path)).isBetween(1.3 - 1e-12, 1.3005);
            assertThat((path.rxHeight() - level) / (path.txHeight() - level)).isCloseTo(0.25, within(1e-4));
        }
    }

    @Test
    void anEvenRowIsThePapersCalmSea() {
        // γ_b is 10 mrad, and 2h/D is twice that.
        assertThat(RowFamily.EVEN.path(3, 2, 1, 9)).isEqualTo(RadioPath.overCalmSea(0.01, 3, 50, 2, 2));
    }

    @ParameterizedTest
    @CsvSource({
        "EVEN, true, true", "JITTERED, true, false", "SCATTERED, true, false", "GROUPED, true, false",
        "PATCH, true, true", "ROUGH, false, true", "ROUGH_JITTERED, false, false", "CURVED, false, true"
    })
    void eachFamilyIsLevelAndEvenAsItsNameSays(RowFamily family, boolean isLevel, boolean isEven) {
        Screens row = family.path(30, 1, 1, 5).screens();

        assertThat(Arrays.stream(Fixtures.heights(row)).allMatch(height -> height == 0))
                .isEqualTo(isLevel);
        assertThat(IntStream.range(1, 30).allMatch(m -> Math.abs(row.x(m) - row.x(m - 1) - 50) < 1e-3))
                .isEqualTo(isEven);
    }
}
