package io.github.crestline.cli.options;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Expected;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.grading.Standard;
import io.github.crestline.path.Equation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the options of {@code grade} ask for.
 *
 * @param against the standard's name
 * @param groups those that are graded, or none for all
 * @param equation what the standard solves, unless it is earlier answers
 * @param describing the kit, if the answers are to be described and not held to the allowance
 */
public record Exam(
        List<Case> cases,
        List<String> groups,
        Standard standard,
        String against,
        Optional<Equation> equation,
        Allowance allowance,
        Optional<Kit> describing) {
    /** The grades of each file of answers, by its name. Each case is solved once for them all. */
    public Map<String, Grades> grade(Map<String, List<Answer>> files) {
        Map<String, Expected> solved = new HashMap<>();
        Map<String, Grades> grades = new LinkedHashMap<>();
        files.forEach((name, answers) -> {
            Standard once = each -> solved.containsKey(each.name()) ? solved.get(each.name()) : standard.of(each);
            Grades graded = Grades.of(cases, groups, answers, once, allowance);
            graded.marks().forEach(mark -> solved.put(mark.graded().name(), mark.expected()));
            grades.put(name, graded);
        });
        return grades;
    }

    /** What a report says of it. */
    public Map<String, String> environment() {
        Map<String, String> facts = new TreeMap<>(Map.of(
                "Against", against, "Tolerance", allowance.toString(), "Seed", "none, as grading draws nothing"));
        equation.ifPresent(solved -> facts.put("Equation", solved.toString()));
        return facts;
    }
}
