package io.github.crestline.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class OutputTest {
    @TempDir
    Path folder;

    @Test
    void writingKeepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("private.csv"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("private.csv"));

        Output.write(link, "new");

        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aLinkToANewFileIsFollowedAndALoopIsRefused() throws IOException {
        Output.write(Files.createSymbolicLink(folder.resolve("link"), Path.of("later")), "new");
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));

        assertThat(folder.resolve("later")).hasContent("new");
        assertThatThrownBy(() -> Output.write(loop, ""))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("loop");
    }
}
