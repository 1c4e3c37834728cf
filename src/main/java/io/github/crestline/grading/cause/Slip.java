package io.github.crestline.grading.cause;

import io.github.crestline.grading.CaseGrade;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * A known way of being wrong, as the field that a program which makes it would give.
 *
 * @param applies the cases that it changes
 */
record Slip(String advice, Predicate<CaseGrade> applies, Function<CaseGrade, Complex> field) {
    /** A program with errors of its own cannot be mended whole. A miss then counts if it shrinks so many times. */
    private static final double SHRINKS = 10;

    /** Among fewer misses, some slip would shrink most of them by chance, so each must be mended whole. */
    static final int FEWEST_MISSES = 6;

    /** In dB. No slip shrinks an error of this size by chance. */
    private static final double GROSS = 40;

    /** A slip that changes every case. */
    Slip(String advice, Function<CaseGrade, Complex> field) {
        this(advice, mark -> true, field);
    }

    /** A slip that turns W into something else. */
    static Slip of(String advice, UnaryOperator<Complex> change) {
        return new Slip(advice, mark -> change.apply(mark.expectedField()));
    }

    /**
     * Undoes the slip, and gives the misses that this mends. There are none unless it mends most of those to which it
     * applies, and far more than it spoils.
     */
    Set<CaseGrade> mended(List<CaseGrade> marks) {
        List<CaseGrade> tried = marks.stream().filter(applies).toList();
        List<CaseGrade> misses = tried.stream().filter(CaseGrade::isMiss).toList();
        boolean areMany = misses.size() >= FEWEST_MISSES;
        Set<CaseGrade> mended = Collections.newSetFromMap(new IdentityHashMap<>());
        misses.stream().filter(miss -> mends(miss, areMany)).forEach(mended::add);
        if (2 * mended.size() <= misses.size()) {
            return Set.of();
        }
        long spoiled = tried.stream()
                .filter(mark -> !mark.isMiss() && undone(mark).isMiss())
                .count();
        return SHRINKS * spoiled < mended.size() ? mended : Set.of();
    }

    private boolean mends(CaseGrade miss, boolean inPart) {
        CaseGrade undone = undone(miss);
        // An answer of 0 is near every weak field, and follows none.
        boolean follows = SHRINKS / 2 * undone.errorInField().orElseThrow()
                < undone.expectedField().abs();
        boolean shrinks = SHRINKS * undone.error().orElseThrow() < miss.error().orElseThrow();
        boolean isGross = Math.abs(miss.excess(true).orElseThrow()) > GROSS;
        return follows && (!undone.isMiss() || (shrinks && (inPart || isGross)));
    }

    private CaseGrade undone(CaseGrade mark) {
        return mark.expecting(field.apply(mark));
    }
}
