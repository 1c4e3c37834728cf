package io.github.crestline.app.validation.check;

import java.time.Instant;
import java.util.function.Supplier;

/** A question and its answer, under the heading of its topic. */
public record Finding(String topic, String id, String question, Outcome outcome, Instant began, Instant ended) {
    /** Finds the outcome, and notes when. */
    public static Finding of(String topic, String id, String question, Supplier<Outcome> work) {
        Instant began = Instant.now();
        return new Finding(topic, id, question, work.get(), began, Instant.now());
    }

    /** Whether nothing failed. */
    public boolean passed() {
        return outcome.failures().isEmpty();
    }

    /** The question, led by where the models stand, so that a list of titles tells the story. */
    public String title() {
        return outcome.standing().map(standing -> "[" + standing + "] ").orElse("") + question;
    }
}
