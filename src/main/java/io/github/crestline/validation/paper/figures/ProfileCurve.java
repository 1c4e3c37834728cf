package io.github.crestline.validation.paper.figures;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.plot.CurveColour;

/** One curve of Figs. 2 and 3: the stem of its columns, its legend and its colour. */
public record ProfileCurve(String model, String label, CurveColour colour) {
    /** A built-in model's curve, in its usual colour. */
    public ProfileCurve(BuiltInModel model, String label) {
        this(model.toString(), label, CurveColour.of(model));
    }
}
