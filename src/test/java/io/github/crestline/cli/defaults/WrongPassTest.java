package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.cli.Run;
import io.github.crestline.internal.text.Text;
import io.github.crestline.junit.ModelTests;
import io.github.crestline.path.Equation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under default settings, green means that all that was asked for was compared, and held. */
class WrongPassTest extends InAFolder {
    private static final String ROWS = "case,db~a,0";

    /** Four hills, behind which the level is −97.2 dB. */
    @ParameterizedTest
    @CsvSource({"-97.205, '', 0", "-153.5, '', 1", "-inf, '', 1", "-96.5, '', 1", "-153.5, --tolerance 1e-3, 0"})
    void aDeepShadowIsHeldToItsLevelUnlessAToleranceIsGiven(String level, String options, int exit) throws IOException {
        write("own/cases.csv", HEAD + "~hills,0.19986163866666667,6600,0,0");
        write("own/screens.csv", "case,x_m,height_m~hills,1200,140~hills,2800,260~hills,4400,200~hills,5800,220");

        assertThat(gradeOwn("case,db~hills," + level, options).exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            case,re,im~a,1e-4,0        | case,re,im~a,9e-4,0         |                    | 800% of a field of -80 dB
            case,re,im~a,1e-4,0        | case,re,im~a,0,0            |                    | 100% of a field of -80 dB
            case,re,im~a,0,1           | case,db~a,0                 |                    | lost the phase
            case,re,im~a,0,1           | case,re,im~a,0,-1           | --tolerance 0.1dB  | 180° in phase
            case,db,phase_deg~a,0,0    | case,db,phase_deg~a,0,180   |                    | moved by 2
            case,db,phase_rad~a,0,0    | case,db,phase_rad~a,0,0.1   | --tolerance 0.01dB | 5.73° in phase
            case,db,phase~a,0,0        | case,db,phase~a,0,180       |                    | its phase moved
            case,db,phase~a,0,0        | case,db~a,0                 |                    | lost the phase
            case,re,im,db~a,1,0,0      | case,re,im,db~a,1,0,20      |                    | was 0 dB, now 20 dB
            case,db,magnitude~a,0,1    | case,db,magnitude~a,0,2     |                    | its magnitude moved
            """)
    void allThatABaselineHoldsOfTheFieldIsCompared(String old, String answers, @Nullable String options, String words)
            throws IOException {
        assertFails(gradeAgainst(old, answers, Objects.toString(options, "")), words);
        assertPasses(gradeAgainst(old, old, Objects.toString(options, "")));
    }

    /** A top on the ray halves the field. */
    @Test
    void aColumnThatContradictsTheOthersFailsAgainstAModel() throws IOException {
        write("own/cases.csv", HEAD + "~a,0.03,1000,2,2");
        write("own/screens.csv", "case,x_m,height_m~a,400,2");

        assertPasses(gradeOwn("case,re,im,db~a,0.5,0,-6", ""));
        assertFails(gradeOwn("case,re,im,db~a,0.5,0,6", ""), "its columns disagree");
        assertFails(gradeOwn("case,db,phase_deg~a,-6.0206,180", ""), "off by 1");
        gradeOwn("case,db,phase~a,-6.0206,0", "").assertRefused("phase_deg or phase_rad");
    }

    @Test
    void theConjugateFailsInADuct() throws IOException {
        write("own/cases.csv", HEAD + ",beamwidth_deg,duct_height_m~a,0.03,6000,15,6,3,8");
        Run exact = solveOwn();
        String row = "case,re,im~a," + exact.number("re", 0) + ",";

        assertPasses(gradeOwn(row + exact.number("im", 0), ""));
        assertFails(gradeOwn(row + -exact.number("im", 0), ""), "opposite time convention");
    }

    @Test
    void aCaseThatCouldNotBeCheckedIsNoPassInEitherInterface() throws IOException {
        write("own/cases.csv", HEAD + "~good,0.03,1000,2,2~steep,0.03,100,2,2");
        write("own/screens.csv", "case,x_m,height_m~good,400,2~steep,50,40");
        List<DynamicTest> tests = ModelTests.onCases(
                        folder.resolve("own"), Equation.FRESNEL, path -> new Complex(0.5), 1e-3)
                .flatMap(group -> ((DynamicContainer) group).getChildren())
                .map(DynamicTest.class::cast)
                .toList();

        assertFails(gradeOwn("case,re,im~good,0.5,0~steep,0.5,0", ""), "steep: not graded");
        assertThatCode(tests.get(0).getExecutable()::execute).doesNotThrowAnyException();
        assertThatThrownBy(tests.get(1).getExecutable()::execute).isInstanceOf(AssertionError.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN"})
    void limitsAreNotFoundFromOneAnswer(String blank) throws IOException {
        String rows = IntStream.range(1, 420)
                .mapToObj(n -> Text.format("~shadowed-%s-%04d,%s", n % 3 == 2 ? "held" : "row", n, blank))
                .collect(Collectors.joining());

        assertFails(
                Run.of(
                        "grade {} --kit limits --groups shadowed --out {}",
                        write("a.csv", "case,db~shadowed-row-0000,0" + rows),
                        out()),
                "only 1 of 420 answers are numbers");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grade a.csv --kit limit --out {}",
                "grade a.csv --kit ducts --kit ducts --out {}",
                "--tolerance 1 grade a.csv --out {}",
                "grade --out {}"
            })
    void aMistypedCommandLeavesNothingGreen(String words) throws IOException {
        assertPasses(gradeAgainst(ROWS, ROWS, ""));

        Run.of(words, out()).assertRefused("");

        assertNothingIsGreen();
    }

    @Test
    void aMistypedKitWithNoFolderGetsOneLine() {
        Run.of("grade a.csv --kit limit").assertRefused("there is no kit 'limit'");
    }

    @Test
    void neitherADeletedReportNorOtherLineEndsKeepItGreen() throws IOException {
        assertPasses(gradeAgainst(ROWS, ROWS, ""));
        FileUtils.deleteDirectory(out().resolve("allure").toFile());
        write("out/junit.xml", Files.readString(out().resolve("junit.xml")).replace("\n", "\r\n"));

        gradeAgainst(ROWS, ROWS, "--kit none").assertRefused("no kit");

        assertNothingIsGreen();
    }

    @Test
    void runsOfOtherAnswersStandardsOrTolerancesAreOtherTests() throws IOException {
        Path one = write("one.csv", ROWS);
        Path two = write("two.csv", ROWS);
        Path old = write("old.csv", ROWS);
        Set<String> ids = new HashSet<>();
        for (List<Object> run : List.<List<Object>>of(
                List.of(one, old, "1dB"),
                List.of(two, old, "1dB"),
                List.of(one, two, "1dB"),
                List.of(one, old, "2dB"),
                List.of(one, old, "1dB"))) {
            assertPasses(
                    Run.of("grade {} --against {} --tolerance {} --out {}", run.get(0), run.get(1), run.get(2), out()));
            Pattern.compile("\"historyId\":\"([^\"]*)")
                    .matcher(results())
                    .results()
                    .forEach(id -> ids.add(id.group(1)));
        }

        assertThat(ids).hasSize(4);
    }

    private void assertNothingIsGreen() throws IOException {
        assertThat(out().resolve("junit.xml")).content().contains("failures=\"1\"");
        assertThat(out().resolve("results.csv")).content().doesNotContain("passed");
        assertThat(results()).doesNotContain("\"passed\"");
    }

    private String results() throws IOException {
        StringBuilder text = new StringBuilder();
        for (File file :
                out().resolve("allure-results").toFile().listFiles((any, name) -> name.endsWith("-result.json"))) {
            text.append(Files.readString(file.toPath()));
        }
        return text.toString();
    }
}
