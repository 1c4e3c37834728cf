package io.github.crestline.ensemble;

import io.github.crestline.input.Limit;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The first N realisations of a random sea.
 *
 * <p>Realisations are solved in parallel, in the caller's fork-join pool or else the common one, and added up in order.
 * The result is therefore the same to the last bit for any number of threads. Memory does not grow with N.
 *
 * @param sea the sea, whose seed fixes every realisation
 * @param realisations N, two or more
 */
public record Ensemble(RandomSea sea, int realisations) {
    /** The usual tolerance of the reference solver in an ensemble: far below any sampling error. */
    public static final double TOLERANCE = 1e-6;

    /** A batch is about this many multiply-adds: enough to keep all cores busy, and to show progress every second. */
    private static final double BATCH_WORK = 1e9;

    private static final int LARGEST_BATCH = 8192;

    /** Checks N. */
    public Ensemble {
        Moments.requireTwo(realisations);
        Limit.REALISATIONS.check(realisations);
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
        double work = estimatedWork(model);
        Limit.RUN_WORK.check(work);
        int fewest = 4 * Runtime.getRuntime().availableProcessors();
        int batch = (int) Math.max(fewest, Math.min(LARGEST_BATCH, BATCH_WORK * realisations / work));
        PropagationModel prepared = model.forSeasLike(sea.realisation(0));
        Moments moments = new Moments();
        for (int first = 0; first < realisations; first += batch) {
            List<Complex> fields = IntStream.range(first, Math.min(realisations, first + batch))
                    .parallel()
                    .mapToObj(n -> scatteredField(prepared, n))
                    .toList();
            fields.forEach(moments::add);
            progress.accept(fields.size());
        }
        return moments.scattering();
    }

    /** How many of the seas pass a test. */
    public long count(Predicate<RadioPath> test) {
        return IntStream.range(0, realisations)
                .parallel()
                .mapToObj(sea::realisation)
                .filter(test)
                .count();
    }

    /** Roughly how many multiply-adds {@link #scattering} costs. */
    public double estimatedWork(PropagationModel model) {
        RadioPath sample = sea.realisation(0);
        return model.estimatedWork(sample, 1) + model.estimatedWorkPerSea(sample) * realisations;
    }

    private Complex scatteredField(PropagationModel model, int n) {
        Complex field = model.field(sea.realisation(n));
        if (field.isNaN() || field.isInfinite()) {
            throw new NoAnswerException("the model gave " + field + " for realisation " + n);
        }
        return field.subtract(1);
    }
}
