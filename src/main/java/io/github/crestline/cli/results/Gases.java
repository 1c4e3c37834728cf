package io.github.crestline.cli.results;

import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;

/** Roughly what oxygen and water vapour absorb at sea level. It serves a note, and enters no result. */
final class Gases {
    private static final double[] GIGAHERTZ = {
        0.1, 1, 5, 10, 15, 18, 22.2, 26, 30, 40, 50, 55, 60, 65, 70, 77, 94, 110, 119, 130, 165, 183, 200, 300
    };

    /** In dB/km, for air at 15 °C with 7.5 g/m³ of vapour. These are round figures, not taken from ITU-R P.676. */
    private static final double[] ABSORPTION = {
        0.0002, 0.005, 0.009, 0.014, 0.03, 0.06, 0.19, 0.12, 0.09, 0.13, 0.4, 4, 15, 4, 0.6, 0.35, 0.4, 0.6, 2, 0.8, 2,
        28, 3, 5
    };

    private Gases() {}

    /** The loss in dB over the path. */
    static double loss(RadioPath path) {
        double gigahertz = RadioPath.SPEED_OF_LIGHT / path.wavelength() / 1e9;
        double logarithm = new LinearInterpolator()
                .interpolate(GIGAHERTZ, Arrays.stream(ABSORPTION).map(Math::log).toArray())
                .value(Math.max(GIGAHERTZ[0], Math.min(GIGAHERTZ[GIGAHERTZ.length - 1], gigahertz)));
        return Math.exp(logarithm) * path.distance() / 1000;
    }
}
