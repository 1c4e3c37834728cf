package io.github.crestline.cli.results;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.study.ScatteringColumns;
import io.github.crestline.cli.options.Choice;
import io.github.crestline.cli.options.Scene;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Fading;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The results of {@code ensemble}: for each model, a row for each σ and height. What a model does not give is NaN. */
public final class EnsembleResults {
    public static final List<Integer> PERCENTS = List.of(1, 10, 50, 90);

    private final Map<Choice, Table> tables = new LinkedHashMap<>();
    private final List<String> gaps = new ArrayList<>();

    public EnsembleResults(
            List<Choice> models, List<Scene> scenes, double[] heights, int realisations, IntConsumer progress) {
        for (Choice model : models) {
            List<Row> rows = new ArrayList<>();
            for (Scene scene : scenes) {
                List<Row> blank = Arrays.stream(heights)
                        .mapToObj(height -> blank(scene, height))
                        .toList();
                if (model instanceof Choice.OfPath solver) {
                    sample(solver, new Ensemble(scene, realisations), heights, blank, progress);
                } else {
                    List<Prediction> means =
                            model.profile(scene.realSea().orElseThrow().radio(), heights);
                    for (int n = 0; n < heights.length; n++) {
                        Complex mean = means.get(n).field().orElse(Complex.NaN);
                        blank.get(n)
                                .with("mean", mean)
                                .with("coherent", mean.subtract(1).abs());
                    }
                }
                rows.addAll(blank);
            }
            tables.put(model, Table.of(rows.stream()));
        }
        Choice.truth(models).map(tables::get).ifPresent(this::measureFrom);
    }

    public Map<Choice, Table> tables() {
        return tables;
    }

    /** Why a model has no result, or none that can be trusted. */
    public List<String> gaps() {
        return gaps;
    }

    public TextTable table() {
        List<String> columns = tables.values().iterator().next().columns();
        List<List<Object>> rows = new ArrayList<>();
        tables.forEach((model, table) -> table.rows()
                .forEach(row -> rows.add(Stream.<Object>concat(
                                Stream.of(model.name()),
                                columns.stream().map(column -> Double.isNaN(row.get(column)) ? "" : row.get(column)))
                        .toList())));
        return new TextTable(Stream.concat(Stream.of("model"), columns.stream()).toList(), rows);
    }

    private static Row blank(Scene scene, double rxHeight) {
        Row row = new Row().with("sigma_m", scene.sigma()).with("rayleigh_q", scene.rayleighParameter(rxHeight));
        ScatteringColumns.add(row, "", new Scattering(Complex.NaN, Double.NaN, Double.NaN, Double.NaN))
                .with("mean", Complex.NaN);
        PERCENTS.forEach(percent -> row.with("db_" + percent, Double.NaN));
        return row.with("rx_height_m", rxHeight);
    }

    private void sample(
            Choice.OfPath solver, Ensemble ensemble, double[] heights, List<Row> rows, IntConsumer progress) {
        GapCounter model = new GapCounter(solver.model());
        List<Fading> fadings = ensemble.fading(model, heights, progress);
        for (int n = 0; n < heights.length; n++) {
            Fading fading = fadings.get(n);
            if (!model.hasGapAt(heights[n])) {
                Row row = ScatteringColumns.add(rows.get(n), "", fading.scattering())
                        .with("mean", fading.meanField());
                PERCENTS.forEach(
                        percent -> row.with("db_" + percent, fading.levels().percentile(percent)));
            }
        }
        model.summary()
                .ifPresent(where -> gaps.add(solver.name() + " has no result at sigma = "
                        + Text.rounded(rows.get(0).get("sigma_m"), 4) + " m and " + where));
    }

    private void measureFrom(Table truth) {
        tables.replaceAll((model, table) ->
                Table.of(IntStream.range(0, table.rows().size())
                        .mapToObj(n -> table.rows()
                                .get(n)
                                .with(
                                        "mean_error",
                                        table.rows()
                                                .get(n)
                                                .complex("mean")
                                                .subtract(truth.rows().get(n).complex("mean"))
                                                .abs()))));
    }
}
