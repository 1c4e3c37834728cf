package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.text.Text;
import io.github.crestline.limits.SafeSide;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The angle 2h/D over γ_b from which each cheap sum stays within each error. It is read off two recorded studies: a
 * search for the worst of the level, even rows, and {@link RoughRows}.
 */
public record MeasuredLimits(CheckInputs inputs) {

    /** The errors in W that limits are given for. Near 0.03 the peaks are too narrow and too level for a sharp one. */
    public static final List<Double> ERRORS = List.of(0.3, 0.1, 0.05);

    /** The classes of sea, each by its greatest σ/√(λd). A class includes the calmer ones. */
    public static final List<Double> ROUGHNESSES = List.of(0.0, 0.1, 0.2, 1.7);

    /** A path that the search found, and the error that it recorded. */
    public record WorstPath(RadioPath path, double error) {}

    /** The angles that a limit may have, which are round numbers from 0.05 to 5, at most 5% apart. */
    public static double[] angles() {
        return Stream.of(
                        Grids.linear(0.05, 0.098, 0.002),
                        Grids.linear(0.1, 0.245, 0.005),
                        Grids.linear(0.25, 0.49, 0.01),
                        Grids.linear(0.5, 0.98, 0.02),
                        Grids.linear(1, 2.45, 0.05),
                        Grids.linear(2.5, 5, 0.1))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** The limit. It is infinite if the studies end before the model is that good. */
    public double angle(String model, double roughness, double error) {
        Table rough = inputs.recorded(new RoughRows()).upTo("roughness", roughness);
        Table cells = Table.of(Stream.concat(evenRows().rows().stream(), rough.rows().stream()));
        return SafeSide.from(cells.column("angle"), cells.column(ModelErrors.column(model)), error)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The worst of the steepest even rows on which a model is not within an error. It sets the limit. */
    public Optional<WorstPath> worstPath(String model, double error) {
        Table failing = evenRows().where(ModelErrors.within(model, error).negate());
        String column = ModelErrors.column(model);
        if (failing.rows().isEmpty()) {
            return Optional.empty();
        }
        Row worst = failing.where("angle", failing.max("angle")).rowOfMax(row -> row.get(column));
        return Optional.of(new WorstPath(EvenRows.worstPath(worst, model), worst.get(column)));
    }

    /** The worst errors in each band of angles and of lengths. */
    public Table evenRows() {
        return inputs.table(new EvenRows());
    }

    /** The map of those errors for the paper's two sums. Its contour ends where the limit is. */
    public Figure picture() {
        Map<String, List<HeatMap.Cell>> panels = new LinkedHashMap<>();
        panels.put("the paper's model", cells("corrected"));
        panels.put("without its correction for shadows", cells("asymptotic"));
        double limit = angle("corrected", 0, Outcome.SATISFACTORY);
        String title =
                "The paper's model is within 0.1 of the reference where the map is not hatched\nEach cell is the worst"
                        + " level, even row found, from 1 crest at the lower edge to 200 at the upper edge";
        HeatMap.Scale scale = new HeatMap.Scale("error in W", 0.01, 1, OptionalDouble.of(Outcome.SATISFACTORY));
        List<Guide> guides = List.of(
                Guide.atX("the measured limit, " + Text.number(limit) + "·γ_b", limit),
                Guide.atX("eq. (1)", 1),
                Guide.atY(BaseCase.AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE));
        String across = "grazing angle 2h/D over γ_b";
        return new HeatMap(
                "paper_limits", title, across, "clearance |U|, if the antennas are equal", scale, panels, guides);
    }

    private List<HeatMap.Cell> cells(String model) {
        return evenRows().from("angle", 0.2).below("angle", 3).rows().stream()
                .map(row -> new HeatMap.Cell(
                        row.get("angle"),
                        row.get("next_angle"),
                        clearance(row, row.get("least_crests") - 0.5),
                        clearance(row, row.get("most_crests") + 0.5),
                        row.get(ModelErrors.column(model))))
                .toList();
    }

    /** U at the middle of an even row, between equal antennas. */
    private static double clearance(Row row, double crests) {
        return Math.sqrt(row.get("angle") * row.get("next_angle") * (crests + 1));
    }
}
