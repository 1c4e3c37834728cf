package io.github.crestline.grading.search;

import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import java.util.List;

/** The runs of one candidate, which are counted, since a program may take ten seconds to start. */
final class Runs {

    private final Candidate candidate;
    private final Runnable listener;
    private int left;

    Runs(Candidate candidate, int most, Runnable listener) {
        this.candidate = candidate;
        this.listener = listener;
        left = most;
    }

    Runs reporting(Runnable other) {
        return new Runs(candidate, left, other);
    }

    int left() {
        return left;
    }

    /** A run that was set aside beforehand, so that a search is as long with it as without. */
    Candidate.Reply uncounted(List<Case> cases) {
        listener.run();
        return candidate.answer(cases);
    }

    Candidate.Reply answer(List<Case> cases) {
        left--;
        return uncounted(cases);
    }

    Candidate.Reply probe(List<Case> cases, double shareOfTime) {
        left--;
        listener.run();
        return candidate.probe(cases, shareOfTime);
    }
}
