package io.github.crestline.medium;

/** The direction of the electric field. */
public enum Polarisation {
    /** The sea is a mirror on which u = 0. */
    HORIZONTAL,
    /** The sea is a surface with the {@linkplain Water#impedance impedance} of its water. */
    VERTICAL
}
