package io.github.crestline.grading.search;

import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.Sketch;
import io.github.crestline.internal.math.Digits;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.RadioPath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Paths that are like a given one and simpler. Each is a few random moves away, so that one batch can go a long way.
 */
public final class Simpler {

    private static final int MOST_PATHS = 250;

    /** Long rows are slow to solve, so a batch has fewer of them. */
    private static final int MOST_EDGES = 4000;

    private static final int FEWEST_PATHS = 30;

    private final Dice dice;

    /** The moves of one seed. */
    public Simpler(long seed) {
        dice = new Dice(seed);
    }

    /** Other paths each time, with the simplest first. */
    public List<RadioPath> than(RadioPath path) {
        Complexity before = Complexity.of(path);
        Sketch start = Sketch.of(path);
        int wanted = Math.max(FEWEST_PATHS, Math.min(MOST_PATHS, MOST_EDGES / (start.edges() + 1)));
        Map<RadioPath, Complexity> found = new LinkedHashMap<>();
        for (int tries = 0; tries < 20 * wanted && found.size() < wanted; tries++) {
            moved(start).path().ifPresent(other -> {
                Complexity after = Complexity.of(other);
                if (after.compareTo(before) < 0) {
                    found.put(other, after);
                }
            });
        }
        return Complexity.sorted(List.copyOf(found.keySet()), each -> found.getOrDefault(each, before));
    }

    private Sketch moved(Sketch start) {
        Sketch sketch = start.edges() > 0 && dice.chance(0.5) ? withFewerEdges(start) : start;
        int reshapings = dice.oneOf(List.of(0, 0, 1, 1, 2, 3));
        for (int n = 0; n < reshapings; n++) {
            sketch = reshaped(sketch);
        }
        return rounded(sketch.rounded(9));
    }

    /** As often a few tops are dropped as a few are kept. */
    private Sketch withFewerEdges(Sketch sketch) {
        int edges = sketch.edges();
        int few = dice.count(1, edges);
        int kept = dice.chance(0.5) ? edges - few : few - 1;
        int first = dice.whole(1, kept + 1);
        int run = dice.whole(1, edges - kept + 1);
        return switch (dice.whole(1, 4)) {
            case 1 -> sketch.keeping(top -> top < first || top >= first + edges - kept);
            case 2 -> sketch.keeping(top -> top >= run && top < run + kept);
            case 3 ->
                keepingLeast(sketch, kept, top -> sketch.depth(top, 0, sketch.last()) / sketch.unitOfClearance(top));
            default -> keepingLeast(sketch, kept, top -> dice.between(0, 1));
        };
    }

    private static Sketch keepingLeast(Sketch sketch, int kept, IntToDoubleFunction rank) {
        double[] ranks = Indexed.values(sketch.edges(), m -> rank.applyAsDouble(m + 1));
        Set<Integer> tops = IntStream.range(0, ranks.length)
                .boxed()
                .sorted(Comparator.comparingDouble(m -> ranks[m]))
                .limit(kept)
                .collect(Collectors.toSet());
        return sketch.keeping(top -> tops.contains(top - 1));
    }

    /** The first four moves keep W as it is. */
    private Sketch reshaped(Sketch sketch) {
        double distance = sketch.distance();
        double lowest = IntStream.rangeClosed(0, sketch.last())
                .mapToDouble(sketch::height)
                .min()
                .orElseThrow();
        double top = sketch.height(dice.whole(0, sketch.last()));
        double gap = rounder(distance / sketch.last());
        return switch (dice.whole(1, 8)) {
            case 1 ->
                sketch.scaled(dice.chance(0.5) ? Complexity.USUAL_WAVELENGTH : rounder(sketch.wavelength()), distance);
            case 2 ->
                sketch.scaled(sketch.wavelength(), dice.chance(0.5) ? Complexity.USUAL_DISTANCE : rounder(distance));
            case 3 -> sketch.raised(dice.chance(0.7) ? -lowest : -top);
            case 4 -> sketch.tilted((sketch.height(0) - sketch.height(sketch.last())) / distance);
            case 5 -> sketch.withPlaces(point -> point * gap);
            case 6 -> sketch.withHeights(point -> sketch.isAntenna(point) ? sketch.height(point) : top);
            case 7 -> sketch.withHeights(point -> sketch.isAntenna(point) ? sketch.height(point) : 0);
            default -> sketch.withHeights(point -> sketch.isAntenna(point) ? top : sketch.height(point));
        };
    }

    /** All numbers go onto one grid, or some of them lose digits. */
    private Sketch rounded(Sketch sketch) {
        if (dice.chance(0.5)) {
            return sketch.withRoundPlaces(dice.count(1, 7))
                    .withRoundHeights(dice.count(1, 6) - dice.whole(0, 1))
                    .withWavelength(dice.chance(0.7) ? rounder(sketch.wavelength()) : sketch.wavelength());
        }
        double share = dice.oneOf(List.of(0.0, 0.15, 0.3, 0.6, 1.0));
        DoubleUnaryOperator perhaps = value -> dice.chance(share) ? rounder(value) : value;
        return sketch.withPlaces(point -> perhaps.applyAsDouble(sketch.x(point)))
                .withHeights(point -> dice.chance(share / 8) ? 0 : perhaps.applyAsDouble(sketch.height(point)))
                .withWavelength(perhaps.applyAsDouble(sketch.wavelength()));
    }

    /** It rounds either way, as a failure may need the value on one side of a threshold. */
    private double rounder(double value) {
        int digits = dice.count(1, Math.max(1, Math.min(6, Digits.count(value) - 1)));
        return Digits.kept(
                value, digits, dice.oneOf(List.of(RoundingMode.UP, RoundingMode.DOWN, RoundingMode.HALF_EVEN)));
    }
}
