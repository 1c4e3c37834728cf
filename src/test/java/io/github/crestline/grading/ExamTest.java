package io.github.crestline.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From cases to the verdict, against a standard that says W = i everywhere. */
class ExamTest {

    private static final RadioPath OPEN = new RadioPath(0.1, 1000, 5, 5, Screens.none());
    private static final Rules RULES =
            new Rules("i", each -> Expected.of(Complex.I), Optional.of(Equation.FRESNEL), Allowance.inField(0.1));
    private static final List<Case> CASES =
            List.of(new Case("g", "a", OPEN), new Case("h", "b", OPEN), new Case("h", "c"));

    @Test
    void onlyTheChosenGroupsAreAskedAndNamesMatchInAnyCase() {
        Exam exam = new Exam(CASES, List.of("h"), RULES);

        Verdict verdict =
                exam.judge(Map.of("m", List.of(level("a", 99), right("B"), right("c"))), exam.expectedMeanwhile());

        assertThat(verdict.passed()).isTrue();
        assertThat(verdict.first().byGroup()).containsOnlyKeys("h");
        assertThat(exam.answerable())
                .singleElement()
                .matches(each -> each.isOfEdges() && each.path().equation() == Equation.FRESNEL);
        assertThat(CASES.get(2).isOfEdges()).isFalse();
        assertThat(new Case("g", "a", OPEN.withBeam(Beam.USUAL)).isOfEdges()).isFalse();
        assertThatThrownBy(() -> new Exam(CASES, List.of("x"), RULES)).hasMessageContaining("choose from g,h");
    }

