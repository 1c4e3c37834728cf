package io.github.crestline.cli.defaults;

import io.github.crestline.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A check fails when what it rests on is missing, or is not what the code gives. */
class RecordedStudyTest extends InAFolder {
    @BeforeEach
    void copyTheReferenceData() throws IOException {
        FileUtils.copyDirectory(
                new File("reference-data"), folder.resolve("data").toFile());
    }

    @ParameterizedTest
    @CsvSource({"ducts, studies/ducts.csv", "figures, golden/fig7_kirchhoff_power.csv"})
    void aMissingFileFailsAndNamesTheCommandThatWritesIt(String topic, String name) throws IOException {
        Files.delete(folder.resolve("data").resolve(name));

        assertFails(validate(topic), "golden update --reason");
    }

    @Test
    void aStudyThatLacksSomeRowsOfACaseFails() throws IOException {
        edit("error_budget", text -> text.replaceAll("(?m)^[678],.*,400\n", ""));

        assertFails(validate("left-out"), "with 9 rows each");
    }

    /** To a check, a record that has moved is the same as code that has. */
    @Test
    void aClaimFailsIfItsStudyIsNotWhatTheCodeGives() throws IOException {
        edit("crossing_seas", text -> text.replaceAll("(?m),[^,]*(,\\d+,2)$", ",0.9$1"));

        assertFails(validate("left-out"), "the code no longer gives");
    }

    private void edit(String study, UnaryOperator<String> change) throws IOException {
        Path file = folder.resolve("data/studies/" + study + ".csv");
        Files.writeString(file, change.apply(Files.readString(file)));
    }

    private Run validate(String topic) {
        return Run.of("validate --topic {} --reference-data {} --out {}", topic, folder.resolve("data"), out());
    }
}
