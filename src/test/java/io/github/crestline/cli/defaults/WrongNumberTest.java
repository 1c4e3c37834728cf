package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input is used or refused, and a number that is known to be wrong is not printed as right. */
class WrongNumberTest extends InAFolder {
    private static final String WEATHER = " --air-temperature 18 --sea-temperature 20 --humidity 80 --wind 7";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | ''", ",earth_radius_m | ,", ",duct_height_m | ,"})
    void aSeaCaseMustNameAnEarthThatMatters(String heading, String cell) throws IOException {
        write("own/cases.csv", HEAD + ",beamwidth_deg" + heading + "~far,0.03,40000,10,10,3" + cell);

        solveOwn().assertRefused("give 8500000 for the usual earth, or flat");
        gradeOwn("case,db~far,0", "").assertRefused("names no earth");
    }

    @Test
    void withItsEarthItGivesTheLevelOfTheOptions() throws IOException {
        write(
                "own/cases.csv",
                HEAD + ",beamwidth_deg,earth_radius_m~far,0.03,40000,10,10,3,8500000~near,0.03,300,2,1.1,10,");
        Run options =
                Run.of("solve --sea-state 0 --wavelength 3cm --distance 40km --tx-height 10 --rx-height 10 --beamwidth"
                        + " 3 --format csv");

        // Each is solved to 1e-3 in W or better.
        assertThat(solveOwn().number("magnitude", 0)).isCloseTo(options.number("magnitude", 0), within(2e-3));
    }

