package io.github.crestline.cli.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No file is replaced unless Crestline wrote it, and no one has changed it since. */
class LostFileTest extends InAFolder {
    private static final String ROW = " --wavelength 1cm --crests 3 --spacing 50 --tx-height 2";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cases --out {} | . | cases.csv",
                "cases --kit ducts --out {} | . | screens.csv",
                "coverage --ranges 2 --out {}" + ROW + " | . | coverage.csv",
                "map --wavelength 1cm --distance 100 --spacing 50 --out {} | . | map.png",
                "sea --crests 3 --spacing 50 --out {} | row.csv | row.csv",
                "solve --rx-height 2 --plot {}" + ROW + " | plot.png | plot.png"
            })
    void aUsersOwnFileIsKept(String command, String target, String name) throws IOException {
        Path mine = write(name, HEAD + ",beamwidth_deg~harbour,0.03,12000,15,6,3");

        Run.of(command, folder.resolve(target)).assertRefused("was not written by this command");

        assertThat(mine).content().contains("harbour");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cases --out {} | . | cases.csv",
                "coverage --ranges 2 --out {}" + ROW + " | . | coverage.csv",
                "sea --crests 3 --spacing 50 --out {} | row.csv | row.csv",
                "validate --topic clearance --out {} | . | README.md"
            })
    void oursIsReplacedUntilARowIsAddedToIt(String command, String target, String name) throws IOException {
        assertPasses(Run.of(command, folder.resolve(target)));
        assertPasses(Run.of(command, folder.resolve(target)));
        Path edited = write(name, Files.readString(folder.resolve(name)) + "mine,1,2");

        Run.of(command, folder.resolve(target)).assertRefused("has changed since Crestline wrote it");

        assertThat(edited).content(StandardCharsets.UTF_8).endsWith("mine,1,2");
    }

    @Test
    void aColumnThatIsAddedToTheResultsIsKept() throws IOException {
        assertPasses(gradeAgainst("case,db~a,0", "case,db~a,0", ""));
        Path results = write(
                "out/results.csv",
                Files.readString(out().resolve("results.csv")).replace("\n", ",mine\n"));

        gradeAgainst("case,db~a,0", "case,db~a,0", "").assertRefused("results.csv has changed");

        assertThat(results).content().endsWith(",mine\n");
        assertThat(out().resolve("junit.xml")).content().contains("failures=\"1\"");
    }

    @Test
    void oneKitReplacesAnotherAndLeavesNoStaleTable() {
        assertPasses(Run.of("cases --out {}", folder));
        assertPasses(Run.of("cases --kit ducts --out {}", folder));
        assertThat(tables()).containsOnly("cases.csv", "cosines.csv", "refractivity.csv");
        assertPasses(Run.of("cases --out {}", folder));
        assertThat(tables()).containsOnly("cases.csv", "screens.csv");
    }

    @Test
    void soItDoesAKitThatAReleaseWrote() throws IOException {
        for (String name : List.of("cases.csv", "screens.csv")) {
            Files.copy(Path.of("src/test/resources/released/kit", name), folder.resolve(name));
        }

        assertPasses(Run.of("cases --kit surfaces --out {}", folder));

        assertThat(tables()).containsOnly("cases.csv", "cosines.csv");
    }

    private String[] tables() {
        return folder.toFile().list((any, name) -> name.endsWith(".csv"));
    }
}
