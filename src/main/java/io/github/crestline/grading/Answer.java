package io.github.crestline.grading;

import io.github.crestline.internal.math.Decibels;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/**
 * What a model says W is for one case.
 *
 * @param field W, or just |W| if the answer has no phase
 * @param decibels 20·log₁₀|W|, as it was given if the answer has no phase
 * @param readings what further columns say of the same W
 * @param fault why there is no value, such as a cell that could not be read
 */
public record Answer(
        String name,
        Complex field,
        double decibels,
        boolean hasPhase,
        Map<Reading, Double> readings,
        Optional<String> fault) {
    /** A larger answer is an overflow in all but name, and would overflow the statistics of the errors too. */
    private static final double ABSURD = 1e100;

    /** As a share of W, about 1 dB. Columns that were rounded to whole decibels or degrees stay within it. */
    private static final double ROUNDING = 0.11;

    private static final Pattern GUARD = Pattern.compile("^'(?=[=+\\-@])");

    /** An answer with magnitude and phase. */
    public static Answer complex(String name, Complex field) {
        return new Answer(name, field, Decibels.of(field.abs()), true, Map.of(), Optional.empty());
    }

    /** An answer that is 20·log₁₀|W|. */
    public static Answer inDecibels(String name, double decibels) {
        return new Answer(name, new Complex(Math.pow(10, decibels / 20)), decibels, false, Map.of(), Optional.empty());
    }

    /** An answer that has no value, for this reason. */
    public static Answer unreadable(String name, boolean hasPhase, String fault) {
        return new Answer(name, Complex.NaN, Double.NaN, hasPhase, Map.of(), Optional.of(fault));
    }

    /** A name as it is matched, in any letter case, and without the apostrophe that guards it in a spreadsheet. */
    public static String keyOf(String name) {
        return GUARD.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceFirst("")
                .toLowerCase(Locale.ROOT);
    }

    /** The same answer with these further columns. A phase beside a level makes it complex. */
    public Answer reading(Map<Reading, Double> columns) {
        Double phase = columns.get(Reading.PHASE);
        if (hasPhase || phase == null || fault.isPresent()) {
            return new Answer(name, field, decibels, hasPhase, columns, fault);
        }
        // No field has no phase, and programs print anything for it.
        Complex turned = field.abs() == 0
                ? Complex.ZERO
                : new Complex(field.getReal() * Math.cos(phase), field.getReal() * Math.sin(phase));
        return new Answer(name, turned, decibels, true, columns, fault);
    }

    /** An answer of the same form with another value. */
    public Answer with(Complex other) {
        return new Answer(name, other, Decibels.of(other.abs()), hasPhase, Map.of(), fault);
    }

    /** The same level, with no phase. */
    public Answer withoutPhase() {
        return new Answer(name, new Complex(field.abs()), decibels, false, Map.of(), fault);
    }

    /** Whether W is a number. It is for a level of minus infinity. */
    public boolean isFinite() {
        return field.abs() < ABSURD;
    }

    /** Which of its columns says something else than its W does, if one does. */
    Optional<String> contradiction() {
        for (Map.Entry<Reading, Double> column : readings.entrySet()) {
            Reading reading = column.getKey();
            OptionalDouble implied = reading.impliedBy(this);
            if (implied.isPresent() && reading.shareBetween(column.getValue(), implied.getAsDouble()) > ROUNDING) {
                return Optional.of(
                        "its columns disagree: one gives a " + reading + " of " + reading.shown(column.getValue())
                                + ", and the others give " + reading.shown(implied.getAsDouble()));
            }
        }
        return Optional.empty();
    }

    /** What this has lost of an earlier answer, or which further column has moved by more than a share of W. */
    Optional<String> departureFrom(Answer earlier, double share) {
        if (earlier.hasPhase && !hasPhase) {
            return Optional.of("the answer has lost the phase that the baseline has");
        }
        for (Map.Entry<Reading, Double> column : earlier.readings.entrySet()) {
            Reading reading = column.getKey();
            OptionalDouble now = reading.of(this);
            if (now.isEmpty()) {
                return Optional.of("the answer has lost the " + reading + " that the baseline has");
            }
            if (reading.shareBetween(column.getValue(), now.getAsDouble()) > share) {
                return Optional.of("its " + reading + " moved: was " + reading.shown(column.getValue()) + ", now "
                        + reading.shown(now.getAsDouble()));
            }
        }
        return Optional.empty();
    }
}
