package io.github.crestline.grading.kit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.Purpose;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Terms;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.limits.Survey;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The kit {@code limits} on a user's own cases of knife edges. They are judged in decibels, as some may be in a shadow.
 */
public record OwnLimits(Kit own) implements Kit {

    /** Refuses a folder of any other kind. */
    public OwnLimits {
        if (!own.cases().stream().allMatch(Case::isOfEdges)) {
            throw new InvalidInputException(
                    "limits are found on knife edges, and these cases have a continuous sea or a beam; leave"
                            + " out --kit limits");
        }
    }

    @Override
    public String name() {
        return Kits.LIMITS.name();
    }

    @Override
    public List<Case> cases() {
        return own.cases();
    }

    @Override
    public Rules rules(Terms terms) {
        return Standards.describing(name(), Purpose.FIND_LIMITS, terms, Allowance.inLevel(1), /* mindsRange= */ true);
    }

    @Override
    public Map<String, String> tables(List<Case> some) {
        return own.tables(some);
    }

    @Override
    public String readme() {
        return own.readme();
    }

    @Override
    public Map<String, String> groups() {
        return own.groups();
    }

    @Override
    public Optional<Path> place() {
        return own.place();
    }

    @Override
    public Survey survey() {
        return own.survey();
    }
}
