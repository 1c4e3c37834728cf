package io.github.crestline.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.splitstep.SplitStepHooks;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.support.Fixtures;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An interrupted solver throws, and its thread stays interrupted. It never returns what is half done. */
class CancellationTest {
    private static final RealSea SEA = new RealSea(Spectrum.ofWind(5), 0.03, 2000, 10, 10);
    private static final RealSea DUCT = SEA.in(Medium.of(new EvaporationDuct(13)));

    static Stream<Named<Runnable>> solvers() {
        RadioPath sea = SEA.onFlatEarth().realisation(0);
        return Stream.of(
                Named.of("reference", () -> new ReferenceSolver().field(Fixtures.BASE)),
                Named.of("split-step", () -> new SplitStepSolver().field(Fixtures.BASE)),
                Named.of("one grid", () -> SplitStepHooks.fieldOnGrid(new SplitStepSolver(), Fixtures.BASE, 1 << 15)),
                Named.of("surface", () -> new SurfaceSolver().field(sea)),
                Named.of(
                        "direct sum",
                        () -> SurfaceHooks.directSum(new SurfaceSolver()).field(sea)),
                Named.of("kirchhoff", () -> new SurfaceSolver().kirchhoff().field(sea)),
                Named.of("duct", () -> new SurfaceSolver().field(DUCT.realisation(0))),
                Named.of("formula", () -> MeanFieldFormula.RAISED_MIRROR.meanField(DUCT)),
                Named.of(
                        "ensemble",
                        () -> new Ensemble(new RandomSea(Fixtures.BASE, 0.1, 0), 10)
                                .scattering(MultipathModel.CORRECTED)));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void anInterruptedThreadGetsNoAnswer(Runnable solver) throws Exception {
        FutureTask<Boolean> outcome = cancelled(() -> {
            Thread.currentThread().interrupt();
            solver.run();
        });
        new Thread(outcome).start();

        assertThat(outcome.get()).isTrue();
    }

    /** The library takes a power of two and a prime by different code, and the second clears the interrupt. */
    @ParameterizedTest
    @ValueSource(ints = {1 << 17, 131_071})
    void anInterruptDuringAMarchIsNotLost(int points) throws Exception {
        FutureTask<Boolean> outcome =
                cancelled(() -> SplitStepHooks.fieldOnGrid(new SplitStepSolver(), Fixtures.BASE, points));
        Thread thread = new Thread(outcome);
        thread.start();
        // It waits only within a transform. On one core the library has no threads, and may never wait.
        for (int tries = 0; tries < 200 && thread.getState() != Thread.State.WAITING; tries++) {
            Thread.sleep(1);
        }
        thread.interrupt();

        assertThat(outcome.get()).isTrue();
    }

    private static FutureTask<Boolean> cancelled(Runnable solver) {
        return new FutureTask<>(() -> catchThrowable(solver::run) instanceof CancellationException
                && Thread.currentThread().isInterrupted());
    }
}
