package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.path.Screens;
import io.github.crestline.sea.SpectrumFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Doing what a message about screens, terrain or a surface says must give the right answer. ~ ends a line. */
class ProfileAdviceTest {
    private static final Screens SCREEN = Screens.of(new double[] {1200}, new double[] {3.048});
    private static final String HEAVE = "~0,0.1~0.78,0.2~1.56,0.25~2.34,0.2~3.12,0.1";
    private static final String SG3 = "{Begin of Profile}~0,0,2,0,4,7~1.2,1,2,2.048,4,7~2,0,2,0,4,7~{End of Profile}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,h~1.2,3.048 | Head their column x_km | x_km,h~1.2,3.048",
                "0,1200,3.048 | index,x_m,height_m | index,x_m,height_m~0,1200,3.048",
                "x;h~1.200;3.048 | add a decimal place | x;h~1200;3.0480",
                "x,h~1200,3,048 | separate cells by semicolons | x;h~1200;3,0480",
                "x,y,z~1200,7,3.048 | rename or remove one | x,north,z~1200,7,3.048",
                "1200,3.048,7 | a heading, with x_m,height_m among them | x_m,height_m,zone~1200,3.048,7",
                "Weg,Hoehe~1.2,10 | may also be in cm, km, ft | x_km,height_ft~1.2,10",
                "Heights in feet~x,h~1200,10 | give each heading its unit | Heights in feet~x_m,height_ft~1200,10",
                "x,h,unit~1200,10,ft | remove it, and put them in the headings | x,h_ft~1200,10",
                "x,h~600,-9999~1200,3.048 | remove the point | x,h~1200,3.048",
                "case,x,h~a,1200,3.048~b,300,1 | keep the rows of one | case,x,h~a,1200,3.048"
            })
    void aRefusedTableIsReadOnceItIsMended(String text, String advice, String mended) throws IOException {
        assertRefused(() -> screens(text), advice);
        assertThat(screens(mended).screens()).isEqualTo(SCREEN);
        assertThat(screens(mended).remarks().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x,h~#1200,3.048 | remove the mark | x,h~1200,3.048"})
    void aWarningEndsOnceItIsFollowed(String text, String advice, String mended) throws IOException {
        assertThat(screens(text).remarks().warnings())
                .singleElement()
                .asString()
                .contains(advice);
        assertThat(screens(mended).screens()).isEqualTo(SCREEN);
        assertThat(screens(mended).remarks().warnings()).isEmpty();
    }

    @Test
    void aRecordAgainstTimeDoesNotPassForASurface() throws IOException {
        assertThat(SurfaceFile.read(file(HEAVE)).remarks().notes())
                .singleElement()
                .asString()
                .contains("taken as distance and height, in metres");
        assertRefused(
                () -> SurfaceFile.read(file("t (s),elevation (m)" + HEAVE)), "no heading is clearly the distance");
    }

    @Test
    void aSurfaceOfAbsurdHeightsIsRefused() {
        assertRefused(() -> SurfaceFile.read(file("x,h~0,-1e6~100,-1e6")), "line 2: no surface is -1000000 m high");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "YYYY MM DD hh .1 .2 .3~2000 01 01 00 .30 .50 .01",
                "TRIAXYS BUOY DATA REPORT~TYPE = NON-DIRECTIONAL SPECTRUM~0 0~0.1 0.5~0.2 0.1",
                "1~80~4~0.5~1~1~1~1~1~1~1~1~0.1,1,0,0,0,0~0.2,0.2,0,0,0,0~0.3,0,0,0,0,0",
                "Epoch Time,f_0,f_1,f_2,varianceDensity_0,varianceDensity_1,varianceDensity_2"
                        + "~1600000000,.1,.2,.3,1,.5,0",
                "frequency_hz,density_m2_per_hz~0,0~0.1,0.5~0.2,0.1"
            })
    void aSpectrumGivenAsAProfileIsSentToItsOwnOption(String text) throws IOException {
        Path file = file(text);

        assertRefused(() -> SurfaceFile.read(file), "give it as --spectrum");
        assertRefused(() -> TerrainFile.read(file, true), "give it as --spectrum");
        assertRefused(() -> screens(text), "give it as --spectrum");
        assertThat(SpectrumFile.read(file).spectrum().waveHeight()).isPositive();
    }

    @Test
    void anSg3FileMayHaveColumnsAfterItsOwn() throws IOException {
        String headings = "Distance from first point,Gnd hgt a.m.s.l.,Coverage Code,Ground cover height,Radio Met Code";

        assertRefused(() -> screens(SG3), "give it as --terrain");
        assertThat(TerrainFile.read(file(SG3), true).screens()).isEqualTo(SCREEN);
        assertThat(TerrainFile.read(file(headings + ",Mine~" + SG3), true).screens())
                .isEqualTo(SCREEN);
        assertRefused(() -> TerrainFile.read(file("Mine," + headings + "~" + SG3), true), "after SG3's five");
        assertRefused(() -> TerrainFile.read(file(SG3.replace("2.048", "2,048")), true), "7 cells under 6 columns");
    }

    private ScreensFile screens(String lines) throws IOException {
        return ScreensFile.read(file(lines), 2000, 30, 30);
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("profile.csv"), lines.replace('~', '\n'));
    }
}
