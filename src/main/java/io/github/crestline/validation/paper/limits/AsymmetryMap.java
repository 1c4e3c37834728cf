package io.github.crestline.validation.paper.limits;

import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.OptionalLong;

/** The calm base row, from equal antennas to one 64 times as high as the other. */
public record AsymmetryMap(ComparedModels compared) implements Study {
    static final String RATIO = "rx_over_tx_height";

    @Override
    public Caption caption() {
        return new Caption(
                "map_asymmetry",
                "Calm sea, angle against asymmetry",
                "M = 100, σ = 0; h_R/h_T = 1/64 to 1; each cell is the worst of 6 angles across it",
                "",
                OptionalLong.empty());
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(
                AngleMap.angles(),
                Grids.geometric(1.0 / 64, 1, 7),
                (angle, ratio) -> AngleMap.withWorstErrors(
                        compared, new Row().with(AngleMap.ANGLE, angle).with(RATIO, ratio), BaseCase.CRESTS, ratio));
    }

    @Override
    public Reading read(Table table) {
        return AngleMap.read(
                table,
                "Between unequal antennas",
                "The paper applies eq. (1) to each antenna, and this map applies it to their mean height.");
    }

    @Override
    public List<Figure> figures(Table table) {
        return new AngleMap(compared, caption(), RATIO, "height ratio h_R/h_T", List.of()).figures(table);
    }
}
