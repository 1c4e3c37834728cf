package io.github.crestline.report;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.table.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Several files of answers to the same cases, each compared case by case with the first. */
public final class SideBySide {
    /** A change under this share of the tolerance is none, so that rounding is not counted. */
    private static final double UNCHANGED = 1e-3;

    private SideBySide() {}

    /** A row for each file in each group, and then in all of them. One file has no table. */
    public static Optional<TextTable> of(Map<String, Grades> files) {
        if (files.size() < 2) {
            return Optional.empty();
        }
        String firstName = files.keySet().iterator().next();
        Grades first = files.values().iterator().next();
        List<List<Object>> rows = new ArrayList<>();
        first.byGroup()
                .forEach((group, marks) -> files.forEach((name, grades) ->
                        rows.add(row(group, name, grades.byGroup().getOrDefault(group, List.of()), marks, firstName))));
        if (first.byGroup().size() > 1) {
            files.forEach((name, grades) -> rows.add(row("all", name, grades.marks(), first.marks(), firstName)));
        }
        return Optional.of(new TextTable(
                List.of("group", "answers", "within tolerance", "worst error", "nearer than the first", "farther"),
                rows));
    }

    private static List<Object> row(
            String group, String name, List<CaseGrade> marks, List<CaseGrade> first, String firstName) {
        Allowance allowance = marks.get(0).allowance();
        double[] gains = Indexed.values(
                marks.size(), n -> error(first.get(n), marks.get(n)) - error(marks.get(n), first.get(n)));

        long nearer = Arrays.stream(gains).filter(gain -> gain > UNCHANGED).count();
        long farther = Arrays.stream(gains).filter(gain -> gain < -UNCHANGED).count();
        DoubleStream errors = marks.stream().flatMapToDouble(mark -> mark.error().stream());
        String worst = allowance.describe(errors.max().orElse(Double.NaN));
        boolean isFirst = name.equals(firstName);
        return List.of(group, name, GradeTables.score(marks), worst, isFirst ? "" : nearer, isFirst ? "" : farther);
    }

    /** An answer with no phase cannot have it wrong, so against such a rival only the level counts. */
    private static double error(CaseGrade mark, CaseGrade rival) {
        Stream<Answer> levels = mark.answers().stream().map(Answer::withoutPhase);
        boolean hasPhase = rival.answers().stream().allMatch(Answer::hasPhase);
        return hasPhase ? mark.severity() : mark.with(levels.toList()).severity();
    }
}
