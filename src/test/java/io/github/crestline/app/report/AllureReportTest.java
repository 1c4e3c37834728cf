package io.github.crestline.app.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.app.validation.check.Finding;
import io.github.crestline.app.validation.check.Outcome;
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
}
