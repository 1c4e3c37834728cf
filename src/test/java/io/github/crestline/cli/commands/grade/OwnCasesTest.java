package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.cli.Run;
import io.github.crestline.formats.AnswersFile;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.kit.OwnCases;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.junit.ModelTests;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reader.Remarks;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grading on a user's own cases, against their own earlier answers, and on the kit of rough seas. */
class OwnCasesTest {
    private static final String HEADER = "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg";

    /** Two rays give the first link −9.7 dB, and −21.4 dB in Fresnel's equation.  */
    private static final String LINKS = HEADER + ",earth_radius_m~lobe,0.031892815,1000,30,28.7,20,flat";

    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"-9.7, , 0", "-21.4, , 1", "-21.4, --equation fresnel, 0"})
    void aLinkIsGradedInTheChosenEquation(double level, String equation, int exit) throws IOException {
        write("cases.csv", LINKS);

        Run run = grade(
                "case,db~LOBE," + level, "--tolerance 0.06dB --cases " + folder + " " + Objects.toString(equation, ""));

        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(exit);
        assertThat(run.out()).contains(equation == null ? "in the wave equation" : "in the Fresnel approximation");

        assertThat(folder.resolve("out/junit.xml")).content().contains("tests=\"1\"", "skipped=\"0\"");
    }

    /** The expected paths are taken from the files by splitting their lines, which is none of the reader's code. */
    @ParameterizedTest
    @ValueSource(strings = {"screens", "surfaces", "ducts"})
    void aKitsFolderIsReadAsTheKit(String kit) throws IOException {
        Run.of("cases --kit {} --out {}", kit, folder);
        OwnCases read = new OwnCases(folder);
        Columns links = Columns.in(folder.resolve("cases.csv"));
        Columns beside = Columns.in(folder.resolve(kit.equals("screens") ? "screens.csv" : "cosines.csv"));
        IntFunction<RadioPath> path = row -> read.cases().get(row).path();

        assertThat(read.folder().remarks().warnings()).isEmpty();
        assertThat(read.cases()).hasSize(links.size());
        links.expectText("case", row -> read.cases().get(row).name())
                .expect("wavelength_m", row -> path.apply(row).wavelength(), 0)
                .expect("distance_m", row -> path.apply(row).distance(), 0)
                .expect("tx_height_m", row -> path.apply(row).txHeight(), 0)
                .expect("rx_height_m", row -> path.apply(row).rxHeight(), 0);
        List<Double> numbers =
                read.cases().stream().flatMap(OwnCasesTest::numbersBeside).toList();
        assertThat(numbers)
                .containsExactlyElementsOf(IntStream.range(0, beside.size())
                        .boxed()
                        .flatMap(row -> beside.header().stream().skip(1).map(column -> beside.number(column, row)))
                        .toList());
        assertThat(read.cases().stream().map(each -> each.in(Equation.FRESNEL)))
                .containsExactlyElementsOf(Kits.named(kit).cases());
    }

    private static Stream<Double> numbersBeside(Case each) {
        Screens tops = each.path().screens();
        return each.isOfEdges()
                ? IntStream.range(0, tops.count()).boxed().flatMap(m -> Stream.of(tops.x(m), tops.height(m)))
                : each.cosines().stream().flatMap(term -> Stream.of(term.amplitude(), term.length(), term.phase()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~a,0.03,500,5,5,10~A,0.03,500,5,6,10 | | cases.csv, line 3: the case 'A' is on line 2 too",
                "~a,0.03,-500,5,5,10 | | cases.csv, line 2: in the case 'a', the distance",
                "~a,0.03,500,five,5,10 | | line 2: under tx_height_m",
                "~a,0,03,500,5,5,10 | | line 2: 7 cells under 6 columns",
                ",polarisation~a,0.03,500,5,5,10,x | | line 2: in the case 'a', 'x' is not h, v",
                ",duct_height_m,earth_radius_m~a,0.03,500,5,5,10,9,8.5e6 | | give only one of",
                ",duct_height_m,levelling_m~a,0.03,500,5,5,10,9,0.4 | | must be 0.05 or empty",
                "~a,0.03,500,5,5,10 | b,0.1,20,0 | cosines.csv, line 2: cases.csv has no case 'b'",
                ",wave_height_m~a,0.03,500,5,5,10,1 | | use --kit rough-seas"
            })
    void aBadCaseIsNamedWithItsLine(String rows, String cosine, String cause) throws IOException {
        write("cases.csv", HEADER + rows);
        write("cosines.csv", "case,amplitude_m,length_m,phase_rad~" + Objects.toString(cosine, ""));

        grade("case,re,im~a,1,0", "--cases " + folder).assertRefused(cause);
    }

    /** Fock's series gives this link −60.35 dB, which the solver's default tolerance could not resolve. */
    @Test
    void aWeakFieldIsSolvedFinelyEnoughForItsDecibels() throws IOException {
        write("cases.csv", HEADER + ",earth_radius_m~far,0.03,50000,10,10,10,8500000");

        assertThat(grade("case,db~far,-60.35", "--tolerance 0.5dB --cases " + folder)
                        .out())
                .contains("1 of 1", "PASSED");
    }

    /** One top on the line of sight gives 0.5. */
    @Test
    void javaHasATestForEachOfOnesOwnCases() throws Throwable {
        write("cases.csv", "case,wavelength_cm,distance_km,tx_height_m,rx_height_m~grazing,3,1,2,2");
        write("screens.csv", "case,x_m,height_m~grazing,400,2");
        Function<Stream<DynamicNode>, DynamicTest> only =
                nodes -> (DynamicTest) ((DynamicContainer) nodes.toList().get(0))
                        .getChildren()
                        .toList()
                        .get(0);

        only.apply(ModelTests.onCases(folder, Equation.FRESNEL, path -> new Complex(0.5), 1e-6))
                .getExecutable()
                .execute();
        assertThatThrownBy(only.apply(ModelTests.onCasesInDecibels(folder, Equation.FRESNEL, path -> -6, 0.01))
                        .getExecutable()::execute)
                .hasMessageContaining("grazing: off by 0.021 dB");
    }

    @Test
    void earlierAnswersShowWhatMovedAndByHowMuch() throws IOException {
        String against = "--against " + write("earlier.csv", "case,db~a,-3~b,-80~gone,1~never,NaN");

        Run run = grade("case,db~a,-3.005~b,-80.5~new,2", against);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "b: moved by 0.5 dB, more than 0.01 dB: was -80 dB, now -80.5 dB",
                        "gone: no answer",
                        "never: no answer",
                        "new: there is no such case",
                        "1 of 4");
        assertThat(grade("case,db~a,-3~b,-80.5~gone,1~never,nan", against + " --tolerance 0.6dB")
                        .exit())
                .isZero();
        grade("case,db~a,-3", against + " --tolerance 0.6").assertRefused("0.6dB");
        grade("case,db~a,-3", "--against " + folder.resolve("answers.csv")).assertRefused("cannot differ from itself");
    }

    @Test
    void theRaisedMirrorPassesTheRoughSeasAndMillerBrownPassesOnlyAsItself() throws IOException {
        assertThat(grade(answersOf(MeanFieldFormula.RAISED_MIRROR), "--kit rough-seas")
                        .out())
                .contains("PASSED against the recorded ensembles, within 1 dB")
                .containsPattern("case +yours +miller-brown +raised-mirror");
        String millerBrown = answersOf(MeanFieldFormula.MILLER_BROWN);

        assertThat(grade(millerBrown, "--kit rough-seas").out())
                .containsPattern("short +FAIL +0 of 8")
                .containsPattern("short-1 +9.9 dB +9.9 dB +0.24 dB");
        assertThat(grade(millerBrown, "--kit rough-seas --against miller-brown --tolerance 1e-6dB")
                        .exit())
                .isZero();
        grade(millerBrown, "--kit rough-seas --tolerance 0.1dB").assertRefused("too coarse");
        grade(millerBrown, "--kit rough-seas --against surface").assertRefused("asks for the mean");
    }

    /** These answers are a split-step program's, which flattens the earth and reads the field at a point. */
    @Test
    void aFlattenedEarthAndAPointReceiverAreRecognised() throws IOException {
        Run run = grade(
                "case,re,im~flat-narrow-beam,0.759003,0.744077~earth-10km,-1.36525,-0.497841"
                        + "~earth-20km,-0.505625,0.0465462~earth-30km,-0.0255058,-0.0667194"
                        + "~earth-40km,-0.0142885,0.0226554",
                "--kit surfaces --groups flat,earth --tolerance 0.01");

        assertThat(run.out()).contains("those of a flattened one", "read at a point");
    }

    @ParameterizedTest
    @CsvSource({"true, exp(ikD) left in", "false, only the phase differs"})
    void aPhaseThatIsLeftInIsRecognised(boolean isCarrier, String cause) throws IOException {
        Map<String, RadioPath> paths = Kits.SCREENS.cases().stream().collect(Collectors.toMap(Case::name, Case::path));
        String answers = AnswersFile.read(RELEASED.resolve("kit/answers.csv"), new Remarks()).stream()
                .map(answer -> {
                    RadioPath path = paths.get(answer.name());
                    Complex field = answer.field()
                            .multiply(ComplexUtils.polar2Complex(
                                    1, isCarrier ? 2 * Math.PI * path.distance() / path.wavelength() : 1));
                    return "~" + answer.name() + "," + field.getReal() + "," + field.getImaginary();
                })
                .collect(Collectors.joining());

        assertThat(grade("case,re,im" + answers, "").out()).contains(cause);
    }

    private static String answersOf(MeanFieldFormula formula) {
        return Kits.ROUGH_SEAS.cases().stream()
                .map(each -> "~" + each.name() + ","
                        + Decibels.of(
                                formula.meanField(each.sea()).fieldOrThrow().abs()))
                .collect(Collectors.joining("", "case,db", ""));
    }

    private Run grade(String answers, String options) throws IOException {
        return Run.of("grade {} --out {} " + options, write("answers.csv", answers), folder.resolve("out"));
    }

    /** A ~ ends a line. */
    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }
}
