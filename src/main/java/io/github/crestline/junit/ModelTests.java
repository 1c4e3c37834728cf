package io.github.crestline.junit;

import io.github.crestline.grading.Allowance;
import io.github.crestline.grading.Answer;
import io.github.crestline.grading.Exam;
import io.github.crestline.grading.Rules;
import io.github.crestline.grading.Standard;
import io.github.crestline.grading.Terms;
import io.github.crestline.grading.kit.Kit;
import io.github.crestline.grading.kit.Kits;
import io.github.crestline.grading.kit.OwnCases;
import io.github.crestline.grading.search.SavedCases;
import io.github.crestline.grading.search.Trial;
import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.LimitCases;
import io.github.crestline.limits.Limits;
import io.github.crestline.limits.Survey;
import io.github.crestline.path.Equation;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;

/**
 * Tests a model on the cases that the {@code cases} command hands out, one dynamic test for each. The verdict and the
 * default tolerances are those of the {@code grade} command. A model is called from one thread.
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; agreesWithTheExactSolution() {
 *     return ModelTests.againstWide(new MyModel());
 * }
 * </pre>
 */
public final class ModelTests {
    private ModelTests() {}

    /**
     * Tests an exact model on the kit {@code wide}, which has 1,000 paths of every scale and shape. Each passes within
     * 1e-3 of the exact W, and 5% of a weak one. Failures are shrunk, and those come first.
     */
    public static Stream<DynamicNode> againstWide(PropagationModel model) {
        return trial(Kits.WIDE, Terms.USUAL, JavaModel.of(model));
    }

    /** The same, to an absolute tolerance in W. */
    public static Stream<DynamicNode> againstWide(PropagationModel model, double tolerance) {
        return trial(Kits.WIDE, inField(tolerance), JavaModel.of(model));
    }

    /** Tests a cheap model on the kit {@code laws}, which it must obey though it is not exact. Failures are shrunk. */
    public static Stream<DynamicNode> againstLaws(PropagationModel model) {
        return trial(Kits.LAWS, Terms.USUAL, JavaModel.of(model));
    }

    /** The same for a function that gives 20·log₁₀|W|. */
    public static Stream<DynamicNode> againstLawsInDecibels(ToDoubleFunction<RadioPath> decibels) {
        return trial(Kits.LAWS, Terms.USUAL, JavaModel.ofLevels(decibels));
    }

    /** Tests on the kit of screens, which pass where the model is within 1e-3 of the exact W, and 5% of a weak one. */
    public static Stream<DynamicNode> againstReference(PropagationModel model) {
        return tests(Kits.SCREENS, Terms.USUAL, JavaModel.of(model));
    }

    /** The same, to an absolute tolerance in W. */
    public static Stream<DynamicNode> againstReference(PropagationModel model, double tolerance) {
        return tests(Kits.SCREENS, inField(tolerance), JavaModel.of(model));
    }

    /**
     * Tests against another standard, such as the paper's corrected model. Cases where that is undefined are skipped.
     */
    public static Stream<DynamicNode> against(PropagationModel standard, PropagationModel model, double tolerance) {
        Allowance allowance = Allowance.inField(tolerance);
        Rules rules = new Rules(
                "the standard", Standard.of(standard, allowance).excusing(), Optional.of(Equation.FRESNEL), allowance);
        return VerdictTests.graded(new Exam(Kits.SCREENS.cases(), rules), JavaModel.of(model));
    }

    /** Tests on the kit of continuous surfaces, at the default tolerance. */
    public static Stream<DynamicNode> againstSurface(PropagationModel model) {
        return tests(Kits.SURFACES, Terms.USUAL, JavaModel.of(model));
    }

    /** The same, at a tolerance of 1e-5 or more from the surface solver's W. */
    public static Stream<DynamicNode> againstSurface(PropagationModel model, double tolerance) {
        return tests(Kits.SURFACES, inField(tolerance), JavaModel.of(model));
    }

