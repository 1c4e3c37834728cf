package io.github.crestline.grading.search;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Answers;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.input.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Shrinks several failures side by side, so that each run of the program serves them all. */
final class Shrinker {

    private final Kit kit;
    private final Exam exam;
    private final Runs runs;
    private final Simpler simpler = new Simpler(1);

    /** The cases of the exam itself, such as a law's yardstick, which a kit may pose beside a new path. */
    private final Set<String> known;

    /** A program that was never given an open path need not take one. */
    private final int fewestEdges;

    private int posed;

    /** One failure on its way down. */
    private static final class Descent {
        final Failure failure;
        final CaseGrade start;
        CaseGrade best;

        /** The moves are random, so one batch with no gain may be bad luck. */
        int chances = 2;

        Descent(Failure failure) {
            this.failure = failure;
            start = failure.simplest();
            best = start;
        }
    }

    Shrinker(Kit kit, Exam exam, Runs runs) {
        this.kit = kit;
        this.exam = exam;
        this.runs = runs;
        known = exam.keys();
        fewestEdges = exam.asked().stream()
                        .anyMatch(each ->
                                each.isOfEdges() && each.path().screens().count() == 0)
                ? 0
                : 1;
    }

    /** A counterexample for each failure. Two that shrink to the same path are one. */
    List<Counterexample> shrink(List<Failure> failures) {
        List<Descent> all = failures.stream().map(Descent::new).toList();
        // A baseline knows nothing of other paths.
        List<Descent> open = all.stream()
                .filter(each ->
                        each.start.graded().isOfEdges() && each.start.expected().source() != Expected.Source.BASELINE)
                .toList();
        while (runs.left() > 0 && !open.isEmpty()) {
            round(open);
            open = open.stream().filter(each -> each.chances > 0).toList();
        }
        Map<List<Object>, Counterexample> byPath = new LinkedHashMap<>();
        for (Descent each : all) {
            byPath.putIfAbsent(
                    List.of(each.best.graded().path(), each.best.status()),
                    Counterexample.ofMiss(each.best, each.start.graded(), each.failure, kit));
        }
        return List.copyOf(byPath.values());
    }

    /** The cases that put each of some simpler paths to the test of a case, with the simplest first. */
    List<List<Case>> simplerThan(Case failing) {
        return simpler.than(failing.twin().orElse(failing).path()).stream()
                .filter(path -> path.screens().count() >= fewestEdges)
                .map(path -> kit.pose(failing.group(), "simpler-" + ++posed, path))
                .filter(cases -> !cases.isEmpty())
                .toList();
    }

    private void round(List<Descent> open) {
        List<List<List<Case>>> tries =
                open.stream().map(each -> simplerThan(each.best.graded())).toList();
        List<Case> batch = tries.stream()
                .flatMap(List::stream)
                .flatMap(List::stream)
                .distinct()
                .toList();
        Candidate.Reply reply = batch.isEmpty() ? Candidate.Reply.of(List.of()) : runs.answer(batch);
        Answers answers = new Answers(reply.answers());
        for (int n = 0; n < open.size(); n++) {
            Descent descent = open.get(n);
            Optional<CaseGrade> found = reply.breakdown().isPresent()
                    ? Optional.empty()
                    : tries.get(n).parallelStream()
                            .map(cases -> missAmong(cases, answers, descent))
                            .flatMap(Optional::stream)
                            .findFirst();
            if (found.isPresent()) {
                descent.best = found.get();
            } else {
                descent.chances--;
            }
        }
    }

    private Optional<CaseGrade> missAmong(List<Case> cases, Answers answers, Descent descent) {
        List<Answer> own =
                cases.stream().flatMap(each -> answers.to(each).stream()).toList();
        try {
            return new Exam(cases, exam.rules())
                    .grade(own).marks().stream()
                            .filter(mark -> !known.contains(mark.graded().key())
                                    && descent.failure.isShownBy(mark, descent.start))
                            .findFirst();
        } catch (InvalidInputException beyondTheStandard) {
            return Optional.empty();
        }
    }
}
