package io.github.crestline.benchmark;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.path.PropagationModel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A whole ensemble of 1,000 of the paper's seas, or 64 real ones, with drawing them and preparing the model. */
@State(Scope.Benchmark)
public class EnsembleBenchmark {
    /** The model, and the number of threads. */
    @Param({"reference 1", "reference 2", "corrected 1", "settled 1", "surface 1", "surface 2"})
    public String run;

    private ForkJoinPool pool;
    private PropagationModel model;
    private Ensemble seas;

    @Setup
    public void prepare() {
        BuiltInModel name = BuiltInModel.named(run.split(" ")[0]);
        model = name.needsSurface() ? name.create() : name.create(Ensemble.TOLERANCE);
        seas = name.needsSurface()
                ? new Ensemble(SurfaceBenchmark.sea(0.01, 5000).onFlatEarth(), 64)
                : new Ensemble(Seas.BASE, 1000);
        pool = new ForkJoinPool(Integer.parseInt(run.split(" ")[1]));
    }

    @TearDown
    public void release() {
        pool.shutdown();
    }

    @Benchmark
    public Scattering ensemble() throws InterruptedException, ExecutionException {
        return pool.submit(() -> seas.scattering(model)).get();
    }
}
