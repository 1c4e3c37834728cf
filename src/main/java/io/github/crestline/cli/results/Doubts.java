package io.github.crestline.cli.results;

import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import java.util.List;

/** The conditions that no model can see, because they lie in how the options were given. */
public record Doubts(Job job) {
    /** That of any duct which was estimated for such air. */
    public static final Warning STABLE_AIR = Warning.of(
            Condition.STABLE_AIR,
            "neither method for the duct can then be trusted, and they can differ by 40 dB. Use a measured profile, or"
                    + " compare several values of --duct-height");

    private static final Warning DEFAULT_BEAM = Warning.of(Condition.DEFAULT_BEAM, "give your antennas' --beamwidth");

    /** A field that is off by this share of itself is up to 1 dB off. */
    private static final double ONE_DECIBEL = 0.11;

    /** No default beam is meant to keep a null that is deeper than this |W|. */
    private static final double DEEPEST_NULL = 0.1;

    /** The predictions for receivers at these heights, at the end of the path. */
    public List<Prediction> on(List<Prediction> profile, double... rxHeights) {
        double range = job.link().radio().distance();
        return Indexed.list(
                profile.size(), n -> on(profile.get(n), job.link().radio().beam(), range, rxHeights[n]));
    }

    /** A prediction for a receiver at this range and height, put out of range by whatever is in doubt there. */
    public Prediction on(Prediction prediction, Beam beam, double range, double rxHeight) {
        if (prediction.field().isEmpty()) {
            return prediction;
        }
        Prediction doubted = job.atmosphere().isStable() ? prediction.doubted(STABLE_AIR) : prediction;
        double magnitude = Math.max(DEEPEST_NULL, prediction.field().get().abs());
        return hiddenByDefault(beam, range, rxHeight) > ONE_DECIBEL * magnitude
                ? doubted.doubted(DEFAULT_BEAM)
                : doubted;
    }

    /** The share of the sea's reflection that a beam which the user did not choose takes away. */
    private double hiddenByDefault(Beam beam, double range, double rxHeight) {
        RadioLink link = job.link();
        return job.named().beam() || !link.hasSurface() ? 0 : 1 - link.gainOnReflection(beam, range, rxHeight);
    }
}
