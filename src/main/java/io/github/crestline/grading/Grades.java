package io.github.crestline.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A set of answers, graded against a standard model on a {@link Kit} or some of its groups.
 *
 * @param unknown the names of answers to cases that the kit does not have
 */
public record Grades(List<CaseGrade> marks, List<String> unknown) {
    /** The reference's tolerance as a standard: a tenth of the finest {@link Allowance}. */
    public static final double STANDARD_TOLERANCE = 1e-11;

    /** Grades the answers. Names match in any letter case. */
    public static Grades of(Kit kit, List<Answer> answers, PropagationModel standard, Allowance allowance) {
        return of(kit, kit.groups(), answers, standard, allowance);
    }

    /** Grades these groups alone, and passes over any answers to the kit's other cases. */
    public static Grades of(
            Kit kit, List<String> groups, List<Answer> answers, PropagationModel standard, Allowance allowance) {
        List<String> known = kit.groups();
        for (String group : groups) {
            if (!known.contains(group)) {
                throw new InvalidInputException("the kit of " + kit + " has no group " + Text.quoted(group)
                        + "; choose from " + String.join(",", known));
            }
        }
        Map<String, List<Answer>> byName = new LinkedHashMap<>();
        answers.forEach(
                answer -> byName.computeIfAbsent(answer.name().toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                        .add(answer));
        List<Case> cases = kit.cases();
        List<CaseGrade> marks = cases.parallelStream()
                .filter(each -> groups.contains(each.group()))
                .map(each -> CaseGrade.of(each, standard, byName.getOrDefault(each.name(), List.of()), allowance))
                .toList();
        cases.forEach(each -> byName.remove(each.name()));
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
        return Blunders.diagnose(marks);
    }
}
