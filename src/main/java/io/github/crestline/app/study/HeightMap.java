package io.github.crestline.app.study;

import io.github.crestline.app.files.Row;
import io.github.crestline.app.files.Table;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.app.plot.Guide;
import io.github.crestline.app.plot.HeatMap;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Each cheap model's error over both antenna heights, for one user's radio and sea.
 *
 * <p>The error oscillates with height, so the samples of a cell are spread across it. Both antennas are moved by the
 * same share, because the error is at its worst where they are level.
 *
 * @param heights the heights of each antenna, ascending in equal ratios
 * @param realisations how many seas stand behind each cell of a rough sea
 */
public record HeightMap(RandomSea sea, List<Double> heights, int realisations) {
    private static final String TX = "tx_height_m";
    private static final String RX = "rx_height_m";
    private static final int EXACT = ModelErrors.MODELS.size();

    /** How many places across a cell are sampled. */
    private static final int PLACES = 16;

    /** A limit needs this many heights from it up, all within the error, or it may be only a lull. */
    private static final int LEAST_EVIDENCE = 3;

    /** Refuses a map that is past the limits. */
    public HeightMap {
        Require.between("the number of realisations in a map", realisations, 1, 1000);
        double highest = heights.get(heights.size() - 1);
        RadioPath sample = sea.withHeights(highest, highest).realisation(0);
        double shading = MultipathModel.SETTLED.estimatedWork(sample, 1);
        double solving = new ReferenceSolver(Ensemble.TOLERANCE).estimatedWork(sample, heights.size());
        Limit.RUN_WORK.check((shading * PLACES + solving * Math.max(PLACES, realisations)) * heights.size());
    }

    /** How many steps {@link #compute} reports. */
    public int steps() {
        return samples() * heights.size();
    }

    /** Computes the map, and reports each step as it is done. */
    public Table compute(IntConsumer progress) {
        int size = heights.size();
        // By model with the reference last, by the transmitter's height, by the receiver's, and by sample.
        Complex[][][][] fields = new Complex[EXACT + 1][size][size][samples()];
        for (int place = 0; place < PLACES; place++) {
            solveAt(place, fields, progress);
        }
        return Table.of(IntStream.range(0, size * size).mapToObj(cell -> row(cell / size, cell % size, fields)));
    }

    /** The height above which a model is within the error wherever both antennas are, if the map reaches it. */
    public OptionalDouble leastHeight(Table map, MultipathModel model, double error) {
        Table failing = map.where(ModelErrors.within(model, error).negate());
        double highestFailure = Arrays.stream(failing.column(row -> Math.min(row.get(TX), row.get(RX))))
                .reduce(0, Math::max);
        List<Double> above =
                heights.stream().filter(height -> height > highestFailure).toList();
        return above.size() < LEAST_EVIDENCE
                ? OptionalDouble.empty()
                : OptionalDouble.of(MeasuredLimits.roundedUp(above.get(0)));
    }

    /** The picture of the map, with the heights at which an antenna sees mid-path at γ_b. */
    public Figure figure(Table map, String title, double boundaryHeight) {
        return new HeatMap(
                "map",
                title,
                "transmitter height (m)",
                "receiver height (m)",
                ModelErrors.COMPLEX_SCALE,
                ModelErrors.panels(map, TX, RX, ModelErrors.COMPLEX),
                List.of(Guide.atX("transmitter at γ_b", boundaryHeight), Guide.atY("receiver at γ_b", boundaryHeight)));
    }

    private int samples() {
        return sea.sigma() == 0 ? PLACES : Math.max(PLACES, realisations);
    }

    /** Fills in the samples that stand at one place across every cell. */
    private void solveAt(int place, Complex[][][][] fields, IntConsumer progress) {
        double factor = Math.pow(heights.get(1) / heights.get(0), (place + 0.5) / PLACES - 0.5);
        double[] moved = heights.stream().mapToDouble(height -> height * factor).toArray();
        List<PropagationModel> models = ModelErrors.MODELS.stream()
                .map(model -> model.forSeasLike(sea.calm()))
                .toList();
        IntStream.range(0, moved.length).parallel().forEach(tx -> {
            for (int n = place; n < samples(); n += PLACES) {
                RadioPath path = sea.realisation(n % realisations).withHeights(moved[tx], 0);
                List<Prediction> exact = new ReferenceSolver(Ensemble.TOLERANCE).profile(path, moved);
                for (int rx = 0; rx < moved.length; rx++) {
                    fields[EXACT][tx][rx][n] = exact.get(rx).fieldOrThrow();
                    for (int m = 0; m < EXACT; m++) {
                        fields[m][tx][rx][n] = models.get(m).field(path.withRxHeight(moved[rx]));
                    }
                }
                progress.accept(1);
            }
        });
    }

    private Row row(int tx, int rx, Complex[][][][] fields) {
        Row row = new Row().with(TX, heights.get(tx)).with(RX, heights.get(rx));
        double percentile = sea.sigma() == 0 ? 100 : ModelErrors.TYPICAL_PERCENTILE;
        for (int m = 0; m < EXACT; m++) {
            ModelErrors.add(
                    row,
                    ModelErrors.MODELS.get(m),
                    List.of(fields[m][tx][rx]),
                    List.of(fields[EXACT][tx][rx]),
                    percentile);
        }
        return row;
    }
}
