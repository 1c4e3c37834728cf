package io.github.crestline.grading;

import io.github.crestline.internal.math.Indexed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One model's answers, by the cases that they name. */
public final class Answers {
    private final Map<String, List<Answer>> byKey;

    /** These answers, in any order. */
    public Answers(List<Answer> all) {
        byKey = Indexed.byKey(all, answer -> Answer.keyOf(answer.name()));
    }

    /** Every answer that was given under a case's name. */
    public List<Answer> to(Case asked) {
        return byKey.getOrDefault(asked.key(), List.of());
    }

    /** The answers that name none of these cases, name by name. */
    List<List<Answer>> outside(List<Case> cases) {
        Map<String, List<Answer>> others = new LinkedHashMap<>(byKey);
        cases.forEach(each -> others.remove(each.key()));
        return List.copyOf(others.values());
    }
}
