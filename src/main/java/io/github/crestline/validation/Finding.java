package io.github.crestline.validation;

/** A question and its answer, under the heading of its topic. */
public record Finding(String topic, String id, String question, Outcome outcome) {
    /** Whether nothing failed. */
    public boolean passed() {
        return outcome.failures().isEmpty();
    }

    /** The question, led by where the models stand, so that a list of titles tells the story. */
    public String title() {
        return outcome.standing().map(standing -> "[" + standing + "] ").orElse("") + question;
    }
}
