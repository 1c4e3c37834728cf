package io.github.crestline.cli.results;

import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.report.plot.Axis;
import io.github.crestline.report.plot.CurveColour;
import io.github.crestline.report.plot.Figure;
import io.github.crestline.report.plot.LinePlot;
import io.github.crestline.report.plot.Panel;
import io.github.crestline.report.plot.Series;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import java.util.ArrayList;
import java.util.List;

/** The picture of an ensemble: fades against height if there are several, or else Γ and ρ_d against σ. */
public record EnsemblePlot(EnsembleResults results, RadioLink link) {
    /** The kind of picture that suits the rows. */
    public Figure figure() {
        Table any = results.tables().values().iterator().next();
        double sigma = any.row(any.size() - 1).get("sigma_m");
        if (any.where("sigma_m", sigma).size() > 1) {
            return againstHeight(sigma);
        }
        return any.size() > 1
                ? new LinePlot(
                        "ensemble",
                        "The scattered field against roughness (bars: one standard error)\n"
                                + Captions.medium(link.radio().medium()),
                        againstSigma("coherent", "coherent coefficient Γ"),
                        againstSigma("diffuse", "diffuse coefficient ρ_d"))
                : new LinePlot("ensemble", Captions.title("How often the level is below a value", link), percentiles());
    }

    private Figure againstHeight(double sigma) {
        Axis height = Axis.linear("receiver height (m)");
        Axis level = Axis.linear("20·log|W| (dB)");
        List<Panel> panels = new ArrayList<>();
        List<Series> means = new ArrayList<>();
        results.tables().forEach((model, all) -> {
            Table table = all.where("sigma_m", sigma);
            double[] x = table.column("rx_height_m");
            CurveColour colour = CurveColour.of(model.name());
            means.add(Series.line(model.name(), colour, x, table.column(EnsemblePlot::meanLevel)));
            if (!model.isMean()) {
                List<Series> fades = List.of(
                        Series.band("10% to 90% of seas", colour, x, table.column("db_10"), table.column("db_90")),
                        Series.line("median", CurveColour.NAVY, x, table.column("db_50")),
                        Series.line("1% are below", CurveColour.VERMILION, x, table.column("db_1")));
                panels.add(new Panel(model.name(), height, level, fades));
            }
        });
        if (means.size() > 1 || panels.isEmpty()) {
            panels.add(new Panel("the mean field", height, Axis.linear("20·log|⟨W⟩| (dB)"), means));
        }
        return new LinePlot("ensemble", Captions.title("Fades against height", link), panels);
    }

    private Panel againstSigma(String column, String label) {
        List<Series> curves = new ArrayList<>();
        results.tables().forEach((model, table) -> {
            CurveColour colour = CurveColour.of(model.name());
            Series curve = Series.joined(model.name(), colour, table.column("sigma_m"), table.column(column));
            curves.add(curve.withErrors(table.column(column + "_se")));
        });
        return new Panel("", Axis.linear("σ (m)"), Axis.linear(label), curves);
    }

    private Panel percentiles() {
        double[] percents = EnsembleResults.PERCENTS.stream()
                .mapToDouble(percent -> percent)
                .toArray();
        List<Series> curves = new ArrayList<>();
        results.tables().forEach((model, table) -> {
            Row row = table.row(0);
            CurveColour colour = CurveColour.of(model.name());
            double[] levels = EnsembleResults.PERCENTS.stream()
                    .mapToDouble(percent -> model.isMean() ? meanLevel(row) : row.get("db_" + percent))
                    .toArray();
            curves.add(
                    !model.isMean()
                            ? Series.joined(model.name(), colour, levels, percents)
                            : Series.line(model.name() + ", mean field", colour, levels, percents));
        });
        return new Panel("", Axis.linear("20·log|W| (dB)"), Axis.log("seas below that level (%)"), curves);
    }

    private static double meanLevel(Row row) {
        return Decibels.of(row.complex("mean").abs());
    }
}
