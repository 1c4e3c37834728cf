package io.github.crestline.catalog;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;

/** Finds whether the earth's bulge matters on a path that was left flat, by solving it both ways. */
public final class Bulge {
    /** In radians. A bulge that turns the sea's reflection by less moves no level above −40 dB by 1 dB. */
    private static final double LEAST_PHASE = 1e-3;

    /** Below this change in U, even a grazed edge changes by under 0.2 dB. */
    private static final double LEAST_CLEARANCE = 0.02;

    /** A second or two. On a costlier path the bulge is taken to matter. */
    private static final double MOST_WORK = 1e9;

    /** Also the weakest field that counts, except in the shadow of screens, where the loss is still exact. */
    private static final double TOLERANCE = 1e-3;

    private Bulge() {}

    /** What the usual earth would do, if it would change the level by a decibel or more. */
    public static Optional<String> effect(RadioPath flat, double... rxHeights) {
        RadioPath curved = flat.overEarth(RadioPath.USUAL_EARTH_RADIUS);
        if (isSlight(flat, curved, StatUtils.max(rxHeights))) {
            return Optional.empty();
        }
        double[] sample = DoubleStream.of(
                        rxHeights[0], rxHeights[rxHeights.length / 2], rxHeights[rxHeights.length - 1])
                .distinct()
                .toArray();
        OptionalDouble change = change(flat, curved, sample);
        if (change.orElse(1) < 1) {
            return Optional.empty();
        }
        double bulge = flat.distance() * flat.distance() / (8 * RadioPath.USUAL_EARTH_RADIUS);
        String effect = change.isPresent()
                ? "would change the level by " + Text.rounded(change.getAsDouble(), 2) + " dB"
                : "may matter";
        return Optional.of("the usual earth's bulge of " + Text.rounded(bulge, 2) + " m " + effect);
    }

    /** Nothing if the solver would take too long, or is past limits that the user's own model need not be. */
    private static OptionalDouble change(RadioPath flat, RadioPath curved, double... heights) {
        PropagationModel solver =
                (flat.surface().isPresent() ? BuiltInModel.SURFACE : BuiltInModel.REFERENCE).create(TOLERANCE);
        try {
            if (solver.estimatedWork(flat, heights.length) > MOST_WORK) {
                return OptionalDouble.empty();
            }
            List<Prediction> without = solver.profile(flat, heights);
            List<Prediction> with = solver.profile(curved, heights);
            return IntStream.range(0, heights.length)
                    .mapToDouble(n -> {
                        double floor = flat.surface().isPresent()
                                        || curved.withRxHeight(heights[n]).hasLineOfSight()
                                ? TOLERANCE
                                : Double.MIN_NORMAL;
                        ToDoubleFunction<List<Prediction>> level = profile -> Decibels.of(Math.max(
                                floor, profile.get(n).field().map(Complex::abs).orElse(0.0)));
                        return Math.abs(level.applyAsDouble(with) - level.applyAsDouble(without));
                    })
                    .max();
        } catch (InvalidInputException e) {
            return OptionalDouble.empty();
        }
    }

    private static boolean isSlight(RadioPath flat, RadioPath curved, double rxHeight) {
        if (flat.surface().isEmpty()) {
            return IntStream.range(0, flat.screens().count())
                    .allMatch(m -> flat.clearance(m) - curved.clearance(m) < LEAST_CLEARANCE);
        }
        Surface water = flat.surface().get();
        double heights = flat.txHeight() - water.height(0) + rxHeight - water.height(flat.distance());
        return flat.wavenumber() * heights * flat.distance() / (4 * RadioPath.USUAL_EARTH_RADIUS) < LEAST_PHASE;
    }
}
