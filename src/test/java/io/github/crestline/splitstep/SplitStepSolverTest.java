package io.github.crestline.splitstep;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.support.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SplitStepSolverTest {
    private static final RadioPath ROUGH = new RandomSea(RadioPath.overCalmSea(0.01, 8, 50, 3, 2), 0.3, 4)
            .withJitter(10)
            .realisation(0);

    static Stream<RadioPath> paths() {
        return Stream.of(
                ROUGH,
                Fixtures.oneEdge(-2),
                Fixtures.path(0.01, 100, 1, 2),
                Fixtures.path(0.2, 1000, 10, 5, 200, 12, 450, 30, 500, 29, 800, -4),
                Fixtures.path(0.03, 1000, 103, 101, 400, 102, 400.01, 102),
                Fixtures.path(0.03, 2000, -40, -60, 30, -45, 900, -52, 1000, -70),
                Fixtures.path(0.01, 1000, 2, 30, 300, 0, 400, 1, 900, 0),
                Fixtures.path(0.01, 1000, 30, 2, 100, 0, 600, 1, 700, 0),
                RadioPath.overCalmSea(0.01, 40, 50, 1, 1));
    }

    @ParameterizedTest(name = "path {index}")
    @MethodSource("paths")
    void meetsItsToleranceAndCoversItsErrorOnAGridOfItsOwnChoosing(RadioPath path) {
        Prediction prediction = new SplitStepSolver().predict(path);

        assertThat(prediction.numericalError().orElseThrow()).isBetween(1e-4, 1e-3);
        assertClose(
                prediction.fieldOrThrow(),
                new ReferenceSolver().field(path),
                prediction.numericalError().orElseThrow());
    }

    /** On a fine grid only the absorbers' error is left, and they are allowed a tenth of the tolerance. */
    @ParameterizedTest(name = "path {index}")
    @MethodSource("paths")
    void itsAbsorbersKeepToTheirShare(RadioPath path) {
        assertClose(new SplitStepSolver(1e-2).fieldOnGrid(path, 32_768), new ReferenceSolver().field(path), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {2048, 2560, 3072})
    void halvingTheStepQuartersTheErrorWhereverTheEdgesFall(int points) {
        SplitStepSolver solver = new SplitStepSolver(1e-6);
        Complex exact = new ReferenceSolver().field(ROUGH);
        double ratio = solver.fieldOnGrid(ROUGH, points).subtract(exact).abs()
                / solver.fieldOnGrid(ROUGH, 2 * points).subtract(exact).abs();

        // An order of 2 ± 0.2, which leaves room for the third-order term.
        assertThat(ratio).isBetween(3.5, 4.6);
    }

    @Test
    void aProfileServesHeightsFarApart() {
        double[] heights = {-5, 1, 12};
        List<Prediction> profile = new SplitStepSolver().profile(ROUGH, heights);

        for (int n = 0; n < heights.length; n++) {
            assertClose(
                    profile.get(n).fieldOrThrow(), new ReferenceSolver().field(ROUGH.withRxHeight(heights[n])), 1e-3);
        }
    }

    /**
     * A screen far below a steep ray leaves free space, but for an edge wave. The march must carry the ray at its true
     * angle to find that. The Fresnel phase of this ray would be wrong by 100 rad.
     */
    @Test
    void theWideAngleMarchCarriesASteepRayUnchanged() {
        RadioPath steep = Fixtures.path(0.01, 60, 0, 24, 20, 0, 40, 8);
        Prediction prediction = new SplitStepSolver().wideAngle().predict(steep);
        double edgeWaves = (1 / steep.clearance(0) + 1 / steep.clearance(1)) / (Math.sqrt(2) * Math.PI);

        // The Fresnel U overstates a steep ray's clearance by up to a fifth.
        assertClose(prediction.fieldOrThrow(), Complex.ONE, 1.2 * edgeWaves);
        assertThat(prediction.inRange()).isTrue();
        assertThat(new SplitStepSolver()
                        .wideAngle()
                        .predict(Fixtures.path(628.3, 5000, 1, 1))
                        .warnings())
                .singleElement()
                .asString()
                .contains("wavenumber");
        assertThat(new SplitStepSolver().predict(steep).breaks(Condition.SMALL_ANGLES))
                .isTrue();
    }

    /** The value is from a separate NumPy march with a Hankel source, at a step of 1 mm, and is good to 3e-5. */
    @Test
    void theWideAngleMarchAgreesWithAnotherImplementation() {
        assertClose(new SplitStepSolver().wideAngle().field(Fixtures.BASE), new Complex(0.44183, -0.24517), 1e-3);
    }

    @Test
    void aPlaneWaveClimbsAtTheTangentOfItsAngle() {
        assertThat(Propagator.WIDE_ANGLE.slope(0.6)).isCloseTo(0.75, within(1e-15));
        assertThat(Propagator.WIDE_ANGLE.slope(1.5)).isInfinite();
    }

    @Test
    void theFirstGridResolvesTheFresnelZoneOfTheShortestGap() {
        Domain domain = new Domain(Fixtures.path(0.01, 1000, 0, 0, 400, 0, 400.04, 0), new double[] {0}, 1e-3);

        assertThat(domain.height / domain.fewestPoints()).isCloseTo(Math.sqrt(0.01 * 0.04) / 4, within(1e-12));
    }

    @Test
    void refusesWhatItCannotAfford() {
        SplitStepSolver solver = new SplitStepSolver();
        Fixtures.assertRefused(
                () -> solver.field(Fixtures.path(0.01, 1000, 1, 1, 500, -1e5)), "limit on estimated working memory");
        Fixtures.assertRefused(
                () -> solver.fieldOnGrid(RadioPath.overCalmSea(0.01, 10_000, 50, 1, 1), 1 << 20),
                "limit on estimated work for");
        Fixtures.assertRefused(() -> solver.fieldOnGrid(ROUGH, 63), "grid points");
        Fixtures.assertRefused(() -> solver.profile(ROUGH, new double[20_001]), "limit on heights");
        Fixtures.assertRefused(() -> new SplitStepSolver(1e-9), "tolerance");
    }

    @Test
    void itsWorkGrowsWithScreensAndHeights() {
        SplitStepSolver solver = new SplitStepSolver();

        assertThat(solver.estimatedWork(Fixtures.path(0.01, 100, 1, 2), 1)).isZero();
        assertThat(solver.estimatedWork(Fixtures.BASE, 100)).isGreaterThan(solver.estimatedWork(Fixtures.BASE, 1));
        // 200 FFTs of 16,384 points, at 5·N·log₂N operations each, and the coarser grids before them.
        assertThat(solver.estimatedWork(Fixtures.BASE, 1) / (200 * 5 * 16_384 * 14))
                .isBetween(1.0, 4.0);
    }
}
