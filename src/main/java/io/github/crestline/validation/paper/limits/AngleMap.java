package io.github.crestline.validation.paper.limits;

import io.github.crestline.grading.Reading;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.BiFunction;

/**
 * A golden map of the cheap sums' errors, with the specular angle γ = (h_T + h_R)/D over γ_b along x.
 *
 * <p>Scaling leaves W a function of γ/γ_b, M, h_R/h_T and σ/√(λd) alone, so one map serves every wavelength and
 * spacing.
 */
record AngleMap(String name, Words words, Sea sea, Side side) implements Study {
    static final String ANGLE = "angle_over_boundary";
    static final String ROUGHNESS = "roughness";
    static final String COHERENT = "_coherent" + ModelErrors.COMPLEX;
    static final String DIFFUSE = "_diffuse" + ModelErrors.COMPLEX;

    /** The error oscillates with the angle, so a calm cell holds the worst of this many angles across it. */
    static final int SAMPLES = 6;

    /** In each rough cell. */
    static final int SEAS = 100;

    private static final double STEEPEST = 4;
    private static final double SHALLOWEST = 0.05;
    private static final int COLUMNS = 20;

    /** The ratio of neighbouring angles. */
    static final double STEP = StrictMath.pow(STEEPEST / SHALLOWEST, 1.0 / (COLUMNS - 1));

    /** Whether a cell holds calm rows or random seas. */
    enum Sea {
        CALM,
        ROUGH
    }

    /**
     * What is said of a map.
     *
     * @param rows the rows of crests that it covers
     * @param where the opening of its headline
     * @param remark where it differs from the paper's description
     */
    record Words(String title, String rows, String where, String remark) {}

    /**
     * What varies along y.
     *
     * @param cell the table's row for an angle and one of the values
     */
    @SuppressWarnings("ArrayRecordComponent") // each map is built once
    record Side(String column, String label, double[] values, BiFunction<Double, Double, Row> cell, Guide... guides) {}

    @Override
    public Caption caption() {
        OptionalLong seed = isRough() ? OptionalLong.of(BaseCase.SEED) : OptionalLong.empty();
        return new Caption(
                name, "The map “" + words.title() + "”", words.title(), words.rows() + "; " + cells(true), "", seed);
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(Grids.geometric(SHALLOWEST, STEEPEST, COLUMNS), side.values(), side.cell());
    }

    /** What the map shows of the paper's model, on both sides of eq. (1). */
    @Override
    public Reading read(Table table) {
        String error = ModelErrors.column("corrected");
        double above = table.from(ANGLE, 1).max(error);
        String headline = words.where() + ", the paper's model errs by up to " + Text.rounded(above, 2)
                + " from the reference above eq. (1), and by "
                + Text.rounded(table.from(ANGLE, 0.5).max(error), 2) + " down to half of it";
        return new Reading(
                headline, above <= Outcome.SATISFACTORY ? Outcome.AGREE_IN_PART : Outcome.DIVERGE, words.remark());
    }

    @Override
    public List<Figure> figures(Table table) {
        List<Figure> figures = new ArrayList<>();
        figures.add(figure(table, ModelErrors.COMPLEX, "complex error", ModelErrors.COMPLEX_SCALE));
        figures.add(figure(table, ModelErrors.DECIBELS, "error in magnitude", ModelErrors.DECIBEL_SCALE));
        if (isRough()) {
            figures.add(figure(table, COHERENT, "error in Γ", ModelErrors.COMPLEX_SCALE.labelled("|ΔΓ|")));
            figures.add(figure(table, DIFFUSE, "error in ρ_d", ModelErrors.COMPLEX_SCALE.labelled("|Δρ_d|")));
        }
        return figures;
    }

    private Figure figure(Table table, String suffix, String subject, HeatMap.Scale scale) {
        List<Guide> guides = new ArrayList<>(List.of(Guide.atX("0.5·γ_b", 0.5), Guide.atX("γ_b, eq. (1)", 1)));
        guides.addAll(List.of(side.guides()));
        String cells = cells(!suffix.equals(COHERENT) && !suffix.equals(DIFFUSE));
        String heading = words.title() + ": " + subject + "\n" + words.rows() + "\n"
                + Character.toUpperCase(cells.charAt(0)) + cells.substring(1);
        String xLabel = "reflected ray's angle (h_T + h_R)/D over γ_b";
        Map<String, List<HeatMap.Cell>> panels =
                ModelErrors.panels(ComparedModels.SCREENS, table, ANGLE, side.column(), suffix);
        return new HeatMap(name + suffix, heading, xLabel, side.label(), scale, panels, guides);
    }

    /** A statistic of all the seas has no share of them within its error. */
    private String cells(boolean isOfOneSea) {
        String share = isOfOneSea ? ", of which 95 are within the error shown for a single sea" : "";
        return isRough()
                ? SEAS + " seas in each cell" + share
                : "each cell is the worst of " + SAMPLES + " angles across it";
    }

    private boolean isRough() {
        return sea == Sea.ROUGH;
    }
}
