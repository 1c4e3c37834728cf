package io.github.crestline.grading.search;

import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Verdict;
import io.github.crestline.grading.cause.Contrast;
import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.cause.Trait;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.internal.math.Indexed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Misses that seem to be one bug.
 *
 * @param contrast those misses, beside the cases that pass the same test
 * @param others the traits that mark the other failures of that test, which a shrunk path must not take on
 */
record Failure(Contrast contrast, List<Trait> others) {

    /** No reader wants more at once. */
    private static final int MOST = 6;

    /**
     * A trait marks a failure of its own if this share of the cases that have it fail. One that all the misses share
     * needs half of that.
     */
    private static final double PURE = 0.7;

    private record Kind(CaseGrade.Status status, Optional<String> law) {}

    /** The failures among some grades, with the largest first. */
    static List<Failure> among(Verdict verdict, Kit kit, Diagnosis diagnosis) {
        Grades grades = verdict.first();
        List<CaseGrade> paths = grades.marks().stream()
                .filter(mark -> mark.graded().link().isPresent())
                .toList();
        List<CaseGrade> misses = paths.stream()
                .filter(verdict::isFailedBy)
                .filter(Failure::isTheModels)
                .toList();
        List<Failure> failures = new ArrayList<>();
        Indexed.byKey(misses, miss -> new Kind(miss.status(), kit.lawBrokenBy(miss)))
                .forEach((kind, same) -> {
                    boolean isOfOneGroup = kind.law().isPresent() && kind.status() == CaseGrade.Status.WRONG;
                    List<CaseGrade> passing = paths.stream()
                            .filter(mark -> mark.status() == CaseGrade.Status.PASSED)
                            .filter(mark -> !isOfOneGroup
                                    || isSameTest(mark.graded(), same.get(0).graded()))
                            .toList();
                    Contrast contrast = new Contrast(same, passing);
                    boolean hasOneCause = same.stream().allMatch(diagnosis.explains());
                    failures.addAll(
                            hasOneCause || isOfOneGroup ? List.of(new Failure(contrast, List.of())) : split(contrast));
                });
        return failures.stream()
                .sorted(Comparator.comparingInt(
                        failure -> -failure.contrast.failing().size()))
                .limit(MOST)
                .toList();
    }

    /** The miss to start shrinking from. One that barely misses would leave no room to round its numbers. */
    CaseGrade simplest() {
        List<CaseGrade> clear = contrast.failing().stream()
                .filter(miss -> miss.severity() >= clearSeverity())
                .toList();
        return Complexity.sorted(clear, miss -> Complexity.of(miss.graded())).get(0);
    }

    /** Whether a miss on another path is still this failure, and as plain to see. */
    boolean isShownBy(CaseGrade miss, CaseGrade before) {
        return miss.status() == before.status()
                && miss.severity() >= clearSeverity()
                && others.stream().noneMatch(trait -> trait.isIn(miss) && !trait.isIn(before));
    }

    /** Three times the tolerance, unless the failure is never twice as bad as that. */
    private double clearSeverity() {
        return Math.min(
                3,
                contrast.failing().stream()
                                .mapToDouble(CaseGrade::severity)
                                .max()
                                .orElseThrow()
                        / 2);
    }

    private static boolean isTheModels(CaseGrade miss) {
        return miss.status() != CaseGrade.Status.UNCHECKED && miss.status() != CaseGrade.Status.UNKNOWN;
    }

    private static boolean isSameTest(Case one, Case other) {
        return one.group().equals(other.group())
                && one.twin().isPresent() == other.twin().isPresent();
    }

    /** Takes off the misses that one trait marks, until the rest share a trait or have none that tells. */
    private static List<Failure> split(Contrast all) {
        List<Contrast> parts = new ArrayList<>();
        List<Optional<Trait>> marks = new ArrayList<>();
        Contrast rest = all;
        while (!rest.failing().isEmpty()) {
            Contrast left = rest;
            Optional<Trait> mark = left.shared()
                    .filter(trait -> left.shareFailing(trait) >= PURE / 2)
                    .or(() -> left.mostTelling().filter(trait -> left.shareFailing(trait) >= PURE));
            boolean isLast = mark.isEmpty()
                    || parts.size() == 3
                    || left.failing().size() > left.passing().size();
            Predicate<CaseGrade> taken = isLast ? miss -> true : mark.get()::isIn;
            parts.add(left.where(taken));
            marks.add(isLast ? Optional.empty() : mark);
            rest = left.where(taken.negate());
        }
        return Indexed.list(
                parts.size(),
                own -> new Failure(
                        parts.get(own),
                        IntStream.range(0, parts.size())
                                .filter(other -> other != own)
                                .boxed()
                                .flatMap(other -> marks.get(other).stream())
                                .toList()));
    }
}
