package io.github.crestline.formats;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScreensFileTest {
    private static final Screens CLEAN = Screens.of(new double[] {250.5, 1200}, new double[] {-0.25, 3});

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x_m,height_m\n250.5,-0.25\n1200,3",
                "\uFEFFX_M , Height_M\r\n\r\n1200 , 3\r\n,\r\n250.5 , \u22120.25\r\n",
                "x;h\r250,5;-0,25\r1.200;3\r",
                "sep=;\nHeight (m);Distance (km)\n-0,25;0,2505\n3;1,2\n",
                "Distance (km)  Elevation [cm]\n0.2505   -25\n  1.2 300",
                "x\tz\n250.5\t-0.25\n1,200\t3",
                "\"x\",\"height\"\n\"250,5\",\"-0,25\"\n\"1 200\",\"3\"",
                "Profile of distance and height\nSurveyed 12 May 2024, calm\n\n######\n## raw\nrange,"
                        + "altitude\n250.5,-0.25\n# buoy\n1200,3",
                "2.505000000000000000e+02 -2.500000000000000000e-01\n1.200000000000000000e+03 3.000000000000000000e+00",
                "# height_m,x_km\n-0.25 0.2505\n3 1.2",
                "A 2 km path at 1cm\nx,h\n250.5,-0.25\n1200,3",
                "Converted from ft\nx_m,h_m\n250.5,-0.25\n1200,3",
                "\"x\" \"h\"\n\"1\" 250.5 -0.25\n\"2\" 1200 3",
                "250.5, -0.25\n1200, 3",
                "d (km),h(m)\n0.2505,-0.25\n1.2,3",
                "x,h,d\n250.5,-0.25,50\n1200,3,50",
                "Distance,Height a.s.l.\nkm,cm\n0.2505,-25\n1.2,300",
                "x_km h\n[km] [m]\n0.2505 -0.25\n1.2 3",
                "\"Distance\n(km)\",h,note\n0.2505,-0.25,\"a\n\"\"tall\"\"\nmast\"\n1.2,3,",
                "x,h\n250.5,-0.25\n1200,3\n2000.4,0",
                "North bay survey\n250,5 -0,25\n1200 3",
                ",x_m,height_m\n0,250.5,-0.25\n1,1200.0,3.0",
                ",0,1\n0,250.5,-0.25\n1,1200.0,3.0",
                "note,distanceKm,Height above sea level (m)\n\"a, b\",0.2505,-0.25\n,1.2,3",
                "x,h\n250.5,-0.25\nx,h\n1200,3\n1200,2"
            })
    void readsFilesAsPeopleSaveThem(String text) throws IOException {
        assertThat(read(text.getBytes(StandardCharsets.UTF_8)).screens()).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-16",
                "UTF-16",
                "x-UTF-16LE-BOM",
                "X-UTF-32BE-BOM",
                "X-UTF-32LE-BOM",
                "windows-1251",
                "windows-1252",
                "IBM866"
            })
    void readsAnyEncoding(String encoding) throws IOException {
        assertThat(read("# Профиль, 20 °C\nx,h\n250.5,-0.25\n1200,3\n".getBytes(Charset.forName(encoding)))
                        .screens())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x;h\\n1,200;3                  | line 2: under x_m, '1,200' could be 1200 or 1.200",
                "x;h\\n1.200;3                  | line 2: under x_m, '1.200' could be 1.200 or 1200",
                "x;h\\n10,5;3\\n20.5;3          | line 3: under x_m, '20.5' has another decimal mark",
                "x,h\\n250,5,3,2                | line 2: 4 cells under 2 columns; with decimal commas",
                "x,h\\n\\n250,NaN               | line 3: under height_m, 'NaN' is not a finite number",
                "x,h\\n#N/A,1\\n250,1 | line 2: under x_m, '#N/A' is not a finite number",
                "x;h\\n#DIV/0!;1\\n250;1 | line 2: under x_m, '#DIV/0!' is not",
                "x h\\n#### 1\\n250 1 | line 2: under x_m, '####' is not",
                "x,h\\n250,1e999                | line 2: under height_m, the value must be a finite number",
                "x,h\\n250                      | line 2: under height_m, the cell is empty",
                "x,h\\n250,1\\nTotal,1          | line 3: under x_m, 'Total' is not a finite number",
                "x,h\\n250,\"1                  | line 2: a quotation mark is not closed",
                "x,h,note\\n250,1,\"\\n600,2,\" | line 2: a quotation mark is not closed",
                "x,h\\nyd,m\\n250,1 | line 2: under x_m, 'yd' is not",
                "x,h\\n250,1\\n300,-9999 | line 3: a height of -9999 is a mark for missing data",
                "x (m), mast height or depth\\n250,1 | no heading is clearly the height (height_m)",
                "2,100,5,6,7 | give it as --terrain",
                "x,h\\n2500,1                   | line 2: the screen at x = 2500 m is outside the path",
                "x,y,z\\n250,1,2                | line 1: both 'y' and 'z' could be height_m",
                "x (yd),h\\n250,1               | line 1: 'x (yd),h' is neither a row of numbers nor a known header",
                "Hoehe,Weg\\n1,250              | line 1: 'Hoehe,Weg' is neither",
                "# all in km\\n0.25 1           | line 1: this mentions 'km'",
                "Heights in feet\\nx,h\\n250,1 | line 1: this mentions 'feet'",
                "# x h\\n# m ft\\n250 1 | line 2: this mentions 'ft'",
                "x,h,unit\\n250,1,ft | a column of units is not read",
                "x,Height (')\\n250,1 | is neither",
                "# height first, then the rest\\n1 250 | line 1: '# height first, then the rest' is neither",
                "100,oops\\n250,1               | line 1: '100,oops' is neither",
                "100,1\\nx,h\\n250,1            | line 1: there are numbers above the header",
                "100,1,7\\n250,1,8              | line 1: 3 columns and no header",
                "x h note\\n250 7               | line 2: 2 cells under 3 columns",
                "case,x,h\\na,250,1\\nb,300,1   | several cases",
                "PK\\3\\4\\0\\0                 | not a text file",
                "# nothing                      | there are no rows"
            })
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        Fixtures.assertRefused(
                () -> read(text.translateEscapes().getBytes(StandardCharsets.UTF_8)), "screens.csv", message);
    }

    @Test
    void inIsAUnitOnlyWhereNoOtherFollowsIt() throws IOException {
        assertThat(read("x in km,Height (in)\n1,100".getBytes(StandardCharsets.UTF_8))
                        .screens())
                .isEqualTo(Screens.of(new double[] {1000}, new double[] {2.54}));
    }

    @Test
    void skipsThePathsOwnEndsWithANote() throws IOException {
        ScreensFile file =
                read("x_km,h\n0,9\n0.2505,-0.25\n1.2,3\n1.9999999999999998,9".getBytes(StandardCharsets.UTF_8));

        assertThat(file.screens()).isEqualTo(CLEAN);
        assertThat(file.remarks().notes())
                .singleElement()
                .asString()
                .contains("skipped", "x = 0 m (line 2)", "x = 2000 m (line 5)");
    }

    @Test
    void refusesPositionsThatLookLikeKilometres() {
        assertRefused(() -> read("x,h\n0.25,1\n1.2,3".getBytes(StandardCharsets.UTF_8)), "x_km");
    }

    @Test
    void refusesWideCharactersWithNoMark() {
        assertRefused(() -> read("x,h\n250,1".getBytes(StandardCharsets.UTF_16LE)), "save it as CSV in UTF-8");
    }

    /** Code page 1252 has a no-break space and a dash that could stand in a number. */
    @ParameterizedTest
    @ValueSource(strings = {"1\u00A0200;3", "1200;\u20133"})
    void aLegacyByteInANumberIsRefused(String row) {
        assertRefused(
                () -> read(("x_m;height_m\n250,5;1\n" + row).getBytes(Charset.forName("windows-1252"))), "line 3");
    }

    @Test
    void refusesAFilePastTheLimits() {
        Fixtures.assertRefused(() -> read(new byte[(16 << 20) + 1]), "limit on file size");
        Fixtures.assertRefused(() -> read("1,1\n".repeat(250_001).getBytes(StandardCharsets.UTF_8)), "limit on lines");
        assertThatThrownBy(() -> ScreensFile.read(folder.resolve("absent.csv"), 1, 1, 1))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("absent.csv", "no such file");
    }

    private ScreensFile read(byte[] bytes) throws IOException {
        return ScreensFile.read(Files.write(folder.resolve("screens.csv"), bytes), 2000, 30, 30);
    }
}
