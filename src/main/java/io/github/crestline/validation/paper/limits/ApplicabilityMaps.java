package io.github.crestline.validation.paper.limits;

import static io.github.crestline.validation.paper.limits.AngleMap.COHERENT;
import static io.github.crestline.validation.paper.limits.AngleMap.DIFFUSE;
import static io.github.crestline.validation.paper.limits.ComparedModels.SCREENS;

import io.github.crestline.ensemble.Scattering;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Guide;
import io.github.crestline.table.Row;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The three golden maps, which hold the angle against the clearance, the roughness and the asymmetry. */
public final class ApplicabilityMaps {
    /** The maps, in the order of the reports. */
    public static final List<Study> ALL = List.of(clearance(), roughness(), asymmetry());

    private ApplicabilityMaps() {}

    /** The least U is (γ/γ_b)·√(M + 1), so M lets each limit be crossed on its own. */
    private static Study clearance() {
        double[] crests = {1, 2, 4, 7, 12, 20, 35, 60, 100, 200, 400};
        Guide limit = Guide.atY(BaseCase.AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE);
        return new AngleMap(
                "map_clearance",
                new AngleMap.Words(
                        "Calm sea, angle against clearance",
                        "h_T = h_R, σ = 0; M = 1 (lower edge) to 400 (upper edge)",
                        "On a sample of calm rows",
                        "The paper trusts its model down to |U| = 0.8, but on a long row the angle fails first. These"
                                + " samples miss the narrow peaks that set the measured limits."),
                AngleMap.Sea.CALM,
                new AngleMap.Side("least_u", "least clearance |U|", crests, ApplicabilityMaps::evenRow, limit));
    }

    /** The roughest sea is that of σ = 0.4 m at λ = 3 mm and d = 20 m. */
    private static Study roughness() {
        double[] roughnesses = {0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.7};
        return new AngleMap(
                "map_roughness",
                new AngleMap.Words(
                        "Rough sea, angle against roughness",
                        "M = 100, h_T = h_R; σ/√(λd) = 0.02 to 1.7",
                        "On 19 rough seas in 20",
                        "The paper sets no limit on roughness, but a rougher sea needs a steeper angle."),
                AngleMap.Sea.ROUGH,
                new AngleMap.Side(AngleMap.ROUGHNESS, "roughness σ/√(λd)", roughnesses, ApplicabilityMaps::roughSeas));
    }

    private static Study asymmetry() {
        String column = "rx_over_tx_height";
        BiFunction<Double, Double, Row> cell = (angle, ratio) ->
                withWorstErrors(new Row().with(AngleMap.ANGLE, angle).with(column, ratio), BaseCase.CRESTS, ratio);
        return new AngleMap(
                "map_asymmetry",
                new AngleMap.Words(
                        "Calm sea, angle against asymmetry",
                        "M = 100, σ = 0; h_R/h_T = 1/64 to 1",
                        "Between unequal antennas",
                        "The paper applies eq. (1) to each antenna, and this map applies it to their mean height."),
                AngleMap.Sea.CALM,
                new AngleMap.Side(column, "height ratio h_R/h_T", Grids.geometric(1.0 / 64, 1, 7), cell));
    }

    private static Row evenRow(double angle, double crests) {
        double leastClearance = BaseCase.atAngle((int) crests, angle, 1).clearance((int) crests / 2);
        Row row = new Row().with(AngleMap.ANGLE, angle).with("crests", crests);
        return withWorstErrors(row.with("least_u", leastClearance), (int) crests, 1);
    }

    private static Row withWorstErrors(Row row, int crests, double heightRatio) {
        List<RadioPath> paths = IntStream.range(0, AngleMap.SAMPLES)
                .mapToDouble(n -> StrictMath.pow(AngleMap.STEP, (n + 0.5) / AngleMap.SAMPLES - 0.5))
                .mapToObj(factor -> BaseCase.atAngle(crests, row.get(AngleMap.ANGLE) * factor, heightRatio))
                .toList();
        List<Complex> exact = paths.stream().map(SCREENS.truth()::field).toList();
        ModelErrors worst = new ModelErrors(exact, 100, SCREENS.tolerance());
        SCREENS.candidates()
                .forEach((name, model) ->
                        worst.add(row, name, paths.stream().map(model::field).toList()));
        return row;
    }

    private static Row roughSeas(double angle, double roughness) {
        List<RadioPath> seas = BaseCase.roughAtAngle(BaseCase.CRESTS, angle, roughness, AngleMap.SEAS);
        ModelErrors errors = SCREENS.typicalOf(seas);
        Scattering truth = Scattering.of(errors.exact());
        Row row = new Row().with(AngleMap.ANGLE, angle).with(AngleMap.ROUGHNESS, roughness);
        Tolerance tolerance = Tolerance.solver(SCREENS.tolerance());
        SCREENS.candidates().forEach((name, model) -> {
            List<Complex> fields = ModelErrors.fields(model, seas);
            Scattering cheap = Scattering.of(fields);
            errors.add(row, name, fields);
            row.with(ModelErrors.column(name, COHERENT), Math.abs(cheap.coherent() - truth.coherent()), tolerance);
            row.with(ModelErrors.column(name, DIFFUSE), Math.abs(cheap.diffuse() - truth.diffuse()), tolerance);
        });
        return row;
    }
}
