package io.github.crestline.limits;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The limits of a model on each family of the kit {@code limits} that it was graded on. The seed is that of the search.
 */
public record FamilySurvey(long seed) implements Survey {

    private record Searched(Map<Quantity, FoundLimit> bounds, List<CaseGrade> probes) {}

    @Override
    public OnFamilies sample(Grades grades) {
        List<FamilyLimits> found = new ArrayList<>();
        byFamily(grades.marks())
                .forEach((family, marks) -> found.add(new FamilyLimits(
                        family,
                        marks,
                        List.of(),
                        new FamilySample(family, marks).bounds(),
                        new FamilySample(family, Yardstick.ofFreeSpace(marks)).bounds())));
        return new OnFamilies(found);
    }

    @Override
    public OnFamilies search(Grades grades, Prober model, Prober freeSpace) {
        Map<KitFamily, List<CaseGrade>> families = byFamily(grades.marks());
        Function<KitFamily, Searched> own = attacked(families, model);
        Function<KitFamily, Searched> free = attacked(byFamily(Yardstick.ofFreeSpace(grades.marks())), freeSpace);
        List<FamilyLimits> found = new ArrayList<>();
        families.forEach((family, marks) -> {
            Searched searched = own.apply(family);
            found.add(new FamilyLimits(
                    family,
                    marks,
                    searched.probes(),
                    searched.bounds(),
                    free.apply(family).bounds()));
        });
        return new OnFamilies(found);
    }

    /** Leaves out what the standard could not solve. */
    private static Map<KitFamily, List<CaseGrade>> byFamily(List<CaseGrade> marks) {
        Map<String, List<CaseGrade>> groups = Indexed.byKey(
                marks.stream()
                        .filter(mark -> mark.expected().value().isPresent())
                        .toList(),
                mark -> mark.graded().group());
        Map<KitFamily, List<CaseGrade>> families = new EnumMap<>(KitFamily.class);
        Stream.of(KitFamily.values())
                .filter(family -> groups.containsKey(family.toString()))
                .forEach(family -> families.put(family, groups.get(family.toString())));
        return families;
    }

    /** Runs every attack, and gives the result on any family. */
    private Function<KitFamily, Searched> attacked(Map<KitFamily, List<CaseGrade>> families, Prober prober) {
        Map<Attack, String> groups = new LinkedHashMap<>();
        Map<KitFamily, Supplier<Searched>> results = new EnumMap<>(KitFamily.class);
        families.forEach((family, marks) -> {
            List<CaseGrade> shared = new ArrayList<>(marks);
            Map<Quantity, Attack> attacks = new EnumMap<>(Quantity.class);
            for (Quantity quantity : family.quantities()) {
                Attack attack = family.isRandomSea() ? onSeas(family, marks) : new Hunt(family, quantity, shared, seed);
                attacks.put(quantity, attack);
                groups.put(attack, family.toString());
            }
            results.put(family, () -> {
                Map<Quantity, FoundLimit> bounds = new EnumMap<>(Quantity.class);
                attacks.forEach((quantity, attack) -> attack.result().ifPresent(bound -> bounds.put(quantity, bound)));
                return new Searched(bounds, shared.subList(marks.size(), shared.size()));
            });
        });
        Attack.runAll(groups, prober);
        return family -> Objects.requireNonNull(results.get(family)).get();
    }

    /** The share must hold for equal antennas, for either one the higher, and a little above the limit too. */
    private Confirmation onSeas(KitFamily family, List<CaseGrade> marks) {
        Dice dice = new Dice(seed, family.name().hashCode());
        double start = new FamilySample(family, marks).limit(Quantity.ANGLE).orElse(Double.POSITIVE_INFINITY);
        BiFunction<Double, Double, RadioPath> sea =
                (angle, ratio) -> Recipe.drawn(family, Math.min(Recipe.MOST_ANGLE, 1.0001 * angle), ratio, dice)
                        .path();
        return new Confirmation(
                Quantity.ANGLE.steps().stream().filter(step -> step >= start).toList(),
                List.of(
                        new Confirmation.Kind(400, angle -> sea.apply(angle, 1.0)),
                        new Confirmation.Kind(150, angle -> sea.apply(angle, dice.scale(1, 10))),
                        new Confirmation.Kind(150, angle -> sea.apply(angle, dice.scale(0.1, 1))),
                        new Confirmation.Kind(150, angle -> sea.apply(angle * dice.scale(1, 1.5), 1.0))),
                Quantity.ANGLE::phrase,
                "seas");
    }
}
