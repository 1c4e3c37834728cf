package io.github.crestline.grading.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Candidate;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsolationTest {

    private static final Candidate.Breakdown CRASH =
            new Candidate.Breakdown("ended with exit code 1", false, List.of("boom"));

    private int runs;

    @ParameterizedTest
    @ValueSource(ints = {1, 150, 10_000})
    void theCaseThatBreaksAProgramIsFoundHoweverItBuffersItsAnswers(int buffer) {
        Trial.Result result =
                Trials.of(Kits.WIDE, breakingOn(path -> path.screens().count() > 5 && path.txHeight() < 0, buffer));

        assertThat(runs).isLessThan(Trial.MOST_RUNS);
        assertThat(result.verdict().passed()).isFalse();
        assertThat(result.verdict().incidents()).singleElement().asString().contains("exit code 1", "| boom");
        Counterexample found = result.counterexamples().get(0);
        assertThat(found.subject().path().txHeight()).isNegative();
        assertThat(found.subject().path().screens().count()).isBetween(6, 8);
        assertThat(Complexity.of(found.subject()))
                .isLessThan(Complexity.of(found.origin().orElseThrow()));
    }

    @Test
    void aProgramThatBreaksOnAnythingHasNoCaseToBlame() {
        Trial.Result result = Trials.of(Kits.WIDE, breakingOn(path -> true, 1));

        assertThat(runs).isEqualTo(3);
        assertThat(result.counterexamples()).isEmpty();
        assertThat(result.verdict().incidents().get(0)).contains("no one case is the cause");
    }

    @Test
    void norHasOneThatIsOnlySlow() {
        Candidate.Reply late = new Candidate.Reply(
                List.of(), Optional.of(new Candidate.Breakdown("had not finished", true, List.of())));

        Trial.Result result = Trials.of(
                Kits.WIDE,
                cases -> cases.size() > 100 ? late : Trials.ofLevels(path -> 0).answer(cases));

        assertThat(result.counterexamples()).isEmpty();
        assertThat(result.verdict().incidents().get(0)).contains("raise --timeout", "It printed nothing");
    }

    /** It loses the answers that were in its buffer. */
    private Candidate breakingOn(Predicate<RadioPath> isFatal, int buffer) {
        return cases -> {
            runs++;
            List<Case> done =
                    cases.stream().takeWhile(each -> !isFatal.test(each.path())).toList();
            List<Answer> answers = Trials.ofLevels(path -> 0).answer(done).answers();
            return done.size() == cases.size()
                    ? Candidate.Reply.of(answers)
                    : new Candidate.Reply(answers.subList(0, done.size() / buffer * buffer), Optional.of(CRASH));
        };
    }
}
