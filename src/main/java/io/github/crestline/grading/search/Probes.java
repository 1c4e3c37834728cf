package io.github.crestline.grading.search;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Rules;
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
        return exam.judge(Map.of("", reply.answers()), expected).first().marks();
    }
}
