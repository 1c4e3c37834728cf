package io.github.crestline.splitstep;

/**
 * Soaks up what climbs out of the grid. Its strength grows exponentially with height, and is shared among the screens:
 * a full taper at each would add up to a wall, and reflect grazing waves.
 *
 * <p>With a scale height of r/π, where r is the Fresnel radius, both its reflection and its damping of a ray H below it
 * are exp(−πH/r).
 *
 * @param onset the height at which all screens together absorb one neper
 * @param end the height at which a single screen absorbs enough
 */
record Absorber(double onset, double end, double scale, int screens) {
    /** An absorber that changes no ray up to {@code highestRay} by more than exp(−nepers). */
    static Absorber above(double highestRay, double fresnelRadius, double nepers, int screens) {
        double scale = fresnelRadius / Math.PI;
        double onset = highestRay + scale * nepers;
        return new Absorber(onset, onset + scale * Math.log(nepers * screens), scale, screens);
    }

    /** What one screen lets through at this height. */
    double at(double height) {
        return height >= end ? 0 : Math.exp(-Math.exp((height - onset) / scale) / screens);
    }
}
