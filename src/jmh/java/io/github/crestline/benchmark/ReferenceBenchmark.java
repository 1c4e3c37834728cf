package io.github.crestline.benchmark;

import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.paper.BaseCase;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One path by the reference, as an ensemble solves it and as {@code solve} does, with its checking pass. */
@State(Scope.Thread)
public class ReferenceBenchmark {
    /** The tolerance, and after it how the path differs from the base case. */
    @Param({"1e-3", "1e-6", "1e-9", "1e-6 uneven", "1e-6 long", "1e-6 checked", "1e-9 checked", "1e-6 profile"})
    public String variant;

    private Seas seas;
    private PropagationModel model;
    private double[] heights;

    static PropagationModel model(String variant) {
        ReferenceSolver solver = new ReferenceSolver(Double.parseDouble(variant.split(" ")[0]));
        return variant.endsWith("checked") || variant.endsWith("profile")
                ? solver
                : solver.forSeasLike(sea(variant).realisation(0));
    }

    private static RandomSea sea(String variant) {
        if (variant.endsWith("long")) {
            return new RandomSea(BaseCase.row(1000, 10, 10), Seas.BASE.sigma(), BaseCase.SEED);
        }
        return variant.endsWith("uneven") ? Seas.BASE.withJitter(0.2 * BaseCase.SPACING) : Seas.BASE;
    }

    @Setup
    public void prepare() {
        seas = new Seas(sea(variant));
        model = model(variant);
        heights = variant.endsWith("profile") ? Grids.linear(0.02, 20, 0.02) : new double[0];
    }

    @Benchmark
    public Object solve() {
        return heights.length > 0 ? model.profile(seas.next(), heights) : model.field(seas.next());
    }
}
