package io.github.crestline.meanfield;

import io.github.crestline.caveats.Spill;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Where a ray, or a boundary, is a poor way to apply any of the formulas. */
final class FormulaCaveats {
    /** In W. It is a fifth of the raised mirror's aim. */
    private static final double MOST_GROUND_WAVE = 0.01;

    /** In radians, at each reflection. It moves W by 0.1, which is about 1 dB. */
    private static final double MOST_MISSED_PHASE = 0.1;

    private FormulaCaveats() {}

    static List<String> ofRay(Link link, double angle) {
        List<String> doubts = new ArrayList<>();
        if (link.radio().medium().hasProfile()) {
            doubts.add("a ray this steep is taken as straight, which leaves out the duct");
        }
        if (angle < link.leastRayAngle()) {
            doubts.add("the grazing angle is below " + milliradians(link.leastRayAngle())
                    + ", too near the horizon for rays");
        }
        if (link.radio().medium().isVertical() && groundWave(link, angle) > MOST_GROUND_WAVE) {
            doubts.add("rays leave out the ground wave of vertical polarisation");
        }
        return doubts;
    }

    static List<String> ofBoundary(Link link, Boundary boundary) {
        return new Spill(link.radio()).at(link.lowerAntenna() - boundary.level()) > Boundary.ACCURACY / 8
                ? List.of("an antenna's aperture dips into the sea, which a wider beam would avoid")
                : List.of();
    }

    /** Ament's and Miller and Brown's boundaries stay at the mean sea level, and suit only the duct's grazing angle. */
    static List<String> ofDuctAngle(Link link) {
        double angle = Refraction.ductAngle(link.radio().medium().air());
        List<String> doubts = new ArrayList<>();
        if (2 * link.wavenumber() * angle * link.mirror().getReal() > MOST_MISSED_PHASE) {
            doubts.add("it leaves out that waves raise the reflection, which can cost several dB in a duct");
        }
        if (link.sigma() > 0 && link.slope() > angle) {
            doubts.add(
                    angle == 0
                            ? "it takes its angle from a duct at the sea, and with none it treats the sea as smooth"
                            : "the rays are steeper than the duct's angle of " + milliradians(angle)
                                    + ", at which the formula is taken");
        }
        return doubts;
    }

    /** 2Δ/kD(ψ + Δ)³, the first term of Norton's wave. */
    private static double groundWave(Link link, double angle) {
        RadioPath radio = link.radio();
        Complex impedance = radio.medium().water().impedance(radio.wavelength());
        double cube = Math.pow(impedance.add(angle).abs(), 3);
        return 2 * impedance.abs() / (link.wavenumber() * radio.distance() * cube);
    }

    private static String milliradians(double angle) {
        return Text.rounded(1000 * angle, 2) + " mrad";
    }
}
