package io.github.crestline.internal.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding in decimal, to the same bit on every JDK. No result is a negative zero. */
public final class Digits {
    private Digits() {}

    /** A finite value with so many significant digits. */
    public static double kept(double value, int digits) {
        return kept(value, digits, RoundingMode.HALF_EVEN);
    }

    /** The same, rounded one way. */
    public static double kept(double value, int digits, RoundingMode way) {
        return new BigDecimal(value)
                .round(new MathContext(12))
                .round(new MathContext(digits, way))
                .doubleValue();
    }

    /** The nearest multiple of a power of ten. */
    public static double onGrid(double value, int power) {
        double scale = StrictMath.pow(10, Math.abs(power));
        return (power < 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale) + 0.0;
    }

    /** The power of ten of a positive value's first digit. */
    public static int power(double value) {
        return (int) Math.floor(StrictMath.log10(value));
    }

    /** How many significant digits a value needs. Zero needs none. */
    public static int count(double value) {
        return value == 0 ? 0 : BigDecimal.valueOf(value).stripTrailingZeros().precision();
    }
}
