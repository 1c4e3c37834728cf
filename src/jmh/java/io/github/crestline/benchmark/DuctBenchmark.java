package io.github.crestline.benchmark;

import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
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

/** One sea of 7 m/s at 3 cm, with both antennas at 10 m, by a single pass at 1e-3 and with drawing it. */
@State(Scope.Thread)
public class DuctBenchmark {
    /** The distance, the air and the beams, and then what else differs. The duct is 13 m high. */
    @Param({
        "5km flat 3deg",
        "5km flat 10deg",
        "5km flat 10deg vertical",
        "40km duct 3deg",
        "40km duct 10deg",
        "40km duct 3deg vertical",
        "40km duct 3deg raised-mirror",
        "20km curved 10deg",
        "150km curved 10deg"
    })
    public String link;

    private RealSea sea;
    private int turn;

    @Setup
    public void prepare() {
        String[] words = link.split("km |deg| ");
        Air air = switch (words[1]) {
            case "flat" -> Earth.FLAT;
            case "curved" -> Earth.USUAL;
            default -> new EvaporationDuct(13);
        };
        sea = new RealSea(Spectrum.ofWind(7), 0.03, 1000 * Double.parseDouble(words[0]), 10, 10)
                .withBeam(Beam.ofDegrees(Double.parseDouble(words[2])))
                .in(Medium.of(air).with(link.endsWith("vertical") ? Polarisation.VERTICAL : Polarisation.HORIZONTAL));
    }

    @Benchmark
    public Object sea() {
        return link.endsWith("raised-mirror")
                ? MeanFieldFormula.RAISED_MIRROR.meanField(sea)
                : SurfaceHooks.uncheckedPass(new SurfaceSolver(), sea.realisation(turn++ % 4), 10);
    }
}
