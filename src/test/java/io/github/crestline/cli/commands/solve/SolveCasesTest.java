package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCasesTest {
    @TempDir
    Path folder;

    /** One top on the line of sight gives 0.5, and no top gives 1. */
    @Test
    void gradeReadsTheExactAnswersAsTheyAre() throws IOException {
        Files.writeString(
                folder.resolve("cases.csv"),
                "case,wavelength_cm,distance_km,tx_height_m,rx_height_m\n-3 dB,3,1,2,2\n#2,3,1,2,2");
        Files.writeString(folder.resolve("screens.csv"), "case,x_m,height_m\n-3 dB,400,2\n#gone,500,9");

        Run run = Run.of("solve --cases {} --format csv", folder);
        Path answers = Files.writeString(folder.resolve("answers.csv"), run.out());

        assertThat(run.number("re", 0)).isCloseTo(0.5, within(1e-9));
        assertThat(run.number("re", 1)).isEqualTo(1);
        assertThat(run.column("model")).containsOnly("reference");
        assertThat(run.err()).contains("skipped line 3 as a comment");
        assertThat(Run.of("grade {} --cases {} --out {}", answers, folder, folder.resolve("out"))
                        .out())
                .contains("2 of 2", "PASSED");
    }

    @Test
    void anotherModelAnswersAKitAndSaysWhereItIsOutOfRange() throws IOException {
        Run.of("cases --out {}", folder);

        Run run = Run.of("solve --cases {} --model corrected --format csv", folder);
        Path answers = Files.writeString(folder.resolve("answers.csv"), run.out());

        assertThat(run.err()).contains("warning: corrected is out of range on '");
        assertThat(Run.of("grade {} --against corrected --tolerance 1e-9 --out {}", answers, folder.resolve("out"))
                        .exit())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--wind 7 | leave out --wind",
                "--modle settled | --modle",
                "--model reference,settled | takes one --model",
                "--tolerance 5 | tolerance"
            })
    void whatItCannotHonourIsRefused(String options, String cause) {
        Run.of("solve --cases src/test/resources/released/own-cases/screens " + options)
                .assertRefused(cause);
    }
}
