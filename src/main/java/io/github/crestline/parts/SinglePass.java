package io.github.crestline.parts;

import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A solver for Monte Carlo: one pass for each sea, without the second that checks it. For each set of antenna heights
 * that is first tried on the sample, and where it misses the tolerance there, or the path is unlike the sample, the
 * solver checks itself after all.
 */
public final class SinglePass implements PropagationModel {
    private record Antennas(double txHeight, List<Double> rxHeights) {}

    private final PropagationModel solver;
    private final BiFunction<RadioPath, double[], List<Complex>> pass;
    private final double tolerance;
    private final RadioPath sample;
    private final Map<Antennas, Boolean> suffices = new ConcurrentHashMap<>();

    /** The pass gives W at each receiver height. */
    public SinglePass(
            PropagationModel solver,
            BiFunction<RadioPath, double[], List<Complex>> pass,
            double tolerance,
            RadioPath sample) {
        this.solver = solver;
        this.pass = pass;
        this.tolerance = tolerance;
        this.sample = sample;
    }

    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return solver.refusal(path);
    }

    @Override
    public Complex field(RadioPath path) {
        return fields(path, path.rxHeight()).get(0);
    }

    @Override
    public List<Complex> fields(RadioPath path, double... rxHeights) {
        Antennas antennas =
                new Antennas(path.txHeight(), Arrays.stream(rxHeights).boxed().toList());
        return isLikeSample(path)
                        && suffices.computeIfAbsent(antennas, ignored -> meetsTolerance(path.txHeight(), rxHeights))
                ? pass.apply(path, rxHeights)
                : solver.fields(path, rxHeights);
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        return solver.profile(path, rxHeights);
    }

    @Override
    public PropagationModel forSeasLike(RadioPath other) {
        return solver.forSeasLike(other);
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        return solver.estimatedWork(path, heights);
    }

    /** Rounding grows with the number of screens, so a path with over twice as many is not like the sample. */
    private boolean isLikeSample(RadioPath path) {
        return path.wavelength() == sample.wavelength()
                && path.distance() == sample.distance()
                && path.beam().equals(sample.beam())
                && path.medium().equals(sample.medium())
                && path.equation() == sample.equation()
                && path.surface().isPresent() == sample.surface().isPresent()
                && path.screens().count() <= 2 * sample.screens().count();
    }

    /** Always on the sample's sea, so that the verdict does not depend on which thread asks first. */
    private boolean meetsTolerance(double txHeight, double[] rxHeights) {
        RadioPath trial = sample.withHeights(txHeight, rxHeights.length > 0 ? rxHeights[0] : txHeight);
        try {
            List<Complex> checked = solver.fields(trial, rxHeights);
            List<Complex> unchecked = pass.apply(trial, rxHeights);
            return IntStream.range(0, rxHeights.length)
                    .allMatch(n -> unchecked.get(n).subtract(checked.get(n)).abs() <= tolerance);
        } catch (NoAnswerException e) {
            return false;
        }
    }
}
