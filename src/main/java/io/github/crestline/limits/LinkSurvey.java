package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.LinkDraw;
import io.github.crestline.grading.draw.LinkRanges;
import io.github.crestline.path.RadioPath;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The limits of a model on a user's own links.
 *
 * @param draw what gives more such links, if they came from ranges. A folder has no more, and so is only a sample
 */
public record LinkSurvey(Optional<LinkDraw> draw, String conditions) implements Survey {

    /** A limit is confirmed on the links within this share of it, and moves by as much if it fails. */
    private static final double STEP = 0.06;

    /** The most links in one look. Long rows get fewer, to keep each look as cheap as a sixth of the sample. */
    private static final int MOST_PER_LOOK = 300;

    private static final int FEWEST_PER_LOOK = 100;

    @Override
    public LinkLimits sample(Grades grades) {
        return new LinkLimits(
                grades.marks(), sampled(grades.marks()), sampled(Yardstick.ofFreeSpace(grades.marks())), conditions);
    }

    @Override
    public LinkLimits search(Grades grades, Prober model, Prober freeSpace) {
        if (draw.isEmpty()) {
            return sample(grades);
        }
        return new LinkLimits(
                grades.marks(),
                confirmed(grades.marks(), model),
                confirmed(Yardstick.ofFreeSpace(grades.marks()), freeSpace),
                conditions);
    }

    private static Map<Reach, FoundLimit> sampled(List<CaseGrade> marks) {
        Map<Reach, FoundLimit> bounds = new EnumMap<>(Reach.class);
        for (Reach reach : Reach.values()) {
            reach.limit(marks).ifPresent(found -> {
                // Rounding must not leave out the links that all have this one value.
                double value = marks.stream()
                                        .filter(mark -> reach.of(mark.path()) == found)
                                        .count()
                                > 1
                        ? found
                        : reach.rounded(found);
                Share share = Share.of(marks.stream().filter(mark -> reach.admits(value, mark.path())));
                bounds.put(
                        reach, new FoundLimit(value, reach.phrase(value), "links", share, FoundLimit.Evidence.SAMPLE));
            });
        }
        return bounds;
    }

    private Map<Reach, FoundLimit> confirmed(List<CaseGrade> marks, Prober prober) {
        Map<Reach, FoundLimit> sampled = sampled(marks);
        Map<Reach, Attack> attacks = new EnumMap<>(Reach.class);
        Map<Attack, String> groups = new LinkedHashMap<>();
        sampled.forEach((reach, bound) -> {
            Attack attack = confirmation(reach, bound.value(), marks);
            attacks.put(reach, attack);
            groups.put(attack, marks.get(0).graded().group());
        });
        Attack.runAll(groups, prober);
        Map<Reach, FoundLimit> bounds = new EnumMap<>(Reach.class);
        attacks.forEach((reach, attack) -> attack.result().ifPresent(bound -> bounds.put(reach, bound)));
        return bounds;
    }

    /** It tries only limits that leave some of the sample inside, so that fresh links can be found at each. */
    private Confirmation confirmation(Reach reach, double start, List<CaseGrade> marks) {
        LinkDraw links = draw.orElseThrow();
        Dice dice = new Dice(links.seed(), reach.name().hashCode());
        DoubleUnaryOperator inward = limit -> limit - reach.outward() * STEP * Math.abs(limit);
        List<Double> values = DoubleStream.iterate(start, limit -> reach.rounded(inward.applyAsDouble(limit)))
                .limit(40)
                .takeWhile(limit -> marks.stream()
                                .filter(mark -> reach.admits(limit, mark.path()))
                                .count()
                        >= 10)
                .distinct()
                .boxed()
                .toList();
        DoubleFunction<RadioPath> atLimit = limit -> {
            ToDoubleFunction<LinkRanges.Link> outside =
                    link -> reach.outward() * (reach.of(link.distance(), link.txHeight(), link.rxHeight()) - limit);
            double band = Math.max(STEP * Math.abs(limit), gapToTheNearest(reach, limit, marks));
            return links.fresh(dice, link -> outside.applyAsDouble(link) <= 0 && outside.applyAsDouble(link) >= -band)
                    .orElseThrow();
        };
        int count = Math.max(FEWEST_PER_LOOK, Math.min(MOST_PER_LOOK, marks.size() / 6));
        return new Confirmation(values, List.of(new Confirmation.Kind(count, atLimit)), reach::phrase, "links");
    }

    /**
     * How far inside a limit the fifth link of the sample is. Links may be sparse there, as when a row has few lengths.
     */
    private static double gapToTheNearest(Reach reach, double limit, List<CaseGrade> marks) {
        return marks.stream()
                .filter(mark -> reach.admits(limit, mark.path()))
                .mapToDouble(mark -> Math.abs(reach.of(mark.path()) - limit))
                .sorted()
                .skip(4)
                .findFirst()
                .orElseThrow();
    }
}
