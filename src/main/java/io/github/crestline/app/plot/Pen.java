package io.github.crestline.app.plot;

import io.github.crestline.catalog.BuiltInModel;

/**
 * A colour from Okabe and Ito's palette, or for the last from Tol's, for colour-blind readers. Each has its own dashes
 * and marker as well.
 */
public enum Pen {
    BLACK(0x000000),
    BLUE(0x0072B2),
    VERMILION(0xD55E00),
    GREEN(0x009E73),
    PURPLE(0xCC79A7),
    ORANGE(0xE69F00),
    SKY(0x56B4E9),
    NAVY(0x332288);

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
        return of(model.toString());
    }

    /** The same by name. There are more models than pens, so those that are seldom drawn together share one. */
    public static Pen of(String model) {
        return switch (model) {
            case "reference" -> BLACK;
            case "corrected" -> BLUE;
            case "asymptotic", "ament" -> VERMILION;
            case "settled" -> GREEN;
            case "corrected-as-printed", "miller-brown" -> PURPLE;
            case "split-step", "kirchhoff" -> ORANGE;
            case "surface" -> NAVY;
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
