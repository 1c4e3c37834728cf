package io.github.crestline.report;

import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Question;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.core.LaunchResults;
import io.qameta.allure.entity.TestResult;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The order of every list in a report: findings by the weight of their topic, and graded cases with the worst first.
 */
final class Ranking {
    /** The label that carries a finding's rank from its run to the report. */
    static final String LABEL = "rank";

    /** The label of its place in the run's list, which orders findings of one rank. */
    static final String PLACE = "place";

    private static final List<Topic> TOPICS = Stream.concat(
                    Stream.of(Question.values()).flatMap(question -> question.topics().stream()),
                    Stream.of(Topic.values()))
            .distinct()
            .toList();

    private record Ranked(double rank, double place, TestResult result) {}

    private Ranking() {}

    /** Lower comes first. A failure of the whole run is the worst. */
    static double of(Finding finding) {
        if (finding.heading() instanceof Topic topic) {
            return TOPICS.indexOf(topic);
        }
        return -finding.outcome().severity().orElse(finding.passed() ? 0 : Double.POSITIVE_INFINITY);
    }
    /** The results that are shown, in order. Unit tests come last. */
    static List<TestResult> sorted(List<LaunchResults> launches) {
        return launches.stream()
                .flatMap(launch -> launch.getResults().stream())
                .map(result -> new Ranked(number(result, LABEL), number(result, PLACE), result))
                .sorted(Comparator.comparingDouble(Ranked::rank)
                        .thenComparingDouble(Ranked::place)
                        .thenComparing(Ranked::result, TestResult.comparingByTimeAsc()))
                .map(Ranked::result)
                .toList();
    }

    private static double number(TestResult result, String label) {
        return result.findOneLabel(label).map(Double::valueOf).orElse(Double.MAX_VALUE);
    }
}
