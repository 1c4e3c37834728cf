package io.github.crestline.caveats;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;

/** The radio horizon over a smooth sea. */
public final class Horizon {
    private Horizon() {}

    /** The greatest distance at which antennas at these heights above the sea see each other. */
    public static double distance(double earthRadius, double txHeight, double rxHeight) {
        return Math.sqrt(2 * earthRadius) * (Math.sqrt(txHeight) + Math.sqrt(rxHeight));
    }

    /** The radius of a medium's earth. A profile has none, and takes that of standard air. */
    public static double radiusOf(Medium medium) {
        return (medium.hasProfile() ? Earth.USUAL : medium.air()).radius();
    }
}
