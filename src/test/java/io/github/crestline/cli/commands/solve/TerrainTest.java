package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.internal.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Terrain and screens from files, as a user runs them. Levels are from an independent NumPy solver, to 0.001 dB. */
class TerrainTest {
    private static final String RADIO = "solve --frequency 900MHz --tx-height 30 --rx-height 30 --format csv ";
    private static final String HOLLOW = "0,100/2000,95/5000,90/8000,95/10000,100";
    private static final String WOOD = "distance (km),h(m),Ground cover height (m)/0,0,0/2,10,0/5,20,40/8,10,0/10,0,0";
    private static final String SG3 =
            "A wood/First Point TX or RX:,%s/#Profile/[km],[m],(1-5),[m],(1 3 4)/{Begin of Profile}/"
                    + "Number of Points:, 5/%s/{End of Profile}/{Begin of Measurements}/95.3,60,,7/{End of"
                    + " Measurements}";

    @TempDir
    Path folder;

    static Stream<Arguments> levels() {
        String wood = "0,0,2,15,4/ 2,10,2,,4,,/5,20,4,40,4/8,10,2,0,4/10,0,2,15,4";
        return Stream.of(
                Arguments.of(HOLLOW, "", -1.936),
                Arguments.of(HOLLOW, "--distance 9.99km", -1.936),
                Arguments.of("x_km,h/7,100/9,95/12,90/15,95/17,100", "", -1.936),
                Arguments.of(WOOD, "", -16.319),
                Arguments.of(WOOD, "--no-clutter", -1.152),
                Arguments.of(Text.format(SG3, "T", wood), "", -16.319),
                Arguments.of(Text.format(SG3, "", wood), "--no-clutter", -1.152),
                Arguments.of("d (km),h(m),zone/0,400,4/1,450,4/2,520,4/3,440,4/4,410,4", "", -30.176),
                Arguments.of("4,1000,400,450,520,440,410", "", -30.176),
                Arguments.of(Text.format(SG3, "R", "0,410/1,440/2,520/3,450/4,400"), "", -30.176));
    }

    @ParameterizedTest
    @MethodSource("levels")
    void terrainGivesTheLevelWithOneNoteAndNoWarning(String file, String options, double level) throws IOException {
        Run run = run("--terrain {} " + options, file);

        assertThat(run.number("db", 0)).isCloseTo(level, within(5e-4));
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .startsWith("note: ")
                .contains("5 points", "8500 km");
    }

    @Test
    void aProfileThatStartsAtTheReceiverIsTurnedRound() throws IOException {
        String masts = "solve --frequency 900MHz --tx-height 60 --rx-height 7 --format csv --terrain {}";
        Run forward = Run.of(masts, file(Text.format(SG3, "T", "0,400/1,450/2,520/3,440/4,410")));
        Run turned = Run.of(masts, file(Text.format(SG3, "R", "0,410/1,440/2,520/3,450/4,400")));

        assertThat(turned.out()).isEqualTo(forward.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,400,4/1,450,4/2,520,4/3,440,4/4,410,4 | | could be an index or the distance",
                "x,h/0,1/500,-9999/2000,1 | | line 3: a height of -9999 is a mark",
                "x,h_ft/0,1/500,-32768/2000,1 | | line 3: a height of -32768 is a mark",
                "2,1000,5,32767,5 | | line 1: a height of 32767 is a mark",
                "5,1000,5,6,7,8 | | starts with '5' and has 4 heights",
                "2,1000,5,6,7/2,1000,5,6,8 | | 2 ITM profiles",
                "x,h/100,0/95,5000/100,10000 | | no ground is 10000 m high",
                "x,h/0,1/500,2/500,3/2000,1 | | another height at the same distance",
                "x,h/0,1 | | a point at each end",
                "x_km,h_ft,clutter height/0,0,0/5,20,100/10,0,0 | | the ground cover has no unit",
                "{Begin of Profile}/Number of Points:,3/0,1/1,1/{End of Profile} | | the number of points is '3'",
                "{Begin of Profile}/Number of Points:,3/0,1/1,1 | | no {End of Profile}",
                "x,h/0,1/2000,1 | --distance 3km | the terrain is 2000 m long"
            })
    void badTerrainIsRefused(String file, String options, String cause) throws IOException {
        run("--terrain {} " + Objects.toString(options, ""), file).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--distance 10km --screens {} | " + HOLLOW + " | transmitter at 30 m is below the ground",
                "--distance 10km --screens {} | 100,100/5000,90/9900,100 | receiver at 30 m is below the ground",
                "--distance 10km --screens {} | name,x_m,height_m/#1,250,1.5/#2,600,-0.2/A,900,1 | lines 2, 3",
                "--distance 10km --screens {} | 2000,95/5000,90/8000,95 | transmitter at 30 m is below the ground",
                "--distance 80km --screens {} | 20000,0/40000,0/60000,0 | --earth-radius 8500km"
            })
    void aDoubtfulFileIsSolvedWithAWarning(String options, String file, String warning) throws IOException {
        Run run = run(options, file);

        assertThat(run.exit()).isZero();
        assertThat(run.err().lines()).anyMatch(line -> line.startsWith("warning: ") && line.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--terrain {} | x,h/0,0/250,0/500,0 | x_km",
                "--terrain {} | x,h,trees/0,0,0/5000,0,20/10000,0,0 | 'trees' looks like ground cover",
                "--distance 10km --screens {} | " + WOOD + " | 'Ground cover height (m)' looks like ground cover",
                "--distance 10km --screens {} | 0,400,4/1,450,4/2,520,4 | could be an index",
                "--surface {} | x,h/0,28/20000,28 | --earth-radius 8500km"
            })
    void aFileThatWouldBeMisreadIsRefused(String options, String file, String cause) throws IOException {
        run(options, file).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--distance 10km | x_m,height_m,name/2000,10,a/5000,60,b/8000,10,c",
                "--distance 10km | ,x_m,height_m/0,2000,10/1,5000,20",
                "--distance 80km --earth-radius flat | 20000,0/40000,0/60000,0"
            })
    void aCorrectRunOfScreensSaysNothing(String options, String file) throws IOException {
        assertThat(run("--screens {} " + options, file).err()).isEmpty();
    }

    @Test
    void tooManyClosePointsAreRefusedWithAdvice() throws IOException {
        String valley = IntStream.range(0, 5000)
                .mapToObj(n -> n + "," + Math.pow(n - 2500, 2) / 1e5)
                .collect(Collectors.joining("/"));

        assertThat(run("--terrain {}", valley).err()).contains("error: past the limit", "thin the file of --terrain");
    }

    private Run run(String options, String lines) throws IOException {
        return Run.of(RADIO + options, file(lines));
    }

    private Path file(String lines) throws IOException {
        return Files.writeString(folder.resolve("profile.csv"), lines.replace('/', '\n'));
    }
}
