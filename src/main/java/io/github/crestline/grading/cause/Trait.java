package io.github.crestline.grading.cause;

import io.github.crestline.grading.CaseGrade;
import java.util.function.Predicate;

/**
 * Something that a case has or lacks.
 *
 * @param words what follows "have", such as "over 128 edges"
 */
public record Trait(String words, Predicate<CaseGrade> test) {
    /** Whether a graded case has it. */
    public boolean isIn(CaseGrade mark) {
        return test.test(mark);
    }

    /** Both traits at once. */
    Trait and(Trait other) {
        return new Trait(words + " and " + other.words, test.and(other.test));
    }
}
