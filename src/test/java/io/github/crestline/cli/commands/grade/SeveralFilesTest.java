package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cases are three paths of free space, so every exact answer is 1. */
class SeveralFilesTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeCases() throws IOException {
        file("cases.csv", "case,wavelength_m,distance_m,tx_height_m,rx_height_m\na,1,90,1,1\nb,1,90,1,2\nc,1,90,1,3");
        file("screens.csv", "case,x_m,height_m\n");
    }

    @Test
    void theSecondFileIsComparedWithTheFirstCaseByCase() throws IOException {
        Run run = grade("case,re,im\na,1.5,0\nb,1.2,0\nc,1,0", "case,re,im\nc,1.3,0\nb,1.1,0\na,1,0");

        assertThat(run.out()).containsPattern("old.csv +1 of 3 +0.5\n.*new.csv +1 of 3 +0.3 +2 +1\n");
        assertThat(Files.readAllLines(folder.resolve("results.csv"))).hasSize(7);
    }

    @Test
    void droppingThePhaseBringsNothingNearer() throws IOException {
        Run run = grade("case,re,im\na,0,1\nb,0,1\nc,0,1", "case,db\na,0\nb,0\nc,0");

        assertThat(run.out()).containsPattern("new.csv +3 of 3 +\\S+ +0 +0\n");
    }

    @Test
    void theRunPassesOnlyIfEveryFileDoes() throws IOException {
        String right = "case,db\na,0\nb,0\nc,0";
        String lacking = "case,db\na,0\nb,0";

        assertThat(grade(right, right).exit()).isZero();
        assertThat(grade(lacking, right).exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(grade(right, lacking).exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(folder.resolve("junit.xml")).content().contains("new.csv: c\"", "<failure");
    }

    @Test
    void aFileThatIsGivenTwiceIsRefusedAndSoAreNine() throws IOException {
        Path answers = file("old.csv", "case,db\na,0");

        Run.of("grade {} {} --out {}", answers, answers, folder).assertRefused("is given twice");
        Run.of("grade a b c d e f g h i --out {}", folder).assertRefused("files of answers: 9 is more than 8");
    }

    private Run grade(String old, String now) throws IOException {
        return Run.of("grade {} {} --cases {} --out {}", file("old.csv", old), file("new.csv", now), folder, folder);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