    /**
     * Tests on the kit of ducts, in both polarisations. Each path has its air and water in {@link RadioPath#medium()}.
     *
     * @param decibels your 20·log₁₀|W| for a path
     * @param tolerance the error allowed, in decibels. The {@code grade} command allows 0.2
     */
    public static Stream<DynamicNode> againstDucts(ToDoubleFunction<RadioPath> decibels, double tolerance) {
        return tests(Kits.DUCTS, inLevel(tolerance), JavaModel.ofLevels(decibels));
    }

    /**
     * Tests on the kit of rough seas.
     *
     * @param decibels your 20·log₁₀|⟨W⟩| for the seas of a spectrum
     * @param tolerance the error allowed, in decibels. The {@code grade} command allows 1
     */
    public static Stream<DynamicNode> againstRoughSeas(ToDoubleFunction<RealSea> decibels, double tolerance) {
        JavaModel model = new JavaModel(each -> Answer.inDecibels(each.name(), decibels.applyAsDouble(each.sea())));
        return tests(Kits.ROUGH_SEAS, inLevel(tolerance), model);
    }

    /**
     * Tests on your own cases, in a folder of the form that {@code cases} writes, at the default tolerance for their
     * kind. A case on which the exact solver is out of range fails.
     */
    public static Stream<DynamicNode> onCases(Path folder, Equation equation, PropagationModel model) {
        return ownTests(folder, Terms.USUAL.in(equation), JavaModel.of(model));
    }

    /** The same, to an absolute tolerance in W. */
    public static Stream<DynamicNode> onCases(
            Path folder, Equation equation, PropagationModel model, double tolerance) {
        return ownTests(folder, inField(tolerance).in(equation), JavaModel.of(model));
    }

    /** The same for a function that gives 20·log₁₀|W|, to a tolerance in decibels. */
    public static Stream<DynamicNode> onCasesInDecibels(
            Path folder, Equation equation, ToDoubleFunction<RadioPath> decibels, double tolerance) {
        return ownTests(folder, inLevel(tolerance).in(equation), JavaModel.ofLevels(decibels));
    }

    /**
     * Where a model is within an error in W of the exact field, on one family of the kit of limits. Each limit has been
     * attacked with new paths, as by the command {@code test}. Shadows are judged in decibels, at 1 dB for each 0.1. A
     * path that the model refuses, or has no answer for, is a miss.
     *
     * @throws AssertionError if the model throws anything else, or answers too few paths to have a limit
     */
    public static Limits limits(PropagationModel model, KitFamily family, double within) {
        Exam exam = new Exam(LimitCases.of(family), Kits.LIMITS.rules(inField(within)));
        Trial.Result result = new Trial(Kits.LIMITS, exam, "the model", JavaModel.of(model)).run(SavedCases.NONE);
        if (result.limits().orElse(null) instanceof Survey.OnFamilies found) {
            return found.families().get(0).limits();
        }
        Stream<String> faults = Stream.concat(
                result.verdict().objections(result.verdict().first()).stream(),
                result.counterexamples().stream().flatMap(each -> each.lines().stream()));
        throw new AssertionError(faults.collect(Collectors.joining("\n", "The model has no limits.\n", "")));
    }

    private static Terms inField(double tolerance) {
        return Terms.USUAL.within(Allowance.inField(tolerance));
    }

    private static Terms inLevel(double decibels) {
        return Terms.USUAL.within(Allowance.inLevel(decibels));
    }

    /** A warning about the folder does not fail the command, so here it is a test that is skipped. */
    private static Stream<DynamicNode> ownTests(Path folder, Terms terms, JavaModel model) {
        OwnCases own = new OwnCases(folder);
        Stream<DynamicNode> warnings = own.folder().remarks().warnings().stream()
                .map(warning -> DynamicTest.dynamicTest("warning: " + warning, () -> Assumptions.abort(warning)));
        return Stream.concat(tests(own, terms, model), warnings);
    }

    private static Stream<DynamicNode> tests(Kit kit, Terms terms, JavaModel model) {
        return VerdictTests.graded(new Exam(kit.cases(), kit.rules(terms)), model);
    }

    private static Stream<DynamicNode> trial(Kit kit, Terms terms, JavaModel model) {
        return VerdictTests.tried(kit, new Exam(kit.cases(), kit.rules(terms)), model);
    }
}
