package io.github.crestline.validation.paper.figures;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Reading;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.Tolerance;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** The paper's Fig. 2: twenty equal screens, by multiple diffraction and by the two multipath sums. */
public record Fig2() implements Study {
    /** M. */
    public static final int CRESTS = 20;

    private static final double DISTANCE = (CRESTS + 1) * BaseCase.SPACING;
    private static final double FIXED_TX_HEIGHT = 5;
    private static final List<BuiltInModel> MODELS =
            List.of(BuiltInModel.REFERENCE, BuiltInModel.ASYMPTOTIC, BuiltInModel.CORRECTED);

    /** The equal heights at which the specular angle is γ_b. */
    public static final double BOUNDARY_HEIGHT = BaseCase.BOUNDARY_ANGLE * DISTANCE / 2;

    /** The equal heights at which even the farthest crest is seen at γ_b. */
    public static final double EVERY_CREST_HEIGHT = BaseCase.BOUNDARY_ANGLE * CRESTS * BaseCase.SPACING;

    /** The rows of the sweep in which both antennas rise together. */
    public static Table equalHeights(Table table) {
        return table.where("tx_is_fixed", 0);
    }

    /** The height of the reference's first maximum. It lies below that at which two rays cancel, where 2h²/D = λ. */
    public static double firstMaximum(Table table) {
        return equalHeights(table)
                .upTo("rx_height_m", Math.sqrt(BaseCase.WAVELENGTH * DISTANCE / 2))
                .rowOfMax(row -> row.abs("reference"))
                .get("rx_height_m");
    }

    @Override
    public Caption caption() {
        return new Caption(
                "fig2_equal_screens",
                "Fig. 2",
                "Fig. 2. Twenty equal screens: the exact field and the paper's two sums",
                "λ = 1 cm, M = 20, d = 50 m, D = 1050 m; h_R = 0.1 to 11 m, with h_T = h_R and with h_T = 5 m",
                "The paper gives only M, so the rest are chosen here.",
                OptionalLong.empty());
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(new double[] {0, 1}, Grids.linear(0.1, 11, 0.025), (fixed, height) -> {
            RadioPath path = BaseCase.row(CRESTS, fixed == 1 ? FIXED_TX_HEIGHT : height, height);
            Row row = new Row()
                    .with("tx_is_fixed", fixed)
                    .with("tx_height_m", path.txHeight())
                    .with("rx_height_m", height);
            MODELS.forEach(model -> row.with(model.toString(), model.create().field(path), Tolerance.of(model)));
            return row;
        });
    }

    @Override
    public Reading read(Table table) {
        double height = equalProfile(table).agreesFrom("corrected");
        double first = firstMaximum(table);
        String headline = Text.format(
                "Fig. 2: over 20 even crests, the paper's model is within 0.1 of the reference above %.1f m,"
                        + " which is %.2f·γ_b",
                height, height / BOUNDARY_HEIGHT);
        String remark = Text.format(
                "The paper says that curve 3 agrees from the first maximum up. Here it errs by up to %.2f"
                        + " between that maximum and eq. (1).",
                equalHeights(table).from("rx_height_m", first).max(HeightProfile.error("corrected")));
        return new Reading(headline, Outcome.AGREE_IN_PART, remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        return List.of(figure(table, List.of()));
    }

    /** The picture, with further curves of the table beside the paper's. */
    public Figure figure(Table table, List<ProfileCurve> others) {
        List<ProfileCurve> curves = new ArrayList<>(List.of(
                new ProfileCurve(BuiltInModel.REFERENCE, "1: reference"),
                new ProfileCurve(BuiltInModel.ASYMPTOTIC, "2: no correction"),
                new ProfileCurve(BuiltInModel.CORRECTED, "3: the paper's model")));
        curves.addAll(others);
        HeightProfile fixed = new HeightProfile(
                "transmitter at 5 m, which is just below eq. (1)",
                table.where("tx_is_fixed", 1),
                height -> BaseCase.row(CRESTS, FIXED_TX_HEIGHT, height));
        List<Panel> panels = new ArrayList<>(equalProfile(table).panels(curves));
        panels.addAll(fixed.panels(curves));
        return new LinePlot(caption().name(), caption().heading(), panels);
    }

    private static HeightProfile equalProfile(Table table) {
        return new HeightProfile(
                "both antennas at one height", equalHeights(table), height -> BaseCase.row(CRESTS, height, height));
    }
}
