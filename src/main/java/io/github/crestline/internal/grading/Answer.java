package io.github.crestline.internal.grading;

import java.util.Locale;
import org.apache.commons.math3.complex.Complex;

/**
 * What another program says W is for one case.
 *
 * @param field W, or just |W| if the answer has no phase
 */
public record Answer(String name, Complex field, boolean hasPhase) {
    /** A larger answer is an overflow in all but name, and would overflow the statistics of the errors too. */
    private static final double ABSURD = 1e100;

    /** An answer with magnitude and phase. */
    public static Answer complex(String name, Complex field) {
        return new Answer(name, field, true);
    }

    /** An answer that is 20·log₁₀|W|. */
    public static Answer inDecibels(String name, double decibels) {
        return new Answer(name, new Complex(Math.pow(10, decibels / 20)), false);
    }

    /** A name as it is matched, which is in any letter case. */
    public static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    Answer with(Complex other) {
        return new Answer(name, other, hasPhase);
    }

    boolean isFinite() {
        return field.abs() < ABSURD;
    }
}
