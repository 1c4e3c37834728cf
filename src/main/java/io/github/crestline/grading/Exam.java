package io.github.crestline.grading;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Equation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Cases, and the rules by which answers to them are graded.
 *
 * @param groups those that are graded, or none for all. Answers to the other cases are passed over
 */
public record Exam(List<Case> cases, List<String> groups, Rules rules) {
    /** Refuses a group that there is not, and poses every case in the standard's equation. */
    public Exam {
        List<String> known = cases.stream().map(Case::group).distinct().toList();
        for (String group : groups) {
            if (!known.contains(group)) {
                throw new InvalidInputException(
                        "there is no group " + Text.quoted(group) + "; choose from " + String.join(",", known));
            }
        }
        Optional<Equation> equation = rules.equation();
        cases = cases.stream().map(each -> equation.map(each::in).orElse(each)).toList();
    }

    /** An exam of every one of these cases. */
    public Exam(List<Case> cases, Rules rules) {
        this(cases, List.of(), rules);
    }

    /** The key of every case, whether it is graded or not. */
    public Set<String> keys() {
        return cases.stream().map(Case::key).collect(Collectors.toSet());
    }

    /** The cases that are graded. */
    public List<Case> asked() {
        return cases.stream()
                .filter(each -> groups.isEmpty() || groups.contains(each.group()))
                .toList();
    }

    /** Those of them that a model can be given. One that only a baseline knows has no path. */
    public List<Case> answerable() {
        return asked().stream().filter(each -> each.link().isPresent()).toList();
    }

    /** The verdict on some models' answers, by the models' names. Each case is solved once for them all. */
    public Verdict judge(Map<String, List<Answer>> models) {
        return judge(models, this::expected);
    }

    /** What the standard says of each case that is asked. It takes the time of a solver. */
    public List<Expected> expected() {
        return asked().parallelStream().map(rules.standard()::of).toList();
    }

    /** Starts on that now, so that the solver works while a model answers. */
    public Supplier<List<Expected>> expectedMeanwhile() {
        ForkJoinTask<List<Expected>> expected = ForkJoinTask.adapt(this::expected);
        Thread solver = new Thread(expected::quietlyInvoke);
        solver.setDaemon(true);
        solver.start();
        return expected::join;
    }

    /** The same verdict, with the standard's values from {@link #expectedMeanwhile}. */
    public Verdict judge(Map<String, List<Answer>> models, Supplier<List<Expected>> expected) {
        List<Answer> all = models.values().stream().flatMap(List::stream).toList();
        requireGradable(all);
        // Limits that stand side by side share one measure.
        boolean dropsPhase =
                rules.purpose() == Purpose.FIND_LIMITS && !all.stream().allMatch(Answer::hasPhase);
        List<Case> asked = asked();
        List<Expected> unseen = expected.get();
        Map<String, Grades> grades = new LinkedHashMap<>();
        models.forEach((name, own) -> {
            Answers answers = new Answers(
                    dropsPhase ? own.stream().map(Answer::withoutPhase).toList() : own);
            grades.put(
                    name,
                    new Grades(
                            Indexed.list(asked.size(), n -> mark(asked.get(n), unseen.get(n), answers)),
                            unknown(answers)));
        });
        return new Verdict(this, grades, List.of());
    }

    /** The grades of one model's answers. */
    public Grades grade(List<Answer> answers) {
        return judge(Map.of("", answers)).first();
    }

    private CaseGrade mark(Case graded, Expected unseen, Answers answers) {
        Expected expected = rules.standard().inViewOf(answers, graded, unseen);
        return new CaseGrade(graded, expected, answers.to(graded), rules.allowanceOf(graded));
    }

    private List<CaseGrade> unknown(Answers answers) {
        Expected none = Expected.none(Expected.Source.NOBODY, "there is no such case");
        return answers.outside(cases).stream()
                .map(same -> new CaseGrade(new Case("unknown", same.get(0).name()), none, same, rules.allowance()))
                .toList();
    }

    private void requireGradable(List<Answer> answers) {
        if (rules.needsPhase() && !answers.stream().allMatch(Answer::hasPhase)) {
            throw rules.allowance().lackOfUnit();
        }
        boolean hasBarePhase = answers.stream()
                .anyMatch(answer -> !answer.hasPhase() && answer.readings().containsKey(Reading.PHASE_WITH_NO_UNIT));
        if (hasBarePhase && rules.equation().isPresent()) {
            throw new InvalidInputException("the answers' phase has no unit; head it phase_deg or phase_rad");
        }
    }
}
