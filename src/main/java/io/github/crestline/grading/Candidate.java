package io.github.crestline.grading;

import java.util.List;
import java.util.Optional;

/** A model under test, such as a program or a Java method. It may be slow to start, so it is given cases in batches. */
@FunctionalInterface
public interface Candidate {

    /** Runs it once. */
    Reply answer(List<Case> cases);

    /** The same in the search for a case that breaks it. It is then given only this share of its usual time. */
    default Reply probe(List<Case> cases, double shareOfTime) {
        return answer(cases);
    }

    /**
     * What one run gave.
     *
     * @param answers after a breakdown, those that were written before it. They may be cut short, and are not graded
     */
    record Reply(List<Answer> answers, Optional<Breakdown> breakdown) {

        /** A run that finished. */
        public static Reply of(List<Answer> answers) {
            return new Reply(answers, Optional.empty());
        }
    }

    /**
     * Why a run did not finish.
     *
     * @param cause what follows "the program", such as "ended with exit code 1"
     * @param output the last lines that it printed
     */
    record Breakdown(String cause, boolean isTimeOut, List<String> output) {}
}
