package io.github.crestline.ensemble;

import io.github.crestline.input.Limit;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The first N realisations of any source of seas.
 *
 * <p>Realisations are solved in parallel, in the caller's fork-join pool or else the common one, and added up in order.
 * The result is therefore the same to the last bit for any number of threads. Memory does not grow with N.
 *
 * @param seas which fixes every realisation
 * @param realisations N, two or more
 */
public record Ensemble(SeaSource seas, int realisations) {
    /** The usual tolerance of the reference solver in an ensemble: far below any sampling error. */
    public static final double TOLERANCE = 1e-6;

    /** A batch is about this many multiply-adds: enough to keep all cores busy, and to show progress every second. */
    private static final double BATCH_WORK = 1e9;

    private static final int LARGEST_BATCH = 8192;

    /** So that cores seldom wait for each other at the end of a batch. */
    private static final int FEWEST_PER_CORE = 16;

    /** Checks N. */
    public Ensemble {
        Moments.requireTwo(realisations);
        Limit.REALISATIONS.check(realisations);
    }

    /** An ensemble of the paper's seas. */
    public Ensemble(RandomSea sea, int realisations) {
        this((SeaSource) sea, realisations);
    }

    /**
     * The source of an ensemble of the paper's seas.
     *
     * @deprecated {@link #seas} serves every source
     */
    @Deprecated
    public RandomSea sea() {
        if (seas instanceof RandomSea sea) {
            return sea;
        }
        throw new IllegalStateException("these seas are no RandomSea; call seas()");
    }

    /**
     * Γ and ρ_d by one model.
     *
     * @throws NoAnswerException if the model has no value for some realisation
     */
    public Scattering scattering(PropagationModel model) {
        return scattering(model, solved -> {});
    }

    /** As {@link #scattering(PropagationModel)}, and tells a listener how many more realisations are done. */
    public Scattering scattering(PropagationModel model, IntConsumer progress) {
        Moments moments = new Moments();
        solve(
                model,
                1,
                (prepared, path) -> List.of(prepared.field(path)),
                fields -> moments.add(fields.get(0).subtract(1)),
                progress);
        return moments.scattering();
    }

    /**
     * The statistics at each receiver height, by one model.
     *
     * @throws NoAnswerException if the model has no value for some realisation
     */
    public List<Fading> fading(PropagationModel model, double... rxHeights) {
        return fading(model, rxHeights, solved -> {});
    }

    /** As {@link #fading(PropagationModel, double...)}, and tells a listener how many more realisations are done. */
    public List<Fading> fading(PropagationModel model, double[] rxHeights, IntConsumer progress) {
        Limit.HEIGHTS.check(rxHeights.length);
        List<Moments> moments =
                Stream.generate(Moments::new).limit(rxHeights.length).toList();
        List<Levels> levels =
                Stream.generate(Levels::new).limit(rxHeights.length).toList();
        Consumer<List<Complex>> add = fields -> {
            for (int rx = 0; rx < rxHeights.length; rx++) {
                moments.get(rx).add(fields.get(rx).subtract(1));
                levels.get(rx).add(fields.get(rx).abs());
            }
        };
        solve(model, rxHeights.length, (prepared, path) -> prepared.fields(path, rxHeights), add, progress);
        return IntStream.range(0, rxHeights.length)
                .mapToObj(rx -> new Fading(rxHeights[rx], moments.get(rx).scattering(), levels.get(rx)))
                .toList();
    }

    /** How many of the seas pass a test. */
    public long count(Predicate<RadioPath> test) {
        return IntStream.range(0, realisations)
                .parallel()
                .mapToObj(seas::realisation)
                .filter(test)
                .count();
    }

    /** Roughly how many multiply-adds {@link #scattering} costs. */
    public double estimatedWork(PropagationModel model) {
        return estimatedWork(model, 1);
    }

    /** The same for {@link #fading} at this many heights. */
    public double estimatedWork(PropagationModel model, int heights) {
        RadioPath sample = seas.realisation(0);
        double first = model.estimatedWork(sample, heights);
        double each = model.estimatedWorkPerSea(sample);
        return first + (heights == 1 ? each : Math.min(first, each * heights)) * realisations;
    }

    private void solve(
            PropagationModel model,
            int heights,
            BiFunction<PropagationModel, RadioPath, List<Complex>> solving,
            Consumer<List<Complex>> inOrder,
            IntConsumer progress) {
        double work = estimatedWork(model, heights);
        Limit.RUN_WORK.check(work);
        int fewest = FEWEST_PER_CORE * Runtime.getRuntime().availableProcessors();
        int batch =
                (int) Math.max(fewest, Math.min((double) LARGEST_BATCH / heights, BATCH_WORK * realisations / work));
        PropagationModel prepared = model.forSeasLike(seas.realisation(0));
        for (int first = 0; first < realisations; first += batch) {
            List<List<Complex>> solved = IntStream.range(first, Math.min(realisations, first + batch))
                    .parallel()
                    .mapToObj(n -> requireFinite(solving.apply(prepared, seas.realisation(n)), n))
                    .toList();
            solved.forEach(inOrder);
            progress.accept(solved.size());
        }
    }

    private static List<Complex> requireFinite(List<Complex> fields, int n) {
        for (Complex field : fields) {
            if (field.isNaN() || field.isInfinite()) {
                throw new NoAnswerException("the model gave " + field + " for realisation " + n);
            }
        }
        return fields;
    }
}
