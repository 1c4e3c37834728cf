package io.github.crestline.internal.grading;

import io.github.crestline.internal.math.SafeSide;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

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

    /** The limit in one quantity. */
    public Optional<Limits.Bound> bound(Quantity quantity) {
        List<CaseGrade> setting = marks(false).toList();
        double[] steps =
                setting.stream().mapToDouble(mark -> step(quantity, mark)).toArray();
        double[] misses =
                setting.stream().mapToDouble(mark -> mark.isMiss() ? 1 : 0).toArray();
        OptionalDouble limit = quantity == Quantity.CRESTS
                ? SafeSide.upTo(steps, misses, 0, family.excusedShare())
                : SafeSide.from(steps, misses, 0, family.excusedShare());
        return limit.stream().boxed().findFirst().map(value -> {
            List<CaseGrade> tried = inside(quantity, value, true).toList();
            return new Limits.Bound(
                    value, (int) tried.stream().filter(mark -> !mark.isMiss()).count(), tried.size());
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
        String within = "within " + marks.get(0).allowance();
        long passed = marks.stream().filter(mark -> !mark.isMiss()).count();
        if (passed == marks.size()) {
            return Text.format("On %s, it is %s on all %,d paths.", family.description(), within, passed);
        }
        return widest().map(
                        quantity -> Text.format("On %s, it is %s %s.", family.description(), within, stated(quantity)))
                .orElseGet(() -> Text.format(
                        "On %s, no limit on the angle, |U| or the number of crests keeps it %s.",
                        family.description(), within));
    }

    /** The runs of steps in which the model is nearer than free space, W = 1, on at most half of the paths. */
    public List<String> noBetterThanFreeSpace() {
        Quantity quantity = family == KitFamily.SHADOWED ? Quantity.CLEARANCE : Quantity.ANGLE;
        Map<Double, Double> nearer = marks.stream()
                .collect(Collectors.groupingBy(
                        mark -> step(quantity, mark),
                        TreeMap::new,
                        Collectors.averagingInt(mark -> beatsFreeSpace(mark) ? 1 : 0)));
        List<Double> ends = new ArrayList<>();
        nearer.forEach((step, share) -> {
            // A run that ends where this step starts is carried on.
            if (share <= 0.5) {
                if (!ends.remove(step)) {
                    ends.add(step);
                }
                ends.add(quantity.after(step));
            }
        });
        List<String> runs = new ArrayList<>();
        for (int n = 0; n < ends.size(); n += 2) {
            String run = Text.number(ends.get(n)) + " to " + Text.number(ends.get(n + 1));
            runs.add(quantity == Quantity.ANGLE ? run + "·γ_b" : "|U| = " + run);
        }
        return runs;
    }

    private String stated(Quantity quantity) {
        Limits.Bound bound = bound(quantity).orElseThrow();
        boolean isConfirmed =
                bound.tried() > 0 && bound.tried() - bound.held() <= family.excusedShare() * bound.tried();
        return quantity.phrase(bound.value())
                + Text.format(
                        isConfirmed
                                ? ", confirmed on %,d of %,d other paths"
                                : ", but that held on only %,d of %,d other paths",
                        bound.held(),
                        bound.tried());
    }

    /** Free space is judged as the answer is, with or without its phase. */
    private static boolean beatsFreeSpace(CaseGrade mark) {
        Answer free = mark.answers().stream().allMatch(Answer::hasPhase)
                ? Answer.complex("", Complex.ONE)
                : Answer.inDecibels("", 0);
        return mark.size() < mark.with(List.of(free)).size();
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
}
