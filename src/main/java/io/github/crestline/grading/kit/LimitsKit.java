package io.github.crestline.grading.kit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.LimitCases;
import java.util.List;
import java.util.stream.Stream;

/** Paths of several families on both sides of the paper's limits, from which a model's own limits are found. */
final class LimitsKit implements Kit {
    @Override
    public String name() {
        return "limits";
    }

    @Override
    public List<Case> cases() {
        return Stream.of(KitFamily.values())
                .map(LimitCases::of)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.describing(name(), Purpose.FIND_LIMITS, terms, Allowance.inField(0.1));
    }

    @Override
    public String readme() {
        return Notes.ofEdges(" --kit " + name(), Kit.super.readme());
    }
}
