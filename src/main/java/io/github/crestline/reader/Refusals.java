package io.github.crestline.reader;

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

    /** The same for work that gives nothing back. */
    public static void check(String lead, Runnable work) {
        led(lead, () -> {
            work.run();
            return lead;
        });
    }
}
