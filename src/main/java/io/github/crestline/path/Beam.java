package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;

/**
 * The Gaussian beam of both antennas, pointing along the path. It is a point source moved by an imaginary distance, x
 * → x − ib, which solves the Fresnel equation exactly. W is then relative to the free-space field between the same two
 * beams, so it leaves out what the direct ray loses by being off their axis.
 *
 * @param width θ, the full width at half power in radians; infinite for a point source
 */
public record Beam(double width) {
    /** Point sources, which radiate alike at all angles. */
    public static final Beam NONE = new Beam(Double.POSITIVE_INFINITY);

    /** 10°, the narrowest beam that a real sea gets unless one is given. */
    public static final Beam USUAL = ofDegrees(10);

    /** A default beam takes at most this share of the sea's reflection, and so fills no null above −40 dB. */
    private static final double MOST_WEAKENING = 0.01;

    /** Checks the width, which may be from 0.05° to 90°. */
    public Beam {
        if (width != Double.POSITIVE_INFINITY && !(width >= Math.toRadians(0.05) && width <= Math.toRadians(90))) {
            throw new InvalidInputException(
                    "the beamwidth must be from 0.05 to 90 degrees, not " + Text.rounded(Math.toDegrees(width), 4));
        }
    }

    /** A beam of this full width at half power. */
    public static Beam ofDegrees(double degrees) {
        return new Beam(Math.toRadians(degrees));
    }

    /**
     * The default for antennas at these heights above a sea: the {@linkplain #USUAL usual} beam, widened in steps of 5°
     * until it leaves the sea's reflection whole, or to 90°.
     */
    public static Beam forSea(double distance, double txHeight, double rxHeight) {
        // The squares of the slopes of the reflected ray and the direct one differ by 4·h_T·h_R/D².
        double squares = 4 * Math.max(0, txHeight) * Math.max(0, rxHeight) / (distance * distance);
        double degrees = Math.toDegrees(Math.sqrt(4 * Math.log(2) * squares / MOST_WEAKENING));
        return degrees > 10 ? ofDegrees(Math.min(90, 5 * Math.ceil(degrees / 5))) : USUAL;
    }

    /** Whether the antennas are point sources. */
    public boolean isNone() {
        return width == Double.POSITIVE_INFINITY;
    }

    /** b = 4·ln 2/(kθ²) in metres, the length of the near field. It is 0 for a point source. */
    public double nearField(double wavelength) {
        return 2 * Math.log(2) * wavelength / (Math.PI * width * width);
    }

    /** √(2b/k) in metres: how far above and below an antenna its field has fallen to 1/e. */
    public double waist(double wavelength) {
        return Math.sqrt(nearField(wavelength) * wavelength / Math.PI);
    }

    /** The far field of one antenna at an angle off its axis, over that on the axis. */
    public double amplitude(double angle) {
        return Math.pow(2, -2 * (angle / width) * (angle / width));
    }
}
