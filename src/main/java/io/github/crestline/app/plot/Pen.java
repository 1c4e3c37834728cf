package io.github.crestline.app.plot;

import io.github.crestline.catalog.BuiltInModel;

/** A colour from Okabe and Ito's palette for colour-blind readers. Each has its own dashes and marker as well. */
public enum Pen {
    BLACK(0x000000),
    BLUE(0x0072B2),
    VERMILION(0xD55E00),
    GREEN(0x009E73),
    PURPLE(0xCC79A7),
    ORANGE(0xE69F00),
    SKY(0x56B4E9);

    private final int rgb;

    Pen(int rgb) {
        this.rgb = rgb;
    }

    /** The pen of the nth curve of a panel. */
    public static Pen number(int n) {
        return values()[n % values().length];
    }

    /** The pen that a model has in every figure. */
    public static Pen of(BuiltInModel model) {
        return switch (model) {
            case REFERENCE -> BLACK;
            case CORRECTED -> BLUE;
            case ASYMPTOTIC -> VERMILION;
            case SETTLED -> GREEN;
            case CORRECTED_AS_PRINTED -> PURPLE;
            case SPLIT_STEP -> ORANGE;
            default -> SKY;
        };
    }

    /** The inverse of {@link #number}, by which dashes and markers are chosen. */
    @SuppressWarnings("EnumOrdinal") // the order of the palette is its meaning
    public int index() {
        return ordinal();
    }

    /** The colour, as 0xRRGGBB. */
    public int rgb() {
        return rgb;
    }
}
