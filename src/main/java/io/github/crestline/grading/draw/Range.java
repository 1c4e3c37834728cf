package io.github.crestline.grading.draw;

import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.text.Text;

/** The values from the least to the most, which may be one value. */
public record Range(double least, double most) {

    /** One value. */
    public static Range of(double value) {
        return new Range(value, value);
    }

    /** Any value in it, with all as likely. */
    double draw(Dice dice) {
        return least == most ? least : Math.max(least, Math.min(most, Digits.kept(dice.between(least, most), 6)));
    }

    /** In words, in a unit of this size. */
    public String in(double size, String unit) {
        String low = Text.rounded(least / size, 4);
        String high = Text.rounded(most / size, 4);
        return ((low.equals(high) ? "" : low + " to ") + high + " " + unit).strip();
    }
}
