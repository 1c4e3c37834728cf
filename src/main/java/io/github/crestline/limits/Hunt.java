package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Disk;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Hunts for a miss just inside a limit that allows none. A third of each round is drawn afresh, and the rest is bred
 * from the worst paths so far. A miss moves the limit.
 */
final class Hunt implements Attack {

    private static final int PARENTS = 15;

    /** A hunt ends when its limit has stood for so many rounds. */
    private static final int QUIET_ROUNDS = 8;

    /** A path a little outside the limit is a good parent, since its neighbours are inside. */
    private static final double NEAR = 0.9;

    private record Tried(Recipe recipe, CaseGrade mark) {}

    private final KitFamily family;
    private final Quantity quantity;
    private final Dice dice;

    /** The grades of the family, to which each of its hunts adds. */
    private final List<CaseGrade> shared;

    private final List<Tried> tried = new ArrayList<>();
    private List<Recipe> asked = List.of();
    private double limit = Double.NaN;
    private int quiet;

    Hunt(KitFamily family, Quantity quantity, List<CaseGrade> shared, long seed) {
        this.family = family;
        this.quantity = quantity;
        this.shared = shared;
        dice = new Dice(seed, family.name().hashCode(), quantity.name().hashCode());
    }

    @Override
    public List<RadioPath> propose() {
        OptionalDouble now = new FamilySample(family, shared).limit(quantity);
        quiet = now.equals(OptionalDouble.of(limit)) ? quiet + 1 : 0;
        limit = now.orElse(Double.NaN);
        if (now.isEmpty() || quiet >= QUIET_ROUNDS) {
            return List.of();
        }
        List<Recipe> parents = parents();
        Stream<Recipe> known = tried.isEmpty() && quantity == Quantity.ANGLE ? hardRows() : Stream.empty();
        asked = Stream.concat(
                        known,
                        Stream.generate(() -> parents.isEmpty() || dice.chance(1.0 / 3)
                                ? fresh()
                                : dice.oneOf(parents).mutated(dice)))
                .limit(quantity == Quantity.ANGLE ? 400 : 150)
                .toList();
        return asked.parallelStream().map(Recipe::path).toList();
    }

    @Override
    public void learn(List<CaseGrade> marks) {
        shared.addAll(marks);
        IntStream.range(0, marks.size()).forEach(n -> tried.add(new Tried(asked.get(n), marks.get(n))));
    }

    @Override
    public Optional<FoundLimit> result() {
        return new FamilySample(family, shared)
                .limit(quantity).stream()
                        .mapToObj(value -> {
                            Share share = Share.of(tried.stream()
                                    .map(Tried::mark)
                                    .filter(mark -> quantity.admits(value, mark.path())));
                            return new FoundLimit(
                                    value, quantity.phrase(value), "paths", share, FoundLimit.Evidence.SEARCH);
                        })
                        .findFirst();
    }

    /**
     * The worst paths inside the limit, those whose error is the most surprising for their depth, and the worst of each
     * step.
     */
    private List<Recipe> parents() {
        record Scored(Recipe recipe, double severity, double depth, double step) {}
        List<Scored> near = tried.stream()
                .map(each -> new Scored(
                        each.recipe(),
                        Math.min(1.2, each.mark().severity()),
                        limit == 0 ? 1 : quantity.depthInside(limit, each.mark().path()),
                        quantity.stepOf(each.mark().path())))
                .filter(each -> each.depth() >= NEAR)
                .toList();
        Stream<Scored> worst = near.stream()
                .filter(each -> each.depth() >= 1)
                .sorted(Comparator.comparingDouble(each -> -each.severity()))
                .limit(PARENTS);
        Stream<Scored> surprising = near.stream()
                .sorted(Comparator.comparingDouble(each -> -each.severity() * Math.pow(Math.min(each.depth(), 1.5), 2)))
                .limit(PARENTS);
        // A narrow peak far inside the limit shows at first only as the worst path of its own step.
        Stream<Scored> ofEachStep = Indexed.byKey(near, Scored::step).values().stream()
                .map(alike -> Collections.max(alike, Comparator.comparingDouble(Scored::severity)));
        return Stream.of(worst, surprising, ofEachStep)
                .flatMap(Function.identity())
                .map(Scored::recipe)
                .toList();
    }

    /** Most are close to the limit, and some are anywhere inside it. */
    private Recipe fresh() {
        Recipe any =
                Recipe.drawn(family, dice.scale(Recipe.LEAST_ANGLE, Recipe.MOST_ANGLE), Recipe.anyRatio(dice), dice);
        double depth = 1.0001 * (dice.chance(0.7) ? dice.scale(1, 1.3) : dice.scale(1, 4));
        int crests = dice.chance(0.5) ? any.crests() : dice.whole(family.fewestCrests(), family.mostCrests());
        return switch (quantity) {
            case ANGLE -> any.with(crests, limit * depth, any.ratio());
            case CRESTS -> any.with((int) Math.round(limit / depth), any.angle(), any.ratio());
            case CLEARANCE -> {
                // U grows in proportion to the angle.
                Recipe longer = any.with(crests, any.angle(), any.ratio());
                yield limit == 0
                        ? longer
                        : longer.with(crests, any.angle() * depth * limit / quantity.of(longer.path()), any.ratio());
            }
        };
    }

    /**
     * Where long searches found the paper's model or free space at its worst. A short one would seldom come upon them.
     */
    private Stream<Recipe> hardRows() {
        return Disk.resource(Hunt.class, "hard-rows.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(row -> new Recipe(
                        family,
                        RowFamily.valueOf(row[0]),
                        Integer.parseInt(row[1]),
                        Double.parseDouble(row[2]),
                        Double.parseDouble(row[3]),
                        Long.parseLong(row[4])))
                .filter(recipe -> family.rows().contains(recipe.row()));
    }
}
