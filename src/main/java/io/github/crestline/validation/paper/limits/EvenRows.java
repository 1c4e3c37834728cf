package io.github.crestline.validation.paper.limits;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.RowFamily;
import io.github.crestline.path.RadioPath;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The recorded search for the worst level, even row in each band of angles and of lengths. Some of the worst paths are
 * solved again, so that no finding can rest on errors that today's code would not give.
 */
public record EvenRows() implements Experiment {
    /** The name of its file. */
    public static final String NAME = "even_rows";

    /** One row in so many is solved again. It is prime to the ten bands of length, and so takes in each. */
    private static final int STRIDE = 23;

    private static final int MOST_CRESTS = 200;

    /** The search's tolerance is 1e-4, and its errors have four digits. */
    private static final Tolerance TOLERANCE = new Tolerance(3e-4, 5e-4, "the search's tolerance, and its four digits");

    @Override
    public Table compute(CheckInputs inputs) {
        Table recorded = inputs.data().study(NAME);
        requireWhole(recorded);
        IntStream.range(0, recorded.size())
                .filter(n -> n % STRIDE == 0)
                .parallel()
                .forEach(n -> confirm(recorded.row(n)));
        return recorded;
    }

    /** The path on which a row of the search found a model at its worst. */
    static RadioPath worstPath(Row row, String model) {
        int crests = (int) row.get(ModelErrors.column(model, "_crests"));
        double angle = row.get(ModelErrors.column(model, "_angle"));
        return RowFamily.EVEN.path(crests, angle, row.get(ModelErrors.column(model, "_ratio")), 0);
    }

    private static void confirm(Row row) {
        ComparedModels.SCREENS.candidates().forEach((name, model) -> {
            RadioPath path = worstPath(row, name);
            double error =
                    model.field(path).subtract(ModelErrors.exactField(path)).abs();
            double recorded = row.get(ModelErrors.column(name));
            if (!(Math.abs(error - recorded) <= TOLERANCE.around(recorded))) {
                throw new InvalidInputException(
                        "this rests on the study " + NAME + ", which the code no longer gives: over "
                                + Text.count(path.screens().count(), "crest") + " at " + Text.number(row.get("angle"))
                                + "·γ_b, "
                                + name + " errs by " + Text.rounded(error, 4) + ", and the record has "
                                + Text.number(recorded));
            }
        });
    }

    /** Each band of angles must have every length of row once. */
    private static void requireWhole(Table recorded) {
        double[] angles = MeasuredLimits.angles();
        List<Table> bands = recorded.groups("angle");
        for (int n = 0; n + 1 < angles.length; n++) {
            if (n >= bands.size() || bands.get(n).max("angle") != angles[n] || !hasEveryLength(bands.get(n))) {
                throw new InvalidInputException(
                        "the recorded study " + NAME + " lacks rows at " + Text.number(angles[n]) + "·γ_b");
            }
        }
    }

    private static boolean hasEveryLength(Table band) {
        double longest = 0;
        for (Row row : band.rows()) {
            if (row.get("least_crests") != longest + 1) {
                return false;
            }
            longest = row.get("most_crests");
        }
        return longest == MOST_CRESTS;
    }
}
