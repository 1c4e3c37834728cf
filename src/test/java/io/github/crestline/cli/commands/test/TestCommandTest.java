package io.github.crestline.cli.commands.test;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On the group of open paths, W = 1 is the exact answer. */
class TestCommandTest extends Scripts {

    @Test
    void aRightProgramIsStartedOnceAndItsAnswersAreKept() throws IOException {
        Run run = test("--groups open", freeSpaceUnless(""));

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
        assertThat(runs()).isEqualTo(1);
        assertThat(Files.readAllLines(out().resolve("answers.csv"))).hasSize(21);
        assertThat(out().resolve("junit.xml")).content().contains("tests=\"20\" failures=\"0\"");
        assertThat(out().resolve("counterexamples")).doesNotExist();
    }

    @Test
    void aFailureIsShrunkSavedAndTriedFirstByTheNextRun() throws IOException {
        Run failed = test("--groups open", freeSpaceUnless("if ($3 > 5000) w = 0.9"));

        assertThat(failed.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(failed.out())
                .contains(
                        "Counterexample 1. A wrong answer",
                        "antennas at 0 and 0 m, and no edge.",
                        "solve --model reference")
                .containsPattern("D = \\d0+ m");
        assertThat(out().resolve("counterexample_1.png")).isNotEmptyFile();
        assertThat(Run.of("solve --cases {} --format csv", out().resolve("counterexamples"))
                        .column("re"))
                .containsExactly("1.0");
        assertThat(runs()).isLessThanOrEqualTo(20);

        Run again = test("--groups open", freeSpaceUnless("if ($3 > 5000) w = 0.9"));
        assertThat(again.out()).contains("counterexample-1: off by 0.1");
        assertThat(Files.readAllLines(out().resolve("counterexamples/cases.csv")))
                .as("the same path is saved once")
                .hasSize(2);

        assertThat(test("--groups open", freeSpaceUnless("")).exit()).isZero();
        assertThat(Files.readAllLines(out().resolve("results.csv")).get(1)).contains("counterexample-1,open,passed");
        assertThat(out().resolve("counterexample_1.png")).doesNotExist();
    }

    @Test
    void counterexamplesThatTheUserHasEditedAreKept() throws IOException {
        test("--groups open", freeSpaceUnless("if ($3 > 5000) w = 0.9"));
        Path cases = out().resolve("counterexamples/cases.csv");
        String edited = Files.readString(cases) + "mine,0.3,700,1,2,open\n";
        Files.writeString(cases, edited);

        Run run = test("--groups open", freeSpaceUnless("if ($2 > 1) w = 0.9"));

        assertThat(run.err()).contains("were not saved");
        assertThat(cases).hasContent(edited);
        assertThat(out().resolve("results.csv")).content().contains("mine,open,passed");
    }

    @Test
    void aSavedPathThatItsGroupWouldNotAskAboutIsNotSkipped() throws IOException {
        save("too-short,0.3,2,1,1,open");

        Run run = test("--groups open", freeSpaceUnless(""));

        assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
        assertThat(run.err()).contains("too-short", "the group open of the kit wide", "--cases");
    }

    @Test
    void aSavedPathOfAnotherGroupIsSaidToBeLeftOut() throws IOException {
        save("mine,0.3,700,1,2,hills", "mine-twin,0.3,700,2,1,twin");

        assertThat(test("--groups open", freeSpaceUnless("")).err()).contains("passed over 1 path", "no group hills");
    }

    @Test
    void aSavedPathIsTriedThoughTheKitHasAnotherOfItsName() throws IOException {
        Case namesake = Kits.WIDE.cases().stream()
                .filter(each -> each.group().equals("open"))
                .findFirst()
                .orElseThrow();
        save(namesake.name() + ",0.3,777,1,2,open");

        Run run = test("--groups open", freeSpaceUnless("if ($3 == 777) w = 0.9"));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("saved-" + namesake.name() + ": off by 0.1");
    }

    @Test
    void aCrashIsAFailureWithItsOutputAndItsCase() throws IOException {
        Run run = test(
                "--groups open", freeSpaceUnless("if ($4 > 100) { print \"<b>too high\" > \"/dev/stderr\"; exit 3 }"));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out())
                .contains("ended with exit code 3", "| <b>too high", "One case is enough")
                .containsPattern("antennas at \\d0+ and 0 m");
        assertThat(out().resolve("junit.xml")).content().contains("failures=\"2\"", "&lt;b&gt;too high");
        assertThat(Files.readString(out().resolve("allure/index.html")).contains("<b>too"))
                .isFalse();
        assertThat(runs()).isLessThanOrEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true | wrote no answers",
                "echo case,db > \"$2\" | no answers",
                "echo nonsense,1,2,3,4,5 > \"$2\" | cannot be read"
            })
    void aProgramThatGivesNoAnswersFailsThoughTheLastOnePassed(String text, String cause) throws IOException {
        test("--groups open", freeSpaceUnless(""));

        Run run = test("--groups open", script(text));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains(cause, "no one case is the cause");
        assertThat(out().resolve("answers.csv")).doesNotExist();
        assertThat(out().resolve("junit.xml")).content().contains("failures=\"1\"");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void afterATimeOutNoProcessIsLeftNotEvenAnOrphan() throws IOException {
        Run run = test("--groups open --timeout 300ms", script("(sleep 98761 &); sleep 98762"));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("had not finished after 0.3 s");
        assertThat(ProcessHandle.allProcesses()
                        .map(process -> process.info().commandLine().orElse("")))
                .noneMatch(line -> line.matches(".*sleep 9876[12]"));
    }

    @Test
    void noShellReadsTheArgumentsAndThePlacesMayStandAnywhere() throws IOException {
        Path wrapper = Files.writeString(
                folder.resolve("wrapper.sh"), "[ \"$4\" = '$(exit);*' ] && sh \"$1\" \"${3#--in=}\" \"$2\"");

        Run run = Run.of(
                "test --groups open --out {} -- sh {} {} {answers} --in={cases} $(exit);*",
                out(),
                wrapper,
                freeSpaceUnless(""));

        assertThat(run.exit()).as(run.out()).isZero();
    }

    @Test
    void badInputIsRefusedAndLeavesNoPass() throws IOException {
        Path program = freeSpaceUnless("");
        test("--groups open", program);

        Run.of("test --out {} -- no-such-program-here", out())
                .assertRefused("cannot start 'no-such-program-here': No such file");
        assertThat(out().resolve("junit.xml")).content().doesNotContain("failures=\"0\"");
        Run.of("test --out {} -- {}", out(), "sh mine.sh").assertRefused("No shell is used");
        Run.of("test --out {}", out()).assertRefused("give your program after --");
        test("--kit screens --seed 3", program).assertRefused("has fixed cases");
        test("--kit laws --tolerance 0.1", program).assertRefused("0.1dB");
        test("--timeout soon", program).assertRefused("90s");
    }

    @Test
    void aBaselineIsOneMoreOptionAndNeedsNoKit() throws IOException {
        test("--kit screens", freeSpaceUnless(""));
        Path baseline = Files.copy(out().resolve("answers.csv"), folder.resolve("baseline.csv"));

        assertThat(Run.of("test --against {} --out {} -- sh {}", baseline, out(), freeSpaceUnless(""))
                        .exit())
                .isZero();
        Run moved = Run.of(
                "test --against {} --out {} -- sh {}", baseline, out(), freeSpaceUnless("if (NR == 5) w = 1.01"));
        assertThat(moved.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(moved.out()).contains("moved by 0.01", "If the change is intended, copy");
        Run.of("test --kit laws --against {} --out {} -- true", baseline, out())
                .assertRefused("answers none of these cases");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--kit surfaces --groups flat",
                "--kit rough-seas",
                "--kit laws",
                "--kit figures --groups fig2 --against corrected"
            })
    void everyKindOfKitReachesTheProgram(String options) throws IOException {
        Run run = test(options, freeSpaceUnless(""));

        assertThat(run.exit()).as(run.err()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("Counterexample 1").doesNotContain("no answer");
    }

    @Test
    void aFolderOfOwnCasesIsGivenAsItIs() throws IOException {
        Path own = Files.createDirectory(folder.resolve("own"));
        Files.writeString(
                own.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m\ngrazing,0.1,1000,5,5\n");
        Files.writeString(own.resolve("screens.csv"), "case,x_m,height_m\ngrazing,500,5\n");
        Files.writeString(own.resolve("mine.txt"), "case,re,im\ngrazing,0.5,0\n");

        Files.writeString(own.resolve("wrong.txt"), "case,re,im\ngrazing,0.6,0\n");

        assertThat(Run.of("test --cases {} --out {} -- cp {cases}/wrong.txt {answers}", own, out())
                        .out())
                .contains("Off by 0.1");
        assertThat(Run.of("test --cases {} --out {} -- cp {cases}/mine.txt {answers}", own, out())
                        .exit())
                .as("once it is mended")
                .isZero();
    }

    private void save(String... rows) throws IOException {
        Path folder = Files.createDirectories(out().resolve("counterexamples"));
        Files.writeString(folder.resolve("screens.csv"), "case,x_m,height_m");
        Files.writeString(
                folder.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,group\n" + String.join("\n", rows));
    }
}
