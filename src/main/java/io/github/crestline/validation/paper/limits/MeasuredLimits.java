package io.github.crestline.validation.paper.limits;

import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.HeatMap;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.SharedTables;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The angle above which each model stays within each error, read off the maps.
 *
 * <p>The angle is that of the lower antenna seen from mid-path, 2·min(h_T, h_R)/D, over γ_b. The limit is one step of
 * the map above the steepest cell that fails, which is the envelope of an error that oscillates.
 */
public record MeasuredLimits(SharedTables shared, ComparedModels compared) {
    /** The errors in W that limits are given for. */
    public static final List<Double> ERRORS = List.of(0.3, 0.1, 0.03, 0.01);

    /** The classes of sea, each by its greatest σ/√(λd). A class includes the calmer ones. */
    public static final List<Double> ROUGHNESSES = List.of(0.0, 0.1, 0.2, 1.7);

    /** The limit, rounded up to two digits. Infinite if the maps end before the model is that good. */
    public double angle(String model, double roughness, double error) {
        Predicate<Row> fails = ModelErrors.within(model, error).negate();
        ToDoubleFunction<Row> specular = row -> row.get(AngleMap.ANGLE);
        Table rough =
                shared.table(new RoughnessMap(compared)).where(row -> row.get(RoughnessMap.ROUGHNESS) <= roughness);
        double steepestFailure = Stream.of(
                        shared.table(new ClearanceMap(compared)).where(fails).column(specular),
                        rough.where(fails).column(specular),
                        shared.table(new AsymmetryMap(compared))
                                .where(fails)
                                .column(row -> specular.applyAsDouble(row) * 2 / (1 + 1 / row.get(AsymmetryMap.RATIO))))
                .flatMapToDouble(Arrays::stream)
                .reduce(AngleMap.angles()[0] / AngleMap.STEP, Math::max);
        if (steepestFailure >= AngleMap.STEEPEST) {
            return Double.POSITIVE_INFINITY;
        }
        return roundedUp(steepestFailure * AngleMap.STEP);
    }

    /** The cells of the calm map, with the columns {@code least_u} and {@code MODEL_error}. */
    public Table calmCells() {
        return shared.table(new ClearanceMap(compared));
    }

    /** The picture of that map for the paper's two sums, with the contour of an error. */
    public Figure picture(double contour) {
        HeatMap map = (HeatMap) new ClearanceMap(compared).figures(calmCells()).get(0);
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        panels.put(
                "without its correction for shadows",
                Objects.requireNonNull(map.panels().get("asymptotic")));
        panels.put("the paper's model", Objects.requireNonNull(map.panels().get("corrected")));
        HeatMap.Scale scale =
                new HeatMap.Scale("error |ΔW|", map.scale().least(), map.scale().most(), OptionalDouble.of(contour));
        return new HeatMap(
                "paper_limits",
                "The error of the paper's model on rows of equal crests, against the angle and the clearance",
                map.xLabel(),
                map.yLabel(),
                scale,
                panels,
                map.guides());
    }

    /** Up to two digits, so that a printed limit is on the safe side. Rounding noise is removed first. */
    public static double roundedUp(double limit) {
        return new BigDecimal(limit, new MathContext(12))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }
}
