package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.RefractivityFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RefractivityFileTest {
    private static final String M = "/0,330/30.48,320/304.8,352";
    private static final String N = "/0,330/30.48,315.21464/304.8,304.1464";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height_m,m_units" + M + " | read M at 3 heights up to 304.8 m. A duct reaches from the sea to 30.48 m,"
                        + " where M is 10 less",
                "height_m,n_units" + N + " | read N at 3 heights up to 304.8 m, and added 0.157",
                "Altitude (m),Modified refractivity (M-units)" + M + " | read M",
                "z [m],Refractivity (N-units)" + N + " | read N",
                "HGHT (m),M" + M + " | read M",
                "geopotential height (gpm),M" + M + " | up to 304.8 m. A duct",
                "Height (kft),M/0,330/0.1,320/1,352 | converted from kft",
                "z,M" + M + " | taken as metres",
                "Height,Refractivity/m,M-units" + M + " | read M",
                "Profile 7" + M + " | found no header, and read M",
                "height_ft,M/0,330/100,320/1000,352 | converted from ft",
                "N;Height (km)/330;0/315,21464;0,03048/304,1464;0,3048 | converted from km",
                "height_m,m_units/304.8,352/30.48,320/0,330 | from the top down",
                "height_m,N,M,T/0,1,330,15/30.48,1,320,15/30.48,1,320,15/304.8,1,352,14 | read M at 3",
                "height_m,m_units/0,0/30.48,-10/304.8,22 | read M"
            })
    void readsOneProfileHoweverItIsSaved(String text, String summary) throws IOException {
        RefractivityFile read = read(text);

        assertThat(read.profile().heights()).containsExactly(0.0, 30.48, 304.8);
        assertThat(read.profile().modified(30.48)).isCloseTo(-10, within(1e-12));
        assertThat(read.profile().modified(304.8)).isCloseTo(22, within(1e-12));
        assertThat(read.summary()).contains(summary);
        assertThat(read.warnings()).isEmpty();
    }

    /** The last file of each row is the first, mended as the warning advises. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "height_m,m_units/0,330/300,318 | head them n_units | height_m,n_units/0,330/300,318",
                "height_m,n_units" + M + " | head them m_units | height_m,m_units" + M,
                "z_m,M/0,330/30,320 | add a row above the duct | z_m,M/0,330/30,320/40,321",
                "z_m,N/0,330/30,332 | add a higher row | z_m,N/0,330/30,332/60,331",
                "z_m,N/0,368/20,341/500,322/1000,303 | add --duct-height or the weather |"
                        + " z_m,N/20,341/500,322/1000,303",
                "z_m,N/0,34.7/200,34.0/300,28.7/1000,26.3 | real air has 240 to 480 |"
                        + " z_m,N/0,347/200,340/300,287/1000,263",
                "z_m,N/0,230.8/200,225.7/300,215.7 | N at the sea is 230.8 | z_m,N/0,0/200,-5.1/300,-15.1",
                "z_m,N/128,330/1000,296 | starts 128 m above the sea | z_m,N/2,335/128,330/1000,296",
                "z_m,M/0,330/100,341/50,320 | out of order | z_m,M/0,330/50,320/100,341",
                "z_m,M/0,330/50,32/100,341 | M falls by 298 | z_m,M/0,330/50,320/100,341",
                "z_m,M/0,330/1500,320/3000,375 | deeper than real ones | z_ft,M/0,330/1500,320/3000,375",
                "z_m,M/0,330/#50,320/100,341 | skipped line 3 | z_m,M/0,330/50,320/100,341"
            })
    void warnsOfADoubtfulProfileUntilItsAdviceIsFollowed(String text, String warning, String mended)
            throws IOException {
        assertThat(read(text).warnings()).singleElement().asString().contains("air.csv", warning);
        assertThat(read(mended).warnings()).isEmpty();
    }

    @Test
    void veryDryAirIsNamedButRaisesNoAlarm() throws IOException {
        RefractivityFile read = read("z_m,N/0,274.5/1000,250");

        assertThat(read.warnings()).isEmpty();
        assertThat(read.summary()).contains("274.5, which is that of very dry air");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z_m,M/0,315/2000,240 | head them n_units | z_m,N/0,315/2000,240",
                "z_m,N/0,315/2000,550 | head them m_units | z_m,M/0,315/2000,550",
                "z,M/0,330/0.03,320/0.3,352 | head them height_km | height_km,M/0,330/0.03,320/0.3,352",
                "z_m,N/0,330/1,291 | head them height_km | height_km,N/0,330/1,291",
                "z_m,n/0,1.000330/100,1.000326 | refractive index | height_m,n_units/0,330/100,326",
                "330,0/341,100 | which column is the height | M,height_m/330,0/341,100",
                "z_m,M/-2,330/100,341 | line 2: a height of -2 m is under the sea | z_m,M/0,330/102,341",
                "z_m,M/0,330/100,341/0,335 | line 4: line 2 has another value | z_m,M/0,330/100,341",
                "z_m,M/0,330/50,-9999/100,341 | line 3: a value of -9999 is a mark | z_m,M/0,330/100,341",
                "z_m,M/0,330 | at least 2 heights | z_m,M/0,330/100,341",
                "0,0,330/1,100,341 | index,height_m,m_units | index,height_m,m_units/0,0,330/1,100,341",
                "z,M,unit/0,330,ft/1000,366,ft | height_ft,m_units | height_ft,m_units/0,330/1000,366",
                "# heights in ft/z,M/0,330/1000,366 | mentions 'ft' | # heights in ft/height_ft,M/0,330/1000,366",
                "z_m,T/0,15/100,14 | height_m,m_units or height_m,n_units | z_m,T,M/0,15,330/100,14,341"
            })
    void refusesWhatAirCannotDoUntilItsAdviceIsFollowed(String text, String cause, String mended) throws IOException {
        assertRefused(() -> read(text), "air.csv", cause);
        assertThat(read(mended).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {10_000, 16_000, 30_000})
    void theUnitOfADeepSoundingShowsInItsLowerAir(int top) throws IOException {
        assertRefused(() -> read("z,N" + sounding(top, 0.3048)), "head them height_ft or height_m");
        assertRefused(() -> read("z,N" + sounding(top, 1000)), "head them height_km");
        assertThat(read("z,N" + sounding(top, 1)).warnings()).isEmpty();
        assertThat(read("z_ft,N" + sounding(top, 0.3048)).warnings()).isEmpty();
        assertThat(read("z_km,N" + sounding(top, 1000)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 10})
    void theSteepFootOfAnEvaporationDuctIsNotTakenForKilometres(int step) throws IOException {
        String rows = IntStream.rangeClosed(0, 100 / step)
                .mapToObj(n -> "/" + n * step + "," + 0.125 * (n * step - 40 * Math.log1p(n * step / 1.5e-4)))
                .collect(Collectors.joining());

        assertThat(read("z_m,M" + rows).warnings())
                .hasSize(step > 3 ? 1 : 0)
                .allMatch(warning -> warning.contains("across the first " + step + " m"));
    }

    @Test
    void belowItsFirstRowAProfileIsStandard() throws IOException {
        RefractivityFile read = read("z_m,M/17,330/100,341");

        assertThat(read.profile().values()).containsExactly(328.0, 330.0, 341.0);
        assertThat(read.summary()).endsWith("Below 17 m it is taken as standard air. It has no duct");
        assertThat(read("z_m,M/0.01,330/100,341").warnings()).isEmpty();
    }

    /** In the first, M rises by 0.12 a metre, and so regains the 366 of the duct's top at 300 m. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/0,330/500,390/600,366/900,405 | no duct at the sea. A duct aloft reaches from 300 to 600 m, with a"
                        + " deficit of 24 M-units",
                "/0,330/20,320/520,380/600,368/900,405 | 10 less than at the sea. A duct aloft reaches from 420 to 600",
                "/0,330/500,390/520,385/540,388/600,366/900,405 | A duct aloft reaches from 300 to 600 m",
                "/0,330/500,390/600,366/900,405/950,403/1200,433 | The strongest of 2 ducts aloft reaches from 300"
            })
    void aDuctAloftIsMeasured(String rows, String summary) throws IOException {
        assertThat(read("z_m,M" + rows).summary()).contains(summary);
    }

    @Test
    void aDeficitWithinTheRoundingIsNoDuct() throws IOException {
        String rows = IntStream.rangeClosed(0, 80)
                .mapToObj(n -> "/" + 5 * n + "," + Math.round(330 - 0.0392 * 5 * n))
                .collect(Collectors.joining());

        assertThat(read("z_m,N" + rows).summary()).endsWith("It has no duct");
    }

    /** Rows of an exponential atmosphere with a duct near 900 m, with heights in a unit of this many metres. */
    private static String sounding(int top, double unit) {
        return IntStream.rangeClosed(0, top / 100)
                .map(n -> 100 * n)
                .mapToObj(z -> "/" + z / unit + "," + (z < 900 ? 340 : 300) * Math.exp(-z / 7350.0))
                .collect(Collectors.joining());
    }

    private RefractivityFile read(String lines) throws IOException {
        return RefractivityFile.read(Files.writeString(folder.resolve("air.csv"), lines.replace('/', '\n')));
    }
}
