package io.github.crestline.cli.results;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Baseline;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What a user may do next about a run that failed. */
public final class Advice {
    private Advice() {}

    /** Whether every miss is one finite level, with no known slip behind it. */
    public static boolean couldBeABaseline(Grades grades, Diagnosis diagnosis) {
        Predicate<List<Answer>> isOneLevel = same -> same.size() == 1
                && same.get(0).isFinite()
                && Double.isFinite(same.get(0).decibels());
        boolean losesPhase = grades.marks().stream()
                .anyMatch(
                        mark -> mark.expected().value().filter(Answer::hasPhase).isPresent()
                                && !mark.answers().stream().allMatch(Answer::hasPhase));
        return !losesPhase
                && diagnosis.cause().isEmpty()
                && grades.all().stream()
                        .filter(CaseGrade::isMiss)
                        .map(CaseGrade::answers)
                        .allMatch(isOneLevel);
    }

    /** How to grade only the groups that have answers, if every model left out the same ones. */
    public static Optional<String> onGroups(Verdict verdict) {
        Collection<Grades> all = verdict.models().values();
        List<String> answered = verdict.first().answeredGroups();
        // A row that the baseline has under another name was not left out, and no choice of groups matches the two.
        boolean mayBeRenamed = verdict.exam().rules().equation().isEmpty()
                && all.stream()
                        .flatMap(each -> each.all().stream())
                        .anyMatch(mark -> mark.status() == CaseGrade.Status.UNKNOWN
                                && !mark.answers().isEmpty());
        boolean agree = all.stream().map(Grades::answeredGroups).allMatch(answered::equals);
        if (!agree
                || mayBeRenamed
                || answered.isEmpty()
                || answered.size() == verdict.first().byGroup().size()) {
            return Optional.empty();
        }
        return Optional.of("Some groups have no answers. To grade only the others, add --groups "
                + Text.printable(String.join(",", answered)));
    }

    /** What to do after a program has given its answers to a kit, and failed. */
    public static List<String> afterATest(Trial.Result result, Kit kit, Optional<Baseline> baseline, Path answers) {
        List<String> advice = new ArrayList<>();
        Grades grades = result.verdict().first();
        if (baseline.isPresent() && couldBeABaseline(grades, result.diagnosis())) {
            advice.add(onAcceptingAChange(answers, baseline.get()));
        }
        boolean missesOften = 4 * Grades.count(grades.marks(), CaseGrade.Status.WRONG)
                > grades.marks().size();
        if (baseline.isEmpty()
                && kit.name().equals(Kits.WIDE.name())
                && missesOften
                && result.diagnosis().cause().isEmpty()) {
            advice.add("If your model is not meant to be exact, test it with --kit laws, and find its limits with"
                    + " --kit limits.");
        }
        onGroups(result.verdict()).ifPresent(advice::add);
        return advice;
    }

    /** How new answers become the baseline. */
    public static String onAcceptingAChange(Path answers, Baseline baseline) {
        return "If the change is intended, copy " + answers + " over " + baseline.name() + ".";
    }
}
