package io.github.crestline.junit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.formats.CasesFolder;
import io.github.crestline.internal.formats.KitCases;
import io.github.crestline.internal.grading.Allowance;
import io.github.crestline.internal.grading.Answer;
import io.github.crestline.internal.grading.Case;
import io.github.crestline.internal.grading.CaseGrade;
import io.github.crestline.internal.grading.ExactStandard;
import io.github.crestline.internal.grading.Expected;
import io.github.crestline.internal.grading.FamilyLimits;
import io.github.crestline.internal.grading.Grades;
import io.github.crestline.internal.grading.Kit;
import io.github.crestline.internal.grading.LimitCases;
import io.github.crestline.internal.grading.Standard;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Limits;
import io.github.crestline.path.Equation;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.sea.RealSea;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests a model on the cases that the {@code cases} command hands out, one dynamic test for each.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; agreesWithTheExactSolution() {
 *     return ModelTests.againstReference(new MyModel(), 1e-3);
 * }
 * </pre>
 */
public final class ModelTests {
    private ModelTests() {}

    /** Tests that pass where the model is within an absolute tolerance of the exact W. */
    public static Stream<DynamicNode> againstReference(PropagationModel model, double tolerance) {
        return against(new ReferenceSolver(Grades.STANDARD_TOLERANCE), model, tolerance);
    }

    /**
     * Tests against another standard, such as the paper's corrected model. Cases where that is undefined are skipped.
     */
    public static Stream<DynamicNode> against(PropagationModel standard, PropagationModel model, double tolerance) {
        Allowance allowance = new Allowance(tolerance, false);
        return tests(KitCases.of(Kit.SCREENS), Standard.of(standard, allowance), answersOf(model), allowance);
    }

    /** Tests on the second kit, of continuous surfaces, at a tolerance of 1e-5 or more from the surface solver's W. */
    public static Stream<DynamicNode> againstSurface(PropagationModel model, double tolerance) {
        Allowance allowance = new Allowance(tolerance, false);
        Standard exact = Kit.SURFACES.standard(BuiltInModel.SURFACE, allowance);
        return tests(KitCases.of(Kit.SURFACES), exact, answersOf(model), allowance);
    }

    /**
     * Tests on the third kit, of ducts in both polarisations. Each path has its air and water in {@link
     * RadioPath#medium()}.
     *
     * @param decibels your 20·log₁₀|W| for a path
     * @param tolerance the error allowed, in decibels. The {@code grade} command allows 0.2
     */
    public static Stream<DynamicNode> againstDucts(ToDoubleFunction<RadioPath> decibels, double tolerance) {
        Allowance allowance = new Allowance(tolerance, true);
        Standard exact = Kit.DUCTS.standard(BuiltInModel.SURFACE, allowance);
        return tests(KitCases.of(Kit.DUCTS), exact, levelsOf(decibels), allowance);
    }

    /**
     * Tests on the fourth kit, of rough seas.
     *
     * @param decibels your 20·log₁₀|⟨W⟩| for the seas of a spectrum
     * @param tolerance the error allowed, in decibels. The {@code grade} command allows 1
     */
    public static Stream<DynamicNode> againstRoughSeas(ToDoubleFunction<RealSea> decibels, double tolerance) {
        Allowance allowance = new Allowance(tolerance, true);
        Function<Case, Answer> levels = each -> Answer.inDecibels(each.name(), decibels.applyAsDouble(each.sea()));
        return tests(KitCases.of(Kit.ROUGH_SEAS), KitCases.ensembles(allowance), levels, allowance);
    }

    /**
     * Tests on your own cases, in a folder of the form that {@code cases} writes, to an absolute tolerance in W. A case
     * on which the exact solver is out of range is skipped.
     */
    public static Stream<DynamicNode> onCases(
            Path folder, Equation equation, PropagationModel model, double tolerance) {
        return ownTests(folder, equation, answersOf(model), new Allowance(tolerance, false));
    }

    /** The same for a function that gives 20·log₁₀|W|, to a tolerance in decibels. */
    public static Stream<DynamicNode> onCasesInDecibels(
            Path folder, Equation equation, ToDoubleFunction<RadioPath> decibels, double tolerance) {
        return ownTests(folder, equation, levelsOf(decibels), new Allowance(tolerance, true));
    }

    /**
     * Where a model is within an error in W of the exact field, on one family of the kit of limits. A path that the
     * model refuses, or has no answer for, is a miss. The model is called from one thread.
     */
    public static Limits limits(PropagationModel model, KitFamily family, double within) {
        Allowance allowance = new Allowance(within, false);
        List<Case> cases = LimitCases.of(family);
        List<Answer> answers = cases.stream()
                .map(each -> Answer.complex(each.name(), fieldOrNan(model, each.path())))
                .toList();
        Grades grades = Grades.of(cases, List.of(), answers, Standard.ofManyScreens(allowance), allowance);
        return new FamilyLimits(family, grades.marks()).limits();
    }

    private static Complex fieldOrNan(PropagationModel model, RadioPath path) {
        try {
            return model.refusal(path).isPresent() ? Complex.NaN : model.field(path);
        } catch (NoAnswerException e) {
            return Complex.NaN;
        }
    }

    private static Stream<DynamicNode> ownTests(
            Path folder, Equation equation, Function<Case, Answer> model, Allowance allowance) {
        CasesFolder own = CasesFolder.read(folder);
        if (!own.remarks().warnings().isEmpty()) {
            throw new InvalidInputException(own.remarks().warnings().get(0));
        }
        List<Case> cases = own.cases().stream().map(each -> each.in(equation)).toList();
        return tests(cases, new ExactStandard(own.form().truth(equation), allowance), model, allowance);
    }

    private static Function<Case, Answer> levelsOf(ToDoubleFunction<RadioPath> decibels) {
        return each -> Answer.inDecibels(each.name(), decibels.applyAsDouble(each.path()));
    }

    private static Function<Case, Answer> answersOf(PropagationModel model) {
        return each -> {
            model.refusal(each.path()).ifPresent(why -> Assertions.fail(each.name() + ": " + why.message()));
            return Answer.complex(each.name(), model.field(each.path()));
        };
    }

    private static Stream<DynamicNode> tests(
            List<Case> cases, Standard standard, Function<Case, Answer> model, Allowance allowance) {
        Function<Case, DynamicTest> test =
                each -> DynamicTest.dynamicTest(each.name(), () -> grade(each, standard, model, allowance));
        return Indexed.byKey(cases, Case::group).entrySet().stream()
                .map(group -> DynamicContainer.dynamicContainer(
                        group.getKey(), group.getValue().stream().map(test)));
    }

    private static void grade(Case graded, Standard standard, Function<Case, Answer> model, Allowance allowance) {
        Expected expected = standard.of(graded);
        Assumptions.assumeTrue(expected.value().isPresent(), expected.excuse());
        CaseGrade mark = new CaseGrade(graded, expected, List.of(model.apply(graded)), allowance);
        if (mark.isMiss()) {
            Assertions.fail(graded.name() + ": " + mark.remark());
        }
    }
}
