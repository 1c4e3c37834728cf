package io.github.crestline.grading.search;

import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.limits.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * One test of a candidate. It answers the counterexamples of earlier runs, and then the exam. Whatever fails is shrunk,
 * and limits are attacked. The same cases and answers always give the same result.
 */
public final class Trial {

    /** A program is started at most so often. One of the runs is kept for the earlier counterexamples. */
    public static final int MOST_RUNS = 20;

    private final Kit kit;
    private final Exam exam;
    private final String name;
    private final Runs runs;

    /**
     * The verdict, with the simplest paths that were found to show its failures.
     *
     * @param limits if they were sought and the answers were complete. The counterexamples are then the paths that set
     *     them
     */
    public record Result(
            Verdict verdict, Diagnosis diagnosis, List<Counterexample> counterexamples, Optional<Survey.Found> limits) {

        /** One with no limits. */
        public Result(Verdict verdict, Diagnosis diagnosis, List<Counterexample> counterexamples) {
            this(verdict, diagnosis, counterexamples, Optional.empty());
        }
    }

    /** A trial of the candidate that has this name. */
    public Trial(Kit kit, Exam exam, String name, Candidate candidate) {
        this(kit, exam, name, new Runs(candidate, MOST_RUNS - 1, () -> {}));
    }

    private Trial(Kit kit, Exam exam, String name, Runs runs) {
        this.kit = kit;
        this.exam = exam;
        this.name = name;
        this.runs = runs;
    }

    /** The same trial, which tells a listener of each run as it starts. */
    public Trial reporting(Runnable listener) {
        return new Trial(kit, exam, name, runs.reporting(listener));
    }

    /** Runs it, with the saved counterexamples first. */
    public Result run(SavedCases saved) {
        Supplier<List<Expected>> expected = exam.expectedMeanwhile();

        List<Case> earlier = saved.posed();
        Candidate.Reply first = earlier.isEmpty() ? Candidate.Reply.of(List.of()) : runs.uncounted(earlier);
        if (first.breakdown().isPresent()) {
            return brokenDown(earlier, first);
        }
        List<Case> asked = exam.answerable();
        Candidate.Reply reply = runs.answer(asked);
        if (reply.breakdown().isPresent()) {
            return brokenDown(asked, reply);
        }
        Verdict own = exam.judge(Map.of(name, reply.answers()), expected);
        Verdict whole = earlier.isEmpty()
                ? own
                : new Verdict(exam, Map.of(name, graded(earlier, first).and(own.first())), List.of());
        if (exam.rules().purpose() == Purpose.FIND_LIMITS && whole.passed()) {
            return withLimits(whole);
        }
        // Earlier runs have no say in the shrinking, unless theirs are the only failures.
        return shrunk(whole, own.passed() ? whole : own);
    }

    private Result shrunk(Verdict whole, Verdict failed) {
        Diagnosis diagnosis = exam.rules().purpose() == Purpose.VERIFY ? Diagnosis.of(whole.first()) : Diagnosis.NONE;
        return new Result(
                whole, diagnosis, new Shrinker(kit, exam, runs).shrink(Failure.among(failed, kit, diagnosis)));
    }

    private Result withLimits(Verdict verdict) {
        Probes probes = new Probes(runs, exam.rules());
        try {
            Survey.Found limits = kit.survey()
                    .search(
                            verdict.first(),
                            probes,
                            probes.ofFreeSpace(verdict.first().hasPhase()));
            return new Result(
                    verdict,
                    Diagnosis.NONE,
                    limits.worstPaths().stream().map(Counterexample::ofLimit).toList(),
                    Optional.of(limits));
        } catch (Probes.Broken broken) {
            return brokenDown(broken.batch, broken.reply);
        } catch (Probes.Incomplete incomplete) {
            Verdict failed = new Verdict(exam, Map.of(name, verdict.first().and(incomplete.grades)), List.of());
            return shrunk(failed, failed);
        }
    }

    /** A case that the exam has too, such as a law's yardstick, is counted there. */
    private Grades graded(List<Case> earlier, Candidate.Reply reply) {
        Set<String> keys = exam.keys();
        Grades grades = new Exam(earlier, exam.rules()).grade(reply.answers());
        return new Grades(
                grades.marks().stream()
                        .filter(mark -> !keys.contains(mark.graded().key()))
                        .toList(),
                grades.unknown());
    }

    private Result brokenDown(List<Case> batch, Candidate.Reply reply) {
        Isolation.Result found = new Isolation(runs, new Shrinker(kit, exam, runs), batch, reply).isolate();
        return new Result(
                new Verdict(exam, Map.of(), List.of(found.incident())),
                Diagnosis.NONE,
                found.counterexample().stream().toList());
    }
}
