package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

/**
 * The loss that ends the {@link Column} above and below. It grows as exp(z/s), which reflects a wave of vertical
 * wavenumber κ by exp(−πκs).
 *
 * @param bottom with {@code top}, the heights at which one block takes all of a wave
 * @param lowerScale s below, where only what is left of the field under the sea arrives
 * @param upperScale s above
 * @param opaque the loss of one block at those heights, in nepers
 */
record Absorber(double bottom, double top, double lowerScale, double upperScale, double opaque) {
    /** The absorber that changes W by about ε, between which and the heights that matter the air is clear. */
    static Absorber around(RadioPath path, double lowest, double highest, double block, double epsilon) {
        double nepers = -Math.log(epsilon);
        double clear = Math.log(nepers * path.distance() / block) + nepers;
        // A screen that is sharper than one block's Fresnel zone would scatter steep waves into shallow ones.
        double lower = Math.sqrt(path.wavelength() * block);
        // A wave turns back about 0.7 of the way up, and needs that height twice over D as its angle to return at all.
        double upper =
                Math.max(lower, Math.sqrt(nepers * path.wavelength() * path.distance() / (2.8 * clear)) / Math.PI);
        return new Absorber(lowest - clear * lower, highest + clear * upper, lower, upper, nepers);
    }

    /** The loss of one block at a height, in nepers. */
    double loss(double height) {
        return opaque * Math.exp(Math.min(2, Math.max((height - top) / upperScale, (bottom - height) / lowerScale)));
    }
}
