package io.github.crestline.multipath;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Finds which of the paper's conditions a path breaks. */
final class Applicability {
    /** From this angle over γ_b, the measured limits put the settled model within 0.1, give or take their step. */
    private static final double SETTLED_LEAST_ANGLE = 0.2;

    /** They do so up to this σ/√(λd). */
    private static final double SETTLED_MOST_ROUGHNESS = 0.1;

    /** The scatter of the gaps over their mean. The limits are tested up to q = 0.2, where it is 0.28. */
    private static final double SETTLED_MOST_UNEVENNESS = 0.3;

    private Applicability() {}

    static List<Warning> ofPaper(RadioPath path) {
        AntennaView tx = AntennaView.fromTransmitter(path);
        AntennaView rx = AntennaView.fromReceiver(path);
        IntToDoubleFunction angle = m -> {
            int index = path.screens().meanIndex(m);
            return Math.min(tx.angleOverBoundary(tx.crest(index)), rx.angleOverBoundary(rx.crest(index)));
        };
        boolean submerged = tx.count() > 0 && Math.min(tx.height(), rx.height()) <= 0;
        IntPredicate isGrazed = m -> Math.abs(path.clearance(m)) < Asymptotics.LEAST_CLEARANCE;
        return Stream.of(
                        Warning.at(Condition.BOUNDARY_ANGLE, path, m -> angle.applyAsDouble(m) < 1),
                        Warning.at(Condition.HALF_BOUNDARY_ANGLE, path, m -> angle.applyAsDouble(m) < 0.5),
                        Warning.at(Condition.CLEARANCE, path, isGrazed),
                        LostPhase.ofSum(path),
                        Warning.at(Condition.LINE_OF_SIGHT, path, m -> path.clearance(m) < 0),
                        submerged ? Optional.of(Warning.of(Condition.ANTENNA_HEIGHT, "")) : Optional.<Warning>empty())
                .flatMap(Optional::stream)
                .toList();
    }

    /** One screen needs no shading, and there the settled model is exact. */
    static Optional<Warning> ofSettled(RadioPath path) {
        Screens screens = path.screens();
        if (screens.count() < 2) {
            return Optional.empty();
        }
        double spacing = meanGap(path);
        double angle = Asymptotics.angleOverBoundary(path);
        double roughness = Indexed.rms(screens.count(), m -> screens.height(m) - screens.meanLevel())
                / Math.sqrt(path.wavelength() * spacing);
        double unevenness = Indexed.rms(screens.count() - 1, m -> (screens.x(m + 1) - screens.x(m)) / spacing - 1);
        List<String> faults = new ArrayList<>();
        if (angle < SETTLED_LEAST_ANGLE) {
            faults.add("the lower antenna is at " + Text.rounded(angle, 2) + " of the boundary angle, below "
                    + SETTLED_LEAST_ANGLE);
        }
        if (roughness > SETTLED_MOST_ROUGHNESS) {
            faults.add("the roughness is " + Text.rounded(roughness, 2) + ", above " + SETTLED_MOST_ROUGHNESS);
        }
        if (unevenness > SETTLED_MOST_UNEVENNESS) {
            faults.add("the gaps vary by " + Text.rounded(unevenness, 2) + " of their mean, above "
                    + SETTLED_MOST_UNEVENNESS);
        }
        return faults.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.of(Condition.SETTLED_RANGE, String.join("; ", faults)));
    }

    static double meanGap(RadioPath path) {
        int gaps = path.screens().count() - 1;
        return gaps < 1
                ? path.distance() / 2
                : (path.screens().x(gaps) - path.screens().x(0)) / gaps;
    }
}
