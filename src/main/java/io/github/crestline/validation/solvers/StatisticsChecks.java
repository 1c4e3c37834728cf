package io.github.crestline.validation.solvers;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.internal.text.Text;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.Screens;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Grids;
import io.github.crestline.validation.check.Measurement;
import io.github.crestline.validation.check.Outcome;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.paper.BaseCase;
import io.github.crestline.validation.paper.figures.Fig7;
import io.github.crestline.validation.paper.figures.GaussianIntegrals;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** Sampled statistics against Gaussian integrals, and their standard errors against the scatter that they predict. */
public final class StatisticsChecks {
    private static final int REALISATIONS = 20_000;
    private static final String FOUR_SIGMA = "chance alone exceeds 4 once in 16,000 tries";

    private StatisticsChecks() {}

    /** The checks. */
    public static List<Check> checks() {
        RadioPath oneCrest = BaseCase.PATH.withScreens(Screens.of(new double[] {2000}, new double[] {0}));
        PropagationModel exact = new ReferenceSolver(Ensemble.TOLERANCE);
        return List.of(
                integrals("asymptotic", MultipathModel.ASYMPTOTIC, MultipathModel.ASYMPTOTIC, BaseCase.PATH),
                integrals("corrected", MultipathModel.CORRECTED, MultipathModel.CORRECTED, BaseCase.PATH),
                integrals("settled", MultipathModel.SETTLED, MultipathModel.SETTLED, BaseCase.PATH),
                // For one crest the settled model is the exact knife edge.
                integrals("reference, for one crest,", exact, MultipathModel.SETTLED, oneCrest),
                Check.of(Topic.STATISTICS, "standard-errors", inputs -> standardErrors())
                        .that("The standard errors of an ensemble match the scatter between seeds"),
                Check.of(Topic.STATISTICS, "statistics-kirchhoff", StatisticsChecks::facets)
                        .that("Kirchhoff's diffuse power matches geometrical optics along the path"));
    }

    private static Check integrals(String label, PropagationModel sampled, MultipathModel integrated, RadioPath calm) {
        String name = "statistics-" + label.replaceAll(",.*", "");
        return Check.of(Topic.STATISTICS, name, inputs -> compare(name, sampled, integrated, calm))
                .that("The sampled Γ and ρ_d of " + label + " match their Gaussian integrals");
    }

    private static Outcome compare(String name, PropagationModel sampled, MultipathModel integrated, RadioPath calm) {
        double[] sigmas = {0.001, 0.05, 0.1, 0.2, 0.3};
        Table table = Table.of(Arrays.stream(sigmas).mapToObj(sigma -> {
            GaussianIntegrals exact = GaussianIntegrals.of(integrated, calm, sigma);
            return new Row()
                    .with("", new Ensemble(new RandomSea(calm, sigma, BaseCase.SEED), REALISATIONS).scattering(sampled))
                    .with("sigma_m", sigma)
                    .with("coherent_integral", exact.coherent())
                    .with("diffuse_integral", exact.diffuse());
        }));
        Curves curves = new Curves(sigmas, Axis.linear("σ (m)"), Axis.linear("Γ and ρ_d"))
                .line("Γ, integral", CurveColour.BLACK, table.column("coherent_integral"))
                .points("Γ, sampled", CurveColour.BLUE, table.column("coherent"))
                .line("ρ_d, integral", CurveColour.GREEN, table.column("diffuse_integral"))
                .points("ρ_d, sampled", CurveColour.VERMILION, table.column("diffuse"));
        String title = Text.count(REALISATIONS, "sea") + " against integrals with no sampling";
        return new Outcome()
                .require(largestGap(table, "coherent", "Γ"))
                .require(largestGap(table, "diffuse", "ρ_d"))
                .attach(curves.plot(name, title), table);
    }

    private static Measurement largestGap(Table table, String column, String symbol) {
        double gap =
                table.max(row -> Math.abs(row.get(column) - row.get(column + "_integral")) / row.get(column + "_se"));
        return Measurement.atMost("largest gap in " + symbol + ", in standard errors", gap, 4, FOUR_SIGMA);
    }

    private static Outcome standardErrors() {
        Table table = Grids.tabulate(Grids.linear(1, 400, 1), seed -> {
            Ensemble seas = new Ensemble(new RandomSea(BaseCase.PATH, 0.1, (long) seed), 200);
            return new Row().with("", seas.scattering(MultipathModel.CORRECTED)).with("seed", seed);
        });
        String reason = "400 seeds give a scatter to 3.5%, and this is four times that";

        Curves curves = new Curves(table.column("coherent"), Axis.linear("Γ"), Axis.linear("ρ_d"))
                .points("one seed", CurveColour.BLUE, table.column("diffuse"));
        return new Outcome()
                .require("scatter of Γ over its standard error", scatterRatio(table, "coherent"))
                .between(0.86, 1.14, reason)
                .require("scatter of ρ_d over its standard error", scatterRatio(table, "diffuse"))
                .between(0.86, 1.14, reason)
                .attach(curves.plot("standard-errors", "400 ensembles of 200 seas, σ = 0.1 m"), table);
    }

    private static double scatterRatio(Table table, String statistic) {
        return new StandardDeviation().evaluate(table.column(statistic))
                / Arrays.stream(table.column(statistic + "_se")).average().orElseThrow();
    }

    /** The power of a Gaussian field, over N seas, has a standard error of 1/√N of itself. */
    private static Outcome facets(CheckInputs inputs) {
        Table table = inputs.table(new Fig7());
        double gap = table.max(row -> Math.abs(row.get("kirchhoff") / row.get("optics") - 1)) * Math.sqrt(Fig7.SEAS);
        return new Outcome()
                .require("largest gap on any stretch, in standard errors", gap)
                .atMost(4, FOUR_SIGMA)
                .attach(new Fig7().figures(table).get(0))
                .attach("statistics-kirchhoff", table);
    }
}
