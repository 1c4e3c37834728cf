package io.github.crestline.reference;

import io.github.crestline.internal.math.Indexed;

/**
 * exp(−x) to rounding, as a table entry times a short series. On an uneven row every link has a length of its own, and
 * Java's exponentials would take a quarter of a pass.
 */
final class Falloff {
    /** Above the cutoff of the highest order. */
    static final int LARGEST = 48;

    /** The remainder is then at most 1/256, and the first term left out of its series is 5e-18. */
    static final int STEPS_PER_UNIT = 128;

    static final int STEPS = LARGEST * STEPS_PER_UNIT + 1;

    /** Adding it rounds to a whole number, which is left in the low bits. A cast is several times slower. */
    private static final double ROUNDER = 0x1p52;

    private static final double[] TABLE = Indexed.values(STEPS, step -> Math.exp(-(double) step / STEPS_PER_UNIT));

    private Falloff() {}

    /** For x ≥ 0. */
    static double of(double x) {
        if (!(x < LARGEST)) {
            return Math.exp(-x);
        }
        double r = remainder(x);
        double square = r * r;
        double rest = 1.0 / 2 - r * (1.0 / 6) + square * (1.0 / 24 - r * (1.0 / 120));
        return TABLE[step(x)] * (1 - r + square * rest);
    }

    /** The step of a table that is nearest to x. */
    static int step(double x) {
        return (int) Double.doubleToRawLongBits(x * STEPS_PER_UNIT + ROUNDER);
    }

    /** How far x lies beyond that step. */
    static double remainder(double x) {
        return x - (x * STEPS_PER_UNIT + ROUNDER - ROUNDER) * (1.0 / STEPS_PER_UNIT);
    }
}
