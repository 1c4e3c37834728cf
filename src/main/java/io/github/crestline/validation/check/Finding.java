package io.github.crestline.validation.check;

import java.time.Instant;
import java.util.function.Supplier;

/** A result and its evidence, under the heading of its topic. */
public record Finding(String topic, String id, String title, Outcome outcome, Instant began, Instant ended) {
    /** Finds the outcome, and notes when. */
    public static Finding of(String topic, String id, String title, Supplier<Outcome> work) {
        Instant began = Instant.now();
        return new Finding(topic, id, title, work.get(), began, Instant.now());
    }

    /** Whether nothing failed. */
    public boolean passed() {
        return outcome.failures().isEmpty();
    }
}
