package io.github.crestline.limits;

import java.util.Optional;

/**
 * Where a model is within some error on one family of paths. Each limit is enough by itself, and is empty if that
 * quantity gives none. A random sea has a limit only in the angle. A model that is never wrong gets the ends of the
 * ranges that were tried.
 *
 * @param leastAngle the grazing angle 2h/D over γ_b
 * @param leastClearance the least |U| of any crest
 * @param summary the widest of the limits, as a sentence
 */
public record Limits(
        Optional<Bound> leastAngle, Optional<Bound> leastClearance, Optional<Bound> mostCrests, String summary) {
    /**
     * One limit, and how it fared on the paths that were aimed at it.
     *
     * @param value one of the kit's steps
     * @param held on how many of those paths the model was within the error. It is all of them, except on random seas
     * @param tried how many of them are inside the limit
     */
    public record Bound(double value, int held, int tried) {}
}
