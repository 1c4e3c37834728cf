package io.github.crestline.limits;

import io.github.crestline.grading.FieldComparison;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import java.util.List;

/** What a limit may be stated in, and the steps that it may take. The kit's cases are drawn from those of the angle. */
public enum Quantity {
    ANGLE,
    CLEARANCE,
    CRESTS;

    private static final List<Double> ANGLES = List.of(
            0.05, 0.07, 0.1, 0.14, 0.2, 0.25, 0.32, 0.4, 0.5, 0.56, 0.62, 0.7, 0.8, 0.9, 1.0, 1.1, 1.25, 1.4, 1.6, 1.8,
            2.0, 2.2, 2.5, 2.8, 3.2, 3.6, 4.0, 4.5);
    private static final List<Double> CLEARANCES = List.of(
            0.0, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.25, 1.6, 2.0, 2.5, 3.2, 4.0, 5.0, 6.3, 8.0, 10.0, 12.5,
            16.0, 20.0, 25.0);
    private static final List<Double> COUNTS =
            List.of(1.0, 2.0, 3.0, 4.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0, 50.0, 70.0, 100.0, 150.0, 200.0);

    /** The steps, from the least up. */
    public List<Double> steps() {
        return this == ANGLE ? ANGLES : this == CLEARANCE ? CLEARANCES : COUNTS;
    }

    /** Where a step of the angle or of |U| ends. The last is as wide as the one before it. */
    public double after(double step) {
        return steps().stream()
                .filter(next -> next > step)
                .findFirst()
                .orElse(2 * step - steps().get(steps().size() - 2));
    }

    /** The strictest limit that a path meets. It is NaN if the path meets none, as a shadowed one has no angle. */
    public double stepOf(RadioPath path) {
        double value = of(path);
        return steps().stream()
                .filter(step -> admits(step, value))
                .reduce(this == CRESTS ? Math::min : Math::max)
                .orElse(Double.NaN);
    }

    /** Its value on a path. */
    public double of(RadioPath path) {
        return switch (this) {
            case ANGLE -> Asymptotics.angleOverBoundary(path);
            case CLEARANCE -> FieldComparison.leastClearance(path);
            case CRESTS -> path.screens().count();
        };
    }

    /** By what factor a path is on the safe side of a limit. It is under 1 on the other side. */
    double depthInside(double limit, RadioPath path) {
        return this == CRESTS ? limit / of(path) : of(path) / limit;
    }

    boolean admits(double limit, RadioPath path) {
        return admits(limit, of(path));
    }

    private boolean admits(double limit, double value) {
        return this == CRESTS ? value <= limit : value >= limit;
    }

    /** A limit in words. */
    public String phrase(double limit) {
        return switch (this) {
            case ANGLE -> "from " + Text.number(limit) + "·γ_b";
            case CLEARANCE -> "from |U| = " + Text.number(limit);
            case CRESTS -> "up to " + Text.count((long) limit, "crest");
        };
    }
}
