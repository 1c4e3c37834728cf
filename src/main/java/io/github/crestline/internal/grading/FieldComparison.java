package io.github.crestline.internal.grading;

import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A model's field and the exact one on a path over screens, in words that are enough to solve the path again. */
public record FieldComparison(RadioPath path, Complex field, Complex exact) {
    /** |ΔW|. */
    public double error() {
        return field.subtract(exact).abs();
    }

    /** The least |U| of a path, which is infinite if it has no screens. */
    public static double leastClearance(RadioPath path) {
        return IntStream.range(0, path.screens().count())
                .mapToDouble(m -> Math.abs(path.clearance(m)))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** The path, both fields and the error. */
    public String summary() {
        String crests = Text.count(path.screens().count(), "crest");
        String angle = Text.rounded(Asymptotics.angleOverBoundary(path), 3);
        return "Over " + crests + " at " + angle + "·γ_b, with a least |U| of " + Text.rounded(leastClearance(path), 3)
                + ", the model gives " + shown(field) + " and the exact field is " + shown(exact) + ". The error is "
                + Text.rounded(error(), 5) + ".";
    }

    /** A line for a shell. It has the path's screens and heights, but not its beam or the calm row of a random sea. */
    public String command() {
        Screens screens = path.screens();
        int crests = screens.count();
        double spacing = path.distance() / (crests + 1);
        String solve = Text.format(
                "java -jar target/crestline.jar solve --model reference,corrected --wavelength %s --tx-height %s"
                        + " --rx-height %s",
                Text.number(path.wavelength()), Text.number(path.txHeight()), Text.number(path.rxHeight()));
        if (screens.equals(Screens.evenRow(crests, spacing, path.distance()))) {
            return solve + " --crests " + crests + " --spacing " + Text.number(spacing);
        }
        return IntStream.range(0, crests)
                        .mapToObj(m -> Text.number(screens.x(m)) + "," + Text.number(screens.height(m)))
                        .collect(Collectors.joining(" ", "printf '%s\\n' x_m,height_m ", " > screens.csv && "))
                + solve + " --screens screens.csv --distance " + Text.number(path.distance());
    }

    private static String shown(Complex value) {
        return Text.format("%.4f%+.4fi", value.getReal(), value.getImaginary());
    }
}
