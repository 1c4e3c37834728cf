package io.github.crestline.surface;

import io.github.crestline.caveats.Horizon;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.path.Warning;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The floor under the wave equation's error: what the waves that travel backward, which one sweep leaves out, add to W.
 * With χ = rms(h″)/k, the finest wave L, the lower antenna's clearance h and the grazing angle ψ, it is at most
 *
 * <pre>
 * (0.03/(kh)² + 0.07·χ)/kb + χ²·(L/λ)·√ψ
 * </pre>
 *
 * <p>The first part arises under a wide beam, and the second along the path. In vertical polarisation ψ is divided by
 * |ψ + Δ|. The constants are 1.5 times the least that cover 80 links which were solved by the method of moments.
 */
final class BackwardWaves {
    /** In wavelengths. Longer waves were not measured, and a parabola's is infinite. */
    private static final double LONGEST_WAVE = 1000;

    private final double bend;
    private final double finestWave;

    BackwardWaves(RadioPath path, Relief relief) {
        Surface surface = path.surface().orElseThrow();
        bend = Math.sqrt(IntStream.range(0, relief.heights.length)
                        .mapToDouble(n -> Math.pow(surface.curvature(Math.min(path.distance(), n * relief.cell)), 2))
                        .average()
                        .orElseThrow())
                / path.wavenumber();
        finestWave = Math.min(LONGEST_WAVE, relief.finestWave / path.wavelength());
    }

    /** The floor under a field on one link. */
    double floor(RadioPath link, Complex field) {
        if (!Dispersion.of(link).isExact()) {
            return 0;
        }
        double k = link.wavenumber();
        Surface surface = link.surface().orElseThrow();
        double tx = link.txHeight() - surface.height(0);
        double rx = link.rxHeight() - surface.height(link.distance());

        double angle = (tx + rx) / link.distance();
        double reflected = link.medium().isVertical()
                ? angle / Boundary.of(link).impedance().add(angle).abs()
                : angle;
        double underBeam = (0.03 / Math.pow(k * Math.min(tx, rx), 2) + 0.07 * bend)
                / (k * link.beam().nearField(link.wavelength()));
        double alongPath = bend * bend * finestWave * Math.sqrt(reflected);
        // Beyond the horizon these waves fade with the field that makes them.
        double horizon = Horizon.distance(link.medium().earthRadius(), tx, rx);
        return (underBeam + alongPath) * (link.distance() < horizon ? 1 : Math.min(1, 10 * field.abs()));
    }

    /** A warning if the floor is high enough to matter to anyone. */
    static Optional<Warning> warning(double floor) {
        return floor > SurfaceSolver.COARSEST_TOLERANCE
                ? Optional.of(Warning.of(
                        Condition.BACKWARD_WAVES,
                        "they may move W by " + Text.rounded(floor, 1) + ", and no mesh mends that"))
                : Optional.empty();
    }
}
