package io.github.crestline.caveats;

import io.github.crestline.path.RadioPath;

/**
 * The rule that an antenna's aperture must clear the water. The solvers take its field there as 0, so what it spills
 * adds to their error. A wider beam has a smaller aperture.
 */
public record Spill(RadioPath radio) {
    /** The share of its tolerance that the surface solver allows the spill. */
    public static final double MOST_SHARE = 0.5;

    /** The antenna's field this many metres below it. */
    public double at(double clearance) {
        return Math.exp(-Math.pow(clearance / radio.beam().waist(radio.wavelength()), 2));
    }

    /** The clearance in metres at which the spill is this. */
    public double clearanceFor(double spill) {
        return radio.beam().waist(radio.wavelength()) * Math.sqrt(-Math.log(spill));
    }

    /** The beamwidth in degrees at which it is this, with so much clearance. */
    public double degreesFor(double spill, double clearance) {
        return Math.toDegrees(radio.beam().width()) * clearanceFor(spill) / clearance;
    }
}
