package io.github.crestline.junit;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Case;
import io.github.crestline.grading.CaseGrade;
import io.github.crestline.grading.Grades;
import io.github.crestline.grading.Kit;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reference.ReferenceSolver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        return tests(Kit.SCREENS, standard, model, new Allowance(tolerance, false));
    }

    /** Tests on the second kit, of continuous surfaces, at a tolerance of 1e-5 or more from the surface solver's W. */
    public static Stream<DynamicNode> againstSurface(PropagationModel model, double tolerance) {
        Allowance allowance = new Allowance(tolerance, false);
        return tests(Kit.SURFACES, Grades.standard(BuiltInModel.SURFACE, allowance), model, allowance);
    }

    private static Stream<DynamicNode> tests(
            Kit kit, PropagationModel standard, PropagationModel model, Allowance allowance) {
        Map<String, List<DynamicTest>> groups = new LinkedHashMap<>();
        for (Case each : kit.cases()) {
            groups.computeIfAbsent(each.group(), group -> new ArrayList<>())
                    .add(DynamicTest.dynamicTest(each.name(), () -> grade(each, standard, model, allowance)));
        }
        return groups.entrySet().stream()
                .map(group -> DynamicContainer.dynamicContainer(group.getKey(), group.getValue()));
    }

    private static void grade(Case graded, PropagationModel standard, PropagationModel model, Allowance allowance) {
        Optional<Complex> expected =
                CaseGrade.of(graded, standard, List.of(), allowance).expected();
        Assumptions.assumeTrue(expected.isPresent(), "the standard is undefined here");
        Answer answer = Answer.complex(graded.name(), model.field(graded.path()));
        CaseGrade mark = new CaseGrade(graded, expected, List.of(answer), allowance);
        if (mark.isMiss()) {
            Assertions.fail(graded.name() + ": " + mark.remark());
        }
    }
}
