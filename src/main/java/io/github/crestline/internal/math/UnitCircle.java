package io.github.crestline.internal.math;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/** exp(iφ) to rounding, as a table entry times a short series. Java's sine and cosine cost several times as much. */
public final class UnitCircle {
    /** The remainder is then at most π/256, and the first term left out of its series is 8e-18. */
    private static final int STEPS = 256;

    private static final Complex[] TABLE = IntStream.rangeClosed(-STEPS / 2, STEPS / 2)
            .mapToObj(step -> ComplexUtils.polar2Complex(1, 2 * Math.PI * step / STEPS))
            .toArray(Complex[]::new);

    private UnitCircle() {}

    /** size·exp(2πi·turns). Whole turns drop out with no rounding. */
    public static Complex turned(double size, double turns) {
        double steps = (turns - Math.rint(turns)) * STEPS;
        double nearest = Math.rint(steps);
        Complex entry = TABLE[(int) nearest + STEPS / 2];
        double rest = (steps - nearest) * (2 * Math.PI / STEPS);
        double square = rest * rest;
        double cos = size * (1 - square * (1.0 / 2 - square * (1.0 / 24 - square * (1.0 / 720))));
        double sin = size * rest * (1 - square * (1.0 / 6 - square * (1.0 / 120)));
        return new Complex(
                entry.getReal() * cos - entry.getImaginary() * sin, entry.getImaginary() * cos + entry.getReal() * sin);
    }

    /** size·exp(i·radians). */
    public static Complex polar(double size, double radians) {
        return turned(size, radians * (0.5 / Math.PI));
    }
}
