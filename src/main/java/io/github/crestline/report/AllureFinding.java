package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.github.crestline.internal.text.Text;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Plots;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.AllureLifecycle;
import io.qameta.allure.model.Label;
import io.qameta.allure.model.Parameter;
import io.qameta.allure.model.Status;
import io.qameta.allure.model.StepResult;
import io.qameta.allure.model.TestResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a finding into the Allure test that is running, be it one of {@code validate} or one of JUnit. */
public final class AllureFinding {

    private AllureFinding() {}

    /** Gives the running test the finding's title, place, description and attachments. Its status is the caller's. */
    public static void record(AllureLifecycle lifecycle, Finding finding, Gallery gallery) {
        Outcome outcome = finding.outcome();
        lifecycle.updateTestCase(result -> describe(result, finding, gallery));
        for (Figure figure : outcome.allFigures()) {
            gallery.png(figure).ifPresent(png -> lifecycle.addAttachment(figure.title(), "image/png", "png", png));
        }
        outcome.csvFiles()
                .forEach((name, csv) ->
                        lifecycle.addAttachment(name, "text/csv", "csv", csv.getBytes(StandardCharsets.UTF_8)));
    }

    private static void describe(TestResult result, Finding finding, Gallery gallery) {
        Outcome outcome = finding.outcome();
        StringBuilder html = new StringBuilder();

        outcome.paragraphs()
                .forEach(text -> html.append("<p>").append(Markup.html(text)).append("</p>"));
        outcome.tables().forEach(table -> html.append(table.html()));
        if (!outcome.measurements().isEmpty()) {
            html.append("<h3>Criteria</h3>")
                    .append(Measurement.table(outcome.measurements(), Measurement::shownValue)
                            .html());
        }
        if (!gallery.canDraw()) {
            html.append("<p>Note: ").append(Plots.NO_FONTS).append(".</p>");
        }
        String id = finding.topic() + "/" + finding.id();
        result.setName(finding.title().replaceFirst("^Claim (\\d )", "Claim 0$1"))
                .setFullName(id)
                .setHistoryId(outcome.isSummary() ? null : id)
                .setDescriptionHtml(html.toString());
        List<Label> labels = new ArrayList<>(result.getLabels());
        labels.removeIf(label -> label.getName().equals("suite"));
        labels.add(new Label().setName("epic").setValue(numbered(finding.topic())));
        labels.add(new Label().setName("suite").setValue(numbered(finding.topic())));
        outcome.standing()
                .ifPresent(standing -> labels.add(new Label().setName("tag").setValue(standing)));
        Category.of(finding)
                .ifPresent(category ->
                        labels.add(new Label().setName(Category.LABEL).setValue(category.name())));
        if (outcome.leads()) {
            labels.add(new Label()
                    .setName(FirstScreen.LABEL)
                    .setValue(outcome.isSummary() ? FirstScreen.SUMMARY : "test"));
        }
        result.setLabels(labels);
        result.setParameters(outcome.parameters().entrySet().stream()
                .map(each -> new Parameter().setName(each.getKey()).setValue(each.getValue()))
                .collect(Collectors.toCollection(ArrayList::new)));
        outcome.measurements().stream()
                .filter(Measurement::isJudged)
                .forEach(criterion -> result.getSteps().add(step(criterion, finding)));
    }

    /** A criterion that a recorded divergence does not meet is no failure. */
    private static StepResult step(Measurement criterion, Finding finding) {
        String verdict = criterion.isMet() ? "met" : finding.passed() ? "not met, as recorded" : "not met";
        return new StepResult()
                .setName(criterion.what() + " is " + criterion.shownValue() + ", against " + criterion.shownRange()
                        + ": " + verdict)
                .setStatus(criterion.isMet() || finding.passed() ? Status.PASSED : Status.FAILED)
                .setStart(finding.ended().toEpochMilli())
                .setStop(finding.ended().toEpochMilli());
    }

    /** Allure sorts by name, so topics and claims have numbers of two digits. */
    static String numbered(String topic) {
        int place = Arrays.stream(Topic.values()).map(Topic::title).toList().indexOf(topic);
        return place < 0 ? topic : Text.format("%02d. %s", place + 1, topic);
    }
}
