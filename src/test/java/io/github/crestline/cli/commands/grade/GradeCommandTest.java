package io.github.crestline.cli.commands.grade;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Standard;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class GradeCommandTest {
    @TempDir
    Path folder;

    @Test
    void casesDoesNotOverwriteAUsersOwnScreens() throws IOException {
        Path mine = Files.writeString(folder.resolve("screens.csv"), "x_m,height_m\n50,1");

        Run.of("cases --out {}", folder).assertRefused("was not written by this command");
        assertThat(folder.toFile().list()).containsExactly(mine.getFileName().toString());
    }

    /** Users keep their answers, so the paths must never change. Cases may be added after these rows. */
    @Test
    void theReleasedCasesAreUnchanged() throws IOException {
        assertThat(Run.of("cases --out {}", folder).exit()).isZero();

        for (String name : List.of("cases.csv", "screens.csv")) {
            assertThat(Files.readString(folder.resolve(name)))
                    .startsWith(Files.readString(Path.of("src/test/resources/released/kit", name)));
        }
    }

    @Test
    void aHostileNameStaysTextInEveryReport() throws Exception {
        String name = "=<img src=x onerror=alert(1)>&\u0001";
        Path answers = Files.writeString(
                folder.resolve("answers.csv"),
                "case,db\n" + name + ",0\none-edge-grazing-u0,-6.0206\none-edge-lit-u6,NaN");
        Run run = Run.of("grade {} --out {}", answers, folder);
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("junit.xml").toFile());
        int cases = Kits.SCREENS.cases().size();

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out())
                .contains("one-edge-lit-u6: the answer is NaN", "no answer", "\n=<img")
                .doesNotContain("\u0001");
        assertThat(xml.getElementsByTagName("testcase")
                        .item(cases)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue())
                .isEqualTo(name.replace('\u0001', '?'));
        assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(cases);
        assertThat(xml.getDocumentElement().getAttribute("failures")).isEqualTo(Integer.toString(cases));
        // Allure shows a name as text, and only a description as markup.
        assertThat(testCasesIn(folder.resolve("allure/index.html")))
                .contains("\"name\":\"=<img src=x")
                .doesNotContainPattern("descriptionHtml\":\"[^{]*<img" + " src=x");
    }

    @Test
    void aCodeThatAnswersOneGroupIsToldHowToPassOnIt() throws IOException {
        String rows = Kits.SCREENS.cases().stream()
                .filter(each -> each.group().equals("one-edge"))
                .map(each -> each.name() + ","
                        + Decibels.of(new ReferenceSolver().field(each.path()).abs()))
                .collect(Collectors.joining("\n", "case,db\n", "\n"));
        Path answers = Files.writeString(folder.resolve("answers.csv"), rows);

        Run whole = Run.of("grade {} --against settled --out {}", answers, folder);
        Run part = Run.of("grade {} --groups One-Edge --out {}", answers, folder);

        assertThat(whole.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(whole.out()).contains("add --groups one-edge");
        assertThat(part.exit()).isZero();
        assertThat(part.out())
                .contains("12 of 12", "PASSED", "on 1 of the 7 groups")
                .doesNotContain("no answer");
        Run.of("grade {} --groups one-edge,edges --out {}", answers, folder)
                .assertRefused("no group 'edges'; choose from one-edge,");
    }

    @Test
    void theReportNeverOverwritesTheAnswers() throws IOException {
        Path answers = Files.writeString(folder.resolve("junit.xml"), "case,db\na,0");

        Run.of("grade {} --out {}", answers, folder).assertRefused("would overwrite the input");
        Run.of("grade {} --tolerance NaN", answers).assertRefused("'NaN' is not a finite number");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1.2e308,0", "#NUM!,#NUM!", "-nan(ind),0", "1.#INF,0", "error: no convergence, step 3, of 9"})
    void oneBadAnswerFailsItsOwnCaseAlone(String bad) throws IOException {
        Path answers = Files.writeString(
                folder.resolve("answers.csv"), "case,re,im\none-edge-lit-u6," + bad + "\none-edge-grazing-u0,0.5,0");

        Run run = Run.of("grade {} --against settled --out {}", answers, folder);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out())
                .containsPattern("one-edge-lit-u6: (the answer is (NaN|absurdly large)|line 2: 'error: no convergence'"
                        + " is not a number)")
                .contains("1 of 12")
                .doesNotContain("one-edge-grazing-u0:");
    }

    @Test
    void aToleranceFinerThanTheStandardCanReachIsRefused() throws IOException {
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\na,0");
        Case grazing = Kits.SCREENS.cases().get(6);
        Allowance fine = Allowance.inField(1e-5);
        List<Answer> exact = List.of(Answer.complex(grazing.name(), new Complex(0.5)));

        Run.of("grade {} --against split-step --tolerance 1e-7 --out {}", answers, folder)
                .assertRefused("too coarse for a tolerance of 1e-7");
        assertRefused(() -> Standard.of(new SplitStepSolver(), fine).of(grazing), "too coarse");
        assertThat(new CaseGrade(
                                grazing,
                                Standard.of(new SplitStepSolver(fine.toleranceOfStandard(0.5)), fine)
                                        .of(grazing),
                                exact,
                                fine)
                        .isMiss())
                .isFalse();
    }

    /** The page holds its data in Base64, and shows descriptions and failure messages from it as HTML. */
    private static String testCasesIn(Path page) throws IOException {
        return Pattern.compile("d\\('data/test-cases/[^']*','([^']*)'")
                .matcher(Files.readString(page))
                .results()
                .map(data -> new String(Base64.getDecoder().decode(data.group(1)), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }
}
