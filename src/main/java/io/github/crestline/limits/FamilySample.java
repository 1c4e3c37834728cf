package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The limits that the kit's own paths give on one family. A path with no finite answer counts as a miss. */
record FamilySample(KitFamily family, List<CaseGrade> marks) {

    /** The limit in each quantity that has one. */
    Map<Quantity, FoundLimit> bounds() {
        Map<Quantity, FoundLimit> bounds = new EnumMap<>(Quantity.class);
        family.quantities().forEach(quantity -> bound(quantity).ifPresent(found -> bounds.put(quantity, found)));
        return bounds;
    }

    /** The last step before the first that misses too often, coming from the safe side. */
    OptionalDouble limit(Quantity quantity) {
        double[] steps =
                marks.stream().mapToDouble(mark -> quantity.stepOf(mark.path())).toArray();
        double[] misses =
                marks.stream().mapToDouble(mark -> mark.isMiss() ? 1 : 0).toArray();
        return quantity == Quantity.CRESTS
                ? SafeSide.upTo(steps, misses, 0)
                : SafeSide.from(steps, misses, 0, family.excusedShare());
    }

    private Optional<FoundLimit> bound(Quantity quantity) {
        return limit(quantity).stream()
                .mapToObj(value -> family.isRandomSea() ? atTheLimit(value) : inside(quantity, value))
                .findFirst();
    }

    /**
     * Seas miss most at the limit itself, and between equal antennas. A share of all those inside would flatter the
     * model.
     */
    private FoundLimit atTheLimit(double angle) {
        Share share = Share.of(marks.stream()
                .filter(mark -> Quantity.ANGLE.stepOf(mark.path()) == angle
                        && mark.path().txHeight() == mark.path().rxHeight()));
        return new FoundLimit(angle, Quantity.ANGLE.phrase(angle), "seas", share, FoundLimit.Evidence.SAMPLE_AT_LIMIT);
    }

    /** The paths that are held apart give the share, since a model may have been tuned on the others. */
    private FoundLimit inside(Quantity quantity, double value) {
        Set<String> heldApart = LimitCases.heldApart(family);
        Share share = Share.of(
                marks.stream().filter(mark -> heldApart.contains(mark.name()) && quantity.admits(value, mark.path())));
        return new FoundLimit(value, quantity.phrase(value), "random paths", share, FoundLimit.Evidence.SAMPLE);
    }
}
