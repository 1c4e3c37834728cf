package io.github.crestline.app.validation.check;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.NoAnswerException;
import java.io.UncheckedIOException;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;

/**
 * One question, and the way to answer it. The {@code validate} command and the JUnit suite run the same checks.
 *
 * @param id a short name that stays the same from run to run
 * @param question in plain words
 */
public record Check(Topic topic, String id, String question, Function<CheckInputs, Outcome> method) {
    /** Runs the check. Missing or damaged data, and a model with no answer, are failures of this check alone. */
    public Finding run(CheckInputs inputs) {
        return Finding.of(topic.title(), id, question, () -> {
            try {
                return method.apply(inputs);
            } catch (InvalidInputException | NoAnswerException | NoSuchElementException | UncheckedIOException e) {
                return new Outcome().fail(Objects.toString(e.getMessage()));
            }
        });
    }
}
