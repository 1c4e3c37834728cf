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

/** The limits that a model's grades give on one family of the kit. A path with no finite answer counts as a miss. */
public record FamilyLimits(KitFamily family, List<CaseGrade> marks) {
    /** Leaves out what the standard could not solve. */
    public FamilyLimits {
        marks = marks.stream()
                .filter(mark -> mark.expected().value().isPresent())
                .toList();
    }

    /** The limits as a value. */
    public Limits limits() {
        return new Limits(bound(Quantity.ANGLE), bound(Quantity.CLEARANCE), bound(Quantity.CRESTS), summary());
    }

    /** The limit in one quantity. If the paths that are held apart refute it, they set it too, and none confirm it. */
    public Optional<Limits.Bound> bound(Quantity quantity) {
        return limit(quantity, marks(false).toList()).flatMap(value -> {
            List<CaseGrade> tried = inside(quantity, value, true).toList();
            int missed = (int) tried.stream().filter(CaseGrade::isMiss).count();
            return missed <= excusedShare(quantity) * tried.size()
                    ? Optional.of(new Limits.Bound(value, tried.size() - missed, tried.size()))
                    : limit(quantity, marks).map(narrower -> new Limits.Bound(narrower, 0, 0));
        });
    }

    /** The quantity whose limit takes in the most paths, which is the one that bounds the model. */
    public Optional<Quantity> widest() {
        return Stream.of(Quantity.values())
                .filter(quantity -> bound(quantity).isPresent())
                .max(Comparator.comparingLong(quantity -> inside(
                                quantity, bound(quantity).orElseThrow().value(), false)
                        .count()));
    }

    /** The widest limit as a sentence. */
    public String summary() {
        boolean hasPhase =
                marks.stream().flatMap(mark -> mark.answers().stream()).anyMatch(Answer::hasPhase);
        Allowance allowance = marks.get(0).allowance();
        String within = "within " + allowance + (hasPhase || allowance.inDecibels() ? "" : " in level alone");
        String opening = "On " + family.description() + ", ";
        if (marks.stream().noneMatch(CaseGrade::isMiss)) {
            return opening + Text.format("it is %s on all %,d paths.", within, marks.size());
        }
        return widest().map(quantity -> opening + "it is " + within + " " + stated(quantity) + ".")
                .orElse(opening + "no least angle, least |U| or greatest number of crests keeps it " + within + ".");
    }

    /** The runs of steps in which the model is nearer than free space, W = 1, on at most half of the paths. */
    public List<String> noBetterThanFreeSpace() {
        Quantity quantity = family == KitFamily.SHADOWED ? Quantity.CLEARANCE : Quantity.ANGLE;
        Map<Double, Double> nearer = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> step(quantity, mark),
                        TreeMap::new,
                        Collectors.averagingInt(mark -> beatsFreeSpace(mark) ? 1 : 0)));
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

    private String stated(Quantity quantity) {
        Limits.Bound bound = bound(quantity).orElseThrow();
        return quantity.phrase(bound.value())
                + (bound.tried() == 0
                        ? ", but no other paths are left to confirm that"
                        : Text.format(", confirmed on %,d of %,d other paths", bound.held(), bound.tried()));
    }

    private Optional<Double> limit(Quantity quantity, List<CaseGrade> setting) {
        double[] steps =
                setting.stream().mapToDouble(mark -> step(quantity, mark)).toArray();
        double[] misses =
                setting.stream().mapToDouble(mark -> mark.isMiss() ? 1 : 0).toArray();
        if (quantity != Quantity.CRESTS) {
            return SafeSide.from(steps, misses, 0, excusedShare(quantity)).stream()
                    .boxed()
                    .findFirst();
        }
        // The shortest seas are few. They set no limit unless they were tried at every angle.
        return SafeSide.upTo(steps, misses, 0).stream()
                .boxed()
                .filter(most ->
                        family.excusedShare() == 0 || anglesOf(inside(quantity, most, false)) == anglesOf(marks(false)))
                .findFirst();
    }

    /** A step of another quantity pools every angle, so an excuse there could hide an angle at which all seas miss. */
    private double excusedShare(Quantity quantity) {
        return quantity == Quantity.ANGLE ? family.excusedShare() : 0;
    }

    /** Free space is judged as the answer is, with or without its phase. */
    private static boolean beatsFreeSpace(CaseGrade mark) {
        return mark.severity() < mark.ofFreeSpace().severity();
    }

    private Stream<CaseGrade> inside(Quantity quantity, double limit, boolean heldApart) {
        return marks(heldApart).filter(mark -> quantity.admits(limit, step(quantity, mark)));
    }

    private Stream<CaseGrade> marks(boolean heldApart) {
        return marks.stream().filter(mark -> LimitCases.isHeldApart(mark.graded()) == heldApart);
    }

    private static double step(Quantity quantity, CaseGrade mark) {
        return quantity.stepOf(mark.graded().path());
    }

    private static long anglesOf(Stream<CaseGrade> paths) {
        return paths.map(mark -> step(Quantity.ANGLE, mark)).distinct().count();
    }
}
