package io.github.crestline.validation.paper.figures;

import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Table;
import io.github.crestline.validation.check.SharedTables;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.OptionalLong;

/** The paper's Fig. 4: the coherent reflection coefficient against roughness. */
public record Fig4() implements Study {
    /** Eq. (15). */
    private static double predictedCoherent(double rayleigh) {
        return 0.6 * Math.exp(-8 * Math.PI * Math.PI * rayleigh * rayleigh);
    }

    @Override
    public Caption caption() {
        return new Caption(
                "fig4_coherent",
                "Fig. 4. The coherent field against roughness (bars: one standard error)",
                RoughnessSweep.PARAMETERS,
                RoughnessSweep.CHOSEN,
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(SharedTables shared) {
        return Table.of(RoughnessSweep.select(shared, "coherent").rows().stream()
                .map(row -> row.with("eq15", predictedCoherent(row.get("rayleigh_q")))));
    }

    @Override
    public List<Figure> figures(Table table) {
        Series law = Series.line("eq. (15)", CurveColour.ORANGE, table.column("rayleigh_q"), table.column("eq15"));
        return List.of(RoughnessSweep.figure(caption(), table, "coherent", "coherent coefficient Γ", law));
    }
}
