package io.github.crestline.validation.paper.figures;

import io.github.crestline.grading.Reading;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.List;
import java.util.OptionalLong;

/** The paper's Fig. 5: the diffuse scattering coefficient against roughness. */
public record Fig5() implements Study {
    @Override
    public Caption caption() {
        return new Caption(
                "fig5_diffuse",
                "Fig. 5",
                "Fig. 5. The diffuse field against roughness (bars: one standard error)",
                RoughnessSweep.PARAMETERS,
                "The choices are those of Fig. 4.",
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return RoughnessSweep.select(inputs, "diffuse");
    }

    @Override
    public Reading read(Table table) {
        Row rough = RoughnessSweep.roughest(table);
        String headline = Text.format(
                "Fig. 5: at σ = 0.4 m the paper's model gives ρ_d = %.2f, and the reference gives %.2f",
                rough.get("whole_diffuse"), rough.get("reference_diffuse"));
        String remark = Text.format(
                "The paper says that the first zone gives under half of the whole path's ρ_d. Here it gives"
                        + " %.0f%%.",
                100 * rough.get("zone1_diffuse") / rough.get("whole_diffuse"));
        return new Reading(headline, Outcome.AGREE_IN_PART, remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        return List.of(RoughnessSweep.figure(caption(), RoughnessSweep.curves(table, "diffuse", "ρ_d")));
    }
}
