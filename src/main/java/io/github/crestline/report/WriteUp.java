package io.github.crestline.report;

import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.validation.check.Finding;
import java.util.List;
import java.util.Map;

/** A verdict in all the forms that a run gives it. */
public interface WriteUp {
    /** The one that suits the verdict's purpose. */
    static WriteUp of(Verdict verdict, Kit kit) {
        return verdict.exam().rules().purpose() == Purpose.VERIFY
                ? new GradeReport(verdict, kit)
                : new KitReport(verdict);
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
