package io.github.crestline.validation.check;

import java.time.Instant;

/** A result and its evidence, under the heading of its topic. */
public record Finding(String topic, String id, String title, Outcome outcome, Instant began, Instant ended) {
    /** A finding that took no time of its own, such as a grade. */
    public Finding(String topic, String id, String title, Outcome outcome) {
        this(topic, id, title, outcome, Instant.now(), Instant.now());
    }

    /** Whether nothing failed. */
    public boolean passed() {
        return outcome.failures().isEmpty();
    }
}
