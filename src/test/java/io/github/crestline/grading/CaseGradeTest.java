package io.github.crestline.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.support.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseGradeTest {

    private static final Case A = new Case("g", "a");
    private static final Allowance TENTH = Allowance.inField(0.125);

    @Test
    void anAnswerAtTheAllowancePassesAndOneBeyondItIsWrong() {
        CaseGrade at = grade(0.5, TENTH, field(0.625, 0));
        CaseGrade beyond = grade(0.5, TENTH, field(0.5, -0.25));

        assertThat(List.of(at.status(), at.isMiss(), at.severity(), at.remark()))
                .containsExactly(CaseGrade.Status.PASSED, false, 1.0, "within 0.125");
        assertThat(List.of(beyond.status(), beyond.isMiss(), beyond.severity()))
                .containsExactly(CaseGrade.Status.WRONG, true, 2.0);
        assertThat(beyond.remark()).isEqualTo("off by 0.25, more than 0.125: expected 0.5 + 0i, got 0.5 - 0.25i");
        assertThat(grade(0, Allowance.EXACT, field(0, 0)).severity()).isZero();
    }

    @Test
    void aWeakFieldIsHeldToItsShare() {
        assertThat(grade(1e-4, Allowance.EXACT, field(1.5e-4, 0)).remark())
                .startsWith("off by 50% of a field of -80 dB, more than 5%");
        assertThat(grade(0.5, Allowance.inField(1e-8), field(0.50000002345678, 0))
                        .shownAnswer())
                .isEqualTo("0.50000002346 + 0i");
    }

    @Test
    void aMissInDecibelsSaysWhetherItIsOfLevelOrOfPhase() {
        Allowance both = Allowance.inLevel(1).withPhase();

        assertThat(grade(1, both, field(0, 1)).remark()).startsWith("off by 90° in phase, outside 1 dB and 6.6°");
        assertThat(grade(1, both, field(10, 0)).remark()).startsWith("off by 20 dB, more than 1 dB");
        assertThat(grade(1, Allowance.inLevel(1), field(0, 10)).remark()).endsWith("expected 0 dB, got 20 dB");
    }

    @Test
    void theExcessIsSignedAndFreeSpaceIsJudgedAsTheAnswerIs() {
        CaseGrade level = grade(-0.1, Allowance.inLevel(1), Answer.inDecibels("a", -40));

        assertThat(level.excess(true).orElseThrow()).isCloseTo(-20, within(1e-12));
        assertThat(level.excess(false).orElseThrow()).isCloseTo(-0.09, within(1e-15));
        assertThat(level.ofFreeSpace().errorInField()).hasValue(0.9);
        assertThat(grade(-0.1, TENTH, field(0, 0)).ofFreeSpace().errorInField()).hasValue(1.1);
        assertThat(level.expecting(new Complex(0.01)).status()).isEqualTo(CaseGrade.Status.PASSED);
        assertThat(grade(0, TENTH, field(0, 0)).excess(true)).hasValue(0);
        assertThat(grade(1, TENTH).excess(true)).isEmpty();
    }

    @Test
    void everyWayOfHavingNoAnswerIsAMissWithItsOwnWords() {
        List<CaseGrade> misses = List.of(
                grade(1, TENTH),
                grade(1, TENTH, field(1, 0), field(1, 0)),
                grade(1, TENTH, field(Double.NaN, 0)),
                grade(1, TENTH, field(1e100, 0)),
                grade(1, TENTH, Answer.unreadable("a", true, "line 2")));

        assertThat(misses)
                .extracting(miss -> miss.remark().replaceFirst(":.*", ""))
                .containsExactly(
                        "no answer",
                        "answered 2 times",
                        "the answer is NaN, infinite or empty",
                        "the answer is absurdly large",
                        "line 2");
        assertThat(misses)
                .allMatch(
                        miss -> miss.isMiss() && miss.error().isEmpty() && miss.severity() == Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({
        "EXCUSED, NOT_GRADED, -1, not graded: why",
        "UNSOLVED, UNCHECKED, Infinity, not graded: why",
        "NOBODY, UNKNOWN, Infinity, why",
        "ANY_NUMBER, PASSED, -1, within 0.125"
    })
    void aCaseWithNoValueIsJudgedByWhyItHasNone(
            Expected.Source source, CaseGrade.Status status, double severity, String remark) {
        CaseGrade mark = new CaseGrade(A, Expected.none(source, "why"), List.of(field(1, 0)), TENTH);

        assertThat(List.of(mark.status(), mark.severity(), mark.remark(), mark.allowed()))
                .containsExactly(status, severity, remark, 0.125);
        assertThat(mark.shownExpected()).isEqualTo(source == Expected.Source.ANY_NUMBER ? "a finite level" : "");
    }

    @Test
    void noFieldIsNoFiniteLevelAndATwinIsNamed() {
        Expected any = Expected.none(Expected.Source.ANY_NUMBER, "");
        CaseGrade twin = new CaseGrade(
                A.as("g", "b").asTwinOf(A),
                Expected.of(Expected.Source.TWIN, field(1, 0)),
                List.of(field(2, 0)),
                TENTH);

        assertThat(new CaseGrade(A, any, List.of(field(0, 0)), TENTH).status())
                .isEqualTo(CaseGrade.Status.NOT_A_NUMBER);
        assertThat(twin.remark()).contains("expected 1 + 0i, your answer to a, got 2 + 0i");
    }

    @ParameterizedTest
    @CsvSource({
        "LEVEL, -5.2, ''",
        "LEVEL, -4.9, a level of -4.9 dB",
        "MAGNITUDE, 0.55, ''",
        "MAGNITUDE, 0.6, a magnitude of 0.6",
        "PHASE, 0.1, ''",
        "PHASE, 0.5, a phase of 28.6479°",
        "PHASE_WITH_NO_UNIT, 90, ''"
    })
    void aFurtherColumnMustAgreeWithTheFieldToAboutADecibel(Reading column, double value, String objection) {
        CaseGrade mark = grade(0.5, TENTH, field(0.5, 0).reading(Map.of(column, value)));

        assertThat(mark.isMiss()).isEqualTo(!objection.isEmpty());
        assertThat(mark.remark()).contains(objection);
    }

    @Test
    void aPhaseBesideALevelMakesItComplex() {
        Answer turned = Answer.inDecibels("a", 20).reading(Map.of(Reading.PHASE, Math.atan2(3, 4)));

        Fixtures.assertClose(turned.field(), new Complex(8, 6), 1e-14);
        assertThat(Answer.inDecibels("a", Double.NEGATIVE_INFINITY)
                        .reading(Map.of(Reading.PHASE, Double.NaN))
                        .field())
                .isEqualTo(Complex.ZERO);
        assertThat(Answer.inDecibels("a", 0).reading(Map.of(Reading.LEVEL, 0.0)).hasPhase())
                .isFalse();
    }

    @Test
    void allThatABaselineHoldsIsCompared() {
        Answer was = field(4, 0).reading(Map.of(Reading.PHASE_WITH_NO_UNIT, 10.0));
        Function<Answer, String> remark =
                now -> new CaseGrade(A, Expected.of(Expected.Source.BASELINE, was), List.of(now), TENTH).remark();

        // The allowance is 1/32 of this field.
        assertThat(remark.apply(was.reading(Map.of(Reading.PHASE_WITH_NO_UNIT, 10 + 1 / 32.0))))
                .isEqualTo("within 0.125");
        assertThat(remark.apply(was.reading(Map.of(Reading.PHASE_WITH_NO_UNIT, 10.04))))
                .isEqualTo("its phase moved: was 10, now 10.04");
        assertThat(remark.apply(field(4, 0))).isEqualTo("the answer has lost the phase that the baseline has");
        assertThat(remark.apply(was.withoutPhase())).isEqualTo("the answer has lost the phase that the baseline has");
        assertThat(remark.apply(field(5, 0))).isEqualTo("moved by 1, more than 0.125: was 4 + 0i, now 5 + 0i");
    }

    private static CaseGrade grade(double exact, Allowance allowance, Answer... answers) {
        return new CaseGrade(A, Expected.of(new Complex(exact)), List.of(answers), allowance);
    }

    private static Answer field(double re, double im) {
        return Answer.complex("a", new Complex(re, im));
    }
}
