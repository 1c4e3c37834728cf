package io.github.crestline.cli.results;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Headroom;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Fading;
import io.github.crestline.ensemble.Scattering;
import io.github.crestline.ensemble.Survey;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.table.TextTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
            Optional<Warning> refusal = model.refusal(headroom.link().seas().realisation(0));
            if (refusal.isPresent()) {
                return model.name() + ": " + refusal.get().message();
            }
            Survey.Gap lowest = Collections.min(all, Comparator.comparingDouble(Survey.Gap::rxHeight));
            DoubleStream heights =
                    all.stream().mapToDouble(Survey.Gap::rxHeight).sorted();
            Optional<String> advice = model.needsSurface() ? headroom.advice(lowest.rxHeight()) : Optional.empty();
            String cause = advice.map(remedy -> "an antenna's aperture dips into the waves. " + remedy)
                    .orElseGet(lowest.cause()::message);
            return model.name() + " has no result at sigma = " + Text.rounded(sigma, 4) + " m and h_R = "
                    + Text.list(heights.mapToObj(Text::number).toList()) + " m, for want of an answer on some seas: "
                    + cause;
        }
    }

    private final Map<NamedModel, Table> tables = new LinkedHashMap<>();

    /** For each σ and model, a prediction at each height that has the conditions of its row. */
    private final Map<Double, Map<NamedModel, List<Prediction>>> conditions = new LinkedHashMap<>();

    private final List<Gaps> gaps = new ArrayList<>();
    private final double[] heights;

    /**
     * Solves the seas of each link by each model.
     *
     * @param doubts adds to the predictions at these heights what the models cannot see
     */
    public EnsembleResults(
            List<NamedModel> models,
            List<RadioLink> links,
            double[] heights,
            int realisations,
            UnaryOperator<List<Prediction>> doubts,
            IntConsumer progress) {
        this.heights = heights;
        for (NamedModel model : models) {
            Function<RadioLink, Stream<Row>> rows = link -> model instanceof NamedModel.Solver solver
                    ? sampled(solver, link, new Ensemble(link.seas(), realisations), progress)
                    : byFormula(model, link);
            tables.put(model, Table.of(links.stream().flatMap(rows)));
        }
        conditions.values().forEach(byModel -> byModel.replaceAll((model, profile) -> doubts.apply(profile)));
        NamedModel.truth(models).map(tables::get).ifPresent(this::measureFrom);
    }

    /** The conditions that some row breaks, each at the first σ that does, and why some heights have no result. */
    public List<String> warnings(Headroom headroom) {
        List<String> lines = new ArrayList<>();
        Set<List<Object>> told = new HashSet<>();
        conditions.forEach((sigma, byModel) -> {
            Map<NamedModel, List<Prediction>> untold = new LinkedHashMap<>(byModel);
            untold.entrySet().removeIf(rows -> !told.add(List.of(rows.getKey(), brokenIn(rows.getValue()))));
            String lead = conditions.size() > 1 ? "at sigma = " + Text.number(sigma) + " m, " : "";
            new SolveResults(Arrays.stream(heights).boxed().toList(), untold)
                    .warnings()
                    .forEach(line -> lines.add(lead + line));
        });
        gaps.stream().map(each -> each.message(headroom)).distinct().forEach(lines::add);
        return lines;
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
            for (int n = 0; n < table.size(); n++) {
                Row row = table.row(n);
                Prediction typical = Objects.requireNonNull(
                                conditionsAt(row.get("sigma_m")).get(model))
                        .get(n % heights.length);
                List<Object> cells = new ArrayList<>(List.of(model.name()));
                columns.forEach(name -> cells.add(Double.isNaN(row.get(name)) ? "" : shown.apply(name, row.get(name))));
                cells.add(typical.inRange());
                cells.add(SolveResults.codes(typical));
                rows.add(cells);
            }
        });
        return new TextTable(
                TextTable.led("model", Stream.concat(columns.stream(), Stream.of("in_range", "broken"))), rows);
    }

    private Map<NamedModel, List<Prediction>> conditionsAt(double sigma) {
        return conditions.computeIfAbsent(sigma, any -> new LinkedHashMap<>());
    }

    private static Set<Condition> brokenIn(List<Prediction> rows) {
        return rows.stream()
                .flatMap(row -> row.warnings().stream())
                .map(Warning::condition)
                .collect(Collectors.toSet());
    }

    Map<NamedModel, Table> tables() {
        return tables;
    }

    private Stream<Row> sampled(NamedModel.Solver model, RadioLink link, Ensemble ensemble, IntConsumer progress) {
        Survey survey = ensemble.survey(model.model(), heights, progress);
        conditionsAt(link.sigma()).put(model, RowConditions.of(model, ensemble, heights, survey));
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
        List<Prediction> means = model.profile(link.radio(), heights);
        conditionsAt(link.sigma()).put(model, means);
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
