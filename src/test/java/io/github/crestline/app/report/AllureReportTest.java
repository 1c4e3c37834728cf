package io.github.crestline.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.app.validation.check.Finding;
import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllureReportTest {
    @TempDir
    Path folder;

    @Test
    void noAnalyticsCodeIsAmongThePartsThatRun() {
        assertThat(new AllureSetup("").getExtensions())
                .isNotEmpty()
                .noneMatch(part -> part.getClass().getPackageName().endsWith(".ga"));
    }

    @Test
    void aReportIsMadeWithNoHttpClientInReachAndAsksForNothing() throws IOException {
        assertThatThrownBy(() -> Class.forName("org.apache.http.client.HttpClient"))
                .isInstanceOf(ClassNotFoundException.class);
        Path page = folder.resolve("index.html");

        AllureReport.write("test", List.of(Finding.of("topic", "id", "Why?", Outcome::new)), new Gallery(), page);

        assertThat(Files.readString(page)).contains("data/behaviors.json").doesNotContain("googletagmanager", "gtag(");
    }

    @Test
    void theFirstScreenHasTheAnswerAndSortsTheChecksByStanding() throws IOException {
        Path page = folder.resolve("index.html");
        List<Finding> findings = List.of(
                Finding.of(Topic.ANSWER.title(), "answer", "Which?", () -> new Outcome().say("Use this one.")),
                Finding.of(
                        Topic.CLAIMS.title(),
                        "a",
                        "Claim 2. <b>Alike",
                        () -> new Outcome().standing(Outcome.AGREE + "; holds")),
                Finding.of(Topic.CLAIMS.title(), "b", "Claim 10. Apart", () -> new Outcome().standing(Outcome.DIVERGE)),
                Finding.of(Topic.CLAIMS.title(), "c", "Broken", () -> new Outcome().fail("why")));

        AllureReport.write("test", findings, new Gallery(), page);
        String html = Files.readString(page);

        assertThat(html.substring(html.indexOf("<template id=answer>"), html.indexOf("</template>")))
                .containsSubsequence(
                        "Use this one.",
                        "Failed checks",
                        "Broken",
                        "diverge",
                        "Claim 10. Apart",
                        "Where they agree",
                        "Claim 02. &lt;b&gt;Alike",
                        "3 of 4")
                .doesNotContain("in part");
    }
}
