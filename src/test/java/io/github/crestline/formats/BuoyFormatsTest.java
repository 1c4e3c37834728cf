package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.sea.SpectrumFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One sea, as each maker's buoy would write it. */
class BuoyFormatsTest {
    /** The bins are 0.05, 0.075 and 0.1 Hz wide. */
    private static final double HEIGHT = 4 * Math.sqrt(0.015 + 0.1125 + 0.015);

    private static final String TRIAXYS = """
            TRIAXYS BUOY DATA REPORT - TAS00000
            TYPE    = NON-DIRECTIONAL SPECTRUM
            DATE    = 2020-05-04 03:00(UTC)
            NUMBER OF FREQUENCIES              =   3
            COLUMN 1 = FREQUENCY (Hz)
            COLUMN 2 = SPECTRAL DENSITY (M^2/Hz)
            0.150  3.0000000E-01
            0.200  1.5000000E+00
            0.300  1.5000000E-01
            """;

    private static final String DATAWELL =
            "10\n151.0\n4.6\n1.5000E+0\n25.0\n19.5\n7\n-0.1\n0.3\n0.2\n210.5\n68.1\n" + """
            0.150,2.0000E-1,300.5,50.5,1.5,2.5
            0.200,1.0000E+0,300.5,50.5,1.5,2.5
            0.300,1.0000E-1,300.5,50.5,1.5,2.5
            """;

    private static final String SPOTTER = """
            Power (W) ,Epoch Time ,f_0 ,f_1 ,f_2 ,df_0 ,varianceDensity_0 ,varianceDensity_1 ,varianceDensity_2 ,Wind
               0.1    ,1600003601 ,0.15,0.2 ,0.3 ,0.05 ,0.3               ,1.5               ,0.15              ,-
               0.1    ,1600000001 ,0.15,0.2 ,0.3 ,0.05 ,0.075             ,0.375             ,0.0375            ,
            """;

    @TempDir
    Path folder;

    static Stream<Arguments> files() {
        String spotter = "Spotter's record of 2020-09-13T13:26:41 UTC, of ";
        return Stream.of(
                Arguments.of(TRIAXYS, "a Triaxys spectrum of 2020-05-04T03:00 UTC:"),
                Arguments.of(TRIAXYS.replace("(UTC)", "(PST)"), "a Triaxys spectrum:"),
                Arguments.of(TRIAXYS.replace("05-04", "25-04"), "a Triaxys spectrum:"),
                Arguments.of(DATAWELL, "a Datawell spectrum:"),
                Arguments.of("Buoy 7\n" + DATAWELL.replace(',', ';').replace('.', ','), "a Datawell spectrum:"),
                Arguments.of(DATAWELL.replace("151.0", "158.0"), "a Datawell spectrum:"),
                Arguments.of(SPOTTER.replaceAll("(?m)^[^,]*,", ""), spotter + "2 in the file:"),
                Arguments.of(
                        SPOTTER.replace(",1.5", ",0.7") + "0,1600003601,.15,.2,.3,.05,.3,1.5,.15,-", spotter + "3"),
                Arguments.of(SPOTTER, spotter + "2 in the file:"),
                Arguments.of("Buoy 7\n" + SPOTTER + "# joined\n" + SPOTTER, spotter + "4 in the file:"),
                Arguments.of(SPOTTER.replace(',', ';').replace('.', ','), spotter + "2 in the file:"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void eachFormatGivesTheSameSea(String text, String source) throws IOException {
        SpectrumFile read = SpectrumFile.read(file(text));

        assertThat(read.spectrum().waveHeight()).isCloseTo(HEIGHT, within(1e-12));
        assertThat(read.spectrum().peakPeriod()).isEqualTo(5);
        assertThat(read.summary()).startsWith("read " + source);
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aSpottersRecordIsChosenToTheSecondOrTheMinute() throws IOException {
        Path file = file(SPOTTER);

        for (String time : new String[] {"2020-09-13T12:26:41Z", "2020-09-13T12:26:00Z"}) {
            SpectrumFile read = SpectrumFile.read(file, Instant.parse(time));
            assertThat(read.spectrum().waveHeight()).isCloseTo(HEIGHT / 2, within(1e-12));
            assertThat(read.time()).contains(Instant.ofEpochSecond(1_600_000_001));
        }
        assertRefused(
                () -> SpectrumFile.read(file, Instant.parse("2020-09-13T12:26:42Z")),
                "no record of 2020-09-13T12:26:42",
                "2020-09-13T12:26:41 and 2020-09-13T13:26:41");
    }

    @Test
    void aTriaxysFileHasOneTime() throws IOException {
        Path file = file(TRIAXYS);
        Instant time = Instant.parse("2020-05-04T03:00:00Z");

        assertThat(SpectrumFile.read(file, time).time()).contains(time);
        assertRefused(() -> SpectrumFile.read(file, Instant.EPOCH), "one spectrum, of 2020-05-04T03:00 UTC");
    }

    static Stream<Arguments> damaged() {
        String earlier = "so that of 2020-09-13T13:26:41 is used";
        return Stream.of(
                Arguments.of(TRIAXYS.replace("=   3", "=   65"), "it should have 65 frequencies, and has 3"),
                Arguments.of(DATAWELL.replace("151.0", "160.0"), "the buoy gives Hs = 1.6 m, but its rows give 1.51 m"),
                Arguments.of(SPOTTER + "0.1,1600007201,0.15,0.2,0.3,0.05,0.3,-,0.1,5", earlier),
                Arguments.of(SPOTTER + "0.1,1600007201,0.15,0.2,0.3,0.05,0.3,NaN,0.1,5", earlier),
                Arguments.of(SPOTTER + "0.1,1600007201,0.15,0.2,0.3,0.05,0.3,1.5,,", earlier),
                Arguments.of(SPOTTER + "0.1,1600007201,0.15,0.2,0.3,0.05,0.3,1.5,0.1", earlier));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void aFileThatIsNotWholeGetsAWarning(String text, String warning) throws IOException {
        assertThat(SpectrumFile.read(file(text)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    static Stream<Arguments> unreadable() {
        return Stream.of(
                Arguments.of(DATAWELL.replace("1.5000E+0", "high"), "line 4: 'high' is not a finite number"),
                Arguments.of(SPOTTER.replace("Epoch Time", "Date"), "line 1: there is no column Epoch Time"),
                Arguments.of(SPOTTER.replace("f_2", "g_2"), "there is no column f_2"),
                Arguments.of(SPOTTER.replace("1600000001", "1.6E+09"), "line 3: under Epoch Time, '1.6E+09' is not"),
                Arguments.of(SPOTTER + "0.1", "line 4: under Epoch Time, '' is not"),
                Arguments.of(SPOTTER.replace(",1.5", ",1,5"), "line 2: 11 cells under 10 columns"),
                Arguments.of(
                        SPOTTER.replace(',', ';').replace("1.5", "1,5"), "line 2: '1,5' has another decimal mark"));
    }

    @ParameterizedTest
    @MethodSource("unreadable")
    void aDamagedLineIsNamed(String text, String cause) {
        assertRefused(() -> SpectrumFile.read(file(text)), cause);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("buoy"), text);
    }
}
