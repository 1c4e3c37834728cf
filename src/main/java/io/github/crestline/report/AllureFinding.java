package io.github.crestline.report;

import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Plots;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.FileSystemResultsWriter;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StatusDetails;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes findings into Allure's tests, be they those of {@code validate} or one of JUnit that is running. */
public final class AllureFinding {

    private AllureFinding() {}

    /** Writes findings as Allure's results. */
    static void recordAll(List<Finding> findings, String run, Gallery gallery, Path results, Scratch scratch) {
        gallery.prepare(findings);
        AllureLifecycle lifecycle = new AllureLifecycle(new FileSystemResultsWriter(results));
        scratch.run(() -> IntStream.range(0, findings.size())
                .parallel()
                .forEach(place -> recordAsTest(findings.get(place), place, run, gallery, lifecycle)));
    }

    private static void recordAsTest(
            Finding finding, int place, String run, Gallery gallery, AllureLifecycle lifecycle) {
        Outcome outcome = finding.outcome();
        String uuid = (outcome.isSummary() ? FirstScreen.SUMMARY : "") + UUID.randomUUID();
        // Older Allures put a message into their page as HTML, and newer ones escape it. It may quote a user's file, so
        // it gets no "<".
        String message = Stream.of(
                        Category.of(finding).map(category -> category.sentence).stream(),
                        outcome.failures().stream(),
                        outcome.skipped().stream())
                .flatMap(Function.identity())
                .map(line -> Text.printable(line).replace('<', '‹'))
                .collect(Collectors.joining("\n"));
        Status verdict = finding.passed() ? Status.PASSED : Status.FAILED;
        TestResult result = new TestResult()
                .setUuid(uuid)
                .setStatusDetails(new StatusDetails().setMessage(message.isEmpty() ? null : message))
                .setStatus(outcome.skipped().isPresent() ? Status.SKIPPED : verdict);
        lifecycle.scheduleTestCase(result);
        lifecycle.startTestCase(uuid);
        record(lifecycle, finding, place, gallery);
        lifecycle.stopTestCase(uuid);
        result.setFullName(History.idOf(result.getFullName(), run));
        result.setHistoryId(outcome.isSummary() ? null : result.getFullName()).setTestCaseId(result.getHistoryId());
        result.setStart(finding.began().toEpochMilli()).setStop(finding.ended().toEpochMilli());
        lifecycle.writeTestCase(uuid);
    }

    /** Gives the running test the finding's title, place, description and attachments. Its status is the caller's. */
    public static void record(AllureLifecycle lifecycle, Finding finding, int place, Gallery gallery) {
        Outcome outcome = finding.outcome();
        lifecycle.updateTestCase(result -> describe(result, finding, place, gallery));
        for (Figure figure : outcome.allFigures()) {
            gallery.png(figure).ifPresent(png -> lifecycle.addAttachment(figure.title(), "image/png", "png", png));
        }
        outcome.csvFiles()
                .forEach((name, csv) ->
                        lifecycle.addAttachment(name, "text/csv", "csv", csv.getBytes(StandardCharsets.UTF_8)));
    }

    private static void describe(TestResult result, Finding finding, int place, Gallery gallery) {
        Outcome outcome = finding.outcome();
        boolean isAPage = outcome.leads() && outcome.question().isEmpty();
        StringBuilder html = new StringBuilder(
                isAPage ? OutcomeText.htmlWithPlaces(outcome, outcome.allFigures()) : OutcomeText.html(outcome));
        if (!outcome.measurements().isEmpty()) {
            html.append("<h3>Criteria</h3>")
                    .append(Measurement.table(outcome.measurements(), Measurement::shownValue)
                            .html());
        }
        if (finding.heading() instanceof Topic topic) {
            html.append(Glossary.htmlFor(topic));
        }
        if (gallery.hasGaps()) {
            html.append("<p>Note: ").append(Plots.NO_FONTS).append(".</p>");
        }
        String id = finding.heading().title() + "/" + finding.id();
        result.setName(finding.title())
                .setFullName(id)
                .setHistoryId(outcome.isSummary() ? null : id)
                .setDescriptionHtml(html.toString());
        List<Label> labels = new ArrayList<>(result.getLabels());
        labels.removeIf(
                label -> label.getName().equals("suite") || label.getName().equals("parentSuite"));
        BiConsumer<String, String> label =
                (name, value) -> labels.add(new Label().setName(name).setValue(value));
        label.accept("epic", heading(finding));
        label.accept("suite", heading(finding));
        label.accept(Ranking.LABEL, Double.toString(Ranking.of(finding)));
        label.accept(Ranking.PLACE, Integer.toString(place));
        outcome.standing().ifPresent(standing -> label.accept("tag", standing));
        Category.of(finding).ifPresent(category -> label.accept(Category.LABEL, category.name()));
        if (finding.topic().isPresent()) {
            // Allure 3 shows no category of a test that passes, so the top of its tree says where the models stand.
            label.accept(
                    "parentSuite",
                    Category.of(finding)
                            .filter(Category.OF_MODELS::contains)
                            .map(category -> category.title)
                            .orElse("Other checks"));
        }
        finding.topic().ifPresent(topic -> label.accept("topic", topic.name()));
        outcome.question().ifPresent(question -> label.accept("question", question.name()));
        outcome.brief().ifPresent(brief -> {
            label.accept("subject", brief.subject());
            label.accept("size", brief.size());
        });
        if (outcome.leads()) {
            label.accept(FirstScreen.LABEL, outcome.isSummary() ? FirstScreen.SUMMARY : "test");
        }
        result.setLabels(labels);
        result.setParameters(outcome.parameters().entrySet().stream()
                .map(each -> new Parameter().setName(each.getKey()).setValue(each.getValue()))
                .collect(Collectors.toCollection(ArrayList::new)));
        outcome.measurements().stream()
                .filter(Measurement::isJudged)
                .forEach(criterion -> result.getSteps().add(step(criterion, finding)));
    }

    /** A criterion that a recorded divergence does not meet is grey, since it is neither a pass nor a failure. */
    private static StepResult step(Measurement criterion, Finding finding) {
        String verdict = criterion.isMet() ? "met" : finding.passed() ? "not met, as recorded" : "not met";
        return new StepResult()
                .setName(criterion.what() + " is " + criterion.shownValue() + ", against " + criterion.shownRange()
                        + ": " + verdict)
                .setStatus(criterion.isMet() ? Status.PASSED : finding.passed() ? Status.SKIPPED : Status.FAILED)
                .setStart(finding.ended().toEpochMilli())
                .setStop(finding.ended().toEpochMilli());
    }

    /** Allure sorts groups by name, so topics have numbers of two digits. */
    private static String heading(Finding finding) {
        if (!(finding.heading() instanceof Topic topic)) {
            return finding.heading().title();
        }
        String remark = topic == Topic.CLAIMS ? " (Claim 14, on speed, is left to the benchmarks)" : "";
        return Text.format("%02d. %s%s", List.of(Topic.values()).indexOf(topic) + 1, topic.title(), remark);
    }
}
