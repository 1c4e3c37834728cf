package io.github.crestline.medium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.input.InvalidInputException;
import java.util.Map;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoareDuctTest {
    /**
     * Another program's profiles from NOAA's scales. They are rounded to 0.01, and its formula for N may differ by 0.2%
     * of the change.
     */
    @ParameterizedTest
    @CsvSource({
        "18, 20, 80, 7, 8.9, -1.79, -2.54, 0.26",
        "26, 28, 75, 4, 9.7, -2.64, -3.63, -1.27",
        "10, 15, 70, 12, 11.2, -2.09, -3.31, -1.02",
        "20, 20, 85, 1.5, 4.6, -0.71, -0.47, 2.98",
        "16, 15, 70, 6, 32, -1.84, -3.60, -4.44",
        "20, 15, 85, 5, 0, 1.44, 4.89, 15.16"
    })
    void theProfileIsThatOfAnotherProgram(
            double air, double sea, double humidity, double wind, double height, double at3, double at10, double at40) {
        CoareDuct duct = new Weather(air, sea, humidity, wind).coare();

        assertThat(duct.ductHeight()).isCloseTo(height, within(height > 20 ? 0.5 : 0.05));
        Map.of(3, at3, 10, at10, 40, at40)
                .forEach((z, expected) -> assertThat(duct.modified(z) - duct.modified(1))
                        .isCloseTo(expected, within(0.005 + 0.002 * Math.abs(expected))));
    }

    @Property(tries = 300)
    void anyWeatherGetsAProfileOrAClearRefusal(
            @ForAll @DoubleRange(min = -40, max = 50) double air,
            @ForAll @DoubleRange(min = -4, max = 40) double sea,
            @ForAll @DoubleRange(min = 1.01, max = 100) double humidity,
            @ForAll @DoubleRange(min = 0, max = 50) double wind,
            @ForAll @DoubleRange(min = 1, max = 50) double height) {
        try {
            CoareDuct duct = new Weather(air, sea, humidity, wind).coare(height);

            // Saturated air at 50 °C has an N of 690, and no air at the sea has less than 240.
            assertThat(DoubleStream.of(0.05, 1, 10, 100, 300).map(duct::modified))
                    .allMatch(m -> Math.abs(m) < 690 - 240 + 50);
            assertThat(duct.ductHeight()).isBetween(0.0, duct.top());
        } catch (InvalidInputException e) {
            assertThat(e).hasMessageStartingWith("COARE has no profile for this weather");
        }
    }

    @Property(tries = 100)
    void ordinaryUnstableWeatherIsNeverRefused(
            @ForAll @DoubleRange(min = 0.5, max = 8) double cooler,
            @ForAll @DoubleRange(min = 2, max = 32) double sea,
            @ForAll @DoubleRange(min = 40, max = 95) double humidity,
            @ForAll @DoubleRange(min = 0, max = 25) double wind) {
        assertThat(new Weather(sea - cooler, sea, humidity, wind).coare().ductHeight())
                .isBetween(0.0, CoareDuct.HIGHEST);
    }

    /** By the steam tables, 17.06 hPa saturates air at 15 °C and 23.39 hPa at 20 °C. */
    @Test
    void aDewPointGivesItsHumidity() {
        assertThat(Weather.ofDewPoint(20, 20, 15, 5).humidityPercent()).isCloseTo(100 * 17.06 / 23.39, within(0.05));
    }
}
