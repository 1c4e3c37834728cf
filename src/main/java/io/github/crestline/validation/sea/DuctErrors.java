package io.github.crestline.validation.sea;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.Boundary;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.medium.Air;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Experiment;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Each boundary's field beside the exact ensemble's, on every row of {@link Ducts}. A model's column has its name. */
public record DuctErrors() implements Experiment {
    static final String MIRROR = MeanFieldFormula.RAISED_MIRROR.toString();
    static final String MILLER_BROWN = MeanFieldFormula.MILLER_BROWN.toString();

    /** The column of a sea with no waves. */
    public static final String SMOOTH = "smooth sea";

    /** Miller–Brown at the angle with which the steepest trapped ray meets the waves, where M has levelled off. */
    public static final String AT_THE_WAVES = "miller-brown, angle at the waves";

    /** Miller–Brown at the duct's angle, steepened by the slope of the ray to the middle receiver. */
    public static final String WITH_THE_SLOPE = "miller-brown, angle with the ray's slope";

    /** Miller–Brown at whichever angle from 0.5 to 64 mrad suits each case best, which no user could know. */
    public static final String IN_HINDSIGHT = "miller-brown, best angle in hindsight";

    @Override
    public Table compute(CheckInputs inputs) {
        return inputs.recorded(new Ducts()).perCase(DuctErrors::rows);
    }

    /** The rows of some groups whose exact mean power is high enough to be judged. */
    public static Table judged(CheckInputs inputs, Ducts.Group... groups) {
        return inputs.table(new DuctErrors())
                .where(row -> row.get("exact_db") > Ducts.LOWEST_LEVEL
                        && List.of(groups).contains(Ducts.Group.of((int) row.get("case"))));
    }

    /** A model's rms error in dB of mean power. Over the seeded ducts, it is what the aim is set on. */
    public static double rms(Table rows, String model) {
        return rows.rms(row -> excess(row, model));
    }

    /** The same, with its interval. */
    static String shown(Table rows, String model) {
        return Text.format("%.1f dB (%s)", rms(rows, model), rows.interval(some -> rms(some, model), "%.1f"));
    }

    /** By how many decibels a model is above the exact mean power. */
    public static double excess(Row row, String model) {
        return Decibels.of(row.abs(model)) - row.get("exact_db");
    }

    private static Stream<Row> rows(int number, Table recorded) {
        RealSea sea = Ducts.sea(number);
        double[] heights = recorded.column("rx_height_m");
        double[] exact = recorded.column(FieldColumns::meanPower);
        List<Prediction> mirror = MeanFieldFormula.RAISED_MIRROR.profile(sea, heights);
        Map<String, List<Complex>> fields = others(sea, heights);
        fields.put(IN_HINDSIGHT, inHindsight(number, sea, heights, exact));
        fields.put(MIRROR, mirror.stream().map(Prediction::fieldOrThrow).toList());
        return IntStream.range(0, heights.length).mapToObj(rx -> {
            Row truth = recorded.row(rx);
            Row row = truth.only("case", "duct_height_m", "vertical", "wave_height_m", "rx_height_m")
                    .with("in_range", mirror.get(rx).inRange() ? 1 : 0)
                    .with("exact_db", exact[rx])
                    .with("surface", truth.complex("surface"))
                    .with("noise", FieldColumns.noise(truth));
            fields.forEach((model, profile) -> row.with(model, profile.get(rx)));
            return row;
        });
    }

    private static Map<String, List<Complex>> others(RealSea sea, double[] heights) {
        Air air = sea.radio().medium().air();
        double atWaves = Math.sqrt(2e-6 * Math.max(0, air.levelled(0, sea.sigma()) - air.modified(air.ductHeight())));
        double ofDuct = Math.sqrt(2e-6 * Math.abs(air.modified(air.ductHeight())));
        double slope = (sea.radio().txHeight() + heights[heights.length / 2])
                / sea.radio().distance();
        Map<String, List<Complex>> fields = new LinkedHashMap<>();
        fields.put(SMOOTH, Boundary.smooth(sea.radio()).fields(sea, heights));
        Stream.of(MeanFieldFormula.AMENT, MeanFieldFormula.MILLER_BROWN)
                .forEach(formula ->
                        fields.put(formula.toString(), formula.boundary(sea).fields(sea, heights)));
        fields.put(AT_THE_WAVES, millerBrown(sea, atWaves, heights));
        fields.put(WITH_THE_SLOPE, millerBrown(sea, Math.hypot(ofDuct, slope), heights));
        return fields;
    }

    /** The search takes fifteen marches, so it is made only in the seeded ducts, where it is judged. */
    private static List<Complex> inHindsight(int number, RealSea sea, double[] heights, double[] exact) {
        if (!List.of(Ducts.Group.FIRST, Ducts.Group.SECOND).contains(Ducts.Group.of(number))) {
            return Collections.nCopies(heights.length, Complex.NaN);
        }
        return IntStream.rangeClosed(-2, 12)
                .mapToObj(n -> millerBrown(sea, 1e-3 * Math.pow(2, n / 2.0), heights))
                .min(Comparator.comparingDouble(profile -> squaredError(profile, exact)))
                .orElseThrow();
    }

    private static List<Complex> millerBrown(RealSea sea, double angle, double[] heights) {
        return MeanFieldFormula.MILLER_BROWN.boundary(sea, angle).fields(sea, heights);
    }

    private static double squaredError(List<Complex> profile, double[] exact) {
        return IntStream.range(0, exact.length)
                .filter(rx -> exact[rx] > Ducts.LOWEST_LEVEL)
                .mapToDouble(rx -> Math.pow(Decibels.of(profile.get(rx).abs()) - exact[rx], 2))
                .sum();
    }
}
