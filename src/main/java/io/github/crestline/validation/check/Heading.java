package io.github.crestline.validation.check;

/** What a finding stands under in a report. */
public sealed interface Heading permits Topic, Heading.Group {
    /** Its words. */
    String title();

    /** A group of graded cases. */
    record Group(String title) implements Heading {}
}
