package io.github.crestline.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.qameta.allure.entity.Status;
import java.util.Optional;
import java.util.Set;

/** Allure's categories. Each starts the message of its tests with a sentence, which says why they have their colour. */
enum Category {
    AGREE("Models agree", Status.PASSED, "The models agree, as recorded."),
    AGREE_IN_PART(
            "Models agree in part",
            Status.PASSED,
            "The models agree only in part. This test is green because that is the recorded finding."),
    DIVERGE(
            "Models diverge",
            Status.PASSED,
            "The models diverge. This test is green because that is the recorded finding, and it would fail if they"
                    + " agreed."),
    OTHER_CLAIM(
            "Other claims, as recorded",
            Status.PASSED,
            "This test is green because the verdict in its title is the recorded one. Any other verdict would fail"
                    + " it."),
    GOLDEN(
            "A golden value moved",
            Status.FAILED,
            "A golden value moved, which shows a change and need not be a fault."),
    STUDY(
            "A recorded study moved",
            Status.FAILED,
            "A recorded study moved, which shows a change and need not be a fault."),
    ORACLE("An oracle failed", Status.FAILED, "The code disagrees with an answer from outside it."),
    FINDING("A finding changed", Status.FAILED, "A finding is no longer as recorded."),
    WITHIN("Answers that agree", Status.PASSED, "The answer is within the tolerance."),
    MISS("Answers that miss", Status.FAILED, "The answer misses."),
    NOT_GRADED("Cases that are not graded", Status.SKIPPED, "There is nothing to compare the answer with.");

    /** The label that carries a test's category from its run to the report. */
    static final String LABEL = "category";

    static final Set<Category> OF_GRADES = Set.of(WITHIN, MISS, NOT_GRADED);

    static final Set<Category> OF_MODELS = Set.of(AGREE, AGREE_IN_PART, DIVERGE);

    final String title;
    final Status status;
    final String sentence;

    Category(String title, Status status, String sentence) {
        this.title = title;
        this.status = status;
        this.sentence = sentence;
    }

    /** What its tests' messages match, in Java's Allure and in JavaScript's. */
    String pattern() {
        return sentence.replace(".", "\\.") + "[\\s\\S]*";
    }

    /** Every category, as the file {@code categories.json}. */
    static String json() {
        ArrayNode all = new ObjectMapper().createArrayNode();
        for (Category each : values()) {
            all.addObject()
                    .put("name", each.title)
                    .put("messageRegex", each.pattern())
                    .putArray("matchedStatuses")
                    .add(each.status.value());
        }
        return all.toPrettyString() + "\n";
    }

    static Optional<Category> of(Finding finding) {
        return finding.topic().isPresent() ? ofCheck(finding, finding.topic().get()) : ofGrade(finding);
    }

    private static Optional<Category> ofCheck(Finding finding, Topic topic) {
        if (!finding.passed()) {
            return Optional.of(
                    switch (topic) {
                        case FIGURES, MAPS -> GOLDEN;
                        case STUDIES -> STUDY;
                        default -> topic.isIndependent() ? ORACLE : FINDING;
                    });
        }
        return switch (finding.outcome().standing().orElse("")) {
            case Outcome.AGREE -> Optional.of(AGREE);
            case Outcome.AGREE_IN_PART -> Optional.of(AGREE_IN_PART);
            case Outcome.DIVERGE -> Optional.of(DIVERGE);
            default -> topic == Topic.CLAIMS ? Optional.of(OTHER_CLAIM) : Optional.empty();
        };
    }

    /** What only describes answers does not say that they are within the tolerance, and so has no category. */
    private static Optional<Category> ofGrade(Finding finding) {
        if (!finding.passed()) {
            return Optional.of(MISS);
        }
        if (finding.outcome().skipped().isPresent()) {
            return Optional.of(NOT_GRADED);
        }
        boolean isJudged = finding.outcome().measurements().stream().anyMatch(Measurement::isJudged);
        return isJudged ? Optional.of(WITHIN) : Optional.empty();
    }
}
