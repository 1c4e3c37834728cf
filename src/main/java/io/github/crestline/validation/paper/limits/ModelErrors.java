package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.plot.HeatMap;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.Tolerance;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** How a model's error against the truth is measured, and drawn, in every map. */
public final class ModelErrors {

    /** The suffix of a column of |ΔW|. */
    public static final String COMPLEX = "_error";

    static final String DECIBELS = "_error_db";

    /** The colours of a map of |ΔW|. */
    public static final HeatMap.Scale COMPLEX_SCALE = new HeatMap.Scale("|ΔW|", 0.001, 1);

    static final HeatMap.Scale DECIBEL_SCALE = new HeatMap.Scale("error in |W| (dB)", 0.01, 10);

    /** In a null a tiny ΔW is many decibels, and means nothing. Levels count as no lower than −20 dB. */
    private static final double NULL_FLOOR = 0.1;

    /** Over random seas the error is the one that 19 seas in 20 stay within. */
    public static final double TYPICAL_PERCENTILE = 95;

    private ModelErrors() {}

    /** The name of a model's column. */
    public static String column(String model, String suffix) {
        return model.replace('-', '_') + suffix;
    }

    /** Whether a row's |ΔW| for a model is within an error. A NaN is not. */
    public static Predicate<Row> within(String model, double error) {
        String column = column(model, COMPLEX);
        return row -> row.get(column) <= error;
    }

    /** A model's W on paths that differ in their sea alone. */
    public static List<Complex> fields(PropagationModel model, List<RadioPath> seas) {
        PropagationModel prepared = model.forSeasLike(seas.get(0));
        return seas.stream().map(prepared::field).toList();
    }

    /** The exact W by one pass to 1e-4, which is 500 times as fine as the least error that a limit is given for. */
    static Complex exactField(RadioPath path) {
        return new ReferenceSolver(1e-4).uncheckedPass(path, path.rxHeight()).get(0);
    }

    /** A model's W at each receiver height, with NaN where it has none. */
    public static List<Complex> fieldsOrNan(PropagationModel model, RadioPath path, double... rxHeights) {
        try {
            return model.fields(path, rxHeights);
        } catch (NoAnswerException e) {
            return model.profile(path, rxHeights).stream()
                    .map(each -> each.usableField().orElse(Complex.NaN))
                    .toList();
        }
    }

    /** Adds a percentile of a model's errors, both complex and in decibels. The 100th is the worst. */
    public static void add(
            Row row,
            String model,
            List<Complex> fields,
            List<Complex> exact,
            double percentile,
            double truthTolerance) {
        addComplex(row, model, fields, exact, percentile, truthTolerance);
        double[] decibels = new double[fields.size()];

        Arrays.setAll(decibels, n -> Math.abs(level(fields.get(n)) - level(exact.get(n))));
        Tolerance inField = Tolerance.solver(truthTolerance);
        Tolerance inDecibels = new Tolerance(
                inField.absolute() * (20 / Math.log(10) / NULL_FLOOR),
                inField.relative(),
                "the solver's tolerance twice over, at the -20 dB floor");
        row.with(column(model, DECIBELS), percentileOf(decibels, percentile), inDecibels);
    }

    /** The same for the complex errors alone. */
    static void addComplex(
            Row row,
            String model,
            List<Complex> fields,
            List<Complex> exact,
            double percentile,
            double truthTolerance) {
        double[] errors = new double[fields.size()];
        Arrays.setAll(errors, n -> fields.get(n).subtract(exact.get(n)).abs());
        row.with(column(model, COMPLEX), percentileOf(errors, percentile), Tolerance.solver(truthTolerance));
    }

    /** NaN if the model had no answer for some sea, since leaving that sea out would flatter it. */
    private static double percentileOf(double[] errors, double percentile) {
        return Arrays.stream(errors).anyMatch(Double::isNaN) ? Double.NaN : new Percentile(percentile).evaluate(errors);
    }

    /** One panel for each model, of the columns with this suffix. */
    public static Map<String, List<HeatMap.Cell>> panels(
            ComparedModels compared, Table table, String x, String y, String suffix) {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        compared.names().forEach(model -> panels.put(model, HeatMap.cells(table, x, y, column(model, suffix))));
        return panels;
    }

    private static double level(Complex field) {
        return Decibels.of(Math.max(NULL_FLOOR, field.abs()));
    }
}
