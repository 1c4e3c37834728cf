package io.github.crestline.ensemble;

import org.apache.commons.math3.complex.Complex;

/** What a link budget needs at one receiver height: the mean field, its scatter, and the depth of the fades. */
public record Fading(double rxHeight, Scattering scattering, Levels levels) {
    /** The complex mean of W. */
    public Complex meanField() {
        return scattering.mean().add(1);
    }
}
