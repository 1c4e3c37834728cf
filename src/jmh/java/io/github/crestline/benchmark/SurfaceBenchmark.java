package io.github.crestline.benchmark;

import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.validation.check.Grids;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One real sea by a single pass of the surface solver at 1e-3, with drawing it and its mesh. */
@State(Scope.Thread)
public class SurfaceBenchmark {
    /** How the case differs from 5 km of flat earth, with one receiver. */
    @Param({"5km", "direct", "20km", "20km curved", "100 heights", "3cm", "drawing alone"})
    public String change;

    private RealSea sea;
    private SurfaceSolver solver;
    private double[] heights;
    private int turn;

    /** Hs = 1.05 m and Tp = 5.1 s, with both antennas at 10 m. */
    static RealSea sea(double wavelength, double distance) {
        return new RealSea(Spectrum.jonswap(1.05, 5.1), wavelength, distance, 10, 10);
    }

    @Setup
    public void prepare() {
        RealSea curved = sea(change.equals("3cm") ? 0.03 : 0.01, change.startsWith("20km") ? 20_000 : 5000);
        sea = change.endsWith("curved") ? curved : curved.onFlatEarth();
        solver = change.equals("direct") ? SurfaceHooks.directSum(new SurfaceSolver()) : new SurfaceSolver();
        heights = change.equals("100 heights") ? Grids.linear(2.2, 22, 0.2) : new double[] {10};
    }

    @Benchmark
    public Object surface() {
        RadioPath path = sea.realisation(turn++ % 4);
        return change.equals("drawing alone") ? path : SurfaceHooks.uncheckedPass(solver, path, heights);
    }
}
