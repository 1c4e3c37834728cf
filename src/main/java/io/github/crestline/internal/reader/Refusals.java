package io.github.crestline.internal.reader;

import io.github.crestline.input.InvalidInputException;
import java.util.function.Supplier;

/** Says where a refusal arose. */
public final class Refusals {
    private Refusals() {}

    /** Does some work, and puts these words before the cause of whatever it refuses. */
    public static <T> T led(String lead, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(lead + e.getMessage(), e);
        }
    }
}
