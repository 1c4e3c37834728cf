package io.github.crestline.multipath;

import io.github.crestline.input.Limit;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.complex.Complex;

/**
 * The direct ray plus one wave from each crest, eq. (3): W = 1 + Σ w_m·S_Tm·S_Rm. The models differ in the edge wave
 * w_m and in the shading S of its two legs.
 *
 * <p>Where a screen blocks the direct ray the 1 is dropped, so that one screen gives the knife-edge field on both sides
 * of its shadow. Shading comes from the mean row, and is 1 where a crest has no neighbour.
 * Every prediction lists all of the paper's conditions that the path breaks. All models are thread-safe.
 *
 * <p>Over a continuous surface they take the crests that both antennas see, as the paper does. A beam makes the
 * distances of eq. (5) complex, and leaves the shading as it is.
 */
public enum MultipathModel implements PropagationModel {
    /** Eqs. (3) to (5), without shading. Undefined where a top is on the direct ray. */
    ASYMPTOTIC(Shading.NONE, Set.of()),

    /** Eq. (8), with U_R of eq. (7) read as the mirror image of U_T. */
    CORRECTED(Shading.NEIGHBOUR, Set.of(Condition.BOUNDARY_ANGLE)),

    /** Eq. (8), with eq. (7) as printed. Reversing the path changes its W, which a true field does not do. */
    CORRECTED_AS_PRINTED(Shading.NEIGHBOUR_AS_PRINTED, Set.of(Condition.BOUNDARY_ANGLE)),

    /**
     * This project's extension, not the paper's: the exact edge wave, shaded by every crest in front of it. The shading
     * costs O(M²) once for each mean row, and a realisation then costs O(M).
     */
    SETTLED(Shading.WHOLE_ROW, Set.of(Condition.BOUNDARY_ANGLE, Condition.HALF_BOUNDARY_ANGLE, Condition.CLEARANCE));

    private final Shading shading;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Condition> notNeeded;

    MultipathModel(Shading shading, Set<Condition> notNeeded) {
        this.shading = shading;
        this.notNeeded = notNeeded;
    }

    /** Screens absorb, so both polarisations have the same W. A refractivity profile is refused. */
    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return Warning.ofProfile(path);
    }

    @Override
    public Complex field(RadioPath path) {
        return whole(path).field(path);
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        return whole(path).profile(path, rxHeights);
    }

    /** This leaves out the warnings and the estimate of the error, which cost more than W does. */
    @Override
    public List<Complex> fields(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        Limit.PATH_WORK.check(estimatedWork(path, rxHeights.length));
        return whole(path).fields(path, rxHeights);
    }

    /** Keeps the shading of the sample's mean row, for every antenna height that it is asked about. */
    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return whole(sample);
    }

    /**
     * Like {@link #forSeasLike}, with only the crests from one x to another sending a wave, as if a narrow beam lit
     * that stretch. The others still shade them.
     */
    public PropagationModel within(RadioPath sample, double fromX, double toX) {
        return new EdgeSum(this, new SharedShading(shading, sample), fromX, toX);
    }

    /** The shaded wave from each screen: the terms of eq. (8). */
    public List<Complex> edgeWaves(RadioPath path) {
        return whole(path).terms(path);
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        int crests = EdgeSum.taken(path).screens().count();
        return EdgeSum.WORK_PER_WAVE * crests * (heights + shading.wavesPerCrest(crests) * (1 + heights));
    }

    @Override
    public double estimatedWorkPerSea(RadioPath path) {
        return path.surface().isPresent()
                ? estimatedWork(path, 1)
                : EdgeSum.WORK_PER_WAVE * path.screens().count();
    }

    /** Whether a path that breaks the condition is out of this model's range. */
    boolean needs(Condition condition) {
        return !notNeeded.contains(condition);
    }

    private EdgeSum whole(RadioPath sample) {
        return new EdgeSum(this, new SharedShading(shading, sample), 0, Double.POSITIVE_INFINITY);
    }
}
