package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.sea.SpectrumFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files ~ stands between lines. */
class SpectrumTableTest {
    private static final String HEADER = "frequency_hz,density_m2_per_hz";
    private static final String ROWS = "~0.15,0.3~0.2,1.5~0.3,0.2";
    private static final String IN_CM = "~0.15,3000~0.2,15000~0.3,2000";
    private static final String IN_RADIANS =
            "~0.942477796,0.0477464829~1.256637061,0.238732415~1.884955592,0.0318309886";

    /** The bins are 0.05, 0.075 and 0.1 Hz wide. */
    private static final double HEIGHT = 4 * Math.sqrt(0.015 + 0.1125 + 0.02);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                HEADER + ROWS + " | in Hz and m²/Hz",
                HEADER + ",phase_rad~0.15,0.3,1~0.2,1.5,2~0.3,0.2,3 | in Hz and m²/Hz",
                "\"# water depth 60 ft~" + HEADER + ROWS + "\" | in Hz and m²/Hz",
                "\"# Hs = 120 cm~f_hz,density" + ROWS + "\" | in Hz and m²/Hz",
                "\"# converted from ft and rad/s, against time~" + HEADER + ROWS + "\" | in Hz and m²/Hz",
                "time,freq,density~2021-03-02,0.15,0.3~2021-03-02,0.2,1.5~2021-03-02,0.3,0.2"
                        + " | with no units, taken as Hz",
                "S(f) [m²·Hz];Frequency (Hz)~0,2;0,3~1,5;0,2~0,3;0,15 | in Hz and m²/Hz",
                "f,S~Hz,m^2 s" + ROWS + " | in Hz and m²/Hz",
                "f (1/s),Energy (m*m/Hz)" + ROWS + " | in Hz and m²/Hz",
                "f,S (m2/Hz)" + ROWS + " | in Hz and m²/Hz",
                "```csv~" + HEADER + ROWS + "~``` | in Hz and m²/Hz",
                "0.15 0.3~0.2 1.5~0.3 0.2 | with no units, taken as Hz and m²/Hz",
                "f (Hz),S (cm^2/Hz)" + IN_CM + " | in Hz and cm²/Hz",
                "f_hz,psd_ft2_per_hz~0.15,3.22917313~0.2,16.1458656~0.3,2.15278208 | in Hz and ft²/Hz",
                "omega_rad_per_s,density_m2_s_per_rad" + IN_RADIANS + " | in rad/s and m²·s/rad",
                "frequency (rad/s),S (m²/(rad/s))" + IN_RADIANS + " | in rad/s and m²·s/rad",
                "ω,S(ω)" + IN_RADIANS + " | in rad/s and m²·s/rad",
                "f,S~rad/s,m2s" + IN_RADIANS + " | in rad/s and m²·s/rad",
                "f (rad/s),S (m2/Hz)~0.942477796,0.3~1.256637061,1.5~1.884955592,0.2 | in rad/s and m²/Hz"
            })
    void onlyAColumnsOwnHeadingGivesItsUnit(String text, String units) throws IOException {
        SpectrumFile read = read(text);

        // The converted files have nine digits.
        assertThat(read.spectrum().waveHeight()).isCloseTo(HEIGHT, within(1e-8));
        assertThat(read.spectrum().peakPeriod()).isCloseTo(5, within(1e-8));
        assertThat(read.summary()).startsWith("read a one-sided spectrum " + units);
        assertThat(read.time()).isEmpty();
    }

    /** The last file of each row is the first, mended as the refusal advises. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "f,S" + IN_RADIANS + " | or omega_rad_per_s,density_m2_s_per_rad"
                        + " | omega_rad_per_s,density_m2_s_per_rad" + IN_RADIANS,
                "In rad/s~f,S" + IN_RADIANS + " | line 1: this mentions 'rad' | In rad/s~omega_rad_per_s,S"
                        + IN_RADIANS,
                "In cm2/Hz~f_hz,S" + IN_CM + " | density_cm2_per_hz | In cm2/Hz~f_hz,density_cm2_per_hz" + IN_CM,
                "f_hz,S" + IN_RADIANS + " | check that the frequencies are in Hz | omega,S" + IN_RADIANS,
                "f_hz,energy (m^2)~0.15,0.015~0.2,0.1125~0.3,0.02 | not clearly a variance for each unit of 'f_hz' | "
                        + HEADER + ROWS,
                "f_hz,S (m/√Hz)" + ROWS + " | not clearly a variance | " + HEADER + ROWS,
                "f_hz,S (m2 s/rad)" + ROWS + " | not clearly a variance | " + HEADER + ROWS,
                "omega,S (m2/Hz/rad)" + ROWS + " | not clearly a variance | " + HEADER + ROWS,
                HEADER + "~0,9~0.01,3" + ROWS
                        + " | peaks at 0 Hz, which is a mean level, a tide or a drift, and no wave."
                        + " Remove the bins below 0.025 Hz | " + HEADER + ROWS,
                HEADER + ROWS + "~0.4,999 | line 5: a density of 999 is a mark for missing data | " + HEADER + ROWS,
                HEADER + ROWS + "~0.4,-9999 | -9999 is a mark | " + HEADER + ROWS
            })
    void followingARefusalGivesTheRightSea(String text, String cause, String mended) throws IOException {
        assertRefused(() -> read(text), "buoy.txt", cause);
        assertThat(read(mended).spectrum().waveHeight()).isCloseTo(HEIGHT, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SWAN   1   Swan standard spectral file~LOCATIONS~  2   number of locations~ 10.0  20.0~ 30.0  40.0",
                "freq,dir,density~0.1,0,1~0.1,90,2~0.2,0,1~0.2,90,3",
                "time,freq,density~1,0.1,1~1,0.2,2~2,0.1,1~2,0.2,3",
                "f,0,90,180,270~0.1,1,2,3,4~0.2,1,2,3,4",
                "0.1,1,2,3,4~0.2,1,2,3,4",
                "time_s,elevation_m~0,0.1~0.5,0.3~1,0.2",
                "0,0.1~0.5,-0.3~1,0.2~1.5,-0.1",
                "TRIAXYS BUOY DATA REPORT~TYPE = DIRECTIONAL SPECTRUM~0.1 0.2~0.2 0.3~0.3 0.1"
            })
    void anotherFormatIsToldWhichAreReadAndNoCauseIsGuessed(String text) {
        assertRefused(() -> read(text), "The formats that are read are NDBC", "Triaxys", "Datawell", "Spotter", HEADER);
    }

    @Test
    void refusalsNameTheirLinesAndBounds() {
        assertRefused(() -> read(HEADER + ROWS + "~0.2,1"), "line 5: line 3 has the same frequency");
        assertRefused(() -> read("f,S~0.2,0.1~0.25,0.3~0.5,0.01"), "a peak at 0.25 could be in Hz or in rad/s");
        assertRefused(() -> read("f_hz,s~-0.1,1~0,0~0.1,1"), "one-sided");
        assertRefused(() -> read(HEADER), "at least 3 frequencies, and this has 0");
        assertRefused(() -> SpectrumFile.read(file(HEADER + ROWS), Instant.EPOCH), "no times", "leave the time out");
    }

    /** The tail is A/f⁵ from 0.35 Hz up, with A the mean of S·f⁵ at 0.2 and 0.3 Hz, so it adds A/(4·0.35⁴) to m₀. */
    @Test
    void theSummaryGivesTheHeightWithAndWithoutTheTail() throws IOException {
        SpectrumFile read = read(HEADER + ROWS);

        assertThat(4 * Math.sqrt(0.1475 + 0.000483 / (4 * Math.pow(0.35, 4)))).isCloseTo(1.578, within(5e-4));
        assertThat(read.summary()).contains("3 bins up to 0.3 Hz, with Hs = 1.536 m and Tp = 5 s", "makes Hs 1.578 m");
        assertThat(read.warnings()).isEmpty();
    }

    /** In the first, the bins hold m₀ = 0.03, and the tail A/(4·0.125⁴) = 0.0174, which is 26% more Hs. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.1,1~0.11,1~0.12,1 | the fitted tail adds 26% to the wave height",
                "0.1,0.1~0.12,2.1~0.14,0.1~0.4,0 | the density of 2.1 at 0.12 Hz may be a fault",
                "0.1,0.1~#0.11,1~0.12,1~0.4,0 | skipped line 3"
            })
    void warnsOfADoubtfulTable(String rows, String warning) throws IOException {
        assertThat(read(HEADER + "~" + rows).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.1,0.125~0.12,2.5~0.14,0.1~0.4,0",
                "0.1,0.1~0.12,2.5~0.14,0.125~0.4,0",
                "0.1,2.5~0.12,0.1~0.14,0.1~0.4,0",
                "0.1,3~0.12,0~0.14,2~0.16,0~0.4,0"
            })
    void aSharpSwellIsNoSpike(String rows) throws IOException {
        assertThat(read(HEADER + "~" + rows).warnings()).isEmpty();
    }

    private SpectrumFile read(String lines) throws IOException {
        return SpectrumFile.read(file(lines));
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("buoy.txt"), lines.replace('~', '\n'));
    }
}
