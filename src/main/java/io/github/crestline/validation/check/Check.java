package io.github.crestline.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.NoAnswerException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;

/**
 * One result, and the way to measure it. The {@code validate} command and the JUnit suite run the same checks.
 *
 * @param id a short name that stays the same from run to run
 * @param title the result, in a sentence that stands alone. The check must fail if the sentence stops being true
 * @param nextStep what to do when it fails
 */
public record Check(Topic topic, String id, String title, Function<CheckInputs, Outcome> method, String nextStep) {
    /** A check that waits for its title. */
    public interface Untitled {
        /** The check that this sentence is true. */
        Check that(String title);
    }

    /** A check with the usual next step of its topic. */
    public static Untitled of(Topic topic, String id, Function<CheckInputs, Outcome> method) {
        String nextStep = topic.isIndependent()
                ? "The expected values come from outside the code, so look for the fault in the code."
                : "If the change is intended, this finding is no longer true. Rewrite the title and the criteria of the"
                        + " check "
                        + id + ", and then run validate.";
        return title -> new Check(topic, id, title, method, nextStep);
    }

    /** The same check with another next step. */
    public Check advising(String other) {
        return new Check(topic, id, title, method, other);
    }
    /** Runs the check. If it fails, its last line gives the next step. */
    public Finding run(CheckInputs inputs) {
        Instant began = Instant.now();
        Outcome outcome = outcome(inputs);
        if (!outcome.failures().isEmpty()) {
            outcome.fail(nextStep);
        }
        return new Finding(topic, id, outcome.title(title), outcome, began, Instant.now());
    }

    /** Missing or damaged data, and a model with no answer, are failures of this check alone. */
    private Outcome outcome(CheckInputs inputs) {
        try {
            return method.apply(inputs);
        } catch (InvalidInputException | NoAnswerException | NoSuchElementException | UncheckedIOException e) {
            return new Outcome().fail(Objects.toString(e.getMessage()));
        }
    }
}
