package io.github.crestline.junit;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.search.Counterexample;
import io.github.crestline.grading.search.SavedCases;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.path.NoAnswerException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/** The verdict on a model, as dynamic tests. They only report it. */
final class VerdictTests {
    private static final String NAME = "the model";

    private final Verdict verdict;
    private final Diagnosis diagnosis;
    private final JavaModel model;

    private final List<Counterexample> counterexamples;

    private VerdictTests(Trial.Result result, JavaModel model) {
        this.model = model;
        verdict = result.verdict();
        diagnosis = result.diagnosis();
        counterexamples = result.counterexamples();
    }

    /** The model answers the exam once, as for the command {@code grade}. */
    static Stream<DynamicNode> graded(Exam exam, JavaModel model) {
        Verdict verdict = exam.judge(Map.of(NAME, model.answer(exam.asked()).answers()));
        return new VerdictTests(new Trial.Result(verdict, Diagnosis.of(verdict.first()), List.of()), model).nodes();
    }

    /** Its failures are shrunk too, as by the command {@code test}. */
    static Stream<DynamicNode> tried(Kit kit, Exam exam, JavaModel model) {
        return new VerdictTests(new Trial(kit, exam, NAME, model).run(SavedCases.NONE), model).nodes();
    }

    /** The counterexamples, a container for each group, and a failing test for whatever fails the run as a whole. */
    private Stream<DynamicNode> nodes() {
        Grades grades = verdict.first();
        Stream<DynamicNode> groups = grades.byGroup().entrySet().stream()
                .map(group -> DynamicContainer.dynamicContainer(
                        group.getKey(),
                        group.getValue().stream()
                                .map(mark -> DynamicTest.dynamicTest(mark.name(), () -> report(mark)))));
        Stream<DynamicNode> objections = verdict.objections(grades).stream()
                .map(cause -> DynamicTest.dynamicTest(cause, () -> Assertions.fail(cause)));
        Stream<DynamicNode> shrunk = counterexamples.stream()
                .map(found -> DynamicTest.dynamicTest("Counterexample: " + found.title(), () -> report(found)));
        return Stream.of(shrunk, groups, objections).flatMap(Function.identity());
    }

    private void report(Counterexample found) {
        Optional<Throwable> thrown = found.cases().stream()
                .flatMap(each -> model.thrownOn(each.name()).stream())
                .findFirst();
        Assertions.fail(found.title() + "\n" + String.join("\n", found.lines()), thrown.orElse(null));
    }

    private void report(CaseGrade mark) {
        if (verdict.isFailedBy(mark)) {
            Optional<Throwable> thrown = model.thrownOn(mark.name());
            String why = thrown.filter(NoAnswerException.class::isInstance)
                    .map(Throwable::getMessage)
                    .orElseGet(mark::remark);
            String hint = diagnosis.text().map(text -> "\n" + text).orElse("");
            Assertions.fail(mark.name() + ": " + why + hint, thrown.orElse(null));
        }
        Assumptions.assumeTrue(mark.status() != CaseGrade.Status.NOT_GRADED, mark::remark);
    }
}
