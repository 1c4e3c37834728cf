package io.github.crestline.validation.paper.figures;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.Tolerance;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.SharedTables;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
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

    @Override
    public Caption caption() {
        return new Caption(
                "fig2_equal_screens",
                "Fig. 2. Twenty equal screens: the exact field and the paper's two sums",
                "λ = 1 cm, M = 20, d = 50 m, D = 1050 m; h_R = 0.1 to 11 m, with h_T = h_R and with h_T = 5 m",
                "The paper gives only M, so the rest are chosen here.",
                OptionalLong.empty());
    }

    @Override
    public Table compute(SharedTables shared) {
        return Grids.tabulate(new double[] {0, 1}, Grids.linear(0.1, 11, 0.025), (fixed, height) -> {
            RadioPath path = BaseCase.row(CRESTS, fixed == 1 ? FIXED_TX_HEIGHT : height, height);
            Row row = new Row()
                    .with("tx_is_fixed", fixed)
                    .with("tx_height_m", path.txHeight())
                    .with("rx_height_m", height);
            MODELS.forEach(model -> row.with(
                    model.toString(),
                    model.create().field(path),
                    Tolerance.of(model, ReferenceSolver.DEFAULT_TOLERANCE)));
            return row;
        });
    }

    @Override
    public List<Figure> figures(Table table) {
        Panel equal = panel("equal heights", equalHeights(table), MODELS)
                .with(
                        Guide.atX("0.5·γ_b, specular", BOUNDARY_HEIGHT / 2),
                        Guide.atX("γ_b, specular", BOUNDARY_HEIGHT),
                        Guide.atX("γ_b, every crest", EVERY_CREST_HEIGHT));
        Panel fixed = panel("transmitter at 5 m", table.where("tx_is_fixed", 1), MODELS)
                .with(
                        Guide.atX("0.5·γ_b, specular", BOUNDARY_HEIGHT - FIXED_TX_HEIGHT),
                        Guide.atX("γ_b, specular", 2 * BOUNDARY_HEIGHT - FIXED_TX_HEIGHT));
        return List.of(new LinePlot(caption().name(), caption().title(), equal, fixed));
    }

    /** |W| of each model against the receiver's height. The axis stops short of where the cheap ones blow up. */
    static Panel panel(String title, Table sweep, List<BuiltInModel> models) {
        List<Series> curves = models.stream()
                .map(model -> Series.line(
                        model.toString(),
                        CurveColour.of(model),
                        sweep.column("rx_height_m"),
                        sweep.column(row -> row.complex(model.toString()).abs())))
                .toList();
        return new Panel(
                title, Axis.linear("receiver height (m)"), Axis.linear("|W|").upTo(2.5), curves);
    }
}
