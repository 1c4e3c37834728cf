package io.github.crestline.path;

import io.github.crestline.input.Limit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * A way of computing the propagation factor W: the complex field at the receiver, divided by the field that free space
 * would give there. Waves are written exp(+ikx), so a longer ray has a larger phase. No screens give W = 1, and the
 * gain in decibels is 20·log₁₀|W|.
 *
 * <p>Only {@link #field} has to be written, so a lambda will do. Ensembles call it from several threads at once. A
 * model that cannot take some part of a path, such as its beam, should say so in {@link #refusal}.
 */
@FunctionalInterface
public interface PropagationModel {
    /**
     * W for one path.
     *
     * @throws NoAnswerException if the model has no value for this path
     */
    Complex field(RadioPath path);

    /**
     * Why this model does not take the path, if it does not. Profiles, ensembles and kits ask before they call {@link
     * #field}. Unless this is overridden, a model takes neither a refractivity profile nor vertical polarisation.
     */
    default Optional<Warning> refusal(RadioPath path) {
        return Warning.ofProfile(path).or(() -> Warning.ofVertical(path));
    }

    /** W with its warnings. Where {@link #field} would have no answer, a warning says why. */
    default Prediction predict(RadioPath path) {
        return profile(path, path.rxHeight()).get(0);
    }

    /** One prediction for each receiver height, in the order given. The path's own receiver height is ignored. */
    default List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        return Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .map(each -> refusal(each).map(Prediction::none).orElseGet(() -> predictionWithoutConditions(each)))
                .toList();
    }

    /**
     * W alone at each receiver height, in the order given.
     *
     * @throws NoAnswerException if the model has no value at one of them
     */
    default List<Complex> fields(RadioPath path, double... rxHeights) {
        return profile(path, rxHeights).stream().map(Prediction::fieldOrThrow).toList();
    }

    /**
     * This model, made faster in {@link #field} and {@link #fields} for many seas under the same radio as the sample.
     * A built-in model gives the same warnings as before, and solves any other path in full.
     */
    default PropagationModel forSeasLike(RadioPath sample) {
        return this;
    }

    /**
     * Roughly how many multiply-adds a {@link #profile} of this many heights costs, so that hopeless runs can be
     * refused at once.
     */
    default double estimatedWork(RadioPath path, int heights) {
        return (double) path.screens().count() * heights;
    }

    /** The same for one more sea, once {@link #forSeasLike} has done the work that seas share. */
    default double estimatedWorkPerSea(RadioPath path) {
        return estimatedWork(path, 1);
    }

    private Prediction predictionWithoutConditions(RadioPath path) {
        String cause;
        try {
            Complex field = field(path);
            if (Double.isFinite(field.abs())) {
                return Prediction.of(field, List.of());
            }
            cause = "the model gave " + field;
        } catch (NoAnswerException e) {
            cause = Objects.toString(e.getMessage(), "");
        }
        return Prediction.none(Warning.of(Condition.DEFINED, cause));
    }
}
