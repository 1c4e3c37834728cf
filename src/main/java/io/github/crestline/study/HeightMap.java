package io.github.crestline.study;

import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.figure.Figure;
import io.github.crestline.figure.Guide;
import io.github.crestline.figure.HeatMap;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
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

    /** How many places across a cell are sampled. */
    private static final int PLACES = 16;

    /** A limit needs this many heights from it up, all within the error, or it may be only a lull. */
    private static final int LEAST_EVIDENCE = 3;

    /** One place across every cell: the heights there, and each model made ready for any pair of them. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Place(
            double[] heights, Map<MultipathModel, BiFunction<Integer, Integer, PropagationModel>> models) {}

    /** Refuses a map that is past the limits. */
    public HeightMap {
        Require.between("the number of realisations in a map", realisations, 1, 10_000);
        double highest = heights.get(heights.size() - 1);
        RadioPath sample = sea.withHeights(highest, highest).realisation(0);
        double shading = MultipathModel.SETTLED.estimatedWork(sample, 1) * PLACES;
        double solving = new ReferenceSolver(Ensemble.TOLERANCE).estimatedWork(sample, heights.size())
                * Math.max(PLACES, realisations);
        Limit.RUN_WORK.check((shading + solving) * heights.size());
        // The shading of both legs, at 40 bytes for a boxed complex number.
        Limit.MEMORY.check(
                2 * 40.0 * sample.screens().count() * heights.size() * PLACES * ModelErrors.MODELS.size() / (1 << 20));
    }

    /** How many steps {@link #compute} reports. */
    public int steps() {
        return PLACES + heights.size();
    }

    /** Computes the map, and reports each step as it is done. */
    public Table compute(IntConsumer progress) {
        List<Place> places = IntStream.range(0, PLACES)
                .parallel()
                .mapToObj(this::place)
                .peek(place -> progress.accept(1))
                .toList();
        return Table.of(IntStream.range(0, heights.size())
                .parallel()
                .mapToObj(tx -> rowsAt(tx, places))
                .peek(rows -> progress.accept(1))
                .flatMap(List::stream));
    }

    /** The height above which a model is within the error wherever both antennas are, if the map reaches it. */
    public OptionalDouble leastHeight(Table map, MultipathModel model, double error) {
        Table failing = map.where(row -> !(row.get(ModelErrors.column(model, ModelErrors.COMPLEX)) <= error));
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

    private Place place(int n) {
        double factor = Math.pow(heights.get(1) / heights.get(0), (n + 0.5) / PLACES - 0.5);
        double[] moved = heights.stream().mapToDouble(height -> height * factor).toArray();
        return new Place(
                moved,
                ModelErrors.MODELS.stream()
                        .collect(Collectors.toMap(model -> model, model -> model.forHeights(sea.calm(), moved))));
    }

    private List<Row> rowsAt(int tx, List<Place> places) {
        boolean calm = sea.sigma() == 0;
        int samples = calm ? PLACES : Math.max(PLACES, realisations);
        Complex[][] exact = new Complex[heights.size()][samples];
        Complex[][][] cheap = new Complex[ModelErrors.MODELS.size()][heights.size()][samples];
        for (int n = 0; n < samples; n++) {
            Place place = places.get(n % PLACES);
            RadioPath path = sea.realisation(n % realisations).withHeights(place.heights()[tx], 0);
            List<Prediction> profile = new ReferenceSolver(Ensemble.TOLERANCE).profile(path, place.heights());
            for (int rx = 0; rx < heights.size(); rx++) {
                exact[rx][n] = profile.get(rx).fieldOrThrow();
                for (int m = 0; m < cheap.length; m++) {
                    PropagationModel model = Objects.requireNonNull(
                                    place.models().get(ModelErrors.MODELS.get(m)))
                            .apply(tx, rx);
                    cheap[m][rx][n] = model.field(path.withRxHeight(place.heights()[rx]));
                }
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int rx = 0; rx < heights.size(); rx++) {
            Row row = new Row().with(TX, heights.get(tx)).with(RX, heights.get(rx));
            for (int m = 0; m < cheap.length; m++) {
                ModelErrors.add(
                        row,
                        ModelErrors.MODELS.get(m),
                        List.of(cheap[m][rx]),
                        List.of(exact[rx]),
                        calm ? 100 : ModelErrors.TYPICAL_PERCENTILE);
            }
            rows.add(row);
        }
        return rows;
    }
}
