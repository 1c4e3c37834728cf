package io.github.crestline.cli.options;

import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.grading.Standard;
import io.github.crestline.path.Equation;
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
 */
public record Exam(
        List<Case> cases,
        List<String> groups,
        Standard standard,
        String against,
        Optional<Equation> equation,
        Allowance allowance) {
    /** The grades of some answers. */
    public Grades grade(List<Answer> answers) {
        return Grades.of(cases, groups, answers, standard, allowance);
    }

    /** What a report says of it. */
    public Map<String, String> environment() {
        Map<String, String> facts = new TreeMap<>(Map.of(
                "Against", against, "Tolerance", allowance.toString(), "Seed", "none, as grading draws nothing"));
        equation.ifPresent(solved -> facts.put("Equation", solved.toString()));
        return facts;
    }
}
