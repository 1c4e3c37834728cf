package io.github.crestline.grading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.grading.cause.Diagnosis;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class GradesTest {
    private static final PropagationModel REFERENCE = new ReferenceSolver();
    private static final Allowance ALLOWANCE = Allowance.inField(1e-3);
    private static final List<Case> KIT = Kits.SCREENS.cases();
    private static final Map<RadioPath, Complex> EXACT =
            KIT.stream().collect(Collectors.toMap(Case::path, each -> REFERENCE.field(each.path()), (a, b) -> a));

    @Test
    void theKitHasDistinctCasesOnBothSidesOfEveryCondition() {
        assertThat(KIT).hasSizeBetween(50, 100).extracting(Case::name).doesNotHaveDuplicates();
        for (Condition condition : List.of(
                Condition.BOUNDARY_ANGLE,
                Condition.HALF_BOUNDARY_ANGLE,
                Condition.CLEARANCE,
                Condition.SMALL_ANGLES,
                Condition.LINE_OF_SIGHT)) {
            Predicate<String> breaks = side -> MultipathModel.ASYMPTOTIC
                    .predict(named("limits-" + condition.code() + side).path())
                    .breaks(condition);

            assertThat(breaks).as(condition.code()).accepts("-broken").rejects("-met");
        }
    }

    @Test
    void zeroIsFarFromRightOnEveryCase() {
        assertThat(EXACT.values()).allMatch(field -> field.abs() > 10 * ALLOWANCE.amount());
    }

    @Test
    void rightAnswersPassInEitherFormAndAnyLetterCase() {
        assertThat(judge(complex(field -> field), ALLOWANCE).passed()).isTrue();
        assertThat(judge(decibels(field -> Decibels.of(field.abs())), ALLOWANCE).passed())
                .isTrue();
        assertThat(judge(complex(field -> field.add(0.00099)), ALLOWANCE).passed())
                .isTrue();
        assertThat(grade(complex(field -> field.add(0.00101))).marks()).allMatch(CaseGrade::isMiss);
    }

    @Test
    void anAllowanceInDecibelsIsRelative() {
        Allowance tenth = Allowance.inLevel(0.1);

        assertThat(judge(decibels(field -> Decibels.of(field.abs()) + 0.09), tenth)
                        .passed())
                .isTrue();
        assertThat(judge(decibels(field -> Decibels.of(field.abs()) - 0.11), tenth)
                        .first()
                        .marks())
                .allMatch(CaseGrade::isMiss);
    }

    @Test
    void missingDuplicateUnknownAndNanAnswersNeverPass() {
        List<Answer> answers = new ArrayList<>(complex(field -> field));
        answers.set(0, answers.get(1));
        answers.set(2, Answer.complex(KIT.get(2).name(), Complex.NaN));
        List<Answer> withStranger = new ArrayList<>(complex(field -> field));
        withStranger.add(Answer.complex("Stranger", Complex.ONE));

        assertThat(grade(answers).marks())
                .extracting(CaseGrade::status)
                .startsWith(
                        CaseGrade.Status.MISSING,
                        CaseGrade.Status.DUPLICATE,
                        CaseGrade.Status.NOT_A_NUMBER,
                        CaseGrade.Status.PASSED);
        assertThat(grade(answers).marks().subList(0, 3)).allMatch(CaseGrade::isMiss);
        assertThat(Diagnosis.of(grade(answers)).cause()).isEmpty();
        assertThat(grade(withStranger).unknown())
                .extracting(mark -> mark.graded().name())
                .containsExactly("Stranger");
        assertThat(judge(withStranger, ALLOWANCE).passed()).isFalse();
    }

    @Test
    void aCaseThatTheStandardCannotAnswerIsNotGraded() {
        Case grazing = named("one-edge-grazing-u0");
        CaseGrade mark = new CaseGrade(
                grazing,
                Standard.of(MultipathModel.CORRECTED, ALLOWANCE).excusing().of(grazing),
                List.of(),
                ALLOWANCE);

        assertThat(mark.status()).isEqualTo(CaseGrade.Status.NOT_GRADED);
        assertThat(mark.isMiss()).isFalse();
    }

    @Test
    void recognisesTheUsualBlunders() {
        assertThat(diagnosis(complex(Complex::conjugate))).contains("opposite time convention");
        assertThat(diagnosis(complex(field -> field.conjugate().add(0.002)))).contains("opposite time convention");
        assertThat(diagnosis(complex(field -> new Complex(field.getImaginary(), field.getReal()))))
                .contains("traded places");
        assertThat(diagnosis(complex(field -> field.subtract(1)))).contains("W_M, the scattered field");
        assertThat(diagnosis(decibels(field -> Decibels.of(field.subtract(1).abs()))))
                .contains("W_M, the scattered field");
        assertThat(diagnosis(decibels(field -> -Decibels.of(field.abs())))).contains("loss in place of the gain. Give");
        assertThat(diagnosis(decibels(field -> Decibels.of(field.abs()) / 2))).contains("10*log10|W| in place");
        assertThat(diagnosis(KIT.stream()
                        .map(each -> Answer.complex(
                                each.name(),
                                EXACT.get(each.path())
                                        .multiply(Math.pow(
                                                0.9,
                                                Math.max(
                                                        0, each.path().screens().count() - 20)))))
                        .toList()))
                .contains("edges. Of the", "that pass, none has");
    }

    @Test
    void blamesNothingForNoise() {
        Random random = new Random(1);

        assertThat(Diagnosis.of(grade(complex(field -> field.add(0.05 * random.nextGaussian()))))
                        .text())
                .isEmpty();
    }

    private static Case named(String name) {
        return KIT.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    }

    private static List<Answer> complex(UnaryOperator<Complex> answer) {
        return KIT.stream()
                .map(each -> Answer.complex(each.name(), answer.apply(EXACT.get(each.path()))))
                .toList();
    }

    private static List<Answer> decibels(ToDoubleFunction<Complex> answer) {
        return KIT.stream()
                .map(each -> Answer.inDecibels(
                        each.name().toUpperCase(Locale.ROOT), answer.applyAsDouble(EXACT.get(each.path()))))
                .toList();
    }

    private static Grades grade(List<Answer> answers) {
        return judge(answers, ALLOWANCE).first();
    }

    private static Verdict judge(List<Answer> answers, Allowance allowance) {
        Rules rules = new Rules("exact", Standard.of(EXACT::get, allowance), Optional.empty(), allowance);
        return new Exam(KIT, rules).judge(Map.of("mine", answers));
    }

    private static String diagnosis(List<Answer> answers) {
        return Diagnosis.of(grade(answers)).text().orElseThrow();
    }
}
