package io.github.crestline.grading.kit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Paths on which a cheap model is held to the {@linkplain Law laws}, in decibels. Seed 0 gives the released paths. */
record LawsKit(long seed) implements Kit {

    /** It is far above rounding, and covers a model that measures true lengths on the tilted path. */
    private static final Allowance USUAL = Allowance.inLevel(0.1);

    /** ITU-R's formula for one edge leaves out the ripple above 0 dB, which reaches 1.4 dB. */
    private static final Allowance OF_ONE_EDGE = Allowance.inLevel(1.5);

    private static final int PATHS_PER_LAW = 100;

    /** A path that rises to its edge, on which a public code of Bullington's method is 16 dB wrong. */
    private static final Case RISING = new Case(
            Law.ONE_EDGE.toString(),
            "one-edge-rising",
            new RadioPath(0.3, 10_000, 10, 100, Screens.of(new double[] {5000}, new double[] {90})));

    @Override
    public String name() {
        return "laws";
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // A test pins the released paths, and so the order.
    public List<Case> cases() {
        Stream<Case> drawn = Stream.of(Law.values())
                .flatMap(law -> IntStream.range(0, PATHS_PER_LAW)
                        .boxed()
                        .flatMap(n -> pose(
                                law.toString(),
                                Notes.caseName(law, seed, n),
                                law.draw(new Dice(seed, -1, law.ordinal(), n)))
                                .stream()));
        return Stream.concat(drawn, Stream.of(RISING)).distinct().toList();
    }

    @Override
    public Rules rules(Terms terms) {
        if (terms.against().isPresent() || terms.equation().isPresent()) {
            throw new InvalidInputException("the kit laws holds a model to the laws, and to no solver; leave out "
                    + (terms.against().isPresent() ? "--against" : "--equation"));
        }
        Allowance allowance = terms.tolerance().orElse(USUAL);
        if (!allowance.inDecibels()) {
            throw allowance.lackOfUnit();
        }
        Rules rules = new Rules("the laws", new LawsStandard(), Optional.empty(), allowance);
        return terms.tolerance().isPresent() ? rules : rules.except(Law.ONE_EDGE.toString(), OF_ONE_EDGE);
    }

    @Override
    public String readme() {
        return Notes.ofEdges(Notes.options(name(), seed), Kit.super.readme());
    }

    @Override
    public Map<String, String> groups() {
        Map<String, String> groups = new LinkedHashMap<>();
        Stream.of(Law.values()).forEach(law -> groups.put(law.toString(), law.statement()));
        return groups;
    }

    @Override
    public Kit seeded(long other) {
        return new LawsKit(other);
    }

    @Override
    public List<Case> pose(String group, String name, RadioPath path) {
        Law law = Law.ofGroup(group).orElseThrow();
        if (!law.appliesTo(path)) {
            return List.of();
        }
        Case own = new Case(group, name, path);
        return law == Law.ONE_EDGE
                ? List.of(LawsStandard.YARDSTICK, own)
                : law.twinOf(path)
                        .map(twin -> List.of(own, new Case(group, name + "-twin", twin).asTwinOf(own)))
                        .orElse(List.of(own));
    }

    /** An answer that is no number breaks the first law, in whatever group it is. */
    @Override
    public Optional<String> lawBrokenBy(CaseGrade miss) {
        if (miss.expected().source() == Expected.Source.BASELINE) {
            return Optional.empty();
        }
        return switch (miss.status()) {
            case NOT_A_NUMBER -> Optional.of(Law.FINITE.statement());
            case WRONG -> Law.ofGroup(miss.graded().group()).map(Law::statement);
            default -> Optional.empty();
        };
    }
}
