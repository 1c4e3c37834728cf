package io.github.crestline.study;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.figure.Figure;
import io.github.crestline.figure.Guide;
import io.github.crestline.figure.HeatMap;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Each cheap model's error over both antenna heights, for one user's radio and sea.
 *
 * @param heights the heights of each antenna, ascending
 * @param realisations how many seas stand behind each cell
 */
public record HeightMap(RandomSea sea, List<Double> heights, int realisations) {
    private static final String TX = "tx_height_m";
    private static final String RX = "rx_height_m";

    /** Refuses a map that is past the limits. */
    public HeightMap {
        Require.between("the number of realisations in a map", realisations, 1, 10_000);
        double highest = heights.get(heights.size() - 1);
        RadioPath sample = sea.withHeights(highest, highest).realisation(0);
        double perSea = new ReferenceSolver(Ensemble.TOLERANCE).estimatedWork(sample, heights.size());
        double shading = MultipathModel.SETTLED.estimatedWork(sample, 1) * heights.size();
        Limit.RUN_WORK.check((shading + perSea * realisations) * heights.size());
        Limit.MEMORY.check(20.0
                * sample.screens().count()
                * realisations
                * Runtime.getRuntime().availableProcessors()
                / (1 << 20));
    }

    /** Computes the map, and reports each transmitter height as it is done. */
    public Table compute(IntConsumer progress) {
        return Table.of(heights.parallelStream().flatMap(txHeight -> {
            List<Row> rows = rowsAt(txHeight);
            progress.accept(1);
            return rows.stream();
        }));
    }

    /** The height above which a model is within the error wherever both antennas are, if the map reaches it. */
    public OptionalDouble leastHeight(Table map, MultipathModel model, double error) {
        double highestFailure = Arrays.stream(map.where(
                                row -> !(row.get(ModelErrors.column(model, ModelErrors.COMPLEX)) <= error))
                        .column(row -> Math.min(row.get(TX), row.get(RX))))
                .reduce(0, Math::max);
        return heights.stream()
                .filter(height -> height > highestFailure)
                .mapToDouble(MeasuredLimits::roundedUp)
                .findFirst();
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
                List.of(Guide.atX("γ_b", boundaryHeight), Guide.atY("γ_b", boundaryHeight)));
    }

    private List<Row> rowsAt(double txHeight) {
        double[] rxHeights = heights.stream().mapToDouble(Double::doubleValue).toArray();
        List<RadioPath> seas = IntStream.range(0, realisations)
                .mapToObj(sea.withHeights(txHeight, txHeight)::realisation)
                .toList();
        ReferenceSolver solver = new ReferenceSolver(Ensemble.TOLERANCE);
        List<List<Complex>> profiles = seas.stream()
                .map(path -> solver.profile(path, rxHeights).stream()
                        .map(Prediction::fieldOrThrow)
                        .toList())
                .toList();
        return IntStream.range(0, rxHeights.length)
                .mapToObj(rx -> {
                    List<RadioPath> paths = seas.stream()
                            .map(path -> path.withRxHeight(rxHeights[rx]))
                            .toList();
                    List<Complex> exact =
                            profiles.stream().map(profile -> profile.get(rx)).toList();
                    Row row = new Row().with(TX, txHeight).with(RX, rxHeights[rx]);
                    for (MultipathModel model : ModelErrors.MODELS) {
                        ModelErrors.add(
                                row, model, ModelErrors.fields(model, paths), exact, ModelErrors.TYPICAL_PERCENTILE);
                    }
                    return row;
                })
                .toList();
    }
}
