package io.github.crestline.surface;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Arithmetic on arrays of phasors. A sine, a cosine or an exponential is a table entry times a short series, good to
 * 1e-10, because the library's own would cost several times the rest of the solver. Its argument is in steps of the
 * table, so that callers fold the scale into constants of their own.
 */
final class Phasors {
    private static final int BITS = 10;
    private static final int SIZE = 1 << BITS;

    /** An angle in radians times this is one in steps. */
    static final double STEPS_PER_RADIAN = SIZE / (2 * Math.PI);

    /** An exponent times this is one in steps. */
    static final double STEPS_PER_NEPER = SIZE / Math.log(2);

    /** Adding this rounds a number below 2⁵¹ to a whole one, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Smaller exponentials are taken as this one, 3e-151, which neither counts nor underflows in a product. */
    private static final int FEWEST_TWOS = -500;

    private static final double RADIANS = 1 / STEPS_PER_RADIAN;
    private static final double NEPERS = 1 / STEPS_PER_NEPER;
    private static final double[] COSINES = table(step -> Math.cos(step * RADIANS));
    private static final double[] SINES = table(step -> Math.sin(step * RADIANS));
    private static final double[] POWERS = table(step -> Math.exp(step * NEPERS));

    private Phasors() {}

    /** Writes the cosine of each angle in a range, and replaces the angle by its sine. */
    static void cosAndSin(double[] cosines, double[] angles, int from, int to) {
        for (int i = from; i < to; i++) {
            double rounded = angles[i] + ROUNDER;
            int entry = (int) Double.doubleToRawLongBits(rounded) & (SIZE - 1);
            double rest = angles[i] - (rounded - ROUNDER);
            double cos = 1 - rest * rest * (RADIANS * RADIANS / 2);
            double sin = rest * (RADIANS - rest * rest * (RADIANS * RADIANS * RADIANS / 6));
            cosines[i] = COSINES[entry] * cos - SINES[entry] * sin;
            angles[i] = SINES[entry] * cos + COSINES[entry] * sin;
        }
    }

    /** Replaces each exponent in a range, of at most 700 nepers, by its exponential. */
    static void exp(double[] exponents, int from, int to) {
        for (int i = from; i < to; i++) {
            double rounded = exponents[i] + ROUNDER;
            long whole = Double.doubleToRawLongBits(rounded) - Double.doubleToRawLongBits(ROUNDER);
            double rest = exponents[i] - (rounded - ROUNDER);
            double twos = Double.longBitsToDouble((Math.max(FEWEST_TWOS, whole >> BITS) + Double.MAX_EXPONENT) << 52);
            exponents[i] =
                    twos * POWERS[(int) whole & (SIZE - 1)] * (1 + rest * (NEPERS + rest * (NEPERS * NEPERS / 2)));
        }
    }

    /** Multiplies each complex number in a range by another. */
    static void multiply(double[] re, double[] im, double[] byRe, double[] byIm, int from, int to) {
        for (int i = from; i < to; i++) {
            double product = re[i] * byRe[i] - im[i] * byIm[i];
            im[i] = re[i] * byIm[i] + im[i] * byRe[i];
            re[i] = product;
        }
    }

    /** Adds a range in fours, so that each addition need not wait for the last. */
    static double sum(double[] values, int from, int to) {
        double sum = 0;
        int i = from;
        for (; i + 3 < to; i += 4) {
            sum += (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
        }
        for (; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    private static double[] table(IntToDoubleFunction entry) {
        return IntStream.range(0, SIZE).mapToDouble(entry).toArray();
    }
}
