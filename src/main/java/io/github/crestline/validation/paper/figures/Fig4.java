package io.github.crestline.validation.paper.figures;

import io.github.crestline.grading.Reading;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.OptionalLong;

/** The paper's Fig. 4: the coherent reflection coefficient against roughness. */
public record Fig4() implements Study {
    private static double eq15Coherent(double rayleigh) {
        return 0.6 * Math.exp(-8 * Math.PI * Math.PI * rayleigh * rayleigh);
    }

    @Override
    public Caption caption() {
        return new Caption(
                "fig4_coherent",
                "Fig. 4",
                "Fig. 4. The coherent field against roughness (bars: one standard error)",
                RoughnessSweep.PARAMETERS,
                RoughnessSweep.CHOSEN,
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Table.of(RoughnessSweep.select(inputs, "coherent").rows().stream()
                .map(row -> row.with("eq15", eq15Coherent(row.get("rayleigh_q")))));
    }

    @Override
    public Reading read(Table table) {
        Row rough = RoughnessSweep.roughest(table);
        String headline = Text.format(
                "Fig. 4: at σ = 0.4 m the paper's model gives Γ = %.2f, and the reference gives %.2f",
                rough.get("whole_coherent"), rough.get("reference_coherent"));
        String remark = Text.format(
                "The paper likens curve 1 to eq. (15). Here it starts at %.2f, and not at 0.6.",
                table.row(0).get("whole_coherent"));
        return new Reading(headline, Outcome.DIVERGE, remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        Curves curves = RoughnessSweep.curves(table, "coherent", "Γ")
                .line("5: eq. (15)", CurveColour.ORANGE, table.column("eq15"));
        return List.of(RoughnessSweep.figure(caption(), curves));
    }
}
