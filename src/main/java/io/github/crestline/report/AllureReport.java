package io.github.crestline.report;

import io.github.crestline.internal.reader.Remarks;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.internal.text.Markup;
import io.github.crestline.report.files.Output;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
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

/**
 * An Allure report, as one page that opens from disk and contacts no one.
 *
 * @param environment what the run was asked for. Runs share a history only if they agree in it
 */
public record AllureReport(String name, Map<String, String> environment) {
    /** Allure's analytics: one tag that loads Google's script, and one that feeds it. */
    private static final Pattern ANALYTICS =
            Pattern.compile("<script(?: async src=\"https://[^>]*>|>\\s*window\\.dataLayer[^<]*)</script>");

    /** The policy makes the browser itself refuse any request. */
    private static final String HEAD = "<head>\n<meta http-equiv=\"Content-Security-Policy\""
            + " content=\"default-src data: blob: 'unsafe-inline' 'unsafe-eval'\">";

    /** How every such page starts. */
    static final String START = "<!DOCTYPE html>\n<html dir=\"ltr\" lang=\"en\">\n" + HEAD;

    /** Writes findings as Allure's results. */
    static void record(List<Finding> findings, Gallery gallery, Path results, Scratch scratch) {
        gallery.prepare(findings);
        AllureLifecycle lifecycle = new AllureLifecycle(new FileSystemResultsWriter(results));
        // Checks are ranked in the order of their recording. Graded cases, which may be thousands, are not.
        boolean isGraded = findings.stream()
                .noneMatch(finding -> Topic.titled(finding.topic()).isPresent());
        scratch.run(() -> (isGraded ? findings.parallelStream() : findings.stream())
                .forEach(finding -> record(finding, gallery, lifecycle)));
    }

    private static void record(Finding finding, Gallery gallery, AllureLifecycle lifecycle) {
        Outcome outcome = finding.outcome();
        String uuid = (outcome.isSummary() ? FirstScreen.SUMMARY : "") + UUID.randomUUID();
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
        result.setStart(finding.began().toEpochMilli()).setStop(finding.ended().toEpochMilli());
        lifecycle.writeTestCase(uuid);
    }

    /** Writes the report of a folder of Allure results. */
    public void generate(Path results, Path page) {
        try (Scratch scratch = new Scratch(page)) {
            Output.write(page, html(results, page, scratch.folder(), new Remarks()));
        }
    }

    /** The text of the page that is to replace this one. Allure makes it in the folder {@code out}. */
    String html(Path results, Path page, Path out, Remarks remarks) {
        try {
            History.carry(page, environment, results, remarks);
            AllureSetup setup = new AllureSetup(name, environment);
            new ReportGenerator(setup).generateSingleFile(out, List.of(results));
            String html = ANALYTICS
                    .matcher(Files.readString(out.resolve("index.html")))
                    .replaceAll("");
            // The page may be 50 MB long, so it is not searched or copied again.
            int head = html.indexOf("<head>");
            int end = html.lastIndexOf("</body>");
            return html.substring(0, head) + HEAD + html.substring(head + "<head>".length(), end) + "<style>"
                    + Disk.resource(AllureReport.class, "tabs.css") + "</style><template id=answer>"
                    + setup.firstScreen().html() + "</template><script>" + Disk.resource(AllureReport.class, "tabs.js")
                    + "</script>" + html.substring(end);
        } catch (IOException e) {
            throw Disk.failure("cannot write the report", e);
        }
    }
}
