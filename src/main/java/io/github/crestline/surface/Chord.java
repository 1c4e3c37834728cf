package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

/**
 * The level line between the feet of the masts, along which the rays are measured. In the wave equation a curved earth
 * is a circle, on which the masts lean apart. Fresnel's equation cannot tell that from the path's own bulge.
 *
 * @param curvature 1/R of that circle, or 0 if the path is taken as it stands
 * @param length from foot to foot
 * @param lean the sine of each mast's angle from the upright
 * @param upright its cosine
 */
record Chord(double curvature, double length, double lean, double upright) {
    /** A path longer than its earth's radius is far out of range, and keeps its bulge so that x still ascends. */
    static Chord of(RadioPath path, double range) {
        double radius = path.medium().earthRadius();
        if (!Dispersion.of(path).isExact() || Double.isInfinite(radius) || path.distance() > radius) {
            return new Chord(0, range, 0, 1);
        }
        double angle = range / (2 * radius);
        return new Chord(1 / radius, 2 * radius * Math.sin(angle), Math.sin(angle), Math.cos(angle));
    }

    /** The level distance between two antennas. */
    double between(double txHeight, double rxHeight) {
        return length + lean * (txHeight + rxHeight);
    }
}
