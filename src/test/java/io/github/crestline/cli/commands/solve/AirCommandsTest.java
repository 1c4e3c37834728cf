package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.medium.Weather;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AirCommandsTest {
    private static final String RADIO = " --wavelength 10cm --distance 600 --tx-height 5 --rx-height 3 ";
    private static final String WEATHER = " --air-temperature 18 --sea-temperature 20 --humidity 70% --wind 7 ";

    @TempDir
    Path folder;

    /** PyWaveProp's levels. Its receiver is a point, which is worth up to 0.01 dB. */
    @ParameterizedTest
    @CsvSource({"h, 5.741", "Vertical, 5.247"})
    void aDuctOverAFlatSeaGivesTheLevelOfAnotherCode(String polarisation, double level) {
        Run run = Run.of(
                "solve --sea-state 0 --wavelength 3cm --distance 40km --tx-height 10 --rx-height 10 --beamwidth 3"
                        + " --duct-height 13 --permittivity 59.16-34.70j --format csv --polarization " + polarisation);

        assertThat(run.number("db", 0)).isCloseTo(level, within(0.02));
        // Friis: 32.45 + 20·log(40 km) + 20·log(9,993 MHz).
        assertThat(run.number("loss_db", 0) - run.number("gas_db", 0)).isCloseTo(144.483 - level, within(0.025));
        assertThat(run.err()).doesNotContain("warning", "radio horizon");
    }

    /** The impedance is √3/4, and at 0.1 rad Fresnel's coefficient is (ψ − Δ)/(ψ + Δ). The beams take 1.7% of it. */
    @ParameterizedTest
    @ValueSource(strings = {"4", "4+0i", "4-j0", "4E0+0e-3J"})
    void theGivenWaterReflectsAsFresnelSays(String permittivity) {
        Run run = Run.of(
                "solve --sea-state 0 --earth-radius flat --wavelength 10cm --distance 200 --tx-height 10 --rx-height 10"
                        + " --beamwidth 72.8 --polarisation v --format csv --permittivity " + permittivity);
        double reflected = (Math.sqrt(3) / 4 - 0.1) / (Math.sqrt(3) / 4 + 0.1) * 0.983;

        // Rays leave out terms of the order of λ/D/(ψ + Δ)², which is 2e-3.
        assertThat(Math.hypot(run.number("re", 0) - 1, run.number("im", 0))).isCloseTo(reflected, within(3e-3));
    }

    @Test
    void theSeasTemperatureSetsTheWater() {
        String solve = "solve --sea-state 0 --polarisation v --format csv" + RADIO;
        // Sea water at 3 GHz and 20 °C, by ITU-R P.527.
        double given = Run.of(solve + "--permittivity 70.31-38.18j").number("db", 0);

        assertThat(Run.of(solve).number("db", 0)).isCloseTo(given, within(1e-3));
        assertThat(Run.of(solve + "--sea-temperature 0").number("db", 0)).isNotCloseTo(given, within(1e-3));
    }

    @Test
    void aStandardProfileGivesTheLevelOfTheUsualEarth() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "height_m,m_units\n0,330\n85,340\n");
        String solve = "solve --sea-state 0 --wavelength 10cm --distance 15km --tx-height 10 --rx-height 10"
                + " --beamwidth 3 --format csv";

        // Each is within the tolerance of 1e-3.
        assertThat(Run.of(solve + " --refractivity {}", file).number("magnitude", 0))
                .isCloseTo(Run.of(solve).number("magnitude", 0), within(2e-3));
    }

    /** The horizon of two masts of 10 m is 2·4.12·√10 km away. */
    @ParameterizedTest
    @CsvSource({"1000, 448, true", "100, 320, false", "10, 331, true", "10, 320, false"})
    void aProfileKeepsTheNoteOnTheHorizonUnlessItsDuctCarriesTheLink(int height, int m, boolean noted)
            throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "height_m,m_units\n0,330\n" + height + "," + m + "\n");
        String err = Run.of(
                        "solve --sea-state 0 --wavelength 10cm --distance 20km --tx-height 10 --rx-height 10"
                                + " --beamwidth 3 --tolerance 0.01 --refractivity {}",
                        file)
                .err();

        assertThat(err.contains("26.1 km away for a receiver at 10 m in standard air. Most seas have"))
                .as(err)
                .isEqualTo(noted);
    }

    @Test
    void theWeatherGivesItsDuctToEveryCommandAndItsWindToTheSeaOnlyWhenAlone() throws IOException {
        double duct = new Weather(18, 20, 70, 7).duct().height();
        String neutral = WEATHER + " --duct-model paulus-jeske";
        Run alone = Run.of("sea --distance 100 --format csv" + WEATHER);
        Run beside = Run.of("sea --distance 100 --wave-height 0.5 --format csv" + neutral);

        assertThat(alone.number("wave_height_m", 0)).isCloseTo(0.22 * 49 / 9.81, within(1e-3));
        assertThat(beside.number("wave_height_m", 0)).isEqualTo(0.5);
        assertThat(beside.number("duct_height_m", 0)).isEqualTo(duct);
        assertThat(beside.err()).startsWith("note:").contains("duct of 16 m", "an estimate");
        assertThat(alone.number("duct_height_m", 0))
                .isEqualTo(new Weather(18, 20, 70, 7).coare().ductHeight());
        assertThat(alone.err()).contains("duct of 10.7 m", "by COARE");
        // The weather also sets the gases, so only the fields are the same.
        Map.of("solve", "re", "ensemble --realisations 2", "mean_re").forEach((command, field) -> {
            String options = command + " --wave-height 0.5 --format csv" + RADIO;
            assertThat(Run.of(options + neutral).column(field))
                    .isEqualTo(Run.of(options + "--duct-height " + duct).column(field))
                    .isNotEqualTo(Run.of(options).column(field));
        });
        Path surface = Files.writeString(folder.resolve("s.csv"), "x_m,height_m\n0,0\n600,0\n");
        assertThat(Run.of("solve --surface {}" + RADIO + neutral, surface).out())
                .startsWith("# evaporation duct of 16 m, horizontal polarisation\nmodel");
    }

    @ParameterizedTest
    @ValueSource(strings = {"surface", "raised-mirror"})
    void aCellOfTheCoverageInADuctIsWhatSolveGivesThere(String model) throws IOException {
        String options =
                " --wind 4 --wavelength 3cm --tx-height 5 --beamwidth 3 --duct-height 20 --polarisation v --model "
                        + model;
        Run.of("coverage --distance 2km --ranges 2 --rx-height 2:3:1 --out {}" + options, folder);
        Run cells = new Run(0, Files.readString(folder.resolve("coverage.csv")), "");

        assertThat(cells.number("re", 1))
                .isCloseTo(
                        Run.of("solve --distance 1km --rx-height 3 --format csv" + options)
                                .number("re", 0),
                        within(1e-2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--polarisation v", "--permittivity 70+3i", "--sea-temperature 5"})
    void theSeaCommandSaysWhichOptionsChangeNothing(String option) {
        Run plain = Run.of("sea --wind 5 --distance 100");
        Run run = Run.of("sea --wind 5 --distance 100 " + option);

        assertThat(run.out()).isEqualTo(plain.out());
        assertThat(run.err()).hasLineCount(1).contains(option.substring(0, option.indexOf(' ')), "nothing here");
        assertThat(plain.err()).isEmpty();
    }

    @Test
    void theDuctOfAProfileEndsWhereMIsLeast() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "height_m,m_units\n0,330\n50,336\n80,320\n300,346\n");
        Run run = Run.of("sea --sea-state 0 --format csv --refractivity {} --plot {}", file, folder.resolve("sea.png"));

        assertThat(run.number("duct_height_m", 0)).isEqualTo(80);
        assertThat(folder.resolve("sea.png")).isNotEmptyFile();
        assertThat(Run.of("sea --sea-state 0 --format csv").column("duct_height_m"))
                .containsExactly("");
        Run.of("sea --sea-state 0 --refractivity {} --out {}", file, file).assertRefused("would overwrite the input");
    }

    @Test
    void aModelThatTakesNoDuctLeavesItsRowEmptyBesideOneThatDoes() {
        for (String command : List.of("solve", "ensemble --realisations 2")) {
            Run run = Run.of(
                    command + " --wind 4 --duct-height 10 --model surface,kirchhoff,settled --format csv" + RADIO);

            assertThat(run.column(command.equals("solve") ? "db" : "db_50"))
                    .extracting(String::isEmpty)
                    .containsExactly(false, true, true);
            assertThat(run.err())
                    .contains("kirchhoff", "settled", "takes no duct or refractivity profile. Use the surface model")
                    .containsOnlyOnce("settled")
                    .doesNotContain("some seas");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--wind 4 --duct-height 45 | warning: an evaporation duct is hardly ever above 40 m",
                "--wind 4 --permittivity 80 | note: --permittivity matters only with --polarisation v",
                "--wind 4 --sea-temperature 5 | note: --sea-temperature alone sets only the water",
                "--crests 3 --spacing 50 --polarisation v | note: knife edges absorb"
            })
    void aDoubtfulOrIdleOptionIsRemarkedOn(String options, String remark) {
        Run run = Run.of("solve " + options + RADIO);

        assertThat(run.exit()).isZero();
        assertThat(run.err()).contains(remark);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--wind 7 --duct-height 10 --earth-radius flat | leave out --earth-radius",
                "--wind 7 --refractivity m.csv --earth-radius 8500km | leave out --earth-radius",
                "--earth-radius 8500km" + WEATHER + " | leave out --earth-radius",
                "--dew-point 12" + WEATHER + " | --humidity and --dew-point contradict each other",
                "--duct-height 10" + WEATHER + " | --duct-height and --air-temperature contradict each other",
                "--wind 7 --humidity 70 | needs all of --air-temperature, --sea-temperature, --humidity and",
                "--sea-state 2 --air-temperature 18 --sea-temperature 20 --humidity 70 | needs all of",
                "--wind 7 --sea-state 2 --duct-height 10 | --wind and --sea-state contradict each other",
                "--wind 7 --duct-height -1 | must be from 0 to 100",
                "--wind 7 --duct-height 13km | must be from 0 to 100",
                "--crests 3 --spacing 50 --duct-height 10 | knife edges take no duct",
                "--wind 7 --duct-height 10 --model reference | Use the surface model",
                "--wind 7 --polarisation v --model kirchhoff | no vertical polarisation",
                "--wind 7 --polarisation circular | is not h, v, horizontal or vertical",
                "--wind 7 --polarisation v --permittivity 60+35 | is not a complex number",
                "--wind 7 --polarisation v --permittivity -60+35i | real part of 1 or more"
            })
    void conflictsAndSlipsGetOneLine(String options, String cause) {
        Run.of("solve " + options + RADIO).assertRefused(cause);
    }
}
