package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.formats.CasesFolder;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.LimitCases;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsKitTest {
    /** The family that is quickest to solve. */
    private static final List<Case> SHADOWED = LimitCases.of(KitFamily.SHADOWED);

    @TempDir
    Path folder;

    /** Users keep their answers, so these sums must never be changed. */
    @ParameterizedTest
    @CsvSource({
        "limits, c3adcf74c0b6c0040414b99a27c0a4e8ec08dabe21435d7311a37207b00a51a4",
        "figures, 3c56f11d920370b0465bbb07a974ee477f2f7a895ecbddc3049e66497bce89f0"
    })
    void theCasesNeverChangeAndAreWithinTheLimitsOnSize(String kit, String sum) throws Exception {
        assertThat(Run.of("cases --kit {} --out {}", kit, folder).exit()).isZero();
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        digest.update(Files.readAllBytes(folder.resolve("cases.csv")));
        digest.update(Files.readAllBytes(folder.resolve("screens.csv")));

        assertThat(HexFormat.of().formatHex(digest.digest())).isEqualTo(sum);
        assertThat(paths(CasesFolder.read(folder).cases())
                        .equals(paths(Kits.named(kit).cases())))
                .as("the folder, read as a user's own, has the paths that are graded")
                .isTrue();
        assertThat(folder.resolve("README.md")).content().contains("answers.csv --kit " + kit, "exp(+ikx)");
    }

    /** The limits are those of the recorded studies, and each range is a step of the kit to either side. */
    @Test
    void thePapersModelGetsTheLimitsOfItsOwnStudies() throws IOException {
        Path answers = Answers.complex(folder.resolve("eq8.csv"), Kits.LIMITS.cases(), MultipathModel.CORRECTED);

        Run run = Run.of("grade {} --kit limits --out {}", answers, out());
        Columns limits = Columns.in(out().resolve("limits.csv"));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(limits.header()).startsWith("answers", "family", "within", "least_angle", "held", "tried");
        assertThat(List.of(limits.text("family", 0), limits.text("family", 3))).containsExactly("even", "rough");
        assertThat(limits.number("least_angle", 0)).isEqualTo(1.1);
        assertThat(limits.number("least_angle", 3)).isBetween(2.0, 2.5);
        assertThat(limits.text("least_angle", 4)).isEmpty();
        assertThat(limits.number("free_space_angle", 3)).isBetween(2.2, 3.6);
        assertThat(limits.text("within", 4)).isEqualTo("1 dB");
        assertThat(run.out())
                .contains("from 1.1·γ_b, on at least 96 random paths in 100", "right on 130 of 130")
                .doesNotContain("Likely");
        assertThat(out().resolve("limits.md"))
                .content()
                .contains("1.1·γ_b", "](limits_angle.png)", "come from a sample");
        assertThat(out().resolve("limits_angle.png")).isNotEmptyFile();
        assertThat(Files.readAllLines(out().resolve("results.csv"))).hasSize(4901);
        assertThat(out().resolve("junit.xml")).content().contains("tests=\"5\" failures=\"0\"");
        assertThat(Files.size(out().resolve("allure/index.html"))).isLessThan(10_000_000);
    }

    @Test
    void aMissingAnswerFailsTheRunAndWithdrawsTheLastLimits() throws IOException {
        assertThat(grade(freeSpace(SHADOWED)).exit()).isZero();
        assertThat(out().resolve("limits_clearance.png")).exists();

        Run run = grade(freeSpace(SHADOWED.subList(2, SHADOWED.size())));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("'shadowed-row-0000': no answer (and 1 more case like it)", "FAILED");
        assertThat(out().toFile().list())
                .containsOnly("allure", "allure-results", "junit.xml", "results.csv", ".crestline-sums");
        assertThat(out().resolve("junit.xml")).content().doesNotContain("failures=\"0\"");
    }

    @ParameterizedTest
    @CsvSource({
        "'shadowed-row-0000,NaN', 0, on 1 path",
        "'shadowed-row-0000,x', 1, is not a number",
        "'shadowed-row-0000,0\nshadowed-row-0000,0', 1, answered 2 times",
        "'shadowed-row-0000,0\nstray,0', 1, no such case"
    })
    void everyRowIsAccountedFor(String rows, int exit, String words) throws IOException {
        Path answers = freeSpace(SHADOWED.subList(1, SHADOWED.size()));

        Run run = grade(Files.writeString(answers, Files.readString(answers) + rows));

        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.out()).contains(words);
    }

    @Test
    void answersThatAreAllNanDescribeNothing() throws IOException {
        Run run = grade(Answers.complex(folder.resolve("nan.csv"), SHADOWED, path -> Complex.NaN));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
    }

    @Test
    void aPageThatTheUserHasEditedIsKept() throws IOException {
        Path answers = freeSpace(SHADOWED);
        grade(answers);
        Path page =
                Files.writeString(out().resolve("limits.md"), Files.readString(out().resolve("limits.md")) + "Mine.");

        grade(answers).assertRefused("limits.md has changed since Crestline wrote it");
        assertThat(page).content().endsWith("Mine.");
        assertThat(out().resolve("limits.csv")).doesNotExist();
    }

    @Test
    void theOppositeTimeConventionIsNamed() throws IOException {
        Path answers = Answers.complex(
                folder.resolve("a.csv"),
                LimitCases.of(KitFamily.GENTLE),
                path -> new ReferenceSolver(1e-4).field(path).conjugate());

        assertThat(Run.of("grade {} --kit limits --groups gentle --out {}", answers, out())
                        .out())
                .contains("the opposite time convention");
    }

    @Test
    void aToleranceInDecibelsJudgesDeepShadows() throws IOException {
        Path answers = Answers.levels(
                folder.resolve("a.csv"),
                SHADOWED,
                path -> new ReferenceSolver(1e-11)
                        .field(path)
                        .multiply(path.screens().count() > 2 ? 1.2 : 1));

        assertThat(Run.of("grade {} --kit limits --groups shadowed --tolerance 1dB --out {}", answers, out())
                        .out())
                .contains("up to 2 crests, on at least");
    }

    @Test
    void againstAnotherModelEveryCaseMustAgree() throws IOException {
        Run run = Run.of(
                "grade {} --kit limits --groups shadowed --against corrected --out {}", freeSpace(SHADOWED), out());

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
    }

    @Test
    void theWrongKitOrEquationIsRefused() throws IOException {
        Path answers = freeSpace(SHADOWED);

        Run.of("grade {} --out {}", answers, out()).assertRefused("add --kit limits");
        Run.of("grade {} --kit limits --equation wave --out {}", answers, out()).assertRefused("leave out --equation");
    }

    private static List<RadioPath> paths(List<Case> cases) {
        return cases.stream().map(each -> each.in(Equation.FRESNEL).path()).toList();
    }

    private Path freeSpace(List<Case> cases) throws IOException {
        return Answers.levels(folder.resolve("free.csv"), cases, path -> Complex.ONE);
    }

    private Run grade(Path answers) {
        return Run.of("grade {} --kit limits --groups shadowed --out {}", answers, out());
    }

    private Path out() {
        return folder.resolve("grade");
    }
}
