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

/** A whole ensemble of 1,000 seas, with drawing them and preparing the model. */
@State(Scope.Benchmark)
public class EnsembleBenchmark {
    /** The model, and the number of threads. */
    @Param({"reference 1", "reference 2", "corrected 1", "settled 1"})
    public String run;

    private ForkJoinPool pool;
    private PropagationModel model;

    @Setup
    public void prepare() {
        model = BuiltInModel.named(run.split(" ")[0]).create(Ensemble.TOLERANCE);
        pool = new ForkJoinPool(Integer.parseInt(run.split(" ")[1]));
    }

    @TearDown
    public void release() {
        pool.shutdown();
    }

    @Benchmark
    public Scattering ensemble() throws InterruptedException, ExecutionException {
        return pool.submit(() -> new Ensemble(Seas.BASE, 1000).scattering(model))
                .get();
    }
}
