package io.github.crestline.validation.paper.limits;

import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.path.RadioPath;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Guide;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.OptionalLong;

/** Calm rows of 1 to 400 crests. The least U is (γ/γ_b)·√(M + 1), so M lets each limit be crossed on its own. */
public record ClearanceMap(ComparedModels compared) implements Study {
    static final String AT_THE_LIMIT = "|U| = " + Asymptotics.LEAST_CLEARANCE;

    private static final double[] CRESTS = {1, 2, 4, 7, 12, 20, 35, 60, 100, 200, 400};

    @Override
    public Caption caption() {
        return new Caption(
                "map_clearance",
                "Calm sea, angle against clearance",
                "h_T = h_R, σ = 0; M = 1 (lower edge) to 400 (upper edge); each cell is the worst of 6 angles"
                        + " across it",
                "",
                OptionalLong.empty());
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Grids.tabulate(AngleMap.angles(), CRESTS, (angle, crests) -> {
            RadioPath path = BaseCase.atAngle(crests.intValue(), angle, 1);
            Row row = new Row()
                    .with(AngleMap.ANGLE, angle)
                    .with("crests", crests)
                    .with("least_u", path.clearance(crests.intValue() / 2));
            return AngleMap.withWorstErrors(compared, row, crests.intValue(), 1);
        });
    }

    @Override
    public Reading read(Table table) {
        return AngleMap.read(
                table,
                "On a sample of calm rows",
                "The paper trusts its model down to |U| = 0.8, but on a long row the angle fails first. These"
                        + " samples miss the narrow peaks that set the measured limits.");
    }

    @Override
    public List<Figure> figures(Table table) {
        List<Guide> limit = List.of(Guide.atY(AT_THE_LIMIT, Asymptotics.LEAST_CLEARANCE));
        return new AngleMap(compared, caption(), "least_u", "least clearance |U|", limit).figures(table);
    }
}
