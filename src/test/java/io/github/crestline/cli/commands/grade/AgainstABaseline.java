package io.github.crestline.cli.commands.grade;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** For tests that grade a few rows against earlier ones, in a folder of their own. */
abstract class AgainstABaseline {
    @TempDir
    Path folder;

    Run grade(String old, String answers, String options) throws IOException {
        return Run.of(
                "grade {} --against {} " + options + " --out {}",
                write("new.csv", answers),
                write("old.csv", old),
                out());
    }

    Path out() {
        return folder.resolve("out");
    }

    /** A ~ ends a line. */
    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }
}
