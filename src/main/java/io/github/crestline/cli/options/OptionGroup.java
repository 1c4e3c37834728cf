package io.github.crestline.cli.options;

import io.github.crestline.input.InvalidInputException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Options that are read together, with the checks on which of them were given. */
public abstract class OptionGroup {
    /** Holds this group's options, and those of the groups in it. */
    @Spec
    protected CommandSpec spec;

    /** Those of these options that were given, in this order. None of them may have a default. */
    protected final List<String> given(String... options) {
        return Stream.of(options)
                .filter(name -> spec.findOption(name).getValue() != null)
                .toList();
    }

    /** Refuses options that were given together, but exclude each other. */
    protected static void requireAtMostOne(List<String> given) {
        if (given.size() > 1) {
            throw new InvalidInputException(String.join(" and ", given) + " contradict each other; give one of them");
        }
    }

    /** Refuses an option that was given without the one that it belongs to. */
    protected static void requireWith(
            String option, @Nullable Object value, String other, @Nullable Object otherValue) {
        if (value != null && otherValue == null) {
            throw new InvalidInputException(option + " goes with " + other);
        }
    }

    /** The value of an option that a path needs. Picocli cannot require it, since a folder of cases does without. */
    protected static <T> T required(String option, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException("Missing required option: '" + option + "'");
        }
        return value;
    }
}
