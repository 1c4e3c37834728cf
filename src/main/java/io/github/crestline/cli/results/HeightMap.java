package io.github.crestline.cli.results;

import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.limits.SafeSide;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SeaSource;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Guide;
import io.github.crestline.plot.HeatMap;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.paper.limits.ComparedModels;
import io.github.crestline.validation.paper.limits.ModelErrors;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Each candidate's error over both antenna heights, for one user's radio and sea.
 *
 * <p>The error oscillates with height, so the samples of a cell are spread across it. Both antennas are moved by the
 * same share, because the error is at its worst where they are level.
 *
 * @param heights the heights of each antenna, ascending in equal ratios
 * @param realisations how many seas stand behind each cell of a rough sea
 */
public record HeightMap(SeaSource seas, ComparedModels compared, List<Double> heights, int realisations) {
    /** The errors in W that a map gives limits for. */
    public static final List<Double> ERRORS = List.of(0.3, 0.1, 0.03, 0.01);

    private static final String TX = "tx_height_m";
    private static final String RX = "rx_height_m";

    /** How many places across a cell are sampled. */
    private static final int PLACES = 16;

    /** Refuses a map that is past the limits. */
    public HeightMap {
        Require.between("the number of realisations in a map", realisations, 1, 1000);
        double highest = heights.get(heights.size() - 1);
        RadioPath sample = seas.realisation(0).withHeights(highest, highest);
        double shared = compared.candidates().values().stream()
                .mapToDouble(model -> model.estimatedWork(sample, 1))
                .sum();
        double solving = compared.truth().estimatedWork(sample, heights.size());
        Limit.RUN_WORK.check((shared * PLACES + solving * Math.max(PLACES, realisations)) * heights.size());
    }

    /** How many steps {@link #compute} reports. */
    public int steps() {
        return samples() * heights.size();
    }

    /** Computes the map, and reports each step as it is done. */
    public Table compute(IntConsumer progress) {
        int size = heights.size();
        // By model with the truth last, by the transmitter's height, by the receiver's, and by sample.
        Complex[][][][] fields = new Complex[compared.names().size() + 1][size][size][samples()];
        for (int place : IntStream.range(0, places()).toArray()) {
            solveAt(place, fields, progress);
        }
        double percentile = isCalm() ? 100 : ModelErrors.TYPICAL_PERCENTILE;
        return Table.of(size * size, cell -> row(cell / size, cell % size, fields, percentile));
    }

    /** The height above which a model is within the error wherever both antennas are, if the map reaches it. */
    public OptionalDouble leastHeight(Table map, String model, double error) {
        double[] lower = map.column(row -> Math.min(row.get(TX), row.get(RX)));
        OptionalDouble least = SafeSide.from(lower, map.column(ModelErrors.column(model)), error);
        return least.stream().map(HeightMap::roundedUp).findFirst();
    }

    /** The picture of the map, with lines across it. */
    public Figure figure(Table map, String title, List<Guide> guides) {
        Map<String, List<HeatMap.Cell>> panels = ModelErrors.panels(compared, map, TX, RX, ModelErrors.COMPLEX);
        HeatMap.Scale scale = ModelErrors.COMPLEX_SCALE;
        return new HeatMap("map", title, "transmitter height (m)", "receiver height (m)", scale, panels, guides);
    }

    private boolean isCalm() {
        return seas.realisation(0).equals(seas.realisation(1));
    }

    /** A continuous sea has no even row for the error to oscillate with. */
    private int places() {
        return seas.realisation(0).surface().isPresent() ? 1 : PLACES;
    }

    private int samples() {
        return isCalm() ? places() : Math.max(places(), realisations);
    }

    /** Fills in the samples that stand at one place across every cell. */
    private void solveAt(int place, Complex[][][][] fields, IntConsumer progress) {
        int places = places();
        int samples = samples();
        double factor = Math.pow(heights.get(1) / heights.get(0), (place + 0.5) / places - 0.5);
        double[] moved = heights.stream().mapToDouble(height -> height * factor).toArray();
        RadioPath sample = seas.realisation(0);
        List<PropagationModel> models = new ArrayList<>();
        compared.candidates().values().forEach(model -> models.add(model.forSeasLike(sample)));
        // Preparing a solver costs three passes for each set of heights, which only several seas repay.
        models.add(samples > 3 * places ? compared.truth().forSeasLike(sample) : compared.truth());
        IntStream.range(0, moved.length).parallel().forEach(tx -> {
            for (int n = place; n < samples; n += places) {
                RadioPath path = seas.realisation(n % realisations).withHeights(moved[tx], moved[tx]);
                for (int m = 0; m < models.size(); m++) {
                    List<Complex> profile = ModelErrors.fieldsOrNan(models.get(m), path, moved);
                    for (int rx = 0; rx < moved.length; rx++) {
                        fields[m][tx][rx][n] = profile.get(rx);
                    }
                }
                progress.accept(1);
            }
        });
    }

    private Row row(int tx, int rx, Complex[][][][] fields, double percentile) {
        Row row = new Row().with(TX, heights.get(tx)).with(RX, heights.get(rx));
        List<String> names = compared.names();
        ModelErrors errors = new ModelErrors(List.of(fields[names.size()][tx][rx]), percentile, compared.tolerance());
        for (int m = 0; m < names.size(); m++) {
            errors.add(row, names.get(m), List.of(fields[m][tx][rx]));
        }
        return row;
    }

    /** Up to two digits, so that a printed limit is on the safe side. Rounding noise is removed first. */
    private static double roundedUp(double limit) {
        return new BigDecimal(limit, new MathContext(12))
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }
}
