package io.github.crestline.internal.math;

/** Field ratios in decibels. */
public final class Decibels {
    private Decibels() {}

    /** 20·log₁₀ of a magnitude: negative for a loss. */
    public static double of(double magnitude) {
        return 20 * Math.log10(magnitude);
    }
}
