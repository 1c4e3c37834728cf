package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** For tests that type a few small files into a folder of their own. */
abstract class InAFolder {
    static final String HEAD = "case,wavelength_m,distance_m,tx_height_m,rx_height_m";

    @TempDir
    Path folder;

    /** A ~ ends a line. */
    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    }

    Path out() {
        return folder.resolve("out");
    }

    Run gradeOwn(String answers, String options) throws IOException {
        return Run.of(
                "grade {} --cases {} --out {} " + options, write("answers.csv", answers), folder.resolve("own"), out());
    }

    Run gradeAgainst(String old, String answers, String options) throws IOException {
        return Run.of(
                "grade {} --against {} --out {} " + options, write("new.csv", answers), write("old.csv", old), out());
    }

    Run solveOwn() {
        return Run.of("solve --cases {} --format csv", folder.resolve("own"));
    }

    static void assertFails(Run run, String words) {
        assertThat(run.exit()).as(run.out() + run.err()).isEqualTo(1);
        assertThat(run.out()).contains(words);
    }

    static void assertPasses(Run run) {
        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }
}
