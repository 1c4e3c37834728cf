package io.github.crestline.cli.results;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.models.NamedModel;
import io.github.crestline.app.study.ScatteringColumns;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Fading;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.ensemble.Survey;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The results of {@code ensemble}: for each model, a row for each σ and height. What a model does not give is NaN. */
public final class EnsembleResults {
    /** The percentiles that have a column. */
    public static final List<Integer> PERCENTS = List.of(1, 10, 50, 90);

    private final Map<NamedModel, Table> tables = new LinkedHashMap<>();
    private final Map<NamedModel, List<Prediction>> firstSeas = new LinkedHashMap<>();
    private final List<String> gaps = new ArrayList<>();
    private final double[] heights;

    /** Solves the seas of each link by each model. */
    public EnsembleResults(
            List<NamedModel> models, List<RadioLink> links, double[] heights, int realisations, IntConsumer progress) {
        this.heights = heights;
        for (NamedModel model : models) {
            tables.put(
                    model,
                    Table.of(links.stream()
                            .flatMap(link -> model instanceof NamedModel.OfPath
                                    ? sampled(model, link, realisations, progress)
                                    : byFormula(model, link))));
        }
        NamedModel.truth(models).map(tables::get).ifPresent(this::measureFrom);
    }

    /** The conditions that the first sea breaks at the last σ, and why a model has no result at some heights. */
    public List<String> warnings() {
        return Stream.concat(
                        new ProfileResults(Arrays.stream(heights).boxed().toList(), firstSeas).warnings().stream(),
                        gaps.stream())
                .toList();
    }

    /** Every column, in full precision. */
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

    Map<NamedModel, Table> tables() {
        return tables;
    }

    private Stream<Row> sampled(NamedModel model, RadioLink link, int realisations, IntConsumer progress) {
        Survey survey = new Ensemble(link.seas(), realisations).survey(model.over(link.seas()), heights, progress);
        firstSeas.put(model, survey.firstSea());
        if (!survey.gaps().isEmpty()) {
            gaps.add(model.name() + " has no result at sigma = " + Text.rounded(link.sigma(), 4) + " m and h_R = "
                    + Text.list(survey.gaps().stream()
                            .map(gap -> Text.number(gap.rxHeight()))
                            .toList())
                    + " m, for want of an answer on some seas: "
                    + survey.gaps().get(0).cause().message());
        }
        Map<Double, Row> rows = blanks(link);
        for (Fading fading : survey.fadings()) {
            Row row = Objects.requireNonNull(rows.get(fading.rxHeight()));
            ScatteringColumns.add(row, "", fading.scattering()).with("mean", fading.meanField());
            PERCENTS.forEach(
                    percent -> row.with("db_" + percent, fading.levels().percentile(percent)));
        }
        return rows.values().stream();
    }

    private Stream<Row> byFormula(NamedModel model, RadioLink link) {
        List<Prediction> means = model.over(link.seas()).profile(link.radio(), heights);
        firstSeas.put(model, means);
        return IntStream.range(0, heights.length).mapToObj(n -> {
            Complex mean = means.get(n).field().orElse(Complex.NaN);
            return blank(link, heights[n])
                    .with("mean", mean)
                    .with("coherent", mean.subtract(1).abs());
        });
    }

    private Map<Double, Row> blanks(RadioLink link) {
        Map<Double, Row> rows = new LinkedHashMap<>();
        Arrays.stream(heights).forEach(height -> rows.put(height, blank(link, height)));
        return rows;
    }

    private static Row blank(RadioLink link, double rxHeight) {
        Row row = new Row().with("sigma_m", link.sigma()).with("rayleigh_q", link.rayleighParameter(rxHeight));
        ScatteringColumns.add(row, "", new Scattering(Complex.NaN, Double.NaN, Double.NaN, Double.NaN))
                .with("mean", Complex.NaN);
        PERCENTS.forEach(percent -> row.with("db_" + percent, Double.NaN));
        return row.with("rx_height_m", rxHeight);
    }

    private void measureFrom(Table truth) {
        tables.replaceAll((model, table) ->
                Table.of(IntStream.range(0, table.rows().size()).mapToObj(n -> {
                    Row row = table.rows().get(n);
                    Complex exact = truth.rows().get(n).complex("mean");
                    return row.with(
                            "mean_error", row.complex("mean").subtract(exact).abs());
                })));
    }
}
