package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.reference.ReferenceHooks;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How a model's errors against the exact fields of some paths are measured, and drawn, in every map.
 *
 * @param percentile of the errors, of which the 100th is the worst
 * @param tolerance that of the exact fields
 */
public record ModelErrors(List<Complex> exact, double percentile, double tolerance) {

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

    /** The name of a model's column of |ΔW|. */
    public static String column(String model) {
        return column(model, COMPLEX);
    }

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
        return ReferenceHooks.uncheckedPass(new ReferenceSolver(1e-4), path, path.rxHeight())
                .get(0);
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
    /** Adds the percentile of a model's errors, both complex and in decibels. */
    public void add(Row row, String model, List<Complex> fields) {
        addComplex(row, model, fields);
        Tolerance inField = Tolerance.solver(tolerance);
        double atTheFloor = inField.absolute() * (20 / Math.log(10) / NULL_FLOOR);
        Tolerance inDecibels =
                new Tolerance(atTheFloor, inField.relative(), "the solver's tolerance twice over, at the -20 dB floor");
        row.with(
                column(model, DECIBELS),
                percentileOf(n -> Math.abs(level(fields.get(n)) - level(exact.get(n)))),
                inDecibels);
    }

    /** The same for the complex errors alone. */
    void addComplex(Row row, String model, List<Complex> fields) {
        double error = percentileOf(n -> fields.get(n).subtract(exact.get(n)).abs());
        row.with(column(model), error, Tolerance.solver(tolerance));
    }

    /** NaN if the model had no answer for some sea, since leaving that sea out would flatter it. */
    private double percentileOf(IntToDoubleFunction error) {
        double[] errors = IntStream.range(0, exact.size()).mapToDouble(error).toArray();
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
