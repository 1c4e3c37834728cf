package io.github.crestline.app.study;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.HeatMap;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** How a cheap model's error against the reference is measured, and drawn, in every map. */
public final class ModelErrors {
    /** The models that are mapped. */
    public static final List<MultipathModel> MODELS = List.of(MultipathModel.values());

    /** The suffix of a column of |ΔW|. */
    public static final String COMPLEX = "_error";

    static final String DECIBELS = "_error_db";
    static final HeatMap.Scale COMPLEX_SCALE = new HeatMap.Scale("|ΔW|", 0.001, 1);
    static final HeatMap.Scale DECIBEL_SCALE = new HeatMap.Scale("error in |W| (dB)", 0.01, 10);

    /** In a null a tiny ΔW is many decibels, and means nothing. Levels count as no lower than −20 dB. */
    private static final double NULL_FLOOR = 0.1;

    /** Over random seas the error is the one that 19 seas in 20 stay within. */
    static final double TYPICAL_PERCENTILE = 95;

    private ModelErrors() {}

    /** The name of a model's column. */
    public static String column(MultipathModel model, String suffix) {
        return Text.hyphenated(model).replace('-', '_') + suffix;
    }

    /** Whether a row's |ΔW| for a model is within an error. A NaN is not. */
    public static Predicate<Row> within(MultipathModel model, double error) {
        String column = column(model, COMPLEX);
        return row -> row.get(column) <= error;
    }

    /** The exact W, at the ensembles' tolerance, of paths that differ in their sea alone. */
    public static List<Complex> exact(List<RadioPath> seas) {
        return fields(new ReferenceSolver(Ensemble.TOLERANCE), seas);
    }

    /** A model's W on paths that differ in their sea alone. */
    public static List<Complex> fields(PropagationModel model, List<RadioPath> seas) {
        PropagationModel prepared = model.forSeasLike(seas.get(0));
        return seas.stream().map(prepared::field).toList();
    }

    /** Adds a percentile of a model's errors, both complex and in decibels. The 100th is the worst. */
    static void add(Row row, MultipathModel model, List<Complex> fields, List<Complex> exact, double percentile) {
        double[] complex = new double[fields.size()];
        double[] decibels = new double[fields.size()];
        Arrays.setAll(complex, n -> fields.get(n).subtract(exact.get(n)).abs());
        Arrays.setAll(decibels, n -> Math.abs(level(fields.get(n)) - level(exact.get(n))));
        row.with(column(model, COMPLEX), new Percentile(percentile).evaluate(complex))
                .with(column(model, DECIBELS), new Percentile(percentile).evaluate(decibels));
    }

    static Tolerance tolerance(String column) {
        Tolerance solver = Tolerance.solver(Ensemble.TOLERANCE);
        if (column.endsWith(DECIBELS)) {
            double perUnitField = 20 / Math.log(10) / NULL_FLOOR;
            return new Tolerance(
                    solver.absolute() * perUnitField,
                    solver.relative(),
                    "the solver's tolerance twice over, at the -20 dB floor");
        }
        return column.endsWith(COMPLEX) ? solver : Tolerance.CLOSED_FORM;
    }

    /** One panel for each model, of the columns with this suffix. */
    static Map<String, List<HeatMap.Cell>> panels(Table table, String x, String y, String suffix) {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        MODELS.forEach(model -> panels.put(Text.hyphenated(model), HeatMap.cells(table, x, y, column(model, suffix))));
        return panels;
    }

    private static double level(Complex field) {
        return Decibels.of(Math.max(NULL_FLOOR, field.abs()));
    }
}
