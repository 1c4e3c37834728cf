package io.github.crestline.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.reader.Remarks;
import io.github.crestline.table.TextTable;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.check.Topic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllureReportTest {
    private static final Measurement MET = Measurement.atMost("its error", 0, 1, "a reason");

    @TempDir
    Path folder;

    @Test
    void noAnalyticsCodeIsAmongThePartsThatRun() {
        assertThat(new AllureSetup("", Map.of()).getExtensions())
                .isNotEmpty()
                .noneMatch(part -> part.getClass().getPackageName().endsWith(".ga"));
    }

    @Test
    void aReportIsMadeWithNoHttpClientInReachAndAsksForNothing() throws IOException {
        assertThatThrownBy(() -> Class.forName("org.apache.http.client.HttpClient"))
                .isInstanceOf(ClassNotFoundException.class);
        Path page = folder.resolve("allure/index.html");

        publish(Map.of(), List.of(new Finding("topic", "id", "Why?", new Outcome())));

        assertThat(Files.readString(page)).contains("data/behaviors.json").doesNotContain("googletagmanager", "gtag(");
    }

    @Test
    void theFirstScreenAnswersTheQuestionsInOrderAndListsOnlyComparisonsOfModels() throws IOException {
        Path page = folder.resolve("allure/index.html");
        List<Finding> findings = Stream.of(
                        Question.PAPER.answer(
                                "It holds",
                                inputs -> new Outcome()
                                        .titled("It holds above 2")
                                        .say("Use it.")
                                        .require(MET)),
                        Question.DUCT.answer("Ducts trap", inputs -> new Outcome().require(MET)),
                        check(Topic.CLAIMS, "Claim 2 holds: <b>alike", new Outcome().standing(Outcome.AGREE)),
                        check(Topic.CLAIMS, "Claim 10 does not hold", new Outcome().standing(Outcome.DIVERGE)),
                        check(Topic.DUCTS, "A formula fails", new Outcome().standing(Outcome.DIVERGE)),
                        check(Topic.SPLIT_STEP, "Our march converges", new Outcome().standing(Outcome.AGREE)),
                        check(
                                Topic.REAL_SEA,
                                "Broken",
                                new Outcome()
                                        .titled("All is well")
                                        .standing(Outcome.AGREE_IN_PART)
                                        .fail("why")))
                .map(check -> check.run(new CheckInputs(ReferenceData.bundled())))
                .toList();

        publish(Map.of(), findings);

        assertThat(firstScreen(page))
                .containsSubsequence(
                        "6 of 7",
                        "Failed checks",
                        "Not confirmed: Broken",
                        "model hold?",
                        "It holds above 2",
                        "Use it.",
                        "Where the models agree",
                        "Claim 2 holds: &lt;b&gt;alike",
                        "Where the models diverge",
                        "Claim 10 does not hold",
                        Question.DUCT.words(),
                        "Ducts trap",
                        "A formula fails")
                .doesNotContain("in part", "Our march", "All is well");
    }

    @Test
    void categoriesStepsAndHistoryCarryOverIntoOneFolder() throws IOException {
        Path page = folder.resolve("allure/index.html");
        Measurement missed = Measurement.atMost("its error", 0.4, 0.1, "a reason");
        List<Finding> findings = Stream.of(
                        check(
                                Topic.CLAIMS,
                                "Claim 3 does not hold",
                                new Outcome().standing(Outcome.DIVERGE).report(missed)),
                        check(Topic.FIGURES, "Fig. 2", new Outcome().fail("moved")),
                        check(Topic.ORACLES, "One edge", new Outcome().require(missed)))
                .map(check -> check.run(new CheckInputs(ReferenceData.bundled())))
                .toList();

        for (int run = 0; run < 3; run++) {
            publish(Map.of("Seed", "7"), findings);
        }

        assertThat(embedded(page, "widgets/categories.json"))
                .contains("Models diverge", "A golden value moved", "An oracle failed");
        assertThat(embedded(page, "widgets/environment.json")).contains("Crestline", "JDK", "Seed");
        assertThat(embedded(page, "widgets/history-trend.json"))
                .containsSubsequence("\"buildOrder\":3", "\"buildOrder\":2", "\"buildOrder\":1");
        assertThat(embedded(page, "data/test-cases/\\w+.json"))
                .contains(
                        "This test is green because",
                        "its error is 0.4, against ≤ 0.1: not met, as recorded",
                        "\"total\":3")
                .containsPattern("not met, as recorded\",\"time\":\\{[^}]*},\"status\":\"skipped");
    }

    @Test
    void aSummaryIsOnTheFirstScreenAndIsNotCountedAsATest() throws IOException {
        Outcome summary =
                new Outcome().lead().say("First <i>").say("Second").show(new TextTable(List.of("heading"), List.of()));

        publish(
                Map.of(),
                List.of(
                        new Finding("run", "all", "One miss", summary),
                        new Finding("group", "a", "a", new Outcome().fail("off"))));

        Path page = folder.resolve("allure/index.html");
        assertThat(firstScreen(page)).containsSubsequence("One miss", "First &lt;i", "Second", "heading");
        assertThat(embedded(page, "widgets/summary.json")).contains("\"passed\":0", "\"total\":1");
        assertThat(folder.resolve("allure-results").toFile().list((any, name) -> name.endsWith("-result.json")))
                .hasSize(1);
    }

    @Test
    void missesOfOneSizeKeepTheOrderOfTheirCases() throws IOException {
        List<String> names =
                IntStream.range(0, 200).mapToObj(n -> "case-" + (999 - n)).toList();

        publish(
                Map.of(),
                names.stream()
                        .map(name -> new Finding("group", name, name, new Outcome().fail("off")))
                        .toList());

        assertThat(embedded(folder.resolve("allure/index.html"), "data/behaviors.json"))
                .containsSubsequence(names);
    }

    private static String firstScreen(Path page) throws IOException {
        String html = Files.readString(page);
        return html.substring(html.indexOf("<template id=answer>"), html.indexOf("</template>"));
    }

    private void publish(Map<String, String> environment, List<Finding> findings) {
        try (ReportFolder out = new ReportFolder(folder, List.of(), List.of())) {
            out.publish(new AllureReport("test", environment, ""), findings, new Gallery(), () -> {}, new Remarks());
        }
    }

    /** The text of the files of a report whose names match. */
    private static String embedded(Path page, String name) throws IOException {
        return Pattern.compile("d\\('" + name + "','([^']*)'")
                .matcher(Files.readString(page))
                .results()
                .map(file -> new String(Base64.getDecoder().decode(file.group(1)), StandardCharsets.UTF_8))
                .collect(Collectors.joining());
    }

    private static Check check(Topic topic, String title, Outcome outcome) {
        return Check.of(topic, title, inputs -> outcome).that(title);
    }
}
