package io.github.crestline.grading.search;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Verdict;
import io.github.crestline.limits.Prober;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** Grades a candidate on the new paths that an attack on its limits asks for. */
final class Probes implements Prober {

    private final Runs runs;
    private final Rules rules;

    /** The candidate broke down on a batch, which ends the search. */
    static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient List<Case> batch;
        final transient Candidate.Reply reply;

        Broken(List<Case> batch, Candidate.Reply reply) {
            this.batch = batch;
            this.reply = reply;
        }
    }

    /**
     * The answers to a batch have a fault that would fail the exam too, such as a missing one. That ends the search.
     */
    static final class Incomplete extends RuntimeException {
        private static final long serialVersionUID = 1;

        final transient Grades grades;

        Incomplete(Grades grades) {
            this.grades = grades;
        }
    }

    Probes(Runs runs, Rules rules) {
        this.runs = runs;
        this.rules = rules;
    }

    /** The same for W = 1, with as many runs. It has a phase if the model that it stands beside has one. */
    Probes ofFreeSpace(boolean hasPhase) {
        Candidate free = cases -> Candidate.Reply.of(cases.stream()
                .map(each -> Answer.complex(each.name(), Complex.ONE))
                .map(answer -> hasPhase ? answer : answer.withoutPhase())
                .toList());
        return new Probes(new Runs(free, runs.left(), () -> {}), rules);
    }

    @Override
    public boolean hasRuns() {
        return runs.left() > 0;
    }

    @Override
    public List<CaseGrade> grade(List<Case> cases) {
        Exam exam = new Exam(cases, rules);
        Supplier<List<Expected>> expected = exam.expectedMeanwhile();
        Candidate.Reply reply = runs.answer(exam.cases());
        if (reply.breakdown().isPresent()) {
            throw new Broken(exam.cases(), reply);
        }
        Verdict verdict = exam.judge(Map.of("", reply.answers()), expected);
        // The search chose these paths, so one that the standard cannot solve is no fault of the model.
        List<CaseGrade> checked = verdict.first().marks().stream()
                .filter(mark -> mark.status() != CaseGrade.Status.UNCHECKED)
                .toList();
        Grades grades = new Grades(checked, verdict.first().unknown());
        if (grades.all().stream().anyMatch(verdict::isFailedBy)) {
            throw new Incomplete(grades);
        }
        return verdict.first().marks();
    }
}
