package io.github.crestline.validation.paper.figures;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.grading.Reading;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.paper.BaseCase;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.commons.math3.complex.Complex;

/** The paper's Fig. 6: the power from one screen against its place on the path. */
public record Fig6() implements Study {
    private static final double SPACING = 25;
    private static final String ROW = "λ = 1 cm, M = 100, d = 25 m, D = 2527 m, h_T = h_R = 7 m";

    /** The calm path of this figure. */
    public static final RadioPath PATH = new RadioPath(0.01, 2527, 7, 7, Screens.evenRow(100, SPACING, 2527));

    private static final int DRAWS = 100;
    private static final double[] SIGMAS = {0.05, 0.2};
    private static final List<MultipathModel> MODELS = List.of(MultipathModel.ASYMPTOTIC, MultipathModel.CORRECTED);
    private static final List<String> PARTS = List.of("total", "coherent", "incoherent");

    /** The mean of the two values in the middle of this path's even row. */
    public static double atMidPath(double[] values) {
        return (values[values.length / 2 - 1] + values[values.length / 2]) / 2;
    }

    @Override
    public Caption caption() {
        return new Caption(
                "fig6_single_screen",
                "Fig. 6",
                "Fig. 6. The power from one screen, over the total from a screen at mid-path",
                ROW + "; σ = 0.05 and 0.2 m; 100 draws",
                "The paper prints D as 2.5 m, which is read as 2.5 km. All three curves share one scale.",
                OptionalLong.of(BaseCase.SEED));
    }

    @Override
    public Table compute(CheckInputs inputs) {
        return Table.of(Arrays.stream(SIGMAS).boxed().flatMap(sigma -> {
            List<Row> rows = Indexed.list(
                    PATH.screens().count(),
                    m -> new Row()
                            .with("sigma_m", sigma)
                            .with("x_over_d", PATH.screens().x(m) / PATH.distance()));
            MODELS.forEach(model -> addPowers(rows, model, new RandomSea(PATH, sigma, BaseCase.SEED)));
            return rows.stream();
        }));
    }

    @Override
    public Reading read(Table table) {
        Row peak = table.below("x_over_d", 0.5).rowOfMax(row -> row.get("corrected_total"));
        String headline = Text.format(
                "Fig. 6: by the paper's model, one screen's power peaks at X = %.2f and %.2f, at %.2f times"
                        + " that of mid-path",
                peak.get("x_over_d"), 1 - peak.get("x_over_d"), peak.get("corrected_total"));
        String remark = "The paper says that curve 1 peaks at mid-path. Here it does so only without the correction for"
                + " shadows.";
        return new Reading(headline, Optional.empty(), remark);
    }

    @Override
    public List<Figure> figures(Table table) {
        return List.of(figure("a", table, SIGMAS[0]), figure("b", table, SIGMAS[1]));
    }

    private static void addPowers(List<Row> rows, MultipathModel model, RandomSea sea) {
        List<List<Complex>> draws = new Ensemble(sea, DRAWS).map(model::edgeWaves);
        double[] coherent = new double[rows.size()];
        double[] incoherent = new double[rows.size()];
        for (int m = 0; m < rows.size(); m++) {
            int screen = m;
            Scattering wave = Scattering.of(
                    draws.stream().map(waves -> waves.get(screen).add(1)).toList());
            coherent[m] = Math.pow(wave.coherent(), 2);
            incoherent[m] = Math.pow(wave.diffuse(), 2);
        }
        double middle = atMidPath(coherent) + atMidPath(incoherent);
        String stem = Text.hyphenated(model);
        for (int m = 0; m < rows.size(); m++) {
            rows.get(m)
                    .with(stem + "_total", (coherent[m] + incoherent[m]) / middle)
                    .with(stem + "_coherent", coherent[m] / middle)
                    .with(stem + "_incoherent", incoherent[m] / middle);
        }
    }

    private static Figure figure(String letter, Table table, double sigma) {
        Table sea = table.where("sigma_m", sigma);
        double reach = PATH.txHeight() / Asymptotics.boundaryAngle(PATH.wavelength(), SPACING) / PATH.distance();
        List<Guide> limits =
                List.of(Guide.atX("eq. (1) ends for h_T", reach), Guide.atX("eq. (1) ends for h_R", 1 - reach));
        List<Panel> panels = List.of(
                curves(sea, "asymptotic").with(limits).panel("without the correction, eq. (4)"),
                curves(sea, "corrected").with(limits).panel("with the shadow correction, eq. (8)"));
        String title = "Fig. 6" + letter + ". The power from one screen along the path, σ = " + sigma + " m\n" + ROW
                + "; " + DRAWS + " draws\n" + BaseCase.standing(PATH);
        return new LinePlot("fig6" + letter + "_single_screen", title, panels);
    }

    private static Curves curves(Table sea, String model) {
        Axis power = Axis.linear("power, relative to mid-path").between(0, 1.5);
        Curves curves = new Curves(sea.column("x_over_d"), Axis.linear("place on the path, X = x/D"), power);
        for (String part : PARTS) {
            curves.line(PARTS.indexOf(part) + 1 + ": " + part, curves.nextColour(), sea.column(model + "_" + part));
        }
        return curves;
    }
}
