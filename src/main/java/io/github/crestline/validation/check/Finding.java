package io.github.crestline.validation.check;

import java.time.Instant;
import java.util.Optional;

/** A result and its evidence, under the heading of its topic. */
public record Finding(Heading heading, String id, String title, Outcome outcome, Instant began, Instant ended) {
    /** A finding that took no time of its own, in a group of graded cases. */
    public Finding(String group, String id, String title, Outcome outcome) {
        this(new Heading.Group(group), id, title, outcome, Instant.now(), Instant.now());
    }

    /** Its topic, if it is the finding of a check. */
    public Optional<Topic> topic() {
        return heading instanceof Topic topic ? Optional.of(topic) : Optional.empty();
    }

    /** Whether nothing failed. */
    public boolean passed() {
        return outcome.failures().isEmpty();
    }
}
