package io.github.crestline.plot;

import java.util.OptionalDouble;

/**
 * One axis of a panel.
 *
 * @param label the quantity and its unit
 * @param least with {@code most}, its fixed ends, by which panels share it and huge values are cut off
 */
public record Axis(String label, boolean logarithmic, OptionalDouble least, OptionalDouble most) {
    /** An evenly divided axis. */
    public static Axis linear(String label) {
        return new Axis(label, false, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** An axis in decades. */
    public static Axis log(String label) {
        return new Axis(label, true, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** The same axis with both ends fixed, whatever the values are. */
    public Axis between(double start, double end) {
        return new Axis(label, logarithmic, OptionalDouble.of(start), OptionalDouble.of(end));
    }
}
