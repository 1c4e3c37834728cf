package io.github.crestline.grading.kit;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.draw.Dice;
import io.github.crestline.grading.draw.Shape;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A thousand paths of knife edges, of every scale and shape. Seed 0 gives the released paths. */
record WideKit(long seed) implements Kit {

    @Override
    public String name() {
        return "wide";
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // A test pins the released paths, and so the order.
    public List<Case> cases() {
        return Stream.of(Shape.values())
                .flatMap(shape -> IntStream.range(0, countOf(shape))
                        .mapToObj(n -> new Case(
                                shape.toString(),
                                Notes.caseName(shape, seed, n),
                                shape.draw(new Dice(seed, shape.ordinal(), n)))))
                .toList();
    }

    /** The reference solves every released path. The notes excuse a path of another seed that it cannot. */
    @Override
    public Rules rules(Terms terms) {
        if (terms.equation().orElse(Equation.FRESNEL) == Equation.WAVE) {
            throw new InvalidInputException("the kit wide is in Fresnel's equation; leave out --equation");
        }
        Rules rules = Standards.forEdges(terms);
        return seed == 0
                ? rules
                : new Rules(rules.against(), rules.standard().excusing(), rules.equation(), rules.allowance());
    }

    @Override
    public String readme() {
        return Notes.ofEdges(Notes.options(name(), seed), Kit.super.readme());
    }

    @Override
    public Kit seeded(long other) {
        return new WideKit(other);
    }

    @Override
    public List<Case> pose(String group, String name, RadioPath path) {
        return Shape.isInRange(path) ? Kit.super.pose(group, name, path) : List.of();
    }

    private static int countOf(Shape shape) {
        return switch (shape) {
            case OPEN -> 20;
            case LONG_ROWS -> 60;
            case CLOSE_PAIRS, BESIDE_A_MAST, TIES, DEEP_SHADOWS -> 90;
            case SINGLE, SEVERAL, MOUNTAINS, SEA_ROWS -> 140;
        };
    }
}
