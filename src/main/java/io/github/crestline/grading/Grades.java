package io.github.crestline.grading;

import io.github.crestline.internal.math.Indexed;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The grades of one model's answers.
 *
 * @param unknown the answers that match no case
 */
public record Grades(List<CaseGrade> marks, List<CaseGrade> unknown) {
    /** The marks, and then the unknown answers. */
    public List<CaseGrade> all() {
        return Stream.concat(marks.stream(), unknown.stream()).toList();
    }

    /** These grades, and then others. */
    public Grades and(Grades more) {
        return new Grades(
                Stream.concat(marks.stream(), more.marks.stream()).toList(),
                Stream.concat(unknown.stream(), more.unknown.stream()).toList());
    }

    /** How many of these cases ended so. */
    public static long count(List<CaseGrade> marks, CaseGrade.Status status) {
        return marks.stream().filter(mark -> mark.status() == status).count();
    }

    /** Whether no answer is a level alone. */
    public boolean hasPhase() {
        return marks.stream().flatMap(mark -> mark.answers().stream()).allMatch(Answer::hasPhase);
    }

    /** The groups in which at least one case has an answer. */
    public List<String> answeredGroups() {
        return marks.stream()
                .filter(mark -> !mark.answers().isEmpty())
                .map(mark -> mark.graded().group())
                .distinct()
                .toList();
    }

    /** The marks of each group, in the kit's order. */
    public Map<String, List<CaseGrade>> byGroup() {
        return Indexed.byKey(marks, mark -> mark.graded().group());
    }
}
