package io.github.crestline.junit;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.limits.KitFamily;
import io.github.crestline.limits.Limits;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.CheapModels;
import io.github.crestline.support.Fixtures;
import io.github.crestline.surface.SurfaceSolver;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

class ModelTestsTest {
    @Test
    void aModelThatIsExactAboveAnAngleAndHasNoAnswerBelowGetsThatAngleBack() {
        PropagationModel model = path -> {
            if (Asymptotics.angleOverBoundary(path) < 1.4) {
                throw new NoAnswerException("too low");
            }
            return new ReferenceSolver(1e-4).field(path);
        };

        Limits limits = ModelTests.limits(model, KitFamily.GENTLE, 0.01);

        // One look at fresh seas confirms it, with 400 between equal antennas and 150 of each other kind.
        assertThat(limits.leastAngle()).hasValue(new Limits.Bound(1.4, 850, 850));
        assertThat(limits.mostCrests()).isEmpty();
    }

    @TestFactory
    Stream<DynamicNode> theSplitStepSolverPassesTheWholeKit() {
        return ModelTests.againstReference(new SplitStepSolver(), SplitStepSolver.DEFAULT_TOLERANCE);
    }

    @Test
    void aWrongModelFailsWithItsNumbers() {
        DynamicTest grazing = find(ModelTests.againstReference(path -> Complex.ONE, 1e-3), "one-edge-grazing-u0");

        assertThatThrownBy(grazing.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("off by 0.5", "got 1 + 0i");
    }

    @Test
    void aCaseThatTheStandardCannotAnswerIsSkipped() {
        DynamicTest grazing =
                find(ModelTests.against(MultipathModel.CORRECTED, path -> Complex.ONE, 1e-3), "one-edge-grazing-u0");

        assertThatThrownBy(grazing.getExecutable()::execute).isInstanceOf(TestAbortedException.class);
    }

    /** Over a flat sea and earth, a wide beam gives the direct ray less its image. */
    @Test
    void theSurfaceKitPassesTwoRaysOnAFlatSeaAndFailsThemOnWaves() {
        PropagationModel twoRays = path -> Complex.ONE.subtract(ComplexUtils.polar2Complex(
                1, 4 * Math.PI * path.txHeight() * path.rxHeight() / (path.wavelength() * path.distance())));

        assertThatCode(find(ModelTests.againstSurface(twoRays, 0.01), "flat-low")
                        .getExecutable()::execute)
                .doesNotThrowAnyException();
        assertThatThrownBy(find(ModelTests.againstSurface(twoRays, 0.01), "three-waves-rx5")
                        .getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("three-waves-rx5: off by", "more than 0.01");
        assertThat(ModelTests.againstSurface(twoRays, 0.01).flatMap(group -> ((DynamicContainer) group).getChildren()))
                .hasSize(20);
        assertRefused(() -> ModelTests.againstSurface(twoRays, 1e-7), "too coarse for a tolerance of 1e-7");
    }

    @Test
    void theKitOfDuctsTakesDecibelsAndAToleranceInDecibels() {
        assertThatCode(find(ModelTests.againstDucts(Fixtures::smoothSeaDecibels, 0.2), "smooth-v-lobe")
                        .getExecutable()::execute)
                .doesNotThrowAnyException();
        DynamicTest high =
                find(ModelTests.againstDucts(path -> Fixtures.smoothSeaDecibels(path) + 0.3, 0.2), "smooth-v-lobe");
        assertThatThrownBy(high.getExecutable()::execute).hasMessageContaining("off by 0.3 dB, more than 0.2 dB");
    }

    @Test
    void aModelThatRefusesACaseFailsIt() {
        DynamicTest grazing = find(ModelTests.againstReference(new SurfaceSolver(), 1e-3), "one-edge-grazing-u0");

        assertThatThrownBy(grazing.getExecutable()::execute)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("surface");
    }

    @TestFactory
    Stream<DynamicNode> theReferencePassesTheLaws() {
        return ModelTests.againstLaws(new ReferenceSolver(1e-6));
    }

    @Test
    void whatAModelThrowsOnTheWideKitIsShrunkAndComesFirst() {
        PropagationModel model = path -> {
            if (path.screens().count() > 2) {
                throw new ArrayIndexOutOfBoundsException(2);
            }
            return new ReferenceSolver(1e-6).field(path);
        };

        DynamicTest first =
                (DynamicTest) ModelTests.againstWide(model).findFirst().orElseThrow();

        assertThatThrownBy(first.getExecutable()::execute)
                .hasMessageContainingAll("λ = 0.1 m", "have over 2 edges", "solve --model reference")
                .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void aCheapModelInDecibelsIsHeldToTheLaws() {
        assertThat(ModelTests.againstLawsInDecibels(CheapModels::deygout))
                .allMatch(DynamicContainer.class::isInstance)
                .hasSize(6);
        assertThat(ModelTests.againstLawsInDecibels(path -> -CheapModels.deygout(path))
                        .findFirst()
                        .orElseThrow()
                        .getDisplayName())
                .contains("level of a knife edge");
    }

    @Test
    void theDefaultToleranceHoldsAWeakFieldAndAGivenOneKeepsItsMeaning() {
        PropagationModel floored = path -> new ReferenceSolver(1e-6).field(path).add(1e-4);

        assertThat(ModelTests.againstWide(floored).findFirst().orElseThrow()).isInstanceOf(DynamicTest.class);
        assertThat(ModelTests.againstWide(floored, 1e-3)).allMatch(DynamicContainer.class::isInstance);
    }

    @Test
    void aModelThatThrowsHasNoLimits() {
        PropagationModel broken = path -> {
            throw new IllegalStateException("unfinished");
        };

        assertThatThrownBy(() -> ModelTests.limits(broken, KitFamily.SHADOWED, 0.1))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("unfinished");
    }

    private static DynamicTest find(Stream<DynamicNode> groups, String name) {
        return (DynamicTest) groups.flatMap(group -> ((DynamicContainer) group).getChildren())
                .filter(test -> test.getDisplayName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
