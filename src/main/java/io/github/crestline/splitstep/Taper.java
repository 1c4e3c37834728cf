package io.github.crestline.splitstep;

import org.apache.commons.math3.special.Erf;

/**
 * A smooth fall from 1 to 0 that diffracts as little as its length allows. It removes waves too steep to matter
 * before they can wrap round the grid.
 *
 * <p>An erfc of width r/√π, centred c beyond the last ray, changes that ray by exp(−πc²/2r²), where r is the Fresnel
 * radius.
 */
record Taper(double start, double centre, double end, double width) {
    /** A taper that changes no ray up to {@code lastRay} by more than exp(−nepers). */
    static Taper beyond(double lastRay, double fresnelRadius, double nepers) {
        double width = fresnelRadius / Math.sqrt(Math.PI);
        double centre = lastRay + width * Math.sqrt(2 * nepers);
        double half = width * Math.sqrt(nepers);
        return new Taper(centre - 2 * half, centre, centre + half, width);
    }

    double at(double position) {
        if (position <= start) {
            return 1;
        }
        return position >= end ? 0 : Erf.erfc((position - centre) / width) / 2;
    }
}
