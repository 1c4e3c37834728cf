package io.github.crestline.grading;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A model's own earlier answers, as the standard. All that they hold of the field is compared.
 *
 * @param name what a report calls them
 */
public record Baseline(String name, List<Answer> earlier) {
    /** A thousandth of the field, which is about 0.01 dB. */
    private static final Allowance OF_FIELDS = Allowance.inField(1e-3).orShareOfWeakField(1e-3);

    private static final Allowance OF_LEVELS = Allowance.inLevel(0.01);

    /** Whether every answer has a phase. */
    public boolean hasPhase() {
        return earlier.stream().allMatch(Answer::hasPhase);
    }

    /** The rules by which new answers are held to these. One that was no number must stay as it was. */
    public Rules rules(Optional<Allowance> tolerance) {
        Answers answers = new Answers(earlier);
        Standard standard = graded -> answers.to(graded).isEmpty()
                ? Expected.none(Expected.Source.NOBODY, "the baseline has no such case")
                : Expected.of(Expected.Source.BASELINE, answers.to(graded).get(0));
        Allowance usual = hasPhase() ? OF_FIELDS : OF_LEVELS;
        Allowance allowance = tolerance.orElse(usual);
        if (!hasPhase() && !allowance.inDecibels()) {
            throw allowance.lackOfUnit();
        }
        return new Rules(name, standard, Optional.empty(), hasPhase() ? allowance.withPhase() : allowance);
    }

    /** Its cases and the required ones. Any that is known keeps its group and its path. */
    public List<Case> cases(List<Case> known, List<Case> required) {
        Map<String, Case> byKey = new LinkedHashMap<>();
        earlier.forEach(answer -> byKey.put(Answer.keyOf(answer.name()), new Case("cases", answer.name())));
        known.forEach(each -> byKey.replace(each.key(), each));
        required.forEach(each -> byKey.put(each.key(), each));
        return List.copyOf(byKey.values());
    }
}