    @Test
    void anUnknownNameAnIncidentOrOneOfSeveralModelsFailsTheRun() {
        Exam exam = new Exam(CASES.subList(0, 1), RULES);
        Verdict stray = exam.judge(Map.of("m", List.of(right("a"), right("z"))));
        Verdict clean = exam.judge(Map.of("m", List.of(right("a"))));

        assertThat(stray.passed()).isFalse();
        assertThat(stray.first().all())
                .extracting(CaseGrade::status)
                .containsExactly(CaseGrade.Status.PASSED, CaseGrade.Status.UNKNOWN);
        assertThat(new Verdict(exam, clean.models(), List.of("crashed")).passed())
                .isFalse();
        assertThat(exam.judge(Map.of("m", List.of(right("a")), "n", List.of())).passed())
                .isFalse();
        assertThat(clean.first().and(stray.first()).all()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"VERIFY, false, false", "FIND_LIMITS, true, true", "DRAW_FIGURES, true, false"})
    void thePurposeDecidesWhetherAnErrorOrANanFails(Purpose purpose, boolean passesWrong, boolean passesNan) {
        Exam exam = new Exam(CASES.subList(1, 3), RULES.serving(purpose));
        Predicate<Answer> passes =
                answer -> exam.judge(Map.of("m", List.of(right("b"), answer))).passed();

        assertThat(passes.test(level("c", 99))).isEqualTo(passesWrong);
        assertThat(passes.test(level("c", Double.NaN))).isEqualTo(passesNan);
        assertThat(passes.test(Answer.unreadable("c", true, "x"))).isFalse();
        assertThat(passes.test(right("b"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, true"})
    void limitsNeedANumberOnOnePathInTen(int numbers, boolean passes) {
        Exam exam = new Exam(Indexed.list(20, n -> new Case("g", "" + n)), RULES.serving(Purpose.FIND_LIMITS));

        assertThat(exam.judge(Map.of("m", Indexed.list(20, n -> level("" + n, n < numbers ? 0 : Double.NaN))))
                        .passed())
                .isEqualTo(passes);
    }

    @Test
    void aRunThatGradesNothingIsNoPass() {
        Standard unsolved = each -> Expected.none(Expected.Source.UNSOLVED, "");
        Verdict verdict = new Exam(CASES, new Rules("none", unsolved.excusing(), Optional.empty(), Allowance.EXACT))
                .judge(Map.of("m", List.of()));

        assertThat(verdict.objections(verdict.first())).containsExactly("No case could be graded.");
        assertThat(Grades.count(verdict.first().marks(), CaseGrade.Status.NOT_GRADED))
                .isEqualTo(3);
        assertThat(RULES.standard().excusing().of(CASES.get(0)).source()).isEqualTo(Expected.Source.MODEL);
    }

    @ParameterizedTest
    @CsvSource({"VERIFY, true", "FIND_LIMITS, false"})
    void limitsSideBySideShareOneMeasure(Purpose purpose, boolean keepsPhase) {
        Exam exam = new Exam(CASES, RULES.serving(purpose));

        Grades complex = exam.judge(Map.of("complex", List.of(right("a")), "level", List.of(level("a", 0))))
                .models()
                .get("complex");

        assertThat(complex.hasPhase()).isEqualTo(keepsPhase);
        assertThat(complex.answeredGroups()).containsExactly("g");
        assertThat(exam.grade(List.of(right("a"))).hasPhase()).isTrue();
    }

    @Test
    void aGroupMayHaveItsOwnAllowance() {
        Rules rules = RULES.except("h", Allowance.inLevel(3));

        assertThat(new Exam(CASES, rules)
                        .grade(List.of(level("a", 2), level("b", 2)))
                        .marks()
                        .subList(0, 2))
                .extracting(CaseGrade::isMiss)
                .containsExactly(true, false);
        assertThat(rules.inFull(true)).isEqualTo("0.1, or 3 dB in the group h");
    }

    @Test
    void aToleranceOrAPhaseWithNoUnitIsRefusedWhereItIsAmbiguous() {
        Exam inDecibels = new Exam(CASES, RULES.whereUsualIs(Allowance.inLevel(1)));
        List<Answer> bare = List.of(level("a", 0).reading(Map.of(Reading.PHASE_WITH_NO_UNIT, 90.0)));

        assertThatThrownBy(() -> inDecibels.grade(List.of(level("a", 0)))).hasMessageContaining("--tolerance 0.1dB");
        assertThat(inDecibels.grade(List.of(right("a"))).marks().get(0).isMiss())
                .isFalse();
        assertThat(RULES.whereUsualIs(Allowance.EXACT).needsPhase()).isFalse();
        assertThatThrownBy(() -> new Exam(CASES, RULES).grade(bare)).hasMessageContaining("phase_deg");
    }

    @Test
    void aBaselineGivesItsOwnCasesAndARelativeDefault() {
        Baseline levels = new Baseline("old", List.of(level("A", -3), level("z", 0)));
        Baseline fields = new Baseline("old", List.of(right("a")));

        assertThat(levels.cases(CASES, CASES.subList(1, 2)))
                .extracting(each -> each.group() + "/" + each.name())
                .containsExactly("g/a", "cases/z", "h/b");
        assertThat(new Exam(CASES.subList(0, 2), levels.rules(Optional.empty()))
                        .grade(List.of(level("a", -3.02), level("b", 0)))
                        .marks())
                .extracting(CaseGrade::status)
                .containsExactly(CaseGrade.Status.WRONG, CaseGrade.Status.UNKNOWN);
        assertThat(fields.rules(Optional.empty()).inFull(true)).isEqualTo("0.001 and 0.1% of the field");
        assertThat(fields.rules(Optional.of(Allowance.inLevel(1))).inFull(true)).isEqualTo("1 dB and 6.6°");
        assertThatThrownBy(() -> levels.rules(Optional.of(Allowance.inField(1))))
                .hasMessageContaining("1dB");
    }

    @Test
    void termsKeepWhatWasChosenBefore() {
        assertThat(Terms.USUAL.in(Equation.WAVE).within(Allowance.EXACT))
                .isEqualTo(new Terms(Optional.empty(), Optional.of(Equation.WAVE), Optional.of(Allowance.EXACT)));
    }

    private static Answer right(String name) {
        return Answer.complex(name, Complex.I);
    }

    private static Answer level(String name, double decibels) {
        return Answer.inDecibels(name, decibels);
    }
}
