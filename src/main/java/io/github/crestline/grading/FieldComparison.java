package io.github.crestline.grading;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A model's field and the exact one on a path over screens, in words that are enough to solve the path again. */
public record FieldComparison(RadioPath path, Complex field, Complex exact) {
    /** |ΔW|. */
    public double error() {
        return field.subtract(exact).abs();
    }

    /** By how many decibels the model's level is too high. */
    public double excess() {
        return Decibels.of(field.abs()) - Decibels.of(exact.abs());
    }

    /** Both levels. */
    public String levels() {
        return "The model gives " + Text.rounded(Decibels.of(field.abs()), 5) + " dB, and the exact level is "
                + Text.rounded(Decibels.of(exact.abs()), 5) + " dB.";
    }

    /** The least |U| of a path, which is infinite if it has no screens. */
    public static double leastClearance(RadioPath path) {
        return IntStream.range(0, path.screens().count())
                .mapToDouble(m -> Math.abs(path.clearance(m)))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** The path, both fields and the error. */
    public String summary() {
        String where = path.screens().count() == 0
                ? "With no crest"
                : "Over " + Text.count(path.screens().count(), "crest") + " at "
                        + Text.rounded(Asymptotics.angleOverBoundary(path), 3) + "·γ_b, with a least |U| of "
                        + Text.rounded(leastClearance(path), 3);
        return where + ", the model gives " + shown(field) + " and the exact field is " + shown(exact)
                + ". The error is " + Text.rounded(error(), 5) + ".";
    }

    /** A line for a shell, which solves the path by the reference and by the paper's model. */
    public String command() {
        return SolveLine.of(path, "target/crestline.jar", "reference,corrected");
    }

    private static String shown(Complex value) {
        return Text.format("%.4f%+.4fi", value.getReal(), value.getImaginary());
    }
}
