package io.github.crestline.report;

import io.github.crestline.internal.text.Markup;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The report's first screen: a column for each question, with its answer, one picture, and the findings behind it. */
final class AnswerTab implements Aggregator2 {
    private String html = "";

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        List<TestResult> results = launches.stream()
                .flatMap(launch -> launch.getResults().stream())
                .sorted(TestResult.comparingByTimeAsc())
                .toList();

        List<TestResult> failed = results.stream()
                .filter(result -> result.getStatus() == Status.FAILED || result.getStatus() == Status.BROKEN)
                .toList();
        String columns = Arrays.stream(Question.values())
                .flatMap(question -> results.stream()
                        .filter(result -> (Topic.ANSWER.title() + "/" + question.id()).equals(result.getFullName()))
                        .map(answer -> column(question, answer, results)))
                .collect(Collectors.joining());
        html = columns.isEmpty()
                ? ""
                : "<div class=answer><header>W is the field over that of free space, and an error of 0.1 in W is about"
                        + " 1 dB. Click a result to see its evidence."
                        + list("failed", "Failed checks", failed) + "</header>" + columns + "<footer>"
                        + (results.size() - failed.size()) + " of " + results.size()
                        + " checks pass. A check of a known divergence passes while the divergence stays as recorded."
                        + " <a href='#behaviors'>See every check</a>.</footer></div>";
    }

    /** The screen, once the report is made. It is empty if no answer was among the checks. */
    String html() {
        return html;
    }

    private static String column(Question question, TestResult answer, List<TestResult> results) {
        List<TestResult> behind = results.stream()
                .filter(result -> result.getStatus() == Status.PASSED)
                .filter(result -> question.topics().stream()
                        .map(topic -> AllureFinding.numbered(topic.title()))
                        .anyMatch(result.findAllLabels(LabelName.EPIC)::contains))
                .toList();
        return "<section><h1>" + question.words() + "</h1><h3>" + link(answer) + "</h3><div class=lead>"
                + Objects.toString(answer.getDescriptionHtml(), "") + "</div><div>"
                + list("diverge", "Where the models diverge", standing(behind, Outcome.DIVERGE))
                + list("part", "Where they agree in part", standing(behind, Outcome.AGREE_IN_PART))
                + list("agree", "Where they agree", standing(behind, Outcome.AGREE))
                + "</div></section>";
    }

    private static List<TestResult> standing(List<TestResult> results, String words) {
        return results.stream()
                .filter(result -> result.findAllLabels(LabelName.TAG).contains(words))
                .toList();
    }

    private static String list(String style, String heading, List<TestResult> results) {
        return results.isEmpty()
                ? ""
                : results.stream()
                        .map(result -> "<li>" + link(result) + "</li>")
                        .collect(Collectors.joining("", "<h2 class=" + style + ">" + heading + "</h2><ul>", "</ul>"));
    }

    private static String link(TestResult result) {
        return "<a href='#testresult/" + Markup.html(result.getUid()) + "'>"
                + Markup.html(result.getName().replaceFirst("^Claim 0", "Claim ")) + "</a>";
    }
}
