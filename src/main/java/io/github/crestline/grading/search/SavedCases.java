package io.github.crestline.grading.search;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The counterexamples of earlier runs, as one exam takes them.
 *
 * @param posed the cases that put them to the test again
 * @param passedOver those that belong to groups which the exam does not have
 */
public record SavedCases(List<Case> posed, List<Case> passedOver) {
    /** With nothing saved. */
    public static final SavedCases NONE = new SavedCases(List.of(), List.of());

    /**
     * Poses each in its own group. One that the exam has already is left to it.
     *
     * @throws InvalidInputException if a group does not ask about such a path, since to skip it would be to pass it
     */
    public static SavedCases of(List<Case> saved, Kit kit, Exam exam) {
        Set<String> groups =
                exam.asked().stream().filter(Case::isOfEdges).map(Case::group).collect(Collectors.toSet());
        Map<String, List<Case>> namesakes = Indexed.byKey(exam.cases(), Case::key);
        List<Case> posed = new ArrayList<>();
        List<Case> passedOver = new ArrayList<>();
        for (Case each : saved) {
            List<Case> same = namesakes.getOrDefault(each.key(), List.of());
            if (!groups.contains(each.group())) {
                passedOver.add(each);
            } else if (same.stream().noneMatch(other -> isSame(other, each))) {
                posed.addAll(pose(kit, each, same.isEmpty() ? each.name() : "saved-" + each.name()));
            }
        }
        return new SavedCases(posed.stream().distinct().toList(), passedOver);
    }

    /** Whether two cases are one test, whatever their names and their equations. */
    public static boolean isSame(Case one, Case other) {
        return one.group().equals(other.group())
                && one.isOfEdges()
                && Sketch.of(one.path()).path().equals(Sketch.of(other.path()).path());
    }

    private static List<Case> pose(Kit kit, Case saved, String name) {
        List<Case> cases = kit.pose(saved.group(), name, saved.path());
        if (cases.isEmpty()) {
            throw new InvalidInputException("the counterexample " + Text.quoted(saved.name())
                    + " is not a path that the group " + saved.group() + " of the kit " + kit.name()
                    + " asks about; move it to a folder of your own, and test that with --cases");
        }
        return cases;
    }
}
