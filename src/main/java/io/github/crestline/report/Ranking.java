package io.github.crestline.report;

import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.TestResult;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * The order of every list in a report: findings by the weight of their topic, and graded cases with the worst first.
 */
final class Ranking {
    /** The label that carries a finding's rank from its run to the report. */
    static final String LABEL = "rank";

    private static final List<Topic> TOPICS = Stream.concat(
                    Stream.of(Question.values()).flatMap(question -> question.topics().stream()),
                    Stream.of(Topic.values()))
            .distinct()
            .toList();

    /** Keeps a topic's checks in their own order, as several may start in one millisecond. */
    private static final AtomicInteger TURN = new AtomicInteger();

    private Ranking() {}

    /** Lower comes first. A miss with no number is the worst. */
    static double of(Finding finding) {
        return Topic.titled(finding.topic())
                .map(topic -> 1e9 * TOPICS.indexOf(topic) + TURN.incrementAndGet())
                .or(() -> finding.outcome().measurements().stream().findFirst().map(error -> -error.value()))
                .orElse(finding.passed() ? 0 : Double.NEGATIVE_INFINITY);
    }

    /** The results that are shown, in order. Unit tests come last. */
    static List<TestResult> sorted(List<LaunchResults> launches) {
        return launches.stream()
                .flatMap(launch -> launch.getResults().stream())
                .map(result -> Map.entry(
                        result.findOneLabel(LABEL).map(Double::valueOf).orElse(Double.MAX_VALUE), result))
                .sorted(Map.Entry.<Double, TestResult>comparingByKey()
                        .thenComparing(Map.Entry::getValue, TestResult.comparingByTimeAsc()))
                .map(Map.Entry::getValue)
                .toList();
    }
}
