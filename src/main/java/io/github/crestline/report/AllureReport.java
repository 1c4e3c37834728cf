package io.github.crestline.report;

import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.report.files.Output;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.ReportGenerator;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.TestResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an Allure report as one page that opens from disk and contacts no one. */
public final class AllureReport {
    /** Allure's analytics: one tag that loads Google's script, and one that feeds it. */
    private static final Pattern ANALYTICS =
            Pattern.compile("<script async src=\"https://[^>]*></script>|<script>\\s*window\\.dataLayer[^<]*</script>");

    /** The policy makes the browser itself refuse any request. */
    private static final String HEAD = "<head>\n<meta http-equiv=\"Content-Security-Policy\""
            + " content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

    private AllureReport() {}

    /** Writes the report of some findings. */
    public static void write(
            String name, Map<String, String> environment, List<Finding> findings, Gallery gallery, Path page) {
        gallery.prepare(findings);
        try (Scratch results = new Scratch()) {
            AllureLifecycle lifecycle = new AllureLifecycle(new FileSystemResultsWriter(results.folder()));
            for (Finding finding : findings) {
                String uuid = UUID.randomUUID().toString();
                Outcome outcome = finding.outcome();
                // Allure puts this message into the page as HTML, and it may quote a user's file.
                String message = Stream.concat(outcome.failures().stream(), outcome.skipped().stream())
                        .map(Markup::html)
                        .collect(Collectors.joining("\n"));
                TestResult result = new TestResult()
                        .setUuid(uuid)
                        .setStatusDetails(new StatusDetails().setMessage(message.isEmpty() ? null : message))
                        .setStatus(
                                outcome.skipped().isPresent()
                                        ? Status.SKIPPED
                                        : finding.passed() ? Status.PASSED : Status.FAILED);
                lifecycle.scheduleTestCase(result);
                lifecycle.startTestCase(uuid);
                AllureFinding.record(lifecycle, finding, gallery);
                lifecycle.stopTestCase(uuid);
                result.setStart(finding.began().toEpochMilli())
                        .setStop(finding.ended().toEpochMilli());
                lifecycle.writeTestCase(uuid);
            }
            generate(name, environment, results.folder(), page);
        }
    }

    /** Writes the report of a folder of Allure results. */
    public static void generate(String name, Map<String, String> environment, Path results, Path page) {
        try (Scratch scratch = new Scratch()) {
            Path out = scratch.folder().resolve("report");
            RunFacts.carryHistory(page, results);
            AllureSetup setup = new AllureSetup(name, environment);
            new ReportGenerator(setup).generateSingleFile(out, List.of(results));
            String html = ANALYTICS
                    .matcher(Files.readString(out.resolve("index.html")))
                    .replaceAll("");
            Output.write(
                    page,
                    html.replaceFirst("<head>", HEAD)
                            .replace(
                                    "</body>",
                                    "<style>" + Disk.resource(AllureReport.class, "tabs.css")
                                            + "</style><template id=answer>"
                                            + setup.answer().html() + "</template><script>"
                                            + Disk.resource(AllureReport.class, "tabs.js")
                                            + "</script></body>"));
        } catch (IOException e) {
            throw Disk.failure("cannot write the report", e);
        }
    }
}
