package io.github.crestline.cli.commands.grade;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.report.ReportFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The folder of {@code grade} holds one run's verdict, and harms nothing else. */
class OutputFolderTest extends AgainstABaseline {
    private static final String ROWS = "case,db~a,0";

    @ParameterizedTest
    @CsvSource({"'', ''", "'case,db~a,0', --tolerance x", "'case,db~a,0', --kit none", "'case,db~a,0', --no-such-option"
    })
    void aRefusedRunLeavesNothingGreenAndKeepsTheTrend(String answers, String options) throws IOException {
        grade(ROWS, ROWS, "");
        assertThat(results()).contains("\"passed\"");

        grade(ROWS, answers, options).assertRefused("");

        assertThat(out().resolve("junit.xml")).content().contains("failures=\"1\"", "refused or did not finish");
        assertThat(out().resolve("results.csv")).content().hasLineCount(1);
        assertThat(page()).content().contains("refused or did not finish").doesNotContain("passed", "data/test-cases");
        assertThat(results()).contains("\"broken\"").doesNotContain("\"passed\"");
        assertThat(grade(ROWS, ROWS, "").err()).isEmpty();
        assertThat(embedded("widgets/history-trend.json")).contains("\"buildOrder\":2", "\"buildOrder\":1");
        assertThat(results()).containsOnlyOnce("\"fullName\"").doesNotContain("\"broken\"");
    }

    @Test
    void aRunThatGradesNothingIsRedEverywhere() throws IOException {
        write("cases.csv", "case,wavelength_m,distance_m,tx_height_m,rx_height_m,beamwidth_deg~a,0.03,100,20,20,30");

        Run run = Run.of("grade {} --cases {} --out {}", write("new.csv", ROWS), folder, out());

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).contains("a: not graded", "\nFAILED");
        assertThat(out().resolve("junit.xml")).content().contains("failures=\"1\"", "surface is out of range");
        assertThat(embedded("widgets/summary.json")).contains("\"failed\":1");
        assertThat(results()).contains("\"failed\"");
    }

    @Test
    void aSecondRunIsRefusedWhileTheFirstHoldsTheFolder() throws IOException {
        try (ReportFolder first = new ReportFolder(out(), List.of(), List.of())) {
            first.claim();

            grade(ROWS, ROWS, "").assertRefused("another run is writing to");
        }
        assertThat(grade(ROWS, ROWS, "").exit()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"junit.xml", "results.csv", "allure/index.html"})
    void aUsersOwnFileIsKeptAndOursAreStillWithdrawn(String name) throws IOException {
        grade(ROWS, ROWS, "");
        Path mine = write("out/" + name, "mine");

        grade(ROWS, ROWS, "").assertRefused("has changed since Crestline wrote it");

        assertThat(mine).hasContent("mine");
        assertThat(results()).doesNotContain("\"passed\"");
    }

    @Test
    void theReleasesXmlIsReplacedAndOthersResultsAreKept() throws IOException {
        write(
                "out/junit.xml",
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>~<testsuite name=\"crestline\" tests=\"9\"/>");
        Path theirs = write("out/allure-results/pytest-result.json", "{}");

        grade(ROWS, ROWS, "");

        assertThat(grade(ROWS, ROWS, "").exit()).isZero();
        assertThat(theirs).hasContent("{}");
        assertThat(out().resolve("allure").toFile().list())
                .containsExactlyInAnyOrder("index.html", ".crestline-lock", ".crestline-sums");
    }

    @Test
    void aHistoryOfAnotherToleranceOrADamagedOneRestartsWithANote() throws IOException {
        grade(ROWS, "case,db~a,1", "");

        assertThat(grade(ROWS, "case,db~a,1", "--tolerance 2dB").err())
                .contains("another standard, tolerance or equation");
        assertThat(embedded("widgets/history-trend.json")).containsOnlyOnce("buildOrder");

        Files.writeString(page(), Files.readString(page()).replaceFirst("(history/history.json',').{8}", "$1"));
        // With its checksum the page would be taken for one that the user has edited.
        Files.delete(page().resolveSibling(".crestline-sums"));

        assertThat(grade(ROWS, ROWS, "--tolerance 2dB").err()).contains("is damaged, so the trend starts again");
    }

    private Path page() {
        return out().resolve("allure/index.html");
    }

    private String results() throws IOException {
        StringBuilder text = new StringBuilder();
        for (String name :
                out().resolve("allure-results").toFile().list((any, name) -> name.endsWith("-result.json"))) {
            text.append(Files.readString(out().resolve("allure-results").resolve(name)));
        }
        return text.toString();
    }

    private String embedded(String name) throws IOException {
        return Pattern.compile("d\\('" + name + "','([^']*)'")
                .matcher(Files.readString(page()))
                .results()
                .map(file -> new String(Base64.getDecoder().decode(file.group(1)), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }

    @Test
    void theFolderOfTheLastReleaseKeepsItsTrendAndEachTestsHistory() throws IOException {
        Path released = Path.of("src/test/resources/released/out");
        FileUtils.copyDirectory(released.resolve("grade").toFile(), out().toFile());
        // The fixture names its baseline by a relative path, which a test cannot have.
        Path old = Files.copy(released.resolve("baseline.csv"), folder.resolve("old.csv"));
        String facts = embedded("widgets/environment.json");
        UnaryOperator<String> packed =
                json -> Base64.getEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8));
        Files.writeString(
                page(),
                Files.readString(page())
                        .replace(packed.apply(facts), packed.apply(facts.replace("baseline.csv", old.toString()))));

        Run run = Run.of("grade {} --against {} --out {}", released.resolve("answers.csv"), old, out());

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(embedded("widgets/history-trend.json")).contains("\"buildOrder\":3", "\"buildOrder\":1");
        assertThat(embedded("data/test-cases/\\w+.json")).contains("\"total\":3");
    }
}
