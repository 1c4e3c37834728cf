package io.github.crestline.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever passed a released kit must still pass. The answers here are those of the release's own exact solvers. */
class ReleasedKitsTest {
    /** They were solved to 1e-11, 1e-5 and 1e-4, and each tolerance is at least ten times that. */
    @ParameterizedTest
    @CsvSource({"screens, kit, 1e-10", "surfaces, kit-surfaces, 1e-3", "ducts, kit-ducts, 0.02dB"})
    void theReleasesAnswersStillPass(String kit, String folder, String tolerance, @TempDir Path out) {
        Path answers = Path.of("src/test/resources/released", folder, "answers.csv");

        Run run = Run.of("grade {} --kit {} --tolerance {} --out {}", answers, kit, tolerance, out);

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }
}
