package io.github.crestline.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Expected;
import io.github.crestline.grading.FieldComparison;
import io.github.crestline.grading.Grades;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each model here is made right on one side of a known limit, against a standard that says W = 0.5 everywhere. */
class FamilyLimitsTest {
    private static final Complex RIGHT = new Complex(0.5);
    private static final Complex WRONG = new Complex(0.3);
    private static final Allowance WITHIN = Allowance.inField(0.1);

    @ParameterizedTest
    @CsvSource({
        "EVEN, 0.1, 0.1",
        "EVEN, 1.4, 1.4",
        "EVEN, 1.41, 1.6",
        "EVEN, 3.6, 3.6",
        "UNEVEN, 0.62, 0.62",
        "GENTLE, 0.75, 0.8",
        "ROUGH, 2, 2"
    })
    void aModelThatIsExactAboveAnAngleGetsItBackOnTheSafeSide(KitFamily family, double angle, double step) {
        FamilyLimits found = rightWhere(family, path -> Asymptotics.angleOverBoundary(path) >= angle);
        Limits.Bound bound = found.limits().leastAngle().orElseThrow();

        assertThat(bound.value()).isEqualTo(step);
        assertThat(bound.held()).isEqualTo(bound.tried()).isGreaterThanOrEqualTo(15);
        assertThat(found.widest()).hasValue(Quantity.ANGLE);
    }

    @ParameterizedTest
    @EnumSource(names = {"EVEN", "UNEVEN", "SHADOWED"})
    void aModelThatIsBoundedByClearanceGetsThat(KitFamily family) {
        Limits limits = rightWhere(family, path -> FieldComparison.leastClearance(path) >= 0.8)
                .limits();

        assertThat(limits.leastClearance().orElseThrow().value()).isEqualTo(0.8);
        assertThat(limits.summary()).contains("within 0.1 in W from |U| = 0.8, on at least");
    }

    @ParameterizedTest
    @CsvSource({"1, up to 1 crest,", "3, up to 3 crests", "25, up to 20 crests"})
    void aModelThatIsBoundedByTheNumberOfCrestsGetsThat(int most, String words) {
        Limits limits = rightWhere(KitFamily.EVEN, path -> path.screens().count() <= most)
                .limits();

        assertThat(limits.summary()).contains(words);
        assertThat(limits.leastAngle()).isEmpty();
    }

    @Test
    void aModelThatIsAlwaysWrongHasNoRegion() {
        assertThat(rightWhere(KitFamily.EVEN, path -> false).summary()).contains("no least angle");
    }

    @Test
    void aSampleClaimsOnlyAShareOfThePathsThatAreHeldApart() {
        FamilyLimits found = rightWhere(KitFamily.UNEVEN, path -> Asymptotics.angleOverBoundary(path) >= 1.1);

        // With no miss in n paths, the bound at 99% is 0.01^(1/n), which is 0.965 for 130.
        assertThat(found.summary()).contains("from 1.1·γ_b, on at least 96 random paths in 100: right on 130 of 130");
    }

    @Test
    void theShareOfSeasIsThatAtTheLimitBetweenEqualAntennas() {
        FoundLimit bound = rightWhere(KitFamily.ROUGH, path -> Asymptotics.angleOverBoundary(path) >= 2)
                .widestBound()
                .orElseThrow();

        assertThat(bound.share().tried()).isBetween(30, 50);
        assertThat(bound.claim())
                .isEqualTo("from 2·γ_b, on at least "
                        + (int) (100 * Math.pow(0.01, 1.0 / bound.share().tried())) + " seas in 100");
    }

    @Test
    void aLimitThatEveryOtherPathRefutesIsWithdrawn() {
        assertThat(graded(KitFamily.UNEVEN, each -> each.name().contains("held") ? WRONG : RIGHT)
                        .widest())
                .isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"GENTLE", "ROUGH"})
    void anAngleAtWhichEverySeaMissesIsNotHiddenInALimitOnTheCrests(KitFamily family) {
        FamilyLimits found = rightWhere(family, path -> Math.abs(Asymptotics.angleOverBoundary(path) - 3.3) > 0.2);

        assertThat(found.limits().mostCrests()).isEmpty();
        assertThat(found.limits().leastAngle().orElseThrow().value()).isEqualTo(3.6);
    }

    /** The last step has 60 rough seas, and so 3 of them may miss. */
    @ParameterizedTest
    @CsvSource({"rough-row-167[457], true", "rough-row-167[4578], false"})
    void oneRoughSeaInTwentyIsExcused(String missed, boolean hasLimit) {
        FamilyLimits found = graded(KitFamily.ROUGH, each -> each.name().matches(missed) ? Complex.NaN : RIGHT);

        assertThat(found.limits().leastAngle().isPresent()).isEqualTo(hasLimit);
    }

    @Test
    void itSaysWhereFreeSpaceIsAsGood() {
        FamilyLimits found = graded(KitFamily.EVEN, each -> {
            double angle = Asymptotics.angleOverBoundary(each.path());
            return angle < 0.2 ? Complex.NaN : angle >= 2 ? Complex.ONE : WRONG;
        });

        assertThat(found.noBetterThanFreeSpace()).containsExactly("0.05 to 0.2·γ_b", "2 to 5·γ_b");
    }

    @ParameterizedTest
    @EnumSource
    void onlyShadowedPathsLackAnAngleAndEachOfThoseIsBlocked(KitFamily family) {
        boolean isShadowed = family == KitFamily.SHADOWED;

        assertThat(LimitCases.of(family))
                .isNotEmpty()
                .allMatch(each -> Double.isNaN(Quantity.ANGLE.stepOf(each.path())) == isShadowed)
                .noneMatch(each -> isShadowed && each.path().hasLineOfSight())
                .noneMatch(each -> FieldComparison.leastClearance(each.path()) == 0);
    }

    private static FamilyLimits rightWhere(KitFamily family, Predicate<RadioPath> isRight) {
        return graded(family, each -> isRight.test(each.path()) ? RIGHT : WRONG);
    }

    private static FamilyLimits graded(KitFamily family, Function<Case, Complex> model) {
        List<CaseGrade> marks = LimitCases.of(family).stream()
                .map(each ->
                        new CaseGrade(each, Expected.of(RIGHT), List.of(Answer.complex("", model.apply(each))), WITHIN))
                .toList();
        return new FamilySurvey(0)
                .sample(new Grades(marks, List.of()))
                .families()
                .get(0);
    }
}
