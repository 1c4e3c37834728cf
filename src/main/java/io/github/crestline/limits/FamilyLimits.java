package io.github.crestline.limits;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.text.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model's limits on one family of the kit.
 *
 * @param marks its grades on the kit's own paths
 * @param probes those on the paths of a search
 * @param freeSpace the limits that W = 1 earns in the same way
 */
public record FamilyLimits(
        KitFamily family,
        List<CaseGrade> marks,
        List<CaseGrade> probes,
        Map<Quantity, FoundLimit> bounds,
        Map<Quantity, FoundLimit> freeSpace) {

    /** The limits as a value. */
    public Limits limits() {
        return new Limits(
                bound(Quantity.ANGLE).map(FoundLimit::bound),
                bound(Quantity.CLEARANCE).map(FoundLimit::bound),
                bound(Quantity.CRESTS).map(FoundLimit::bound),
                summary());
    }

    /** The limit in one quantity. */
    public Optional<FoundLimit> bound(Quantity quantity) {
        return Optional.ofNullable(bounds.get(quantity));
    }

    /** The quantity whose limit takes in the most paths, which is the one that bounds the model. */
    public Optional<Quantity> widest() {
        return Stream.of(Quantity.values())
                .filter(bounds::containsKey)
                .max(Comparator.comparingInt(quantity -> inside(quantity).size()));
    }

    /** That limit. */
    public Optional<FoundLimit> widestBound() {
        return widest().flatMap(this::bound);
    }

    /** The kit's paths that are inside it. */
    public List<CaseGrade> inside() {
        return widest().map(this::inside).orElse(List.of());
    }

    /** The same limits for W = 1. */
    public FamilyLimits ofFreeSpace() {
        return new FamilyLimits(family, marks, List.of(), freeSpace, freeSpace);
    }

    /** The model's error as a share of the scattered field, inside its limit, or on all paths if it has none. */
    public double errorShare() {
        return Yardstick.errorShare(bounds.isEmpty() ? marks : inside());
    }

    /** Whether its limit is wider than that of free space, and it explains some of the field there. */
    public boolean beatsFreeSpace() {
        return inside().size() > ofFreeSpace().inside().size() && errorShare() < Yardstick.USELESS;
    }

    /** What the model is held to. */
    public String within() {
        boolean hasPhase =
                marks.stream().flatMap(mark -> mark.answers().stream()).anyMatch(Answer::hasPhase);
        Allowance allowance = marks.get(0).allowance();
        return allowance + (allowance.inDecibels() ? "" : hasPhase ? " in W" : " in |W|");
    }

    /** The widest limit as a sentence. */
    public String summary() {
        String opening = "On " + family.description() + ", ";
        return widestBound()
                .map(bound -> opening + "it is within " + within() + " " + bound.claim() + ": " + bound.support() + "."
                        + (beatsFreeSpace() ? "" : " That is no better than free space."))
                .orElse(opening + "no least angle, least |U| or greatest number of crests keeps it within " + within()
                        + ".");
    }

    /** After a search, the miss that is nearest to the widest limit, and so sets it. */
    public Optional<CaseGrade> worstPath() {
        if (widestBound()
                .filter(bound -> bound.evidence() == FoundLimit.Evidence.SEARCH)
                .isEmpty()) {
            return Optional.empty();
        }
        Quantity quantity = widest().orElseThrow();
        return Stream.concat(marks.stream(), probes.stream())
                .filter(CaseGrade::isMiss)
                .max(Comparator.comparingDouble((CaseGrade miss) -> quantity.depthInside(1, miss.path()))
                        .thenComparingDouble(CaseGrade::severity));
    }

    /** The runs of steps in which the model is nearer than free space, W = 1, on at most half of the paths. */
    public List<String> noBetterThanFreeSpace() {
        Quantity quantity = family == KitFamily.SHADOWED ? Quantity.CLEARANCE : Quantity.ANGLE;
        Map<Double, Double> nearer = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> quantity.stepOf(mark.path()),
                        TreeMap::new,
                        Collectors.averagingInt(
                                mark -> mark.severity() < mark.ofFreeSpace().severity() ? 1 : 0)));
        Map<Double, Double> startByEnd = new LinkedHashMap<>();
        nearer.forEach((step, share) -> {
            // A run that ends where this step starts is carried on.
            if (share <= 0.5) {
                startByEnd.put(quantity.after(step), Objects.requireNonNullElse(startByEnd.remove(step), step));
            }
        });
        return startByEnd.entrySet().stream()
                .map(run -> Text.number(run.getValue()) + " to " + Text.number(run.getKey()))
                .map(run -> quantity == Quantity.ANGLE ? run + "·γ_b" : "|U| = " + run)
                .toList();
    }

    private List<CaseGrade> inside(Quantity quantity) {
        double limit = bound(quantity).orElseThrow().value();
        return marks.stream()
                .filter(mark -> quantity.admits(limit, mark.path()))
                .toList();
    }
}
