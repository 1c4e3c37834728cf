package io.github.crestline.report.plot;

import java.util.OptionalDouble;

/**
 * One axis of a panel.
 *
 * @param label the quantity and its unit
 * @param most where to cut off values that would dwarf the rest
 */
public record Axis(String label, boolean logarithmic, OptionalDouble most) {
    /** An evenly divided axis. */
    public static Axis linear(String label) {
        return new Axis(label, false, OptionalDouble.empty());
    }

    /** An axis in decades. */
    public static Axis log(String label) {
        return new Axis(label, true, OptionalDouble.empty());
    }

    /** The same axis, ending at a value. */
    public Axis upTo(double value) {
        return new Axis(label, logarithmic, OptionalDouble.of(value));
    }
}
