package io.github.crestline.reference;

import static io.github.crestline.support.Fixtures.BASE;
import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static io.github.crestline.support.Fixtures.path;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.solvers.SolverOracles;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unless a test says otherwise, its tolerance is the one asked of the solver. */
class ReferenceSolverTest {
    private static final double TOLERANCE = 1e-9;
    private final ReferenceSolver solver = new ReferenceSolver();

    static Stream<Check> oracles() {
        return SolverOracles.checks().stream();
    }

    @ParameterizedTest(name = "oracle {index}")
    @MethodSource("oracles")
    void passesItsOracles(Check check) {
        assertThat(check.run(new CheckInputs(ReferenceData.bundled())).outcome().failures())
                .isEmpty();
    }

    /** The values are from a separate NumPy program that integrates the kernel directly on a fine mesh. */
    @Test
    void agreesWithAnotherImplementationOnLongRows() {
        ReferenceSolver fine = new ReferenceSolver(1e-11);
        RadioPath wavy =
                Fixtures.reshaped(BASE.withRxHeight(7), (x, height) -> 0.3 * Math.sin(Math.pow(x / 50 - 1, 2)));

        assertClose(fine.field(BASE), new Complex(0.443223945999, -0.254298590594), 1e-11);
        assertClose(fine.field(wavy), new Complex(1.043189802067, 0.392347640313), 1e-11);
        assertClose(
                fine.field(path(0.2, 1000, 10, 5, 200, 12, 450, 30, 500, 29, 800, -4)),
                new Complex(-0.003560083550, 0.020466847860),
                1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-9, 0, 1e-9})
    void aTopOnTheLineOfSightHalvesTheFieldWithNoJump(double offset) {
        RadioPath grazing = path(0.01, 1000, 10, 20, 300, 13 + offset);

        // |dF/dU| is 1/√2 at U = 0, and here a metre is about one unit of U.
        for (PropagationModel model : List.of(solver, MultipathModel.SETTLED)) {
            assertClose(model.field(grazing), new Complex(0.5), TOLERANCE + Math.abs(offset));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-6, 1e-12})
    void aThinWallActsAsOneEdge(double thickness) {
        Complex wall = solver.field(path(0.01, 1000, 0, 0, 500, 3, 500 + thickness, 3));
        RadioPath edge = path(0.01, 1000, 0, 0, 500, 3);

        // The second edge takes a share of the order of the wall's own Fresnel radius over that of the path.
        assertClose(wall, KnifeEdge.field(edge.clearance(0)), TOLERANCE + Math.sqrt(thickness / 250));
    }

    @Test
    void aProfileEqualsItsHeightsSolvedOneByOne() {
        RadioPath path = new RandomSea(RadioPath.overCalmSea(0.01, 12, 50, 2, 0), 0.4, 5)
                .withJitter(10)
                .realisation(0);
        double[] heights = {7, -300, 0, 0.3, 400, 7};
        List<Prediction> profile = solver.profile(path, heights);

        for (int n = 0; n < heights.length; n++) {
            assertClose(profile.get(n).fieldOrThrow(), solver.field(path.withRxHeight(heights[n])), TOLERANCE);
        }
        assertThat(solver.profile(path)).isEmpty();
    }

    @Test
    void aValleyTooShallowToMatterGivesTheLevelRowsAnswer() {
        RadioPath shallow = Fixtures.reshaped(Fixtures.valley(50), (x, height) -> height * 1e-14);

        assertThat(new VisibilityGraph(shallow).onward(0)).hasSize(50);
        assertClose(solver.field(shallow), new Complex(1.0 / 51), TOLERANCE);
    }

    @Test
    void keepsTheLossInDeepShadowAtTheLoosestTolerance() {
        RadioPath hill = RadioPath.overCalmSea(0.01, 60, 50, 1, 1).overEarth(25_000);
        double loss = -Decibels.of(
                new ReferenceSolver(1e-11).field(Fixtures.reversed(hill)).abs());

        assertThat(loss).isGreaterThan(200);
        assertThat(-Decibels.of(new ReferenceSolver(1e-3).field(hill).abs())).isCloseTo(loss, within(1e-4));
    }

    @Test
    void keepsTheLossWhereThePhaseIsBeyondDoublePrecision() {
        // Far into the shadow |F| = 1/(√2·π·|U|), to a part in U⁴.
        double clearance = -3e9;

        assertThat(Decibels.of(solver.field(Fixtures.oneEdge(clearance)).abs()))
                .isCloseTo(Decibels.of(-1 / (Math.sqrt(2) * Math.PI * clearance)), within(1e-4));
    }

    @Test
    void saysSoWhenTheInputsOwnRoundingIsPastTheTolerance() {
        // A phase of 1.6e14 rad moves by 0.03 with the last bit of λ, on a wave of size 2e-8.
        RadioPath path = Fixtures.oneEdge(1e7);
        ReferenceSolver fine = new ReferenceSolver(1e-11);
        Prediction prediction = fine.predict(path);

        assertThat(prediction.breaks(Condition.TOLERANCE)).isTrue();
        assertThat(prediction.inRange()).isFalse();
        assertThat(prediction.numericalError().orElseThrow()).isBetween(7e-10, 1e-8);
        assertThatThrownBy(() -> fine.field(path))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("above 1e-11");
    }

    @Test
    void saysSoWhenTheFieldUnderflows() {
        RadioPath mountain = RadioPath.overCalmSea(0.01, 120, 50, 0, 0).overEarth(0.01);

        assertThat(new ReferenceSolver(1e-3).predict(mountain).breaks(Condition.TOLERANCE))
                .isTrue();
    }

    @Test
    void itsEstimateAllowsForRoundingThatGrowsWithTheScreens() {
        Prediction prediction = new ReferenceSolver(1e-11).predict(RadioPath.overCalmSea(0.01, 300, 50, 0, 0));

        assertThat(prediction.numericalError().orElseThrow())
                .isGreaterThan(300 * Math.ulp(1.0) / 301)
                .isBetween(prediction.fieldOrThrow().subtract(1.0 / 301).abs(), 1e-11);
    }

    @Test
    void anEnsembleGetsTheSinglePass() {
        assertThat(solver.forSeasLike(BASE).field(BASE))
                .isEqualTo(Passes.single(BASE, Resolution.forTolerance(TOLERANCE)));
    }

    @Test
    void threadsDoNotDisturbEachOther() throws Exception {
        RandomSea sea = new RandomSea(RadioPath.overCalmSea(0.01, 15, 50, 3, 2), 0.3, 9).withJitter(25);
        Supplier<Stream<RadioPath>> paths = () -> IntStream.range(0, 64).mapToObj(sea::realisation);
        ForkJoinPool pool = new ForkJoinPool(8);
        List<Complex> together = pool.submit(
                        () -> paths.get().parallel().map(solver::field).toList())
                .get();
        pool.shutdown();

        assertThat(together).isEqualTo(paths.get().map(solver::field).toList());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 9e-12, 1.1e-3, Double.NaN})
    void refusesAToleranceOutOfRange(double tolerance) {
        assertRefused(() -> new ReferenceSolver(tolerance), "tolerance must be from 1e-11 to 0.001");
    }
}
