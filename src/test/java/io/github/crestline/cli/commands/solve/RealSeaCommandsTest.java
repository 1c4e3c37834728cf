package io.github.crestline.cli.commands.solve;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealSeaCommandsTest {
    private static final String RADIO = " --wavelength 10cm --distance 600 --tx-height 5 ";

    @TempDir
    Path folder;

    @Test
    void aCalmSeaIsSolvedAsAMirrorWithTheDefaultBeam() {
        Run run = Run.of("solve --sea-state 0 --earth-radius flat --rx-height 3 --format csv" + RADIO);
        double b = 4 * Math.log(2) * 0.1 / (2 * Math.PI * Math.pow(Math.toRadians(15), 2));
        Complex mirror = Complex.ONE.subtract(new Complex(0, 40 * Math.PI * 15)
                .divide(new Complex(600, -2 * b))
                .exp());

        assertThat(run.column("model")).containsExactly("surface");
        assertClose(new Complex(run.number("re", 0), run.number("im", 0)), mirror, 1e-3);
        assertThat(run.err()).startsWith("note: the beams are 15 degrees wide").hasLineCount(1);
    }

    @Test
    void theOptionsGiveTheLibrarysSeaAndErrorsAreFromTheSurface() {
        Run run = Run.of(
                "solve --wind 13.6069kn --seed 4 --rx-height 3 --model reference,surface,ament --format csv" + RADIO);
        RadioPath path =
                new RealSea(Spectrum.ofWind(7), 0.1, 600, 5, 3).withSeed(4).realisation(0);
        Complex truth = new SurfaceSolver().field(path);

        assertThat(run.number("re", 1)).isCloseTo(truth.getReal(), within(1e-3));
        assertThat(run.number("error", 0))
                .isCloseTo(new ReferenceSolver().field(path).subtract(truth).abs(), within(1e-3));
        assertThat(run.column("error").get(2)).isEmpty();
        assertThat(run.err()).contains("note: ament: this is the mean field").doesNotContain("warning");
    }

    @Test
    void theSurfaceThatSeaWritesGivesTheSameFieldWhenReadBack() {
        Path file = folder.resolve("sea.csv");
        Run sea = Run.of(
                "sea --wave-height 1 --peak-period 5s --peakedness 1 --distance 600.1 --format csv --out {} --plot {}",
                file,
                folder.resolve("sea.png"));
        String solve = "solve --wavelength 10cm --tx-height 5 --rx-height 3 --earth-radius 8500km --beamwidth 10"
                + " --format csv ";
        Run read = Run.of(solve + "--surface {}", file);

        assertThat(sea.out()).startsWith("wave_height_m,peak_period_s,rms_slope,");
        assertThat(List.of(sea.number("wave_height_m", 0), sea.number("peak_period_s", 0)))
                .containsExactly(1.0, 5.0);
        assertThat(folder.resolve("sea.png")).isNotEmptyFile();
        assertThat(read.err()).isEmpty();
        assertThat(read.number("re", 0))
                .isCloseTo(Run.of(solve + "--wave-height 1 --distance 600.1").number("re", 0), within(2e-3));
    }

    @Test
    void anEnsembleFromABuoyGivesMeansAndFadesAtEachHeight() throws IOException {
        Path buoy = Files.writeString(
                folder.resolve("buoy.txt"),
                "YYYY MM DD hh .1 .2 .3 .4\n2000 01 01 00 .1 .3 .05 .01\n2000 01 01 01 .2 .6 .1 .02");
        Run run = Run.of(
                "ensemble --spectrum {} --at 2000-01-01T00 --rx-height 2:4:1 --realisations 20 --model"
                        + " surface,miller-brown --format csv --plot {}"
                        + RADIO,
                buoy,
                folder.resolve("fades.png"));

        assertThat(run.out())
                .contains("diffuse_se,mean_re,mean_im,db_1,db_10,db_50,db_90,rx_height_m,mean_error,in_range,broken\n");
        assertThat(run.column("rx_height_m")).containsExactly("2.0", "3.0", "4.0", "2.0", "3.0", "4.0");
        assertThat(run.number("sigma_m", 0)).isCloseTo(Math.sqrt(0.046), within(1e-12));
        assertThat(run.number("rayleigh_q", 2)).isCloseTo(9 * Math.sqrt(0.046) / 60, within(1e-12));
        assertThat(run.number("coherent", 1))
                .isCloseTo(Math.hypot(run.number("mean_re", 1) - 1, run.number("mean_im", 1)), within(1e-12));
        assertThat(Stream.of("db_1", "db_10", "db_50", "db_90")
                        .map(column -> run.number(column, 0))
                        .toList())
                .isSorted();
        assertThat(run.column("db_50").get(3)).isEmpty();
        assertThat(run.err())
                .contains("f^-5 tail", "20 seas are too few for db_1 (needs 500), db_10 (needs 50), db_90");
        assertThat(folder.resolve("fades.png")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"surface", "reference", "raised-mirror"})
    void aCellOfTheCoverageIsWhatSolveGivesThere(String model) throws IOException {
        Run run = Run.of(
                "coverage --wind 5 --ranges 4 --rx-height 0:8:0.5 --model " + model + " --out {}" + RADIO, folder);
        Run cells = new Run(0, Files.readString(folder.resolve("coverage.csv")), "");
        Run solve = Run.of(
                "solve --wind 5 --wavelength 10cm --distance 450 --tx-height 5 --rx-height 3 --format csv --model "
                        + model);

        assertThat(run.exit()).isZero();
        assertThat(List.of(cells.number("range_m", 40), cells.number("height_m", 40)))
                .containsExactly(450.0, 3.0);
        assertThat(cells.number("re", 40)).isCloseTo(solve.number("re", 0), within(1e-2));
        assertThat(cells.out()).hasLineCount(1 + 4 * 17).doesNotContain("NaN");
        assertThat(folder.resolve("coverage.png")).isNotEmptyFile();
    }

    @Test
    void aHeightThatSomeSeaReachesIsLeftEmptyAndTheOthersAreGiven() {
        Run run = Run.of("ensemble --wave-height 1 --rx-height 0.76:3.76:3 --beamwidth 5 --realisations 30 --format csv"
                + RADIO);

        assertThat(run.column("db_50")).extracting(String::isEmpty).containsExactly(true, false);
        assertThat(run.err())
                .contains(
                        "the tallest waves can reach", "surface has no result", "h_R = 0.76 m, for want of an answer");
    }

    @Test
    void aMapOfARealSeaHasEveryApproximation() throws IOException {
        Run run =
                Run.of("map --wind 5 --wavelength 10cm --distance 200 --heights 2:6 --realisations 2 --out {}", folder);

        assertThat(run.out()).contains("error from the surface model", "reference", "corrected", "kirchhoff");
        assertThat(Files.readString(folder.resolve("map.csv")))
                .contains("reference_error,", "kirchhoff_error,")
                .hasLineCount(24 * 24 + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "solve --wind 7 --sea-state 3 | --wind and --sea-state contradict each other",
                "solve --wind 7 --crests 3 --spacing 50 | --wind and --crests contradict each other",
                "solve --wind 7 --peak-period 5 | --peak-period goes with --wave-height",
                "solve --wind 7 --at 2020-01-01T00:00 | --at goes with --spectrum",
                "solve --wind 7 --sigma 0.1 | --sigma goes with screens",
                "solve --wind 7 --no-clutter | --no-clutter goes with --terrain",
                "solve --crests 3 --spacing 50 --shortest-wave 1 | --shortest-wave goes with",
                "solve --spectrum x --at yesterday | is not a time",
                "solve --wind 7bft | is not a speed",
                "solve --wind 16 | the waves can reach an antenna at 3 m",
                "solve --wave-height 2 --peak-period 2 | too steep to exist",
                "solve --wind 7 --beamwidth none | surface needs a beam",
                "solve --wind 7 --beamwidth 0.05deg | outside each other's beam",
                "solve --crests 3 --spacing 50 --model kirchhoff | kirchhoff needs a continuous surface",
                "solve --crests 3 --spacing 50 --model ament | ament gives the mean field of a real sea",
                "solve --wind 7 --tolerance 1e-8 | from 1e-6 to 0.01",
                "ensemble --crests 3 --spacing 50 | needs --sigma",
                "coverage --wind 7 --model surface,reference | one --model at a time"
            })
    void badOptionsGetOneLine(String options, String cause) {
        Run.of(options + " --rx-height 3" + RADIO).assertRefused(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,h/5,0/600,0 | it must start under the transmitter",
                "x,h/0,0/300,0/300,1/600,0 | line 3 has the same x",
                "x,h/0,0/500,0 | the surface ends at 500 m",
                "x,h/0,100/600,100 | an antenna is under the surface"
            })
    void aBadSurfaceIsRefused(String text, String cause) throws IOException {
        Run.of(
                        "solve --rx-height 3 --surface {}" + RADIO,
                        Files.writeString(folder.resolve("s.csv"), text.replace('/', '\n')))
                .assertRefused(cause);
    }

    @Test
    void theSecondKitGradesAProgramThatKnowsOnlyTheFlatSea() throws IOException {
        Run.of("cases --kit surfaces --out {}", folder);
        StringBuilder answers = new StringBuilder("case,re,im\n");
        for (String line : Files.readAllLines(folder.resolve("cases.csv")).subList(1, 21)) {
            double[] row = Arrays.stream(line.split(","))
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double k = 2 * Math.PI / row[0];
            Complex ray = new Complex(0, 2 * k * row[2] * row[3])
                    .divide(new Complex(row[1], -8 * Math.log(2) / (k * Math.pow(Math.toRadians(row[4]), 2))))
                    .exp();
            answers.append(line.split(",")[0] + "," + (1 - ray.getReal()) + "," + -ray.getImaginary() + "\n");
        }

        Run run = Run.of(
                "grade {} --kit surfaces --tolerance 0.02 --out {}",
                Files.writeString(folder.resolve("answers.csv"), answers),
                folder);

        Run.of("grade {}", folder.resolve("answers.csv")).assertRefused("add --kit surfaces");
        assertThat(run.out())
                .containsPattern("flat +pass +3 of 3")
                .containsPattern("rough +FAIL +0 of 3")
                .contains("FAILED against surface");
        for (String name : List.of("cases.csv", "cosines.csv")) {
            assertThat(Files.readString(folder.resolve(name)))
                    .startsWith(Files.readString(Path.of("src/test/resources/released/kit-surfaces", name)));
        }
    }
}
