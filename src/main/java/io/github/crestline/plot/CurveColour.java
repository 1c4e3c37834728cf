package io.github.crestline.plot;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.meanfield.MeanFieldFormula;

/**
 * A colour for colour-blind readers, with its own dashes and marker. The first seven are Okabe and Ito's, and the rest
 * are Tol's.
 */
public enum CurveColour {
    BLACK(0x000000),
    ORANGE(0xE69F00),
    SKY(0x56B4E9),
    VERMILION(0xD55E00),
    BLUE(0x0072B2),
    PURPLE(0xCC79A7),
    GREEN(0x009E73),
    NAVY(0x332288),
    OLIVE(0x999933),
    WINE(0x882255),
    ROSE(0xCC6677),
    TEAL(0x44AA99);

    private final int rgb;

    CurveColour(int rgb) {
        this.rgb = rgb;
    }

    /** The colour of the nth curve of a panel. */
    public static CurveColour number(int n) {
        return values()[n % values().length];
    }

    /** The colour that a model has in every figure. */
    public static CurveColour of(BuiltInModel model) {
        return switch (model) {
            case REFERENCE -> BLACK;
            case SPLIT_STEP -> ORANGE;
            case SPLIT_STEP_WIDE -> SKY;
            case ASYMPTOTIC -> VERMILION;
            case CORRECTED -> BLUE;
            case CORRECTED_AS_PRINTED -> PURPLE;
            case SETTLED -> GREEN;
            case SURFACE -> NAVY;
            case KIRCHHOFF -> OLIVE;
        };
    }

    /** The same for a formula. */
    public static CurveColour of(MeanFieldFormula formula) {
        return switch (formula) {
            case AMENT -> WINE;
            case MILLER_BROWN -> ROSE;
            case RAISED_MIRROR -> TEAL;
        };
    }

    /** The same for either. */
    public static CurveColour of(NamedModel model) {
        return model instanceof NamedModel.Solver solver
                ? of(solver.entry())
                : of(((NamedModel.Formula) model).formula());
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
