package io.github.crestline.grading;

import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Whether a run has passed. This alone decides it, for the command line and for JUnit: a pass means that everything
 * that was asked for was compared, and held.
 *
 * @param models the grades of each model, by its name
 * @param incidents what went wrong outside the grades, such as a program that crashed
 */
public record Verdict(Exam exam, Map<String, Grades> models, List<String> incidents) {
    /** A group whose limits are sought needs a number on this share of its paths, or it describes nothing. */
    private static final double LEAST_ANSWERED = 0.1;

    /** Whether nothing fails the run. */
    public boolean passed() {
        return incidents.isEmpty() && models.values().stream().allMatch(this::passes);
    }

    /** Whether nothing in one model's grades fails the run. */
    public boolean passes(Grades grades) {
        return objections(grades).isEmpty() && grades.all().stream().noneMatch(this::isFailedBy);
    }

    /** Whether this grade fails the run. */
    public boolean isFailedBy(CaseGrade mark) {
        return exam.rules().purpose().isFailedBy(mark);
    }

    /** What fails a model's grades as a whole, though no one case does. */
    public List<String> objections(Grades grades) {
        if (grades.marks().stream().allMatch(mark -> mark.status() == CaseGrade.Status.NOT_GRADED)) {
            return List.of("No case could be graded.");
        }
        List<String> objections = new ArrayList<>();
        if (exam.rules().purpose() == Purpose.FIND_LIMITS) {
            grades.byGroup().forEach((group, marks) -> {
                long numbers =
                        marks.stream().filter(mark -> mark.error().isPresent()).count();
                if (numbers < LEAST_ANSWERED * marks.size() && marks.stream().noneMatch(this::isFailedBy)) {
                    objections.add(Text.format(
                            "In the group %s, only %,d of %,d answers are numbers, which is too few for a"
                                    + " limit. If the model does not"
                                    + " take such paths, leave the group out of --groups.",
                            group, numbers, marks.size()));
                }
            });
        }
        return objections;
    }

    /** The grades of the first model, which is often the only one. */
    public Grades first() {
        return models.values().iterator().next();
    }
}
