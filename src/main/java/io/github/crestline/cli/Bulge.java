package io.github.crestline.cli;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Finds whether the earth's bulge matters on a path that was left flat, by solving it both ways. */
final class Bulge {
    /** Below this change in U, even a grazed edge changes by under 0.2 dB. */
    private static final double LEAST_CLEARANCE = 0.02;

    /** About a second. On a costlier path the geometry alone decides. */
    private static final double MOST_WORK = 1e9;

    /** In a null between lobes, a tiny change is many decibels. */
    private static final double NULL_FLOOR = 0.1;

    private Bulge() {}

    /** What to tell the user, if the usual earth would change the level by a decibel or more. */
    static Optional<String> warning(RadioPath flat, double[] rxHeights) {
        RadioPath curved = flat.overEarth(RadioPath.USUAL_EARTH_RADIUS);
        if (IntStream.range(0, flat.screens().count())
                .allMatch(m -> flat.clearance(m) - curved.clearance(m) < LEAST_CLEARANCE)) {
            return Optional.empty();
        }
        double[] heights = {rxHeights[0], rxHeights[rxHeights.length / 2], rxHeights[rxHeights.length - 1]};
        OptionalDouble change;
        try {
            change = change(flat, curved, heights);
        } catch (InvalidInputException e) {
            change = OptionalDouble.empty(); // past the exact solver's limits, which a cheap model need not be
        }
        return change.orElse(1) < 1
                ? Optional.empty()
                : Optional.of(message(
                        flat,
                        change.isPresent()
                                ? "would change the level by " + Text.rounded(change.getAsDouble(), 2) + " dB"
                                : "may matter"));
    }

    /** The same over a surface, if the bulge would turn the reflected ray by a radian. */
    static Optional<String> warning(RadioPath flat) {
        double bulge = bulge(flat);
        double turn = 4 * Math.PI / flat.wavelength() * bulge * (flat.txHeight() + flat.rxHeight()) / flat.distance();
        return turn < 1 ? Optional.empty() : Optional.of(message(flat, "would move the lobes"));
    }

    private static OptionalDouble change(RadioPath flat, RadioPath curved, double[] heights) {
        ReferenceSolver solver = new ReferenceSolver(1e-3);
        if (solver.estimatedWork(flat, heights.length) > MOST_WORK) {
            return OptionalDouble.empty();
        }
        List<Prediction> without = solver.profile(flat, heights);
        List<Prediction> with = solver.profile(curved, heights);
        return IntStream.range(0, heights.length)
                .mapToDouble(n -> {
                    double floor = curved.withRxHeight(heights[n]).hasLineOfSight() ? NULL_FLOOR : Double.MIN_NORMAL;
                    ToDoubleFunction<List<Prediction>> level = profile -> Decibels.of(
                            Math.max(floor, profile.get(n).field().orElseThrow().abs()));
                    return Math.abs(level.applyAsDouble(with) - level.applyAsDouble(without));
                })
                .max();
    }

    private static double bulge(RadioPath flat) {
        return flat.distance() * flat.distance() / (8 * RadioPath.USUAL_EARTH_RADIUS);
    }

    private static String message(RadioPath flat, String effect) {
        return "the earth is taken as flat, but its bulge of " + Text.rounded(bulge(flat), 2) + " m " + effect
                + ". Add --earth-radius 8500km, or --earth-radius flat if that is meant";
    }
}
