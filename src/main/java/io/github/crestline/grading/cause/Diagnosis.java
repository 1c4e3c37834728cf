package io.github.crestline.grading.cause;

import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.Grades;
import io.github.crestline.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What can be said of a model's misses. A cause is named only if undoing it mends them.
 *
 * @param cause the slips that do, in sentences
 * @param pattern what the failing cases share, if no cause is known
 * @param explains whether the cause mends one of those very misses
 */
public record Diagnosis(Optional<String> cause, Optional<String> pattern, Predicate<CaseGrade> explains) {
    /** Of a run that has no wrong answers to explain. */
    public static final Diagnosis NONE = new Diagnosis(Optional.empty(), Optional.empty(), miss -> false);

    /** The diagnosis of one model's grades. It may solve each miss again for every slip, so it is worth keeping. */
    public static Diagnosis of(Grades grades) {
        List<CaseGrade> marks = grades.marks().stream()
                .filter(mark -> mark.error().isPresent() && mark.expected().source() != Expected.Source.TWIN)
                .toList();
        long misses = marks.stream().filter(CaseGrade::isMiss).count();
        List<String> causes = new ArrayList<>();
        Set<CaseGrade> explained = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Slip slip : misses == 0 ? List.<Slip>of() : slipsOf(marks)) {
            if (explained.size() == misses) {
                break;
            }
            Set<CaseGrade> mended = slip.mended(marks);
            if (2 * mended.stream().filter(explained::contains).count() < mended.size()) {
                explained.addAll(mended);
                causes.add(slip.advice()
                        + (mended.size() == misses
                                ? ""
                                : Text.format(" That accounts for %,d of the %,d misses.", mended.size(), misses)));
            }
        }
        return causes.isEmpty()
                ? new Diagnosis(Optional.empty(), Contrast.of(grades.marks()).sentence(), miss -> false)
                : new Diagnosis(Optional.of(String.join(" ", causes)), Optional.empty(), explained::contains);
    }

    /** The cause or the pattern, as a paragraph. */
    public Optional<String> text() {
        return cause.map(words -> "Likely cause: " + words).or(() -> pattern);
    }

    private static List<Slip> slipsOf(List<CaseGrade> marks) {
        List<Slip> slips = new ArrayList<>(Slips.OF_CONVENTION);
        if (marks.stream().allMatch(mark -> mark.expected().source() == Expected.Source.MODEL)) {
            slips.addAll(Slips.OF_PATH);
            slips.addAll(Slips.fittedTo(marks));
            slips.add(Slips.OF_PHASE);
        }
        return slips;
    }
}
