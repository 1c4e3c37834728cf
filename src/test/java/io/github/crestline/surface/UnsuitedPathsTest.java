package io.github.crestline.surface;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.surface.SurfaceSolverTest.FLAT;
import static io.github.crestline.surface.SurfaceSolverTest.mirror;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnsuitedPathsTest {
    private final SurfaceSolver solver = new SurfaceSolver();

    @Test
    void saysWhyAPathDoesNotSuitIt() {
        List<Prediction> profile = solver.profile(FLAT, -1, 2, 0);

        assertThat(profile).extracting(each -> each.breaks(Condition.SUITED)).containsExactly(true, false, true);
        assertClose(profile.get(1).fieldOrThrow(), mirror(FLAT), 1e-3);
        assertThatThrownBy(() -> solver.field(Fixtures.BASE))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("only screens");
        assertThatThrownBy(() -> solver.field(FLAT.withBeam(Beam.NONE))).hasMessageContaining("needs a beam");
        assertThatThrownBy(() -> solver.uncheckedPass(FLAT.withHeights(-1, 2), 2))
                .hasMessageContaining("the transmitter is at or under the surface");
        assertThat(List.of(
                        solver.estimatedWork(Fixtures.BASE, 1),
                        solver.estimatedWork(FLAT.withBeam(Beam.NONE), 1),
                        solver.estimatedWork(FLAT, 0)))
                .containsOnly(0.0);
        assertThat(solver.uncheckedPass(FLAT)).isEmpty();
    }

    @Test
    void refusesAScreenThatStandsAboveTheSea() {
        RadioPath withMast = new RadioPath(
                0.03,
                300,
                3,
                2,
                Screens.of(new double[] {100, 150}, new double[] {0, 50}),
                FLAT.surface(),
                FLAT.beam(),
                FLAT.medium(),
                FLAT.equation());

        assertThat(solver.predict(withMast).field()).isEmpty();
        assertThatThrownBy(() -> solver.uncheckedPass(withMast, 2))
                .hasMessageContaining("at screen 2: it takes no screen above the surface");
    }
}
