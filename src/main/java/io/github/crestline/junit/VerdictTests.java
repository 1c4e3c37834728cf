package io.github.crestline.junit;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.path.NoAnswerException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** The verdict on a model, as dynamic tests. They only report it. */
final class VerdictTests {
    private final Verdict verdict;
    private final JavaModel model;

    VerdictTests(Exam exam, JavaModel model) {
        this.model = model;
        verdict = exam.judge(Map.of("the model", model.answer(exam.asked())));
    }

    /** A container for each group, and a failing test for whatever fails the run as a whole. */
    Stream<DynamicNode> nodes() {
        Grades grades = verdict.first();
        String diagnosis = Diagnosis.of(grades).text().map(text -> "\n" + text).orElse("");
        Stream<DynamicNode> groups = grades.byGroup().entrySet().stream()
                .map(group -> DynamicContainer.dynamicContainer(
                        group.getKey(),
                        group.getValue().stream()
                                .map(mark -> DynamicTest.dynamicTest(mark.name(), () -> report(mark, diagnosis)))));
        Stream<DynamicNode> objections = verdict.objections(grades).stream()
                .map(cause -> DynamicTest.dynamicTest(cause, () -> Assertions.fail(cause)));
        return Stream.concat(groups, objections);
    }

    private void report(CaseGrade mark, String diagnosis) {
        if (verdict.isFailedBy(mark)) {
            Optional<Throwable> thrown = model.thrownOn(mark.name());
            String why = thrown.filter(NoAnswerException.class::isInstance)
                    .map(Throwable::getMessage)
                    .orElseGet(mark::remark);
            Assertions.fail(mark.name() + ": " + why + diagnosis, thrown.orElse(null));
        }
        Assumptions.assumeTrue(mark.status() != CaseGrade.Status.NOT_GRADED, mark::remark);
    }
}
