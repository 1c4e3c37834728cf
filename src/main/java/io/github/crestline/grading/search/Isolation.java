package io.github.crestline.grading.search;

import io.github.crestline.grading.Answers;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.internal.math.Indexed;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the simplest case on which a program breaks down, by halving. Each run that breaks down tells only that it did.
 */
final class Isolation {

    private final Runs runs;
    private final Shrinker shrinker;

    /** The cases of the run that broke down. */
    private final List<Case> batch;

    private final Candidate.Reply reply;

    private record Culprit(Case broken, Candidate.Breakdown breakdown) {}

    /**
     * What was found.
     *
     * @param incident the breakdown in words, with the end of the program's output
     */
    record Result(String incident, Optional<Counterexample> counterexample) {}

    Isolation(Runs runs, Shrinker shrinker, List<Case> batch, Candidate.Reply reply) {
        this.runs = runs;
        this.shrinker = shrinker;
        this.batch = batch;
        this.reply = reply;
    }

    Result isolate() {
        Candidate.Breakdown first = reply.breakdown().orElseThrow();
        if (batch.size() > 2 && breaksOnAnything()) {
            return new Result(
                    told(first, "It does so on the plainest cases too, so no one case is the cause."),
                    Optional.empty());
        }
        Optional<Culprit> found = culpritAmong(batch, reply);
        if (found.isEmpty()) {
            String advice = first.isTimeOut() ? " If it only needs more time, raise --timeout." : "";
            return new Result(told(first, "No case was found that does it alone." + advice), Optional.empty());
        }
        Culprit best = shrunk(found.get());
        // The same output is not shown twice.
        List<String> output = best.breakdown().output().equals(first.output())
                ? List.of()
                : best.breakdown().output();
        return new Result(
                told(first, ""),
                Optional.of(Counterexample.ofBreakdown(
                        best.broken(), found.get().broken(), best.breakdown().cause(), output)));
    }

    /** Tries two ordinary cases, one at a time. A program that finishes one also shows how long it takes to start. */
    private boolean breaksOnAnything() {
        List<Case> sorted = Complexity.sorted(batch, Complexity::of);
        return Stream.of(sorted.size() / 3, sorted.size() / 10)
                .allMatch(place ->
                        runs.answer(List.of(sorted.get(place))).breakdown().isPresent());
    }

    private Culprit shrunk(Culprit start) {
        Culprit best = start;
        boolean isTwin = start.broken().twin().isPresent();
        while (best.broken().isOfEdges() && runs.left() >= 2) {
            List<Case> simpler = shrinker.simplerThan(best.broken()).stream()
                    .map(cases -> cases.get(cases.size() - 1))
                    .map(last -> isTwin ? last : last.twin().orElse(last))
                    .toList();
            // No more are tried than the runs that are left can tell apart.
            int most = Math.min(simpler.size(), 1 << Math.min(8, runs.left() - 2));
            List<Case> tried = Indexed.list(most, n -> simpler.get((n + 1) * simpler.size() / most - 1));
            Optional<Culprit> found = tried.isEmpty() ? Optional.empty() : culpritAmong(tried, probe(tried));
            if (found.isEmpty()) {
                break;
            }
            best = found.get();
        }
        return best;
    }

    /** The case that breaks a run by itself, among those of a run that gave this reply. */
    private Optional<Culprit> culpritAmong(List<Case> cases, Candidate.Reply onAll) {
        if (onAll.breakdown().isEmpty() || cases.size() == 1) {
            return onAll.breakdown().map(breakdown -> new Culprit(cases.get(0), breakdown));
        }
        List<Case> suspects = unanswered(cases, onAll);
        // A program that writes as it goes stops just before the case that breaks it, unless it had a buffer.
        if (suspects.size() < cases.size() && suspects.size() > 2 && runs.left() > 1) {
            Optional<Culprit> next = alone(suspects.get(0));
            if (next.isPresent()) {
                return next;
            }
        }
        suspects = Complexity.sorted(suspects, Complexity::of);
        while (suspects.size() > 1 && runs.left() > 1) {
            List<Case> half = suspects.subList(0, suspects.size() / 2);
            Candidate.Reply onHalf = probe(half);
            if (onHalf.breakdown().isPresent() && half.size() == 1) {
                return Optional.of(new Culprit(half.get(0), onHalf.breakdown().get()));
            }
            suspects = onHalf.breakdown().isPresent()
                    ? unanswered(half, onHalf)
                    : suspects.subList(half.size(), suspects.size());
        }
        return runs.left() > 0 ? alone(suspects.get(0)) : Optional.empty();
    }

    private Optional<Culprit> alone(Case suspect) {
        return probe(List.of(suspect)).breakdown().map(breakdown -> new Culprit(suspect, breakdown));
    }

    private Candidate.Reply probe(List<Case> cases) {
        return runs.probe(cases, Math.min(1, (double) cases.size() / batch.size()));
    }

    /** All of them if each has an answer, since the program then broke down after its work. */
    private static List<Case> unanswered(List<Case> cases, Candidate.Reply reply) {
        Answers answers = new Answers(reply.answers());
        List<Case> rest =
                cases.stream().filter(each -> answers.to(each).isEmpty()).toList();
        return rest.isEmpty() ? cases : rest;
    }

    private static String told(Candidate.Breakdown breakdown, String finding) {
        Stream<String> output = breakdown.output().isEmpty()
                ? Stream.of("It printed nothing.")
                : Stream.concat(
                        Stream.of("Its output ended with:"),
                        breakdown.output().stream().map(line -> "| " + line));
        return Stream.of(Stream.of("The program " + breakdown.cause() + "."), output, Stream.of(finding))
                .flatMap(Function.identity())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
