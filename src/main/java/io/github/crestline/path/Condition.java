package io.github.crestline.path;

/** Something that must hold for a result to be trusted. A {@link Warning} names one that does not. */
public enum Condition {
    /** Eq. (1): each crest sees both antennas at γ_b = √(λ/2d) or more above the mean level. */
    BOUNDARY_ANGLE("eq1", "the grazing angle is below the boundary of eq. (1)"),
    /** The paper's relaxed form of eq. (1), 0.5·γ_b, for the corrected model. */
    HALF_BOUNDARY_ANGLE("half-eq1", "the grazing angle is below half the boundary of eq. (1)"),
    /** |U_m| ≥ 0.8, the paper's limit for the asymptotic edge wave of eq. (4). */
    CLEARANCE("clearance", "|U| is below 0.8"),
    /** Slopes are gentle enough for the model, and one in the Fresnel approximation loses little phase. */
    SMALL_ANGLES("small-angles", "the small-angle model does not apply"),
    /** No screen blocks the direct ray. */
    LINE_OF_SIGHT("line-of-sight", "there is no line of sight"),
    /** Both antennas are above the mean level of the tops. */
    ANTENNA_HEIGHT("antenna-height", "an antenna is not above the mean level of the tops"),
    /** The limits measured for the settled model. */
    SETTLED_RANGE("settled-range", "the path is outside the settled model's measured range"),
    /** A solver reached the tolerance asked of it. */
    TOLERANCE("tolerance", "the tolerance was not reached"),
    /** The model's formula has a value. */
    DEFINED("undefined", "the formula is undefined"),
    /** The path has what the model works on, such as a continuous surface. */
    SUITED("unsuited", "this model cannot answer for this path"),
    /** A continuous surface has crests for a knife-edge model to take. */
    CRESTS("no-crests", "the surface has no crests, so a knife-edge model sees free space"),
    /** The field is well above a solver's error, so that its level in decibels means something. */
    ABOVE_ERROR("below-error", "the field is too weak for this tolerance"),
    /** Both antennas light nearly all of the surface, as Kirchhoff's approximation assumes. */
    LIT_SURFACE("shadowed", "Kirchhoff's approximation knows no shadows"),
    /** The range over which a formula for the mean field was derived or measured. */
    MEAN_FIELD_RANGE("mean-field-range", "this formula cannot be trusted here"),
    /** The waves that travel backward, which the surface solver leaves out, are too weak to move W by 0.01. */
    BACKWARD_WAVES("backward-waves", "the waves that travel backward are left out"),
    /** The field is stronger than what the troposphere's turbulence would scatter beyond the horizon. */
    TROPOSCATTER("troposcatter", "scatter from the troposphere may be stronger than this field"),

    /** One of the paper's sums estimates that it is within 0.1 of the exact field.  */
    ESTIMATED_ERROR("estimated-error", "the error in W may pass 0.1"),
    /** A duct that is estimated from the weather has air that is no warmer than the sea. */
    STABLE_AIR("stable-air", "the air is warmer than the sea"),
    /** A beam that was not chosen moves the level by less than 1 dB. */
    DEFAULT_BEAM("default-beam", "the level depends on the beams' width, which was not given");

    private final String code;
    private final String breach;

    Condition(String code, String breach) {
        this.code = code;
        this.breach = breach;
    }

    /** The short name that stands in a table when this condition is broken. */
    public String code() {
        return code;
    }

    /** Whether a result that breaks this has no W, or none that can be used. */
    public boolean leavesNoAnswer() {
        return this == DEFINED || this == SUITED || this == TOLERANCE;
    }

    String breach() {
        return breach;
    }
}
