package io.github.crestline.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.grading.kit.Kits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever passed a release must still pass. The answers here are those of the release's own exact solvers. */
class ReleasedKitsTest {
    private static final Path RELEASED = Path.of("src/test/resources/released");

    @TempDir
    Path out;

    /**
     * The first three were solved to 1e-11, 1e-5 and 1e-4, and each tolerance is at least ten times that. The rough
     * seas are ensembles, which allow no finer tolerance than twice their standard error.
     */
    @ParameterizedTest
    @CsvSource({
        "screens, kit, 1e-10",
        "surfaces, kit-surfaces, 1e-3",
        "ducts, kit-ducts, 0.02dB",
        "rough-seas, kit-rough-seas, 0.5dB"
    })
    void theReleasesAnswersStillPass(String kit, String folder, String tolerance) {
        assertPasses("grade {} --kit {} --tolerance {} --out {}", answers(folder), kit, tolerance, out);
    }

    /** Users choose cases by their group. A name starts with its group's, and with no longer one of the kit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCREENS    | one-edge few-edges collinear calm-sea limits rough-sea uneven-sea
            SURFACES   | flat earth one-wave three-waves rough rough-earth
            DUCTS      | smooth-h smooth-v table waves-h waves-v
            ROUGH-SEAS | short long duct-h duct-v
            """)
    void eachCaseIsInTheGroupThatItWasReleasedIn(String kit, String released) {
        List<String> groups = List.of(released.split(" "));

        assertThat(Kits.named(kit).cases())
                .allSatisfy(each -> assertThat(groups.stream()
                                .filter(group -> each.name().startsWith(group + "-"))
                                .max(Comparator.comparingInt(String::length)))
                        .contains(each.group()));
    }

    @Test
    void theRoughSeasAreUnchanged() {
        assertPasses("cases --kit rough-seas --out {}", out);

        assertThat(out.resolve("cases.csv")).hasSameTextualContentAs(RELEASED.resolve("kit-rough-seas/cases.csv"));
    }

    /** The release solved them to a tenth of this tolerance. */
    @ParameterizedTest
    @ValueSource(strings = {"own-cases/screens", "own-cases/links"})
    void aUsersFolderOfCasesStillOpensWhole(String folder) {
        assertPasses("grade {} --cases {} --tolerance 1e-3 --out {}", answers(folder), RELEASED.resolve(folder), out);

        assertThat(out.resolve("junit.xml")).content().contains("skipped=\"0\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kit", "kit-ducts", "kit-rough-seas", "own-cases/screens"})
    void aUsersBaselineStillPassesItsCopy(String folder) throws IOException {
        Path copy = Files.copy(answers(folder), out.resolve("copy.csv"));

        assertPasses("grade {} --against {} --out {}", copy, answers(folder), out.resolve("grade"));
    }

    private static Path answers(String folder) {
        return RELEASED.resolve(folder).resolve("answers.csv");
    }

    private static void assertPasses(String command, Object... values) {
        Run run = Run.of(command, values);

        assertThat(run.exit()).as(run.out() + run.err()).isZero();
    }
}
