package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.internal.text.Text;
import io.github.crestline.sea.SpectrumFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NdbcFormatTest {
    private static final String LIVE = "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) spec_2 (freq_2) ... >/"
            + "2021 03 02 04 50 9.999 1.000 (0.100) 2.000 (0.120) 0.500 (0.200) 0.001 (0.400) /"
            + "2021 03 02 03 50 0.200 999.00 (0.100) 999.00 (0.120) 999.00 (0.200) 999.00 (0.400)/"
            + "2021 03 02 02 50 MM 0.250 (0.100) 0.500 (0.120) 0.125 (0.200) 0.000 (0.400)";
    private static final String BINS = " .100 .120 .200 .400/";
    private static final String DENSITIES = " 1.00 2.00 .50 .001";

    /** The bins are 0.02, 0.05, 0.14 and 0.2 Hz wide. */
    private static final double HEIGHT = 4 * Math.sqrt(0.02 + 0.1 + 0.07 + 0.0002);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'" + LIVE + "' | 2021-03-02T04:50:00Z",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 .1 .1 .1 .0/2000 01 01 01" + DENSITIES
                        + " | 2000-01-01T01:00:00Z",
                "YY MM DD hh" + BINS + "70 01 01 00" + DENSITIES + " | 1970-01-01T00:00:00Z",
                "YY MM DD hh" + BINS + "96 12 31 23" + DENSITIES + " | 1996-12-31T23:00:00Z",
                "'#YY  MM DD hh mm" + BINS + "#yr mo dy hr mn/2019 02 06 00 40" + DENSITIES
                        + "' | 2019-02-06T00:40:00Z",
                "YY MM DD hh .1 .2 .3/98 01 01 00 .1 .1 .0/YYYY MM DD hh mm" + BINS + "2005 01 01 00 30" + DENSITIES
                        + " | 2005-01-01T00:30:00Z"
            })
    void readsTheLatestRecordOfEachOfNdbcsLayouts(String text, Instant time) throws IOException {
        SpectrumFile read = SpectrumFile.read(file(text));

        assertThat(read.spectrum().waveHeight()).isCloseTo(HEIGHT, within(1e-12));
        assertThat(read.time()).contains(time);
        assertThat(read.summary())
                .contains("NDBC's record of " + time.toString().substring(0, 16) + " UTC");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aTimeChoosesItsRecordOrNamesTheNearest() throws IOException {
        Path file = file(LIVE);

        assertThat(SpectrumFile.read(file, Instant.parse("2021-03-02T02:50:00Z"))
                        .spectrum()
                        .waveHeight())
                .isCloseTo(2 * Math.sqrt(0.19), within(1e-12));
        assertRefused(
                () -> SpectrumFile.read(file, Instant.parse("2021-03-02T03:50:00Z")),
                "line 3, is missing",
                "2021-03-02T02:50 and 2021-03-02T04:50");
        assertRefused(
                () -> SpectrumFile.read(file, Instant.parse("2022-01-01T00:00:00Z")),
                "no record of 2022-01-01T00:00",
                "2021-03-02T04:50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "YYYY MM DD hh" + BINS + "2000 01 01 00" + DENSITIES
                        + "/2000 01 01 01 999.00 999.00 999.00 999.00 | that of 2000-01-01T00:00 is used",
                "YYYY MM DD hh" + BINS + "2000 01 01 00" + DENSITIES + "/2000 01 01 01 1.00 2.0 | cut short",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 .00 .00 .00 .00 | the sea is flat",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 .50 99.00 .40 .00 | the density of 99 at 0.12 Hz",
                "YYYY MM DD hh .05 .06 .07 .3/2000 01 01 00 99.00 40.00 20.00 .00 | the density of 99 at 0.05 Hz"
            })
    void warnsOfADoubtfulRecord(String text, String warning) throws IOException {
        assertThat(SpectrumFile.read(file(text)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'#YY  MM DD hh mm WDIR WSPD GST  WVHT/2020 01 01 00 50 120 5.0 6.0 1.1' | a time record of"
                        + " other readings",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 12 80 95 40 | directions",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 999.00 999.00 999.00 999.00 | no record has data",
                "YYYY MM DD hh" + BINS + "2000 13 01 00" + DENSITIES + " | line 2",
                "YYYY MM DD hh" + BINS + "2000 01 01 00 .10 .20 .10 99.00 | 99 at 0.4 Hz may be a fault",
                "YYYY MM DD hh .1 .2 .3 | no records"
            })
    void refusesWhatIsNoSpectrum(String text, String cause) throws IOException {
        Path file = file(text);

        assertRefused(() -> SpectrumFile.read(file), "buoy.txt", cause);
    }

    @Test
    void aGzippedYearOfHourlyRecordsLoads() throws IOException {
        String bins = IntStream.range(0, 47)
                .mapToObj(n -> Text.format(" %6.4f", 0.03 + 0.01 * n))
                .collect(Collectors.joining());
        StringBuilder year = new StringBuilder("#YY  MM DD hh mm" + bins + "\n");
        for (int hour = 0; hour < 8760; hour++) {
            year.append(LocalDateTime.of(2021, 1, 1, 0, 40)
                            .plusHours(hour)
                            .toString()
                            .replaceAll("\\D", " "))
                    .append("   0.00".repeat(9))
                    .append(hour == 5000 ? "   4.00" : "   1.00")
                    .append("   0.00".repeat(37))
                    .append('\n');
        }
        Path file = folder.resolve("year.txt.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(year.toString().getBytes(StandardCharsets.UTF_8));
        }

        assertThat(SpectrumFile.read(file, Instant.parse("2021-07-28T08:40:00Z"))
                        .spectrum()
                        .waveHeight())
                .isCloseTo(0.8, within(1e-9));
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 500));
        assertRefused(() -> SpectrumFile.read(file), "damaged or cut short");
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("buoy.txt"), lines.replace('/', '\n'));
    }
}
