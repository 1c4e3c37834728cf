package io.github.crestline.benchmark;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Weather;
import io.github.crestline.path.Beam;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceHooks;
import io.github.crestline.surface.SurfaceSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The 40 km of {@link DuctBenchmark}, in COARE's profile and in the neutral duct of the same height. */
@State(Scope.Thread)
public class CoareBenchmark {
    @Param({"coare", "neutral"})
    public String air;

    private RealSea sea;
    private int turn;

    @Setup
    public void prepare() {
        Air coare = new Weather(18, 20, 80, 7).coare();
        sea = new RealSea(Spectrum.ofWind(7), 0.03, 40_000, 10, 10)
                .withBeam(Beam.ofDegrees(3))
                .in(Medium.of(air.equals("coare") ? coare : new EvaporationDuct(coare.ductHeight())));
    }

    @Benchmark
    public Object duct() {
        return SurfaceHooks.uncheckedPass(new SurfaceSolver(), sea.realisation(turn++ % 4), 10);
    }
}
