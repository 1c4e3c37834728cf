package io.github.crestline.validation.paper.limits;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.Asymptotics;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.paper.figures.Fig2;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The cheap models against the exact solution, apart from what the paper claims of them. */
public final class ModelChecks {
    private static final int SEAS = 40;

    private ModelChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        return List.of(
                Check.of(Topic.MODELS, "edge-wave", ModelChecks::edgeWave)
                        .that("The error of eq. (4) is bounded by the first term that it leaves out"),
                Check.of(Topic.MODELS, "misprint", inputs -> misprint())
                        .that("As printed, eq. (7) gives another field when the antennas trade places"),
                Check.of(Topic.MODELS, "settled", inputs -> settled())
                        .that("At low angles over gentle seas, the settled model errs a tenth as much as the paper's"
                                + " model, or less"));
    }

    private static Outcome edgeWave(CheckInputs inputs) {
        Table table = inputs.table(new EdgeWaveError());
        double overNextTerm = table.max(
                row -> row.get("absolute") / (3 / (Math.sqrt(2) * Math.pow(Math.PI, 3) * Math.pow(row.get("u"), 5))));
        Outcome outcome = new Outcome()
                .say("Eq. (4) is the start of a series in 1/U for the wave from one edge. Its error grows quickly"
                        + " as U falls towards the paper's limit of 0.8.")
                .require("largest error, divided by the first term that eq. (4) leaves out", overNextTerm)
                .between(0.9, 1, "the series' remainder is below that term, and nears it as U grows");

        double atTheLimit = 100 * table.where("u", Asymptotics.LEAST_CLEARANCE).max(EdgeWaveError.WAVE);
        return outcome.standing(Outcome.DIVERGE)
                .titled("At the paper's limit of |U| = 0.8, eq. (4) errs by " + Text.rounded(atTheLimit, 2)
                        + "% from the exact wave of one edge")
                .show(EdgeWaveError.figure(table))
                .attach("edge_wave_error", table);
    }

    private static Outcome misprint() {
        Table table = Grids.tabulate(Grids.linear(1, 10, 0.05), height -> {
            RadioPath path = BaseCase.row(Fig2.CRESTS, 5, height);
            ToDoubleFunction<MultipathModel> change = model -> model.field(path)
                    .subtract(model.field(path.withHeights(height, 5)))
                    .abs();
            return new Row()
                    .with("rx_height_m", height)
                    .with("as_printed", change.applyAsDouble(MultipathModel.CORRECTED_AS_PRINTED))
                    .with("corrected", change.applyAsDouble(MultipathModel.CORRECTED));
        });
        double[] heights = table.column("rx_height_m");
        Axis height = Axis.linear("height of the other antenna (m)");
        Curves curves = new Curves(heights, height, Axis.linear("|ΔW| on reversing the path"))
                .line("corrected-as-printed", CurveColour.PURPLE, table.column("as_printed"))
                .line("corrected", CurveColour.BLUE, table.column("corrected"));
        return new Outcome()
                .titled("As printed, eq. (7) changes the field by up to " + Text.rounded(table.max("as_printed"), 2)
                        + " when the antennas trade places, where the reference stays the same")
                .standing(Outcome.DIVERGE)
                .say("A true field stays the same when the antennas trade places. The printed U_R has x where the"
                        + " mirror image of U_T has D − x. The corrected model reads that as a misprint, and"
                        + " is the same in both directions.")
                .require("largest change as printed", table.max("as_printed"))
                .atLeast(0.01, "the finest error that map gives limits for")
                .require("largest change by corrected", table.max("corrected"))
                .atMost(1e-12, "rounding alone")
                .attach(curves.plot("misprint", "Twenty screens, one antenna at 5 m"), table);
    }

    private static Outcome settled() {
        double[] sigmas = {0, 0.025, 0.05, 0.1, 0.2, 0.4};
        double[] angles = Grids.linear(0.1, 0.5, 0.05);
        Table table = Grids.tabulate(sigmas, angles, ModelChecks::rmsErrors);
        Outcome outcome = new Outcome()
                .say("The settled model is this project's extension of the paper's. It lets every crest in front of"
                        + " a crest shade it, where the paper lets only one. The errors are rms over "
                        + SEAS
                        + " seas on the row of the base case, at nine angles from 0.1 to 0.5·γ_b. The model's"
                        + " gain fades as the sea roughens, because its shading is that of a calm row.");
        Curves curves = new Curves(angles, Axis.linear("grazing angle over γ_b"), Axis.log("rms |ΔW|"));
        for (double sigma : sigmas) {
            Table sea = table.where("sigma_m", sigma);
            String what = "least gain over corrected at any angle, σ = " + Text.number(sigma) + " m";
            double gain = sea.min(row -> row.get("corrected") / row.get("settled"));
            outcome.require(
                    sigma <= 0.05
                            ? Measurement.atLeast(what, gain, 10, "the aim on calm and gently rough seas")
                            : Measurement.noted(what, gain));
            if (sigma == 0) {
                curves.joined("corrected, σ = 0", CurveColour.BLUE, sea.column("corrected"));
            }
            if (sigma == 0 || sigma == 0.05 || sigma == 0.2) {
                curves.joined("settled, σ = " + Text.number(sigma), curves.nextColour(), sea.column("settled"));
            }
        }

        return outcome.agreeingIfMet()
                .show(curves.plot("settled", "The settled model at low angles (σ in metres)"))
                .attach("settled", table);
    }

    private static Row rmsErrors(double sigma, double angle) {
        RandomSea sea = new RandomSea(BaseCase.atAngle(BaseCase.CRESTS, angle, 1), sigma, BaseCase.SEED);
        List<RadioPath> seas = Indexed.list(SEAS, sea::realisation);
        List<Complex> exact = ModelErrors.fields(ComparedModels.SCREENS.truth(), seas);
        Row row = new Row().with("sigma_m", sigma).with("angle", angle);
        for (MultipathModel model : List.of(MultipathModel.CORRECTED, MultipathModel.SETTLED)) {
            List<Complex> fields = ModelErrors.fields(model, seas);
            double error =
                    Indexed.rms(SEAS, n -> fields.get(n).subtract(exact.get(n)).abs());
            row.with(Text.hyphenated(model), error);
        }
        return row;
    }
}
