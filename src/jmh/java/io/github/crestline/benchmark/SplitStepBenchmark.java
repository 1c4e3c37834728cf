package io.github.crestline.benchmark;

import io.github.crestline.path.PropagationModel;
import io.github.crestline.splitstep.SplitStepHooks;
import io.github.crestline.splitstep.SplitStepSolver;
import io.github.crestline.validation.paper.BaseCase;
import org.apache.commons.math3.complex.Complex;
import org.jtransforms.fft.DoubleFFT_1D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.visnow.jlargearrays.ConcurrencyUtils;

/** One march on one grid, on one thread, with no search for the grid. */
@State(Scope.Thread)
public class SplitStepBenchmark {
    /** The number of points, and the tolerance that sizes the absorbers. */
    @Param("4096 1e-2")
    public String grid;

    private Seas seas;
    private PropagationModel model;
    private DoubleFFT_1D fft;
    private double[] field;

    static PropagationModel model(String grid) {
        SplitStepSolver solver = new SplitStepSolver(Double.parseDouble(grid.split(" ")[1]));
        return path -> SplitStepHooks.fieldOnGrid(solver, path, points(grid));
    }

    private static int points(String grid) {
        return Integer.parseInt(grid.split(" ")[0]);
    }

    @Setup
    public void prepare() {
        ConcurrencyUtils.setNumberOfThreads(1);
        seas = new Seas(Seas.BASE);
        model = model(grid);
        fft = new DoubleFFT_1D(points(grid));
        field = new double[2 * points(grid)];
    }

    @Benchmark
    public Complex march() {
        return model.field(seas.next());
    }

    /** The transforms of a march and nothing else: the least that any tuning could leave. */
    @Benchmark
    public double[] transformsAlone() {
        for (int gap = 1; gap < BaseCase.CRESTS; gap++) {
            fft.complexForward(field);
            fft.complexInverse(field, false);
        }
        return field;
    }
}
