package io.github.crestline.limits;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import java.util.List;

/** Grades a model on new paths, a batch at a time. */
public interface Prober {

    /** Whether the model may be run once more. */
    boolean hasRuns();

    /** The grades of the cases, in their order. */
    List<CaseGrade> grade(List<Case> cases);
}
