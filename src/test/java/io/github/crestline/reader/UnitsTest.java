package io.github.crestline.reader;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.support.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({"1cm,0.01", "5.05km,5050", "3 MM,0.003", "1e3,1000", "\u22122m,-2", ".5,0.5", "10ft,3.048"})
    void lengthsAreScaledWithoutRounding(String text, double metres) {
        assertThat(Units.metres(text)).isEqualTo(metres);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "", "1,5", "30GHz", "0x10", "1d", "1nm"})
    void refusesWhatIsNoLength(String text) {
        Fixtures.assertRefused(() -> Units.metres(text), "is not a length");
    }

    @Test
    void nauticalMilesAreToldTheirSpelling() {
        Fixtures.assertRefused(() -> Units.metres("3NM"), "write nmi");
        assertThat(Units.metres("3nmi")).isEqualTo(5556);
    }

    @Test
    void aRangeEndsOnItsLastStep() {
        assertThat(Units.range("0:0.3:10cm")).containsExactly(0, 0.1, 0.2, 0.3);
        assertThat(Units.range("2:-1.5:-1.5")).containsExactly(2, 0.5, -1);
        Fixtures.assertRefused(() -> Units.range("1:2:0"), "does not lead");
        Fixtures.assertRefused(() -> Units.range("2:1:1"), "does not lead");
        Fixtures.assertRefused(() -> Units.range("1:2"), "FROM:TO:STEP");
        Fixtures.assertRefused(() -> Units.range("0:1e9:1e-9"), "limit on heights");
    }
}
