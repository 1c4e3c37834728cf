package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model's limits on a user's own links.
 *
 * @param freeSpace those that W = 1 earns in the same way
 * @param conditions what the links are, as a sentence
 */
public record LinkLimits(
        List<CaseGrade> marks, Map<Reach, FoundLimit> bounds, Map<Reach, FoundLimit> freeSpace, String conditions)
        implements Survey.Found {

    /** The limit in one measure. */
    public Optional<FoundLimit> bound(Reach reach) {
        return Optional.ofNullable(bounds.get(reach));
    }

    /** The same limits for W = 1. */
    public LinkLimits ofFreeSpace() {
        return new LinkLimits(Yardstick.ofFreeSpace(marks), freeSpace, freeSpace, conditions);
    }

    /** The share of all links whose level is within so many decibels. */
    public double shareWithin(double decibels) {
        return (double) marks.stream()
                        .filter(mark -> Yardstick.errorInDecibels(mark) <= decibels)
                        .count()
                / marks.size();
    }

    /**
     * Whether more links are within the tolerance than with free space, and the median error is smaller too. One wild
     * answer would decide an rms.
     */
    public boolean beatsFreeSpace() {
        List<CaseGrade> free = ofFreeSpace().marks;
        return Share.of(marks.stream()).held() > Share.of(free.stream()).held()
                && Yardstick.errorInDecibels(marks, 0.5) < Yardstick.USELESS * Yardstick.errorInDecibels(free, 0.5);
    }

    /** A limit that allows misses has no worst path. */
    @Override
    public List<CaseGrade> worstPaths() {
        return List.of();
    }
}
