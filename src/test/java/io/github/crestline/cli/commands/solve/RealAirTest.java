package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.support.Fixtures;
import io.github.crestline.surface.SurfaceSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Air and waves that may not be those of the real path. */
class RealAirTest {
    private static final String LINK =
            "solve --sea-state 0 --frequency 9.4GHz --distance 40km --tx-height 10 --rx-height 10 --beamwidth 2"
                    + " --format csv ";

    @TempDir
    Path folder;

    /** The loss is from a table of another program's profile, to 0.1 dB. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "18 --sea-temperature 20 --humidity 80",
                "64.4F --sea-temperature 293.15K --dew-point 14.5C --air-height 6"
            })
    void coaresDuctGivesItsLossInAnyUnits(String readings) {
        Run run = Run.of(LINK + "--duct-model coare --wind 7 --air-temperature " + readings);

        assertThat(run.number("loss_db", 0) - run.number("gas_db", 0)).isCloseTo(144.1, within(0.1));
        assertThat(run.err()).contains("by COARE 3.6").doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "18 --sea-temperature 20 --humidity 80 --wind 7 --duct-model paulus-jeske | coare gives a duct"
                        + " of 8.86 m",
                "16 --sea-temperature 15 --humidity 70 --wind 7 | warning: the air is warmer than the sea",
                "16 --sea-temperature 15 --humidity 70 --wind 7 --duct-model coare | warning: the air is warmer than"
                        + " the sea",
                "20 --sea-temperature 15 --humidity 85 --wind 5 --duct-model paulus-jeske"
                        + " | has replaced the air's temperature by 14 °C",
                "20 --sea-temperature 15 --humidity 85 --wind 5 | warning: these readings allow no evaporation duct",
                "18 --sea-temperature 20 --humidity 80 --wind 7 --air-height 25 --duct-model paulus-jeske"
                        + " | leave out --air-height",
                "18 --sea-temperature 20 --humidity 14.5 --wind 7 | give it as --dew-point"
            })
    void doubtfulWeatherIsRemarkedOn(String readings, String remark) {
        assertThat(Run.of("sea --distance 100 --air-temperature " + readings).err())
                .contains(remark);
    }

    @ParameterizedTest
    @CsvSource({
        "-1.9 --air-temperature -5 --humidity 80 --duct-model coare, false",
        "-2 --air-temperature -5 --humidity 80 --duct-model coare, true",
        "-4 --air-temperature -5 --humidity 80, true",
        "-4 --polarisation v, true"
    })
    void aSeaBelowItsFreezingPointGetsAWarning(String readings, boolean warns) {
        Run run = Run.of("solve --model ament --wind 5 --wavelength 3cm --distance 2km --tx-height 9 --rx-height 9"
                + " --sea-temperature " + readings);

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines().anyMatch(line -> line.matches("warning: .* below its freezing point.*")))
                .isEqualTo(warns);
    }

    /** The manual's phase, with the M of its neutral duct. Each W is good to 1e-3. */
    @Test
    void swappingTheAntennasInADuctKeepsTheLevelAndTurnsThePhase() {
        String link =
                "solve --sea-state 0 --wavelength 3cm --distance 10km --duct-height 13 --beamwidth 3 --format csv";
        Run up = Run.of(link + " --tx-height 3 --rx-height 12");
        Run down = Run.of(link + " --tx-height 12 --rx-height 3");
        double phase = 2 * Math.PI / 0.03 * 1e4 * 1e-6 * 0.125 * (3 - 12 - 13 * Math.log(3.0 / 12));

        Fixtures.assertClose(
                new Complex(down.number("re", 0), down.number("im", 0)),
                new Complex(up.number("re", 0), up.number("im", 0)).multiply(new Complex(0, phase).exp()),
                2e-3);
    }

    @Test
    void aDuctUnderStandardAirIsThatDuct() throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), "height_m,m_units\n0,330\n85,340\n");
        String duct = LINK + "--duct-height 13";

        assertThat(Run.of(duct + " --refractivity {}", file).number("magnitude", 0))
                .isCloseTo(Run.of(duct).number("magnitude", 0), within(2 * SurfaceSolver.DEFAULT_TOLERANCE));
    }

    /** The losses are those of ITU-R P.1812, worked separately: 163.5, 170.4 and 204.3 dB. */
    @ParameterizedTest
    @CsvSource({"162MHz, 100km, 30, 15, 163.5", "162MHz, 150km, 30, 15, 170.4", "9.4GHz, 70km, 25, 20, 204.3"})
    void scatterThatWouldBeStrongerIsNamedInPlaceOfAFinerTolerance(
            String frequency, String distance, int tx, int rx, double loss) {
        Run run = Run.of(
                "solve --sea-state 0 --polarisation v --format csv --frequency {} --distance {} --tx-height {}"
                        + " --rx-height {}",
                frequency,
                distance,
                tx,
                rx);
        String stated = run.err().replaceFirst("(?s).*which is a loss of (\\d+) dB.*", "$1");

        // The message gives whole decibels.
        assertThat(Double.parseDouble(stated)).isCloseTo(loss, within(0.55));
        assertThat(run.column("broken").get(0)).contains("troposcatter");
        assertThat(run.err()).doesNotContain("--tolerance");
    }

    /** The slopes are from a separate sum over directions, to three decimals. */
    @ParameterizedTest
    @CsvSource({"'', 0.104", "--wave-spread 30, 0.091", "--wave-direction 180, 0.091", "--wave-direction 90, 0.049"})
    void aDirectionChangesTheSlopeAndNotTheHeight(String direction, double slope) {
        Run run = Run.of("sea --wind 7 --distance 100 --format csv " + direction);

        assertThat(run.number("rms_slope", 0)).isCloseTo(slope, within(5e-4));
        assertThat(run.number("drawn_height_m", 0)).isCloseTo(0.22 * 49 / 9.81, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({"1.57, true, 0.091", "1.57deg, false, 0.091", "1.5708rad, false, 0.049", "0, false, 0.091"})
    void aBareDirectionThatCouldBeRadiansWarns(String direction, boolean warns, double slope) {
        Run run = Run.of("sea --wind 7 --distance 100 --format csv --wave-direction " + direction);

        assertThat(run.err().contains("is read as degrees")).as(run.err()).isEqualTo(warns);
        assertThat(run.number("rms_slope", 0)).isCloseTo(slope, within(5e-4));
    }

    @Test
    void anEnsembleWithNoDirectionSaysWhatItAssumed() {
        String ensemble =
                "ensemble --wind 5 --wavelength 10cm --distance 300 --tx-height 9 --rx-height 9 --realisations 2";

        assertThat(Run.of(ensemble).err()).contains("--wave-direction");
        assertThat(Run.of(ensemble + " --wave-direction 90").err()).doesNotContain("--wave-direction");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "ensemble --realisations 2"})
    void theWeatherAndASoundingEachHaveTheirOwnNote(String command) throws IOException {
        Path file = Files.writeString(folder.resolve("n.csv"), "height_m,n_units\n20,341\n1000,303\n");

        Run run = Run.of(
                command
                        + " --duct-model coare --air-temperature 18 --sea-temperature 20 --humidity 80"
                        + " --wind 5 --refractivity {}"
                        + " --frequency 22GHz --distance 8km --tx-height 2 --rx-height 2 --tolerance 0.01",
                file);

        assertThat(run.err().lines())
                .anyMatch(line -> line.matches("note: by COARE 3.6, [^:]* on a long path"))
                .anyMatch(line -> line.startsWith("note: " + file) && line.endsWith("It has no duct"));
    }
}
