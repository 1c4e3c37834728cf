package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Findings as JUnit XML, for a CI server. */
public final class JunitXml {
    private static final String MARK =
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"crestline\" tests=";

    /** The file in a run's folder. While there is no verdict it has one failed test. */
    public static final ReportFolder.Part FILE = new ReportFolder.Part(
            "junit.xml",
            MARK,
            () -> of(List.of(GradeFindings.failure("", ReportFolder.UNFINISHED)), Instant.now())
                    .substring(MARK.length()));

    private JunitXml() {}

    /** A test case for each finding of a run that began at this time. A summary is none unless it fails. */
    public static String of(List<Finding> findings, Instant began) {
        List<Finding> tests =
                findings.stream().filter(each -> !each.outcome().isSummary()).toList();
        long failed = tests.stream().filter(test -> !test.passed()).count();
        long skipped = tests.stream()
                .flatMap(test -> test.outcome().skipped().stream())
                .count();
        String cases = tests.stream().map(JunitXml::testCase).collect(Collectors.joining());
        return Text.format(
                "%s\"%d\" failures=\"%d\" errors=\"0\" skipped=\"%d\" time=\"%s\">\n%s</testsuite>\n",
                MARK, tests.size(), failed, skipped, seconds(began, Instant.now()), cases);
    }

    /** Some servers show a failure's message, and others only its text. */
    private static String testCase(Finding finding) {
        Outcome outcome = finding.outcome();
        String message = Markup.html(String.join(" ", outcome.failures()));
        StringJoiner text = new StringJoiner("\n").add(message);
        outcome.paragraphs().forEach(paragraph -> text.add(Markup.html(paragraph)));
        outcome.quoted().forEach(line -> text.add(Markup.html(line)));
        outcome.command().ifPresent(line -> text.add(Markup.html(line)));
        String body = finding.passed()
                ? outcome.skipped()
                        .map(why -> "<skipped message=\"" + Markup.html(why) + "\"/>")
                        .orElse("")
                : "<failure message=\"" + message + "\">" + text + "</failure>";
        return "  <testcase classname=\"crestline."
                + Markup.html(finding.heading().title()) + "\" name=\""
                + Markup.html(finding.title()) + "\" time=\"" + seconds(finding.began(), finding.ended()) + "\">" + body
                + "</testcase>\n";
    }

    private static double seconds(Instant from, Instant to) {
        return Duration.between(from, to).toMillis() / 1000.0;
    }
}