    @Test
    void pastTheHorizonARowMustNameItsEarth() {
        String row = "solve --wavelength 1cm --spacing 50 --tx-height 5 --rx-height 5 --distance ";

        Run.of(row + "20km").assertRefused("past the radio horizon");
        assertThat(Run.of(row + "20km --earth-radius flat").err()).isEmpty();
        assertThat(Run.of(row + "16km").err()).contains("warning: the earth is taken as flat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '' | '' | screens.csv | case,x_m,height_m,cover_m~a,400,0,20 | 'cover_m' would not be used
            ,wind | ,7 | screens.csv | case,x_m,height_m~a,400,0 | 'wind' would not be used
            ,frequency_ghz | ,35 | screens.csv | case,x_m,height_m~a,400,0 | not that of the wavelength
            ,beamwidth_deg,plane | ,3,v | cosines.csv | case,amplitude_m,length_m,phase_rad | 'plane' would not be used
            ,beamwidth_deg | ,3 | refractivity.txt | anything | Save it as refractivity.csv
            ,beamwidth_deg | ,3 | air.csv | case,height_m,m_units~a,0,330~a,90,340 | Save it as refractivity.csv
            """)
    void whatLooksLikeInputAndWouldNotBeUsedStopsTheRun(
            String heading, String cell, String file, String text, String cause) throws IOException {
        write("own/cases.csv", HEAD + heading + "~a,0.03,1000,5,5" + cell);
        write("own/" + file, text);

        solveOwn().assertRefused(cause);
    }

    @Test
    void labelsAndResultsMayStandBesideACase() throws IOException {
        write("own/cases.csv", HEAD + ",frequency_ghz,site,measured_db,note_tide~a,0.03,1000,5,5,10,Dover,-3,1.5");
        write("own/screens.csv", "case,x_m,height_m~a,400,5");

        assertThat(solveOwn().number("re", 0)).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aDuctIsReadUnderItsUsualNames() throws IOException {
        String link = "solve --sea-state 0 --wavelength 3cm --distance 20km --tx-height 10 --rx-height 5 --beamwidth"
                + " 3 --format csv ";
        write("own/cases.csv", HEAD + ",beamwidth_deg,evaporation_duct_height_m~a,0.03,20000,10,5,3,13");
        assertThat(solveOwn().number("db", 0))
                .isCloseTo(Run.of(link + "--duct-height 13").number("db", 0), within(0.05));

        write("own/cases.csv", HEAD + ",beamwidth_deg~a,0.03,20000,10,5,3");
        Path air = write("own/Refractivity.csv", "case,height_m,m_units~a,0,330~a,40,335~a,70,320~a,200,335");
        assertThat(solveOwn().number("db", 0))
                .isCloseTo(Run.of(link + "--refractivity {}", air).number("db", 0), within(0.05));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,5~2000,-40~5000,-60~8000,-30~10000,5 | sea bed
            0,0~2500,0~5000,0~7500,0~10000,0       | would reflect as water does
            0,212~1000,200~9000,200~10000,215      | would reflect as water does
            """)
    void terrainThatLooksLikeWaterIsRefusedUnlessItIsCalledLand(String points, String cause) throws IOException {
        String solve = "solve --frequency 3GHz --tx-height 23.5 --rx-height 23.5 --terrain {}";
        Path file = write("ground.csv", "x_m,height_m~" + points);

        Run.of(solve, file).assertRefused(cause);
        assertPasses(Run.of(solve + " --dry-land", file));
    }

    @Test
    void aPlainThatAHillHidesIsTerrain() throws IOException {
        Path file = write("ground.csv", "x_m,height_m~0,0~2500,0~6000,0~7500,80~10000,0");

        assertPasses(Run.of("solve --frequency 3GHz --tx-height 23.5 --rx-height 23.5 --terrain {}", file));
    }

    @Test
    void theWeatherAloneGivesTheDuctOfCoare() {
        assertThat(Run.of("sea" + WEATHER).out())
                .isEqualTo(Run.of("sea --duct-model coare" + WEATHER).out());
    }

    /** The ITU's validation example gives 14.7783 dB/km at 60 GHz. At the masts' 5 m the air is 0.1% thinner. */
    @Test
    void theLossIncludesTheGases() throws IOException {
        write("own/cases.csv", HEAD + "~a," + 299_792_458 / 60e9 + ",5000,5,5");
        Path screens = write("own/screens.csv", "case,x_m,height_m");
        double expected = 20 * Math.log10(4 * Math.PI * 5000 * 60e9 / 299_792_458) + 5 * 14.7783;

        for (Run run : List.of(
                solveOwn(),
                Run.of(
                        "solve --frequency 60GHz --distance 5km --tx-height 5 --rx-height 5 --format csv --screens {}",
                        screens))) {
            assertThat(run.number("loss_db", 0)).isCloseTo(expected, within(0.074));
        }
    }

    /** P.676 gives 3.5 dB for this air, to two digits, where its usual air takes 1.5. */
    @Test
    void theGasesAreThoseOfTheWeather() {
        Run run = Run.of("solve --frequency 35GHz --distance 15km --tx-height 10 --rx-height 10 --model raised-mirror"
                + " --air-temperature 28 --sea-temperature 29 --humidity 77 --wind 4 --format csv");

        assertThat(run.number("gas_db", 0)).isCloseTo(3.5, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--frequency 1.2THz --crests 1 --spacing 50 --tx-height 1 --rx-height 1",
                "--frequency 162MHz --distance 150km --sea-state 0 --tx-height 30 --rx-height 15 --model raised-mirror"
            })
    void aLossThatIsKnownToBeWrongIsEmpty(String link) {
        Run run = Run.of("solve --format csv " + link);

        assertThat(run.column("db")).doesNotContain("");
        assertThat(run.column("loss_db")).containsExactly("");
    }

    /** The two rays of a mirror. A beam of 90° takes 0.9% of the reflection, and the solver adds 0.1%. */
    @Test
    void theDefaultBeamLeavesTheNullsOpen() {
        Run run = Run.of("solve --sea-state 0 --earth-radius flat --frequency 9.4GHz --distance 300 --tx-height 20"
                + " --rx-height 9.5:10.5:0.05 --format csv");

        for (int row = 0; row <= 20; row++) {
            double rx = run.number("rx_height_m", row);
            double direct = Math.hypot(300, 20 - rx);
            double reflected = Math.hypot(300, 20 + rx);
            Complex image = ComplexUtils.polar2Complex(
                    Math.sqrt(direct / reflected), 2 * Math.PI * 9.4e9 / 299_792_458 * (reflected - direct));
            assertThat(run.number("magnitude", row))
                    .isCloseTo(Complex.ONE.subtract(image).abs(), within(0.012));
        }
    }

    @Test
    void aCellThatTheDefaultBeamShapesIsOutOfRange() throws IOException {
        String coverage = "coverage --sea-state 0 --model ament --wavelength 3cm --distance 300 --tx-height 30"
                + " --rx-height 40 --ranges 10 --out {}";

        assertThat(Run.of(coverage, folder).err()).contains("depends on the beams' width");
        assertThat(Run.of(coverage + " --beamwidth 10", folder).err()).doesNotContain("depends on the beams' width");
    }

    @Test
    void anEstimatedErrorPutsASumOutOfRange() {
        Run run = Run.of("solve --wavelength 1cm --crests 13 --spacing 50 --tx-height 4.25 --rx-height 4.5 --sigma 0.4"
                + " --model corrected --format csv");

        assertThat(run.column("broken")).containsExactly("eq1+estimated-error");
        assertThat(run.column("in_range")).containsExactly("false");
    }

    @Test
    void soDoesAirThatIsWarmerThanTheSea() {
        Run run = Run.of("solve --wavelength 3cm --distance 2km --tx-height 5 --rx-height 5 --format csv"
                + WEATHER.replace("18", "21"));

        assertThat(run.column("broken")).containsExactly("stable-air");
        assertThat(run.column("in_range")).containsExactly("false");
    }

    /** The settled model's range ends at a σ of 0.07 m here. The last σ is the one within it. */
    @Test
    void eachRowOfAnEnsembleHasItsOwnConditions() {
        Run run = Run.of("ensemble --wavelength 1cm --crests 20 --spacing 50 --sigma 0.4:0.01:-0.39 --tx-height 7"
                + " --rx-height 7 --model settled --realisations 20 --format csv");

        assertThat(run.column("in_range")).containsExactly("false", "true");
        assertThat(run.err()).contains("at sigma = 0.4 m, settled");
    }
}
