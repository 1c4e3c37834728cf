package io.github.crestline.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.validation.check.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasesTest {
    /** The ITU's examples have ten digits. */
    @Test
    void theUsualAirGivesTheValidationExamplesOfTheRecommendation() {
        assertThat(ReferenceData.bundled().oracle("gases").rows())
                .hasSize(350)
                .allSatisfy(row -> assertThat(Gases.USUAL.decibelsPerKilometre(row.get("frequency_ghz")))
                        .isCloseTo(row.get("db_per_km"), withinPercentage(1e-6)));
    }

    /** The US Standard Atmosphere has 540.2 hPa and −17.5 °C at 5 km, and 120.4 hPa and −56.5 °C at 15 km. */
    @ParameterizedTest
    @CsvSource({"5000, 540.2, -17.5", "15000, 120.4, -56.5"})
    void theAirThinsAndCoolsAsTheStandardAtmosphereDoes(double height, double pressure, double celsius) {
        assertThat(Gases.USUAL.above(height).dryPressure()).isCloseTo(pressure, within(0.1));
        assertThat(Gases.USUAL.above(height).celsius()).isCloseTo(celsius, within(1e-9));
    }
}
