package io.github.crestline.junit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.splitstep.SplitStepSolver;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.opentest4j.TestAbortedException;

class ModelTestsTest {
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

    private static DynamicTest find(Stream<DynamicNode> groups, String name) {
        return (DynamicTest) groups.flatMap(group -> ((DynamicContainer) group).getChildren())
                .filter(test -> test.getDisplayName().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
