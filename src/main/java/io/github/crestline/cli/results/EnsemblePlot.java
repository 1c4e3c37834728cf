package io.github.crestline.cli.results;

import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.plot.Axis;
import io.github.crestline.plot.CurveColour;
import io.github.crestline.plot.Curves;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.LinePlot;
import io.github.crestline.plot.Panel;
import io.github.crestline.plot.Series;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.util.ArrayList;
import java.util.List;

/** The picture of an ensemble: fades against height if there are several, or else Γ and ρ_d against σ. */
public record EnsemblePlot(EnsembleResults results, RadioLink link) {
    /** The kind of picture that suits the rows. */
    public Figure figure() {
        Table any = results.tables().values().iterator().next();
        double sigma = any.row(any.size() - 1).get("sigma_m");
        if (any.where("sigma_m", sigma).size() > 1) {
            return againstHeight(sigma, any.where("sigma_m", sigma).column("rx_height_m"));
        }
        String bySigma = "The scattered field against roughness (bars: one standard error)\n"
                + Captions.medium(link.radio().medium());
        return any.size() > 1
                ? new LinePlot(
                        "ensemble", bySigma, againstSigma(any, "coherent", "Γ"), againstSigma(any, "diffuse", "ρ_d"))
                : new LinePlot("ensemble", Captions.title("How often the level is below a value", link), percentiles());
    }

    private Figure againstHeight(double sigma, double[] heights) {
        Axis height = Axis.linear("receiver height (m)");
        List<Panel> panels = new ArrayList<>();
        Curves means = new Curves(heights, height, Axis.linear("20·log|⟨W⟩| (dB)"));
        results.tables().forEach((model, all) -> {
            Table table = all.where("sigma_m", sigma);
            CurveColour colour = CurveColour.of(model);
            means.line(model.name(), colour, table.column(EnsemblePlot::meanLevel));
            if (!model.isMean()) {
                panels.add(new Curves(heights, height, Axis.linear("20·log|W| (dB)"))
                        .band("10% to 90% of seas", colour, table.column("db_10"), table.column("db_90"))
                        .line("median", CurveColour.NAVY, table.column("db_50"))
                        .line("1% are below", CurveColour.VERMILION, table.column("db_1"))
                        .panel(model.name()));
            }
        });
        if (results.tables().size() > 1 || panels.isEmpty()) {
            panels.add(means.panel("the mean field"));
        }
        return new LinePlot("ensemble", Captions.title("Fades against height", link), panels);
    }

    private Panel againstSigma(Table any, String statistic, String symbol) {
        Axis up = Axis.linear(statistic + " coefficient " + symbol);
        Curves curves = new Curves(any.column("sigma_m"), Axis.linear("σ (m)"), up);
        results.tables()
                .forEach((model, table) -> curves.joined(model.name(), CurveColour.of(model), table.column(statistic))
                        .withErrors(table.column(statistic + "_se")));
        return curves.panel("");
    }

    private Panel percentiles() {
        List<Integer> percents = EnsembleResults.PERCENTS;
        double[] shares = percents.stream().mapToDouble(percent -> percent).toArray();
        List<Series> curves = new ArrayList<>();
        results.tables().forEach((model, table) -> {
            Row row = table.row(0);
            double[] levels = percents.stream()
                    .mapToDouble(percent -> model.isMean() ? meanLevel(row) : row.get("db_" + percent))
                    .toArray();
            Series.Style style = model.isMean() ? Series.Style.LINE : Series.Style.BOTH;
            String label = model.name() + (model.isMean() ? ", mean field" : "");
            curves.add(new Series(label, CurveColour.of(model), style, levels, shares));
        });
        return new Panel("", Axis.linear("20·log|W| (dB)"), Axis.log("seas below that level (%)"), curves, List.of());
    }

    private static double meanLevel(Row row) {
        return Decibels.of(row.abs("mean"));
    }
}
