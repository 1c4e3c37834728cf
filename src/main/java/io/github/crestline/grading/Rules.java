package io.github.crestline.grading;

import io.github.crestline.path.Equation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How cases are graded.
 *
 * @param against the standard's name
 * @param equation what the standard solves, if it solves any
 * @param exceptions the groups that have an allowance of their own
 * @param needsPhase whether the allowance is in W where decibels are usual, and so is a slip unless answers are complex
 */
public record Rules(
        String against,
        Standard standard,
        Optional<Equation> equation,
        Allowance allowance,
        Map<String, Allowance> exceptions,
        Purpose purpose,
        boolean needsPhase) {
    /** Every answer must be within one allowance of a standard. */
    public Rules(String against, Standard standard, Optional<Equation> equation, Allowance allowance) {
        this(against, standard, equation, allowance, Map.of(), Purpose.VERIFY, false);
    }

    /** The same rules, with another allowance for one group. */
    public Rules except(String group, Allowance own) {
        Map<String, Allowance> all = new LinkedHashMap<>(exceptions);
        all.put(group, own);
        return new Rules(against, standard, equation, allowance, all, purpose, needsPhase);
    }

    /** The same rules, for a run of another purpose. */
    public Rules serving(Purpose other) {
        return new Rules(against, standard, equation, allowance, exceptions, other, needsPhase);
    }

    /** The same rules, for cases whose usual allowance is this one. */
    public Rules whereUsualIs(Allowance usual) {
        return new Rules(
                against,
                standard,
                equation,
                allowance,
                exceptions,
                purpose,
                usual.inDecibels() && !allowance.inDecibels());
    }

    /** What a case is allowed. */
    public Allowance allowanceOf(Case graded) {
        return exceptions.getOrDefault(graded.group(), allowance);
    }

    /** All that they allow, for answers with or without a phase. */
    public String inFull(boolean hasPhase) {
        return allowance.inFull(hasPhase)
                + exceptions.entrySet().stream()
                        .map(own -> ", or " + own.getValue() + " in the group " + own.getKey())
                        .collect(Collectors.joining());
    }
}
