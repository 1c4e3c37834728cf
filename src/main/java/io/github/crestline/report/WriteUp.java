package io.github.crestline.report;

import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.limits.Survey;
import io.github.crestline.validation.check.Finding;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A verdict in all the forms that a run gives it. */
public interface WriteUp {

    /** The one that suits the verdict's purpose. Any limits are those of the kit's own paths. */
    static WriteUp of(Verdict verdict, Kit kit) {
        if (verdict.exam().rules().purpose() == Purpose.VERIFY) {
            return new GradeReport(verdict, kit, Diagnosis::of);
        }
        return new KitReport(verdict, () -> {
            Map<String, Survey.Found> limits = new LinkedHashMap<>();
            verdict.models()
                    .forEach((name, grades) -> limits.put(name, kit.survey().sample(grades)));
            return limits;
        });
    }

    /** The same for a trial, with its counterexamples or the limits that it searched for. */
    static WriteUp of(Trial.Result result, Kit kit) {
        Verdict verdict = result.verdict();
        if (result.limits().isPresent()) {
            return new KitReport(
                    verdict,
                    () -> Map.of(
                            verdict.models().keySet().iterator().next(),
                            result.limits().get()));
        }
        boolean describes = verdict.exam().rules().purpose() != Purpose.VERIFY
                && verdict.incidents().isEmpty();
        return new TrialReport(
                result, describes ? of(verdict, kit) : new GradeReport(verdict, kit, any -> result.diagnosis()));
    }

    /** What is found, for a terminal. */
    String text();

    /** The tests for a CI server. */
    List<Finding> tests();

    /** The summaries and the tests for Allure. */
    List<Finding> pages();

    /** The files for the user's own manual, by their names. */
    Map<String, byte[]> files(Gallery gallery);
}
