package io.github.crestline.multipath;

import io.github.crestline.input.Limit;
import io.github.crestline.multipath.PaperEquations.CrestWave;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/** The shading of one calm row, kept for each antenna height. A path about any other row gets its own. Thread-safe. */
final class SharedShading {
    /** About 100 MB. */
    private static final int MOST_FACTORS_KEPT = 3_000_000;

    private final Shading shading;
    private final RadioPath sample;
    private final Screens row;
    private final Map<Double, Complex[]> fromTransmitter = new ConcurrentHashMap<>();
    private final Map<Double, Complex[]> fromReceiver;

    SharedShading(Shading shading, RadioPath sample) {
        this.shading = shading;
        this.sample = sample;
        row = sample.screens().meanRow();
        // From either end of an even row the view is the same, unless the misprint tells the ends apart.
        boolean sameView = shading != Shading.NEIGHBOUR_AS_PRINTED && isSymmetric(row, sample.distance());
        fromReceiver = sameView ? fromTransmitter : new ConcurrentHashMap<>();
    }

    /** The wave of each screen of the path, shaded on both legs. */
    CrestWave shade(RadioPath path, CrestWave wave) {
        boolean shared = path.wavelength() == sample.wavelength()
                && path.distance() == sample.distance()
                && path.screens().meanRow().equals(row);
        Complex[] tx = leg(
                shared ? fromTransmitter : new HashMap<>(), path.txHeight(), () -> AntennaView.fromTransmitter(path));
        Complex[] rx =
                leg(shared ? fromReceiver : new HashMap<>(), path.rxHeight(), () -> AntennaView.fromReceiver(path));
        return (m, clearance) -> PaperEquations.eq8ShadedWave(
                wave.from(m, clearance),
                tx[path.screens().meanIndex(m)],
                rx[rx.length - 1 - path.screens().meanIndex(m)]);
    }

    private Complex[] leg(Map<Double, Complex[]> kept, double height, Supplier<AntennaView> view) {
        Complex[] factors = kept.get(height);
        if (factors == null) {
            AntennaView fresh = view.get();
            Limit.PATH_WORK.check(EdgeSum.WORK_PER_WAVE * fresh.count() * shading.wavesPerCrest(fresh.count()));
            factors = shading.factors(fresh);
            if ((long) kept.size() * factors.length < MOST_FACTORS_KEPT) {
                kept.put(height, factors);
            }
        }
        return factors;
    }

    private static boolean isSymmetric(Screens row, double distance) {
        for (int m = 0; m < row.count(); m++) {
            if (row.x(m) != distance - row.x(row.count() - 1 - m)) {
                return false;
            }
        }
        return true;
    }
}
