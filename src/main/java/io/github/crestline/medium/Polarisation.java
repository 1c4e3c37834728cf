package io.github.crestline.medium;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import java.util.Locale;

/** The direction of the electric field. */
public enum Polarisation {
    /** The sea is a mirror on which u = 0. */
    HORIZONTAL,
    /** The sea is a surface with the {@linkplain Water#impedance impedance} of its water. */
    VERTICAL;

    /** The one with this name, or with its first letter. */
    public static Polarisation named(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "h", "horizontal" -> HORIZONTAL;
            case "v", "vertical" -> VERTICAL;
            default -> throw new InvalidInputException(Text.quoted(text) + " is not h, v, horizontal or vertical");
        };
    }
}
