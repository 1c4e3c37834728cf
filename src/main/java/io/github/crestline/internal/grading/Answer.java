package io.github.crestline.internal.grading;

import io.github.crestline.internal.math.Decibels;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/**
 * What another program says W is for one case.
 *
 * @param field W, or just |W| if the answer has no phase
 * @param decibels 20·log₁₀|W|, as it was given if the answer has no phase
 * @param fault the line and the cell that could not be read, if any
 */
public record Answer(String name, Complex field, double decibels, boolean hasPhase, Optional<String> fault) {
    /** A larger answer is an overflow in all but name, and would overflow the statistics of the errors too. */
    private static final double ABSURD = 1e100;

    private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

    /** An answer with magnitude and phase. */
    public static Answer complex(String name, Complex field) {
        return new Answer(name, field, Decibels.of(field.abs()), true, Optional.empty());
    }

    /** An answer that is 20·log₁₀|W|. */
    public static Answer inDecibels(String name, double decibels) {
        return new Answer(name, new Complex(Math.pow(10, decibels / 20)), decibels, false, Optional.empty());
    }

    /** An answer that could not be read. */
    public static Answer unreadable(String name, boolean hasPhase, String fault) {
        return new Answer(name, Complex.NaN, Double.NaN, hasPhase, Optional.of(fault));
    }

    /** A name as it is matched, in any letter case, and without the apostrophe that guards it in a spreadsheet. */
    public static String keyOf(String name) {
        return GUARD.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceFirst("")
                .toLowerCase(Locale.ROOT);
    }

    Answer with(Complex other) {
        return new Answer(name, other, Decibels.of(other.abs()), hasPhase, fault);
    }

    /** Whether W is a number. It is for a level of minus infinity. */
    public boolean isFinite() {
        return field.abs() < ABSURD;
    }
}
