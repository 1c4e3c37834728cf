package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.RefractivityFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundingTest {
    private static final String LIST = """
    00000 Observations at 00Z 01 Mar 2024

    ------------------------------------------
       PRES   HGHT   TEMP   DWPT   RELH   MIXR
        hPa     m      C      C      %    g/kg
    ------------------------------------------
     1020.0    -55
     1013.0      0   20.0   20.0    100  14.76
      950.0    550   15.0
      900.0   1000   10.0    0.0     50   4.26

    Station information and sounding indices
                 Station elevation: 0.0
    """;

    @TempDir
    Path folder;

    /**
     * The steam tables give 23.39 hPa at 20 °C and 6.11 hPa at 0 °C. Smith and Weintraub's N = 77.6·P/T + 3.73e5·e/T²
     * is then 369.7 and 275.1. It is good to 0.5%, and moist air holds 0.4% more than the tables.
     */
    @Test
    void aWyomingListGivesTheRefractivityOfItsWholeLevels() throws IOException {
        RefractivityFile read = read(LIST);

        assertThat(read.profile().heights()).containsExactly(0.0, 1000.0);
        assertThat(read.profile().values().get(0)).isCloseTo(369.7, within(1.0));
        assertThat(read.profile().values().get(1)).isCloseTo(275.1 + 157, within(1.0));
        assertThat(read.summary()).contains("a sounding at 2 heights", "passed over 2 levels");
        assertThat(read.warnings()).isEmpty();
    }

    /** The humidity of 49.77% is the ratio of the steam tables' 6.112 and 12.281 hPa. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "height_m,pressure_hpa,temperature_c,dew_point_c/0,1013,20,20/1000,900,10,0",
                "Height (km);Pressure (kPa);Temp (K);RH (%)/0;101,3;293,15;100/1;90;283,15;49,77",
                "z_m,p_pa,temperature_f,dew_point_f/0,101300,68,68/1000,90000,50,32",
                "time,pressure_hPa,geopotential height_m,temperature_C,dew point temperature_C,ice point temperature_C,"
                        + "relative humidity_%,humidity wrt ice_%/t,1020, "
                        + " ,9,9,9,9,9/t,1013,0,20,20,20,100,100/t,900,1000,10,0,0,50,50"
            })
    void anyTableOfThatAirGivesTheSameProfile(String text) throws IOException {
        List<Double> expected = read(LIST).profile().values();

        assertThat(read(text.replace('/', '\n')).profile().values())
                .zipSatisfy(expected, (one, other) -> assertThat(one).isCloseTo(other, within(0.02)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z_m,pressure,temp,rh/0,101.3,20,70/100,100.1,19,70 | pressure_kpa",
                "z_m,pressure,temp,rh/0,1013,20,0.7/100,1001,19,0.7 | look like fractions",
                "z_m,pressure,temp,rh/0,1013,293,70/100,1001,292,70 | temperature_k",
                "z_m,pressure,temp,dew point/0,1013,20,30/100,1001,19,15 | which no air has",
                "z_m,pressure,temp,dew point/900,910,20,10/1000,900,19,9 | Take a sounding from a lower station",
                "#YY MM DD hh mm WDIR WSPD/2024 03 01 11 40 120 7.0 | A profile is a University of Wyoming sounding",
                "Height AGL (m),M/0,330/100,341 | Its heights count from the sea"
            })
    void aSlipIsRefusedByItsCause(String text, String cause) {
        assertRefused(() -> read(text.replace('/', '\n')), cause);
    }

    /** Hot and dry, with N near 274; hot and moist, with N near 460; and two reports at 400 hPa, either way up. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "20,1008,38,-3/1000,902,29,-6",
                "5,1000,35,34/1000,896,28,27",
                "5,1013,20,15/3000,705,2,-8/7320,400,-25,-40/7318,400,-25.1,-40/9000,315,-38,-50",
                "9000,315,-38,-50/7318,400,-25.1,-40/7320,400,-25,-40/3000,705,2,-8/5,1013,20,15"
            })
    void realAirRaisesNoAlarm(String rows) throws IOException {
        assertThat(sounding(rows).warnings()).isEmpty();
    }

    @Test
    void twoSoundingsInOneTableAreStillSeen() throws IOException {
        assertThat(sounding("5,1013,20,15/3000,705,2,-8/10,1012,20,15/3100,696,1,-9")
                        .warnings())
                .singleElement()
                .asString()
                .contains("several profiles");
    }

    @Test
    void aStationOnACoastsHillsIsReadWithAWarning() throws IOException {
        RefractivityFile read = sounding("128,998,17,12/1000,901,14,2");

        assertThat(read.profile().heights()).containsExactly(0.0, 128.0, 1000.0);
        assertThat(read.warnings()).singleElement().asString().contains("starts 128 m above the sea");
    }

    @Test
    void aListThatCouldBeMisreadIsRefused() {
        assertRefused(() -> read(LIST + LIST), "a second sounding");
        assertRefused(() -> read(LIST.replaceAll(" +", " ")), "do not stand under their headings");
    }

    private RefractivityFile sounding(String rows) throws IOException {
        return read(("height_m,pressure_hpa,temperature_c,dew_point_c/" + rows).replace('/', '\n'));
    }

    private RefractivityFile read(String text) throws IOException {
        return RefractivityFile.read(Files.writeString(folder.resolve("sounding.txt"), text));
    }
}
