package io.github.crestline.app.validation.check;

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
 */
public record Check(Topic topic, String id, String title, Function<CheckInputs, Outcome> method) {
    /** Runs the check. A finding that fails does not claim its title. */
    public Finding run(CheckInputs inputs) {
        Instant began = Instant.now();
        Outcome outcome = outcome(inputs);
        String result = outcome.failures().isEmpty() ? outcome.title().orElse(title) : "Not confirmed: " + title;
        return new Finding(topic.title(), id, result, outcome, began, Instant.now());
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
