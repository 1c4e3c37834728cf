package io.github.crestline.grading.cause;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.internal.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Cases that fail beside cases that pass, and what tells them apart. All of them have a path. */
public record Contrast(List<CaseGrade> failing, List<CaseGrade> passing) {
    /** Fewer misses would share something by chance. */
    private static final int FEWEST = 3;

    /** A trait is named only if chance would give it to every miss less often than this. */
    private static final double CHANCE = 0.003;

    /** A trait marks a failure of its own only if this share of the cases that have it fail. */
    private static final double TELLING = 0.5;

    /** The answers among these grades that are wrong or no number, beside those that pass. */
    public static Contrast of(List<CaseGrade> marks) {
        List<CaseGrade> paths =
                marks.stream().filter(mark -> mark.graded().link().isPresent()).toList();
        Set<CaseGrade.Status> wrong = EnumSet.of(CaseGrade.Status.WRONG, CaseGrade.Status.NOT_A_NUMBER);
        return new Contrast(
                paths.stream().filter(mark -> wrong.contains(mark.status())).toList(),
                paths.stream()
                        .filter(mark -> mark.status() == CaseGrade.Status.PASSED)
                        .toList());
    }

    /** What every failing case has, in a sentence that also says how many of the others have it. */
    public Optional<String> sentence() {
        return shared().map(this::sentenceOn);
    }

    /** The same for a trait that they are known to share. */
    public String sentenceOn(Trait trait) {
        long others = count(passing, trait);
        return Text.format(
                "All %,d failing cases have %s. Of the %,d that pass, %s.",
                failing.size(),
                trait.words(),
                passing.size(),
                others == 0 ? "none has" : Text.format(others == 1 ? "%d has" : "%,d have", others));
    }

    /** The share of the cases with a trait that fail. */
    public double shareFailing(Trait trait) {
        double misses = (double) count(failing, trait);
        return misses / (misses + (double) count(passing, trait));
    }

    /** The trait, or the two, that every failing case has and the fewest passing ones have. */
    public Optional<Trait> shared() {
        Optional<Trait> first = rarestShared();
        if (first.isEmpty()) {
            return first;
        }
        Contrast rest =
                new Contrast(failing, passing.stream().filter(first.get()::isIn).toList());
        // A second trait is worth its words only if the first leaves many passing cases unexplained.
        if (4 * rest.passing.size() < failing.size()) {
            return first;
        }
        return Optional.of(rest.rarestShared().map(first.get()::and).orElse(first.get()));
    }

    /** The trait that takes in the most failing cases while most of its cases fail, though others may fail too. */
    public Optional<Trait> mostTelling() {
        Stream<Trait> cuts = Feature.ALL.stream()
                .flatMap(feature -> Stream.of(1, -1).flatMap(side -> bestCut(feature, side).stream()));
        return Stream.concat(Feature.KINDS.stream(), cuts)
                .map(trait -> Map.entry(trait, worth(count(failing, trait), count(passing, trait))))
                .filter(scored -> scored.getValue() > 0)
                .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                .map(Map.Entry::getKey);
    }

    /** The same passing cases, beside those of the failing ones that a test keeps. */
    public Contrast where(Predicate<CaseGrade> kept) {
        return new Contrast(failing.stream().filter(kept).toList(), passing);
    }

    private Optional<Trait> rarestShared() {
        if (failing.size() < FEWEST) {
            return Optional.empty();
        }
        Stream<Trait> bounds = Feature.ALL.stream()
                .flatMap(feature -> Stream.of(1, -1).flatMap(side -> bound(feature, side).stream()));
        return Stream.concat(
                        Feature.KINDS.stream().filter(kind -> failing.stream().allMatch(kind::isIn)), bounds)
                .map(trait -> Map.entry(trait, count(passing, trait)))
                .filter(scored -> chance(scored.getValue()) < CHANCE && 2 * scored.getValue() <= passing.size())
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /** How often cases that fail at random would all be among those with a trait that so many passing ones have. */
    private double chance(long passingWith) {
        double chance = 1;
        for (int n = 1; n <= failing.size(); n++) {
            chance *= (double) (passingWith + n) / (passing.size() + n);
        }
        return chance;
    }

    /** The threshold that has every failing case above it, or below it if the side is −1. */
    private Optional<Trait> bound(Feature feature, int side) {
        double last = values(failing, feature, side).min().orElseThrow();
        OptionalDouble next =
                values(passing, feature, side).filter(value -> value < last).max();
        return next.isEmpty() ? Optional.empty() : Optional.of(feature.between(side * last, side * next.getAsDouble()));
    }

    /** The threshold beyond which the cases are worth the most as a failure of their own. */
    private Optional<Trait> bestCut(Feature feature, int side) {
        double[] misses =
                values(failing, feature, side).filter(Double::isFinite).sorted().toArray();
        double[] passes =
                values(passing, feature, side).filter(Double::isFinite).sorted().toArray();
        Optional<Trait> best = Optional.empty();
        double most = 0;
        int below = 0;
        for (int n = 0; n < misses.length; n++) {
            while (below < passes.length && passes[below] < misses[n]) {
                below++;
            }
            double worth = worth(misses.length - n, passes.length - below);
            if (worth > most && below > 0) {
                most = worth;
                double next = n > 0 && misses[n - 1] < misses[n]
                        ? Math.max(misses[n - 1], passes[below - 1])
                        : passes[below - 1];
                best = Optional.of(feature.between(side * misses[n], side * next));
            }
        }
        return best;
    }

    /** The misses that a trait takes in, less the passes that it takes in with them. */
    private static double worth(long misses, long passes) {
        return misses < FEWEST ? 0 : misses - passes * TELLING / (1 - TELLING);
    }

    private static DoubleStream values(List<CaseGrade> marks, Feature feature, int side) {
        return marks.stream().mapToDouble(mark -> side * feature.value().applyAsDouble(mark));
    }

    private static long count(List<CaseGrade> marks, Trait trait) {
        return marks.stream().filter(trait::isIn).count();
    }
}
