package io.github.crestline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.terminal.Exit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Slips in a user's own cases and answers that could pass unseen. */
class OwnCaseSlipsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "earth_radius_m | 8500 | -70 | surface is out of range: the field is too weak",
                "earth_radius_m | 8500 | -70 | head the column earth_radius_km",
                "remark | harbour | 0 | a case with no duct is on a flat earth",
                "plane | v | 0 | ignored the words in the column 'plane'",
                "earth_radius_m | flat | 118.6 | The answers are the path loss"
            })
    void eachIsNamed(String column, String cell, double answer, String message) throws IOException {
        // The reflected ray is half a wave longer, so the level is +6 dB and the loss is 118.5 dB.
        Files.writeString(
                folder.resolve("cases.csv"),
                "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg," + column + "\na,0.03,4000,6,5,3,"
                        + cell);
        Path answers = Files.writeString(folder.resolve("answers.csv"), "case,db\na," + answer);

        Run run = Run.of("grade {} --cases {} --out {}", answers, folder, folder.resolve("out"));

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out() + run.err()).contains(message);
    }
}
