package io.github.crestline.validation.paper.figures;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.grading.Reading;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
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
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.math3.complex.Complex;

/** The paper's Fig. 3: the height profile over one gentle and one rough sea. */
public record Fig3() implements Study {
    private static final double[] SIGMAS = {0.05, 0.4};
    private static final List<BuiltInModel> MODELS = List.of(BuiltInModel.REFERENCE, BuiltInModel.CORRECTED);

    @Override
    public Caption caption() {
        return new Caption(
                "fig3_height_profile",
                "Fig. 3",
                "Fig. 3. The field against height, over one sea of each roughness",
                BaseCase.PARAMETERS + ", h_T = 10 m; h_R = 0.5 to 25 m; σ = 0.05 and 0.4 m",
                "The antennas' heights and the sea that is drawn are chosen here.",
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        double[] heights = Grids.linear(0.5, 25, 0.05);
        return Table.of(Arrays.stream(SIGMAS).boxed().flatMap(sigma -> {
            List<Row> rows = Arrays.stream(heights)
                    .mapToObj(height -> new Row().with("sigma_m", sigma).with("rx_height_m", height))
                    .toList();
            for (BuiltInModel model : MODELS) {
                List<Complex> profile =
                        model.create().fields(BaseCase.sea(sigma).realisation(0), heights);
                for (int n = 0; n < heights.length; n++) {
                    rows.get(n).with(model.toString(), profile.get(n), Tolerance.of(model));
                }
            }
            return rows.stream();
        }));
    }

    @Override
    public Reading read(Table table) {
        double[] errors = Arrays.stream(SIGMAS)
                .map(sigma -> table.where("sigma_m", sigma).rms(HeightProfile.error("corrected")))
                .toArray();
        String headline = Text.format(
                "Fig. 3: the paper's model errs by %.2f rms from the reference over its gentle sea, and by %.2f"
                        + " over its rough one",
                errors[0], errors[1]);
        String remark = "The paper draws only its own model, and takes this path to be within its limits. It is not.";
        return new Reading(headline, Outcome.DIVERGE, remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        return List.of(figure(table, List.of()));
    }

    /** The picture, with further curves of the table beside the paper's. */
    public Figure figure(Table table, List<ProfileCurve> others) {
        List<ProfileCurve> curves = new ArrayList<>(List.of(
                new ProfileCurve(BuiltInModel.REFERENCE, "reference"),
                new ProfileCurve(BuiltInModel.CORRECTED, "the paper's model")));
        curves.addAll(others);
        List<Panel> panels = Arrays.stream(SIGMAS)
                .mapToObj(sigma -> new HeightProfile(
                        "σ = " + sigma + " m, the paper's " + (sigma == SIGMAS[0] ? "solid" : "dashed") + " curve",
                        table.where("sigma_m", sigma),
                        BaseCase.sea(sigma).realisation(0)::withRxHeight))
                .flatMap(profile -> profile.panels(curves).stream())
                .toList();
        double angle = Asymptotics.angleOverBoundary(BaseCase.PATH);
        String standing = Text.format("The transmitter is at %.1f·γ_b, so the whole figure is below eq. (1)", angle);
        return new LinePlot(caption().name(), caption().heading(standing), panels);
    }
}
