package io.github.crestline.medium;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MediumTest {
    private static final Air TABLE = new RefractivityTable(List.of(0.0, 10.0, 30.0), List.of(330.0, 320.0, 324.0));

    /** Water of salinity 35 at 15 °C conducts 4.2914 S/m, by the definition of salinity. The loss is 18·σ/f. */
    @Test
    void atLowFrequenciesTheLossIsThatOfTheConductivity() {
        assertThat(new SeaWater(15).permittivity(299.792458).getImaginary() * 0.001 / 18)
                .isCloseTo(4.2914, within(1e-4));
    }

    @Test
    void givenWaterIsLossyWhicheverTheSign() {
        Water water = new Water.Given(new Complex(4, -4));

        assertThat(water.permittivity(1)).isEqualTo(new Complex(4, 4));
        assertClose(water.impedance(1), new Complex(3, -1).divide(8), 1e-15); // √(3 + 4i) = 2 + i
        assertRefused(() -> new Water.Given(new Complex(1, 0)), "permittivity");
        assertRefused(() -> new SeaWater(59), "the sea's temperature");
    }

    @Test
    void anEvaporationDuctIsLeastAtItsHeight() {
        Air duct = new EvaporationDuct(13);

        assertThat(duct.modified(0)).isZero();
        assertThat(duct.modified(13)).isLessThan(duct.modified(12.99)).isLessThan(duct.modified(13.01));
        assertThat(duct.modified(13)).isCloseTo(1.625 * (1 - Math.log(13.00015 / 0.00015)), within(1e-12));
        assertThat(new EvaporationDuct(0).modified(80)).isEqualTo(new Earth(8e6).modified(80));
    }

    /** In a duct of no height M = z/8, which shows the height that is used. */
    @ParameterizedTest
    @CsvSource({"0, 0.05", "0.06, 0.05", "1, 0.5"})
    void aProfileIsConstantFarBelowItsLevellingHeightAndUntouchedFarAbove(double sigma, double least) {
        Air air = new EvaporationDuct(0);

        assertThat(8 * air.levelled(-1e4, sigma)).isEqualTo(least);
        assertThat(8 * air.levelled(1e4, sigma)).isEqualTo(1e4);
        assertThat(new Earth(1e6).levelled(-2, sigma)).isEqualTo(-2);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "4, -4", "10, -10", "25, -7", "30, -6", "115, 4"})
    void aTableIsLinearBetweenItsPointsAndStandardAboveThem(double height, double expected) {
        assertThat(TABLE.modified(height)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aTableMustAscendFromTheSea() {
        assertRefused(() -> new RefractivityTable(List.of(1.0), List.of(330.0)), "starting at 0 m");
        assertRefused(() -> new RefractivityTable(List.of(0.0), List.of()), "one value of M for each height");
        assertRefused(() -> new RefractivityTable(List.of(0.0, 0.0), List.of(1.0, 2.0)), "ascend");
        assertRefused(() -> new RefractivityTable(List.of(0.0), List.of(Double.NaN)), "a value of M");
    }

    @Test
    void aProfileHoldsTheCurvatureSoItTakesNoRadius() {
        Medium medium = Medium.of(TABLE);

        assertThat(medium.finiteRadius()).isEmpty();
        assertThat(medium.over(OptionalDouble.empty())).isEqualTo(medium);
        assertRefused(() -> medium.over(OptionalDouble.of(8.5e6)), "takes no radius");
    }
}
