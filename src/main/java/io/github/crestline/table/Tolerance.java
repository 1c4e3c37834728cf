package io.github.crestline.table;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.internal.text.Text;

/** How far a golden value may move: an absolute part, plus a share of the value. */
public record Tolerance(double absolute, double relative, String reason) {
    /** For columns in which no solver has a part. */
    public static final Tolerance CLOSED_FORM = new Tolerance(
            1e-10, 1e-9, "closed form; sine and exp may differ in the last bit between JDKs, and phases reach 1e5 rad");

    /** For columns that move no more than the reference's W does. */
    public static Tolerance solver(double solverTolerance) {
        String reason = "two correct runs of the solver may each be off by its tolerance, ";
        return new Tolerance(2 * solverTolerance, CLOSED_FORM.relative(), reason + Text.number(solverTolerance));
    }

    /** For the W of a model at its default tolerance. A closed form has none. */
    public static Tolerance of(BuiltInModel model) {
        return model.finestTolerance() > 0 ? solver(model.defaultTolerance()) : CLOSED_FORM;
    }

    /** The change allowed in a value. */
    public double around(double value) {
        return absolute + relative * Math.abs(value);
    }

    @Override
    public String toString() {
        return Text.rounded(absolute, 3) + " + " + Text.rounded(relative, 3) + " of the value (" + reason + ")";
    }
}
