package io.github.crestline.cli.results;

import io.github.crestline.cli.options.Headroom;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Fading;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.ensemble.Survey;
import io.github.crestline.internal.catalog.NamedModel;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import io.github.crestline.report.table.Row;
import io.github.crestline.report.table.Table;
import io.github.crestline.report.table.TextTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The results of {@code ensemble}: for each model, a row for each σ and height. What a model does not give is NaN. */
public final class EnsembleResults {
    /** The percentiles that have a column. */
    public static final List<Integer> PERCENTS = List.of(1, 10, 50, 90);

    /** A person reads the height and the fades first. */
    private static final List<String> LEADING = List.of("rx_height_m", "sigma_m", "db_1", "db_10", "db_50", "db_90");

    /** The heights at which one model has no result at one σ. */
    private record Gaps(NamedModel model, double sigma, List<Survey.Gap> all) {
        /** The remedy that a solver names is for one sea, so that of the headroom, which serves all, replaces it. */
        String message(Headroom headroom) {
            Optional<Warning> refusal =
                    model.solver().refusal(headroom.link().seas().realisation(0));
            if (refusal.isPresent()) {
                return model.name() + ": " + refusal.get().message();
            }
            Survey.Gap lowest = Collections.min(all, Comparator.comparingDouble(Survey.Gap::rxHeight));
            DoubleStream heights =
                    all.stream().mapToDouble(Survey.Gap::rxHeight).sorted();
            String cause = headroom.advice(lowest.rxHeight())
                    .filter(any -> model.needsSurface())
                    .map(advice -> "an antenna's aperture dips into the waves. " + advice)
                    .orElseGet(lowest.cause()::message);
            return model.name() + " has no result at sigma = " + Text.rounded(sigma, 4) + " m and h_R = "
                    + Text.list(heights.mapToObj(Text::number).toList()) + " m, for want of an answer on some seas: "
                    + cause;
        }
    }

    private final Map<NamedModel, Table> tables = new LinkedHashMap<>();
    private final Map<NamedModel, List<Prediction>> firstSeas = new LinkedHashMap<>();
    private final List<Gaps> gaps = new ArrayList<>();
    private final double[] heights;

    /** Solves the seas of each link by each model. */
    public EnsembleResults(
            List<NamedModel> models, List<RadioLink> links, double[] heights, int realisations, IntConsumer progress) {
        this.heights = heights;
        for (NamedModel model : models) {
            Function<RadioLink, Stream<Row>> rows =
                    link -> model.isMean() ? byFormula(model, link) : sampled(model, link, realisations, progress);
            tables.put(model, Table.of(links.stream().flatMap(rows)));
        }
        NamedModel.truth(models).map(tables::get).ifPresent(this::measureFrom);
    }

    /** The conditions that the first sea breaks at the last σ, and why a model has no result at some heights. */
    public List<String> warnings(Headroom headroom) {
        return Stream.concat(
                        new SolveResults(Arrays.stream(heights).boxed().toList(), firstSeas).warnings().stream(),
                        gaps.stream().map(each -> each.message(headroom)))
                .distinct()
                .toList();
    }

    /** Every column in the released order, and in full precision. */
    public TextTable table() {
        return table(columns(), (column, value) -> value);
    }

    /** The same with the height first, and no more digits than a Monte Carlo result deserves. */
    public TextTable forPeople() {
        return table(
                Stream.concat(LEADING.stream(), columns().stream()).distinct().toList(), (column, value) -> {
                    if (column.startsWith("db_")) {
                        return BigDecimal.valueOf(value).setScale(1, RoundingMode.HALF_EVEN);
                    }
                    return column.equals("rx_height_m")
                            ? value
                            : Double.valueOf(Text.rounded(value, column.endsWith("_se") ? 2 : 3));
                });
    }

    private List<String> columns() {
        return tables.values().iterator().next().columns();
    }

    private TextTable table(List<String> columns, BiFunction<String, Double, Object> shown) {
        List<List<Object>> rows = new ArrayList<>();
        tables.forEach((model, table) -> {
            for (Row row : table.rows()) {
                List<Object> cells = new ArrayList<>(List.of(model.name()));
                columns.forEach(name -> cells.add(Double.isNaN(row.get(name)) ? "" : shown.apply(name, row.get(name))));
                rows.add(cells);
            }
        });
        return new TextTable(TextTable.led("model", columns.stream()), rows);
    }

    Map<NamedModel, Table> tables() {
        return tables;
    }

    private Stream<Row> sampled(NamedModel model, RadioLink link, int realisations, IntConsumer progress) {
        Survey survey = new Ensemble(link.seas(), realisations).survey(model.solver(), heights, progress);
        // The line on gaps says why a height has no result, so the first sea does not say it again.
        Prediction silent = new Prediction(Optional.empty(), OptionalDouble.empty(), false, List.of());
        UnaryOperator<Prediction> told =
                each -> each.usableField().isPresent() || each.breaks(Condition.ABOVE_ERROR) ? each : silent;
        firstSeas.put(model, survey.firstSea().stream().map(told).toList());
        if (!survey.gaps().isEmpty()) {
            gaps.add(new Gaps(model, link.sigma(), survey.gaps()));
        }
        Map<Double, Row> rows = new LinkedHashMap<>();
        Arrays.stream(heights).forEach(height -> rows.put(height, blank(link, height)));
        for (Fading fading : survey.fadings()) {
            Row row = Objects.requireNonNull(rows.get(fading.rxHeight()));
            row.with("", fading.scattering()).with("mean", fading.meanField());
            PERCENTS.forEach(
                    percent -> row.with("db_" + percent, fading.levels().percentile(percent)));
        }
        return rows.values().stream();
    }

    private Stream<Row> byFormula(NamedModel model, RadioLink link) {
        List<Prediction> means = model.solver().profile(link.radio(), heights);
        firstSeas.put(model, means);
        return IntStream.range(0, heights.length).mapToObj(n -> {
            Complex mean = means.get(n).field().orElse(Complex.NaN);
            return blank(link, heights[n])
                    .with("mean", mean)
                    .with("coherent", mean.subtract(1).abs());
        });
    }

    private static Row blank(RadioLink link, double rxHeight) {
        Row row = new Row().with("sigma_m", link.sigma()).with("rayleigh_q", link.rayleighParameter(rxHeight));
        row.with("", new Scattering(Complex.NaN, Double.NaN, Double.NaN, Double.NaN))
                .with("mean", Complex.NaN);
        PERCENTS.forEach(percent -> row.with("db_" + percent, Double.NaN));
        return row.with("rx_height_m", rxHeight);
    }

    private void measureFrom(Table truth) {
        tables.replaceAll((model, table) ->
                Table.of(IntStream.range(0, table.size()).mapToObj(n -> {
                    Row row = table.row(n);
                    Complex exact = truth.row(n).complex("mean");
                    return row.with(
                            "mean_error", row.complex("mean").subtract(exact).abs());
                })));
    }
}
