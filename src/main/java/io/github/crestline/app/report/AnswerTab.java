package io.github.crestline.app.report;

import io.github.crestline.app.validation.check.Outcome;
import io.github.crestline.app.validation.check.Topic;
import io.github.crestline.internal.text.Markup;
import io.qameta.allure.Aggregator2;
import io.qameta.allure.ReportStorage;
import io.qameta.allure.core.Configuration;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.LabelName;
import io.qameta.allure.entity.Status;
import io.qameta.allure.entity.TestResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The report's first screen: the answer with its picture, and beside it where the models agree and diverge. */
final class AnswerTab implements Aggregator2 {
    private String html = "";

    @Override
    public void aggregate(Configuration configuration, List<LaunchResults> launches, ReportStorage storage) {
        List<TestResult> results = launches.stream()
                .flatMap(launch -> launch.getResults().stream())
                .sorted(TestResult.comparingByTimeAsc())
                .toList();
        Optional<TestResult> answer = results.stream()
                .filter(result ->
                        result.findAllLabels(LabelName.EPIC).contains(AllureFinding.numbered(Topic.ANSWER.title())))
                .findFirst();
        List<TestResult> failed = results.stream()
                .filter(result -> result.getStatus() == Status.FAILED || result.getStatus() == Status.BROKEN)
                .toList();
        html = answer.map(found -> "<div class=answer><section><h1>" + Topic.ANSWER.title() + "</h1>"
                        + Objects.toString(found.getDescriptionHtml(), "")
                        + "</section><section>"
                        + list("failed", "Failed checks", failed)
                        + list("diverge", "Where the models diverge", standing(results, Outcome.DIVERGE))
                        + list("part", "Where they agree in part", standing(results, Outcome.AGREE_IN_PART))
                        + list("agree", "Where they agree", standing(results, Outcome.AGREE))
                        + "<p>" + (results.size() - failed.size()) + " of " + results.size()
                        + " checks pass. A known divergence passes while it stays as"
                        + " recorded. <a href='#behaviors'>See them all</a>.</p></section></div>")
                .orElse("");
    }

    /** The screen, once the report is made. It is empty if the answer was not among the checks. */
    String html() {
        return html;
    }

    private static List<TestResult> standing(List<TestResult> results, String words) {
        return results.stream()
                .filter(result -> result.findAllLabels(LabelName.TAG).stream()
                        .anyMatch(tag -> tag.equals(words) || tag.startsWith(words + ";")))
                .toList();
    }

    private static String list(String style, String heading, List<TestResult> results) {
        return results.isEmpty()
                ? ""
                : results.stream()
                        .map(result -> "<li><a href='#testresult/" + Markup.html(result.getUid()) + "'>"
                                + Markup.html(result.getName().split(AllureFinding.BEFORE_STANDING, -1)[0])
                                + "</a></li>")
                        .collect(Collectors.joining("", "<h2 class=" + style + ">" + heading + "</h2><ul>", "</ul>"));
    }
}
