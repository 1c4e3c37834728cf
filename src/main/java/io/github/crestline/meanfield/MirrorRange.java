package io.github.crestline.meanfield;

import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.util.List;
import java.util.stream.Stream;

/** The seas on which the raised mirror was tested, and found within its aim. */
final class MirrorRange {
    private MirrorRange() {}

    /** Each way in which a sea is outside that range. The shortest wavelength admits 30 GHz. */
    static List<String> faults(RealSea sea, double grazingAngle) {
        RadioPath radio = sea.radio();
        double waves = sea.waves().spectrum().waveHeight();
        double peaks = radio.distance() / sea.waves().spectrum().peakWavelength();
        double lowest = Math.min(radio.txHeight(), radio.rxHeight());
        return Stream.of(
                        radio.wavelength() < 0.0099 || radio.wavelength() > 0.1
                                ? "the wavelength is not from 1 to 10 cm"
                                : "",
                        waves > 2.5 ? "Hs is above 2.5 m" : "",
                        grazingAngle > 0.008 ? "the grazing angle is above 8 mrad" : "",
                        peaks < 20 ? "the path is shorter than 20 peak wavelengths" : "",
                        lowest < 1.2 * waves + 1.4 ? "an antenna is below 1.2·Hs + 1.4 m" : "",
                        radio.beam().width() < Math.toRadians(2) ? "the beam is narrower than 2 degrees" : "")
                .filter(fault -> waves > 0 && !fault.isEmpty())
                .toList();
    }
}
