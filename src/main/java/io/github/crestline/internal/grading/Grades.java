package io.github.crestline.internal.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A set of answers, graded against a standard on some cases.
 *
 * @param unknown the names of answers that match no case
 */
public record Grades(List<CaseGrade> marks, List<String> unknown) {
    /** The reference's tolerance as a standard: a tenth of the finest {@link Allowance}. */
    public static final double STANDARD_TOLERANCE = 1e-11;

    /** Grades these groups, or all if none is named, and passes over any answers to the other cases. */
    public static Grades of(
            List<Case> cases, List<String> groups, List<Answer> answers, Standard standard, Allowance allowance) {
        List<String> known = cases.stream().map(Case::group).distinct().toList();
        for (String group : groups) {
            if (!known.contains(group)) {
                throw new InvalidInputException(
                        "there is no group " + Text.quoted(group) + "; choose from " + String.join(",", known));
            }
        }
        Map<String, List<Answer>> byName = new LinkedHashMap<>();
        answers.forEach(answer -> byName.computeIfAbsent(Answer.keyOf(answer.name()), name -> new ArrayList<>())
                .add(answer));

        List<CaseGrade> marks = cases.parallelStream()
                .filter(each -> groups.isEmpty() || groups.contains(each.group()))
                .map(each ->
                        new CaseGrade(each, standard.of(each), byName.getOrDefault(each.key(), List.of()), allowance))
                .toList();
        cases.forEach(each -> byName.remove(each.key()));
        return new Grades(
                marks, byName.values().stream().map(same -> same.get(0).name()).toList());
    }

    /** Whether something was graded, no case missed, and no unknown case was answered. */
    public boolean passed() {
        return unknown.isEmpty()
                && marks.stream().noneMatch(CaseGrade::isMiss)
                && marks.stream().anyMatch(mark -> mark.status() == CaseGrade.Status.PASSED);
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
        return marks.stream()
                .collect(Collectors.groupingBy(mark -> mark.graded().group(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The likely cause of the misses, if they follow a known pattern. */
    public Optional<String> diagnosis() {
        return marks.stream().anyMatch(mark -> mark.expected().isEarlier())
                ? Optional.empty()
                : Blunders.diagnose(marks);
    }

    /** How the usual formula and the best one do on the same cases, by their names. Only rough seas have any. */
    public Map<String, List<CaseGrade>> rivals() {
        Map<String, List<CaseGrade>> rivals = new LinkedHashMap<>();
        if (marks.stream()
                .allMatch(mark ->
                        mark.graded().waves().isPresent() && !mark.expected().isEarlier())) {
            for (MeanFieldFormula formula : List.of(MeanFieldFormula.MILLER_BROWN, MeanFieldFormula.RAISED_MIRROR)) {
                rivals.put(
                        formula.toString(),
                        marks.stream()
                                .map(mark -> new CaseGrade(
                                        mark.graded(),
                                        mark.expected(),
                                        formula
                                                .meanField(mark.graded().sea())
                                                .field()
                                                .map(field -> Answer.complex("", field))
                                                .stream()
                                                .toList(),
                                        mark.allowance()))
                                .toList());
            }
        }
        return rivals;
    }
}
