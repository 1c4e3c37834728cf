package io.github.crestline.medium;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.validation.check.ReferenceData;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest {
    @Test
    void givesAllOfPaulussCasesToTheirLastDigit() {
        assertThat(ReferenceData.bundled().oracle("duct_heights").rows())
                .filteredOn(row -> row.get("wind_knots") > 0)
                .hasSize(36)
                .allSatisfy(row -> assertThat(height(
                                row.get("air_c"),
                                row.get("sea_c"),
                                row.get("humidity_percent"),
                                row.get("wind_knots") * 1852 / 3600))
                        .isCloseTo(row.get("duct_height_m"), within(0.05)));
    }

    @Test
    void aCalmIsTheLimitOfALightWind() {
        assertThat(height(18, 20, 80, 0)).isEqualTo(height(18, 20, 80, 1e-9)).isGreaterThan(1);
    }

    @Test
    void everyPossibleWeatherHasADuctOfAtMostFortyMetres() {
        Random random = new Random(1);
        for (int n = 0; n < 20_000; n++) {
            double height = height(
                    random.nextDouble(-40, 50),
                    random.nextDouble(-4, 40),
                    random.nextDouble(1.01, 100),
                    50 * Math.pow(random.nextDouble(), 3));
            assertThat(height).isBetween(0.0, 40.0);
        }
        assertThat(height(30, 32, 10, 15)).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({
        "288, 15, 75, 7, the air's temperature in °C",
        "15, 59, 75, 7, the sea's temperature in °C",
        "15, 15, 0.75, 7, a percentage",
        "15, 15, 101, 7, a percentage",
        "15, 15, NaN, 7, a percentage",
        "15, 15, 75, -1, the wind"
    })
    void refusesImpossibleReadings(double air, double sea, double humidity, double wind, String cause) {
        assertRefused(() -> new Weather(air, sea, humidity, wind), cause);
    }

    private static double height(double air, double sea, double humidity, double wind) {
        return new Weather(air, sea, humidity, wind).duct().height();
    }
}
