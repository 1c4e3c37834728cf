package io.github.crestline.ensemble;

import io.github.crestline.input.Limit;
import io.github.crestline.parts.Cancellation;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SeaSource;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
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
        solve(model, 1, Ensemble::field, field -> moments.add(field.subtract(1)), progress);
        return moments.scattering();
    }

    /**
     * The statistics at each receiver height, by one model. {@link #survey} gives its warnings and gaps too.
     *
     * @throws NoAnswerException if the model has no value for some realisation
     */
    public List<Fading> fading(PropagationModel model, double... rxHeights) {
        return fading(model, rxHeights, solved -> {});
    }

    /** As {@link #fading(PropagationModel, double...)}, and tells a listener how many more realisations are done. */
    public List<Fading> fading(PropagationModel model, double[] rxHeights, IntConsumer progress) {
        return tally(model, rxHeights, (prepared, path) -> unchecked(prepared, path, rxHeights), progress).stream()
                .map(Tally::fadingOrThrow)
                .toList();
    }

    /** The statistics at each height where every sea has an answer, the gaps at the others, and the warnings. */
    public Survey survey(PropagationModel model, double[] rxHeights, IntConsumer progress) {
        Limit.RUN_WORK.check(estimatedWork(model, rxHeights.length));
        List<Prediction> firstSea = model.profile(seas.realisation(0), rxHeights);
        List<Survey.Gap> gaps = new ArrayList<>();
        DoubleStream.Builder answered = DoubleStream.builder();
        for (int rx = 0; rx < rxHeights.length; rx++) {
            double height = rxHeights[rx];
            Tally.whyNoAnswer(firstSea.get(rx))
                    .ifPresentOrElse(cause -> gaps.add(new Survey.Gap(height, 0, cause)), () -> answered.add(height));
        }
        // A height that has failed already would make a solver check itself on every other sea.
        double[] heights = answered.build().toArray();
        List<Tally> tallies = heights.length == 0
                ? List.of()
                : tally(model, heights, (prepared, path) -> answers(prepared, path, heights), progress);
        tallies.forEach(tally -> tally.gap().ifPresent(gaps::add));
        return new Survey(
                firstSea,
                tallies.stream().flatMap(tally -> tally.fading().stream()).toList(),
                List.copyOf(gaps));
    }

    /** Something worked out from each sea, in their order. Unlike the statistics, it takes memory for each. */
    public <T> List<T> map(Function<RadioPath, T> measure) {
        return drawn(0, realisations).map(measure).toList();
    }

    /** How many of the seas pass a test. */
    public long count(Predicate<RadioPath> test) {
        return drawn(0, realisations).filter(test).count();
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

    private Stream<RadioPath> drawn(int from, int to) {
        return IntStream.range(from, to).parallel().mapToObj(seas::realisation);
    }

    private List<Tally> tally(
            PropagationModel model,
            double[] rxHeights,
            BiFunction<PropagationModel, RadioPath, List<Prediction>> solving,
            IntConsumer progress) {
        Limit.HEIGHTS.check(rxHeights.length);
        List<Tally> tallies = Arrays.stream(rxHeights).mapToObj(Tally::new).toList();
        Consumer<List<Prediction>> add = profile -> IntStream.range(0, rxHeights.length)
                .forEach(rx -> tallies.get(rx).add(profile.get(rx)));
        solve(model, rxHeights.length, solving, add, progress);
        return tallies;
    }

    private <T> void solve(
            PropagationModel model,
            int heights,
            BiFunction<PropagationModel, RadioPath, T> solving,
            Consumer<T> inOrder,
            IntConsumer progress) {
        double work = estimatedWork(model, heights);
        Limit.RUN_WORK.check(work);
        int fewest = FEWEST_PER_CORE * Runtime.getRuntime().availableProcessors();
        int batch =
                (int) Math.max(fewest, Math.min((double) LARGEST_BATCH / heights, BATCH_WORK * realisations / work));
        PropagationModel prepared = model.forSeasLike(seas.realisation(0));
        for (int first = 0; first < realisations; first += batch) {
            Cancellation.check();
            List<T> solved = drawn(first, Math.min(realisations, first + batch))
                    .map(path -> solving.apply(prepared, path))
                    .toList();
            solved.forEach(inOrder);
            progress.accept(solved.size());
        }
    }

    private static Complex field(PropagationModel model, RadioPath path) {
        Optional<Warning> refusal = model.refusal(path);
        if (refusal.isPresent()) {
            throw new NoAnswerException(refusal.get().message());
        }
        Complex field = model.field(path);
        if (!Double.isFinite(field.abs())) {
            throw new NoAnswerException("the model gave " + field + " for a realisation");
        }
        return field;
    }

    /** W alone is the fast way. Only a sea that lacks an answer somewhere is asked where, and why. */
    private static List<Prediction> answers(PropagationModel model, RadioPath path, double[] rxHeights) {
        try {
            return unchecked(model, path, rxHeights);
        } catch (NoAnswerException e) {
            return model.profile(path, rxHeights);
        }
    }

    private static List<Prediction> unchecked(PropagationModel model, RadioPath path, double[] rxHeights) {
        return model.fields(path, rxHeights).stream()
                .map(field -> Prediction.of(field, List.of()))
                .toList();
    }
}
