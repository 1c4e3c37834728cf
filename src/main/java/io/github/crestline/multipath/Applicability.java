package io.github.crestline.multipath;

import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import io.github.crestline.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds which of the paper's conditions a path breaks. */
final class Applicability {
    private static final double LEAST_CLEARANCE = 0.8;

    /** Where the measured limits put the settled model within 0.1, as the lower antenna's angle to mid-path over γ_b, and as σ/√(λd). */
    private static final double SETTLED_LEAST_ANGLE = 0.2;

    private static final double SETTLED_MOST_ROUGHNESS = 0.1;

    private Applicability() {}

    static List<Warning> ofPaper(RadioPath path) {
        AntennaView tx = AntennaView.fromTransmitter(path);
        AntennaView rx = AntennaView.fromReceiver(path);
        IntToDoubleFunction angle = m -> {
            int index = path.screens().meanIndex(m);
            return Math.min(tx.angleOverBoundary(tx.crest(index)), rx.angleOverBoundary(rx.crest(index)));
        };
        boolean submerged = tx.count() > 0 && Math.min(tx.height(), rx.height()) <= 0;
        return Stream.of(
                        Warning.at(Condition.BOUNDARY_ANGLE, path, m -> angle.applyAsDouble(m) < 1),
                        Warning.at(Condition.HALF_BOUNDARY_ANGLE, path, m -> angle.applyAsDouble(m) < 0.5),
                        Warning.at(Condition.CLEARANCE, path, m -> Math.abs(path.clearance(m)) < LEAST_CLEARANCE),
                        SmallAngles.check(path),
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
        double spacing = (screens.x(screens.count() - 1) - screens.x(0)) / (screens.count() - 1);
        double lower = Math.min(path.txHeight(), path.rxHeight()) - screens.meanLevel();
        double angle = 2 * lower / path.distance() / Asymptotics.boundaryAngle(path.wavelength(), spacing);
        double variance = IntStream.range(0, screens.count())
                .mapToDouble(m -> Math.pow(screens.height(m) - screens.meanLevel(), 2))
                .average()
                .orElse(0);
        double roughness = Math.sqrt(variance / (path.wavelength() * spacing));
        if (angle >= SETTLED_LEAST_ANGLE && roughness <= SETTLED_MOST_ROUGHNESS) {
            return Optional.empty();
        }
        return Optional.of(Warning.of(
                Condition.SETTLED_RANGE,
                "the lower antenna is at " + Text.rounded(angle, 2) + " of the boundary angle (" + SETTLED_LEAST_ANGLE
                        + " or more is needed) and the roughness is " + Text.rounded(roughness, 2) + " ("
                        + SETTLED_MOST_ROUGHNESS + " or less)"));
    }
}
