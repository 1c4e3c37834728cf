package io.github.crestline.grading.kit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.limits.FamilySurvey;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.LimitCases;
import io.github.crestline.limits.Survey;
import java.util.List;
import java.util.stream.Stream;

/**
 * Paths of several families on both sides of the paper's limits, from which a model's own limits are found. They are
 * fixed, and the seed is that of the search.
 */
record LimitsKit(long seed) implements Kit {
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

    /** In a shadow any weak field is within 0.1 of the exact one, so it is judged in decibels, at 1 dB for each 0.1. */
    @Override
    public Rules rules(Terms terms) {
        Rules rules = Standards.describing(
                name(), Purpose.FIND_LIMITS, terms, Allowance.inField(0.1), /* mindsRange= */ false);
        Allowance allowance = rules.allowance();
        return allowance.inDecibels() || rules.purpose() != Purpose.FIND_LIMITS
                ? rules
                : rules.except(
                        KitFamily.SHADOWED.toString(),
                        Allowance.inLevel(Math.max(1e-4, Math.min(1000, 10 * allowance.amount()))));
    }

    @Override
    public Kit seeded(long other) {
        return new LimitsKit(other);
    }

    @Override
    public Survey survey() {
        return new FamilySurvey(seed);
    }

    @Override
    public String readme() {
        return Notes.ofEdges(" --kit " + name(), Kit.super.readme());
    }
}
