package io.github.crestline.junit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Kit;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return tests(Kit.SCREENS, standard, answersOf(model), new Allowance(tolerance, false));
    }

    /** Tests on the second kit, of continuous surfaces, at a tolerance of 1e-5 or more from the surface solver's W. */
    public static Stream<DynamicNode> againstSurface(PropagationModel model, double tolerance) {
        Allowance allowance = new Allowance(tolerance, false);
        return tests(Kit.SURFACES, Kit.SURFACES.standard(BuiltInModel.SURFACE, allowance), answersOf(model), allowance);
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
        return tests(
                Kit.DUCTS,
                Kit.DUCTS.standard(BuiltInModel.SURFACE, allowance),
                each -> Answer.inDecibels(each.name(), decibels.applyAsDouble(each.path())),
                allowance);
    }

    private static Function<Case, Answer> answersOf(PropagationModel model) {
        return each -> {
            model.refusal(each.path()).ifPresent(why -> Assertions.fail(each.name() + ": " + why.message()));
            return Answer.complex(each.name(), model.field(each.path()));
        };
    }

    private static Stream<DynamicNode> tests(
            Kit kit, PropagationModel standard, Function<Case, Answer> model, Allowance allowance) {
        Map<String, List<DynamicTest>> groups = new LinkedHashMap<>();
        for (Case each : kit.cases()) {
            groups.computeIfAbsent(each.group(), group -> new ArrayList<>())
                    .add(DynamicTest.dynamicTest(each.name(), () -> grade(each, standard, model, allowance)));
        }
        return groups.entrySet().stream()
                .map(group -> DynamicContainer.dynamicContainer(group.getKey(), group.getValue()));
    }

    private static void grade(
            Case graded, PropagationModel standard, Function<Case, Answer> model, Allowance allowance) {
        Optional<Complex> expected =
                CaseGrade.of(graded, standard, List.of(), allowance).expected();
        Assumptions.assumeTrue(expected.isPresent(), "the standard is undefined here");
        CaseGrade mark = new CaseGrade(graded, expected, List.of(model.apply(graded)), allowance);
        if (mark.isMiss()) {
            Assertions.fail(graded.name() + ": " + mark.remark());
        }
    }
}
