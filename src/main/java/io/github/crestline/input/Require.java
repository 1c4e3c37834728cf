package io.github.crestline.input;

import io.github.crestline.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Checks on input. Each returns the value that it passed, and those on numbers are written so that NaN fails. */
public final class Require {
    /** Lengths between 1e-12 and 1e12 m keep every product in the solvers clear of overflow and underflow. */
    private static final double LONGEST = 1e12;

    private Require() {}

    /** A height or position in metres, of either sign. */
    public static double length(String name, double metres) {
        if (!Double.isFinite(metres)) {
            throw new InvalidInputException(name + " must be a finite number, not " + metres);
        }
        return between(name, metres, -LONGEST, LONGEST);
    }

    /** A length in metres above zero. */
    public static double positiveLength(String name, double metres) {
        if (length(name, metres) <= 0) {
            throw new InvalidInputException(name + " must be positive, not " + Text.number(metres));
        }
        return between(name, metres, 1 / LONGEST, LONGEST);
    }

    /** A length in metres, or a ratio, of zero or more. */
    public static double notNegative(String name, double value) {
        if (length(name, value) < 0) {
            throw new InvalidInputException(name + " must be zero or more, not " + Text.number(value));
        }
        return value;
    }

    /** The choice that prints as this name, in any letter case. */
    public static <T> T oneOf(String kind, String name, T[] choices) {
        List<String> names = Arrays.stream(choices).map(String::valueOf).toList();
        int place = names.indexOf(name.strip().toLowerCase(Locale.ROOT));
        if (place < 0) {
            throw new InvalidInputException(
                    "there is no " + kind + " " + Text.quoted(name) + "; choose from " + String.join(", ", names));
        }
        return choices[place];
    }

    /** A value from {@code least} to {@code most}, both included. */
    public static double between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(name + " must be from " + Text.number(least) + " to " + Text.number(most)
                    + ", not " + Text.number(value));
        }
        return value;
    }
}
