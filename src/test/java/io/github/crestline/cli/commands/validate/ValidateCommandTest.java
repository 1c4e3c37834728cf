package io.github.crestline.cli.commands.validate;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.cli.terminal.Exit;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
    void validateExitsWithOneWhenItsDataIsMissing() {
        Path out = folder.resolve("out");
        Run run = Run.of("validate --topic oracles --reference-data {} --out {}", folder, out);

        assertThat(run.exit()).isEqualTo(Exit.CHECK_FAILED);
        assertThat(run.out()).contains("FAIL", "oracles/one_edge.csv cannot be read");
        assertThat(out.resolve("README.md")).content(StandardCharsets.UTF_8).contains("FAILED");
        assertThat(out.resolve("allure-results")).isDirectoryContaining("glob:**-result.json");
    }

    @Test
    void validateKeepsAUsersOwnReadmeAndChecksItsFolderFirst() throws IOException {
        Path readme = Files.writeString(folder.resolve("README.md"), "mine");

        Run.of("validate --out {}", folder).assertRefused("was not written by this command");
        Run.of("validate --out {}", readme).assertRefused("cannot write in the folder");
        Run.of("validate --reference-data {}", readme).assertRefused("no folder of reference data");
        Run.of("golden update").assertRefused("--reason");
        Run.of("").assertRefused("the commands are validate");
        assertThat(readme).hasContent("mine");
    }
}
