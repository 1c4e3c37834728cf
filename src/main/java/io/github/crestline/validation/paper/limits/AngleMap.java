package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.HeatMap;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What the golden maps share: the specular angle γ = (h_T + h_R)/D over γ_b along x.
 *
 * <p>Scaling leaves W a function of γ/γ_b, M, h_R/h_T and σ/√(λd) alone, so one map serves every wavelength and
 * spacing.
 *
 * @param yColumn the column along y
 * @param yGuides limits to draw besides those on the angle
 */
record AngleMap(ComparedModels compared, Study.Caption caption, String yColumn, String yLabel, List<Guide> yGuides) {
    static final String ANGLE = "angle_over_boundary";
    static final double STEEPEST = 4;

    private static final double SHALLOWEST = 0.05;
    private static final int COLUMNS = 20;

    /** The ratio of neighbouring angles. */
    static final double STEP = StrictMath.pow(STEEPEST / SHALLOWEST, 1.0 / (COLUMNS - 1));

    /** The error oscillates with the angle, so a calm cell holds the worst of this many angles across it. */
    private static final int SAMPLES = 6;

    static double[] angles() {
        return Grids.geometric(SHALLOWEST, STEEPEST, COLUMNS);
    }

    /** Adds each model's worst error across the cell of a calm row. */
    static Row withWorstErrors(ComparedModels compared, Row row, int crests, double heightRatio) {
        List<RadioPath> paths = IntStream.range(0, SAMPLES)
                .mapToDouble(n -> row.get(ANGLE) * StrictMath.pow(STEP, (n + 0.5) / SAMPLES - 0.5))
                .mapToObj(angle -> BaseCase.atAngle(crests, angle, heightRatio))
                .toList();
        List<Complex> exact = paths.stream().map(compared.truth()::field).toList();
        ModelErrors worst = new ModelErrors(exact, 100, compared.tolerance());
        compared.candidates()
                .forEach((name, model) ->
                        worst.add(row, name, paths.stream().map(model::field).toList()));
        return row;
    }

    /** What a map shows of the paper's model, on both sides of eq. (1). */
    static Study.Reading read(Table table, String where, String remark) {
        String error = ModelErrors.column("corrected");
        double above = table.from(ANGLE, 1).max(error);
        String headline =
                where + ", the paper's model errs by up to " + Text.rounded(above, 2) + " above eq. (1), and by "
                        + Text.rounded(table.from(ANGLE, 0.5).max(error), 2) + " down to half of it";
        return new Study.Reading(
                headline, above <= Outcome.SATISFACTORY ? Outcome.AGREE_IN_PART : Outcome.DIVERGE, remark);
    }

    /** The maps of the complex error and of the error in decibels. */
    List<Figure> figures(Table table) {
        return List.of(
                figure(table, ModelErrors.COMPLEX, "complex error", ModelErrors.COMPLEX_SCALE),
                figure(table, ModelErrors.DECIBELS, "error in magnitude", ModelErrors.DECIBEL_SCALE));
    }

    Figure figure(Table table, String suffix, String subject, HeatMap.Scale scale) {
        List<Guide> guides = new ArrayList<>(List.of(Guide.atX("0.5·γ_b", 0.5), Guide.atX("γ_b, eq. (1)", 1)));
        guides.addAll(yGuides);
        String cells = caption.parameters().replace("; each", "\nEach").replace("; 100", "\n100");
        // A statistic of all the seas has no share of them within its error.
        boolean isOfOneSea = suffix.equals(ModelErrors.COMPLEX) || suffix.equals(ModelErrors.DECIBELS);
        String title =
                caption.title() + ": " + subject + "\n" + (isOfOneSea ? cells : cells.replaceFirst(", of which.*", ""));
        String xLabel = "reflected ray's angle (h_T + h_R)/D over γ_b";
        Map<String, List<HeatMap.Cell>> panels = ModelErrors.panels(compared, table, ANGLE, yColumn, suffix);
        return new HeatMap(caption.name() + suffix, title, xLabel, yLabel, scale, panels, guides);
    }
}
