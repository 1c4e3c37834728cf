package io.github.crestline.meanfield;

import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The seas on which the raised mirror was tested, and found within its aim. */
final class MirrorRange {
    /** In metres. The first admits 30 GHz, and the second 3 GHz. */
    private static final double SHORTEST_WAVELENGTH = 0.0099;

    private static final double LONGEST_WAVELENGTH = 0.1;
    private static final double HIGHEST_WAVES = 2.5;

    /** In radians. */
    private static final double STEEPEST = 0.008;

    /** In peak wavelengths. A shorter path has too few crests for the tallest to set the level. */
    private static final double SHORTEST_PATH = 20;

    /** In radians. A narrower beam may light too little of the sea. */
    private static final double NARROWEST_BEAM = Math.toRadians(2);

    private MirrorRange() {}

    /** Each way in which a sea is outside that range. */
    static List<String> faults(RealSea sea, double grazingAngle) {
        Spectrum spectrum = sea.waves().spectrum();
        RadioPath radio = sea.radio();
        Map<String, Boolean> faults = new LinkedHashMap<>();
        faults.put(
                "the wavelength is not from 1 to 10 cm",
                radio.wavelength() < SHORTEST_WAVELENGTH || radio.wavelength() > LONGEST_WAVELENGTH);
        faults.put("Hs is above 2.5 m", spectrum.waveHeight() > HIGHEST_WAVES);
        faults.put("the grazing angle is above 8 mrad", grazingAngle > STEEPEST);
        faults.put(
                "the path is shorter than 20 peak wavelengths",
                radio.distance() < SHORTEST_PATH * spectrum.peakWavelength());
        faults.put(
                "an antenna is below 1.2·Hs + 1.4 m",
                Math.min(radio.txHeight(), radio.rxHeight()) < 1.2 * spectrum.waveHeight() + 1.4);
        faults.put("the beam is narrower than 2 degrees", radio.beam().width() < NARROWEST_BEAM);
        return faults.keySet().stream()
                .filter(fault -> spectrum.waveHeight() > 0 && faults.getOrDefault(fault, false))
                .toList();
    }
}
