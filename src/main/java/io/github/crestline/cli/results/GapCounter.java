package io.github.crestline.cli.results;

import io.github.crestline.internal.text.Text;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Lets an ensemble go on past the heights at which some sea has no answer. It gives a stand-in there, and keeps count,
 * so that those heights can be left empty and the others still given.
 */
final class GapCounter implements PropagationModel {
    private final PropagationModel model;

    /** How many seas had no answer, by receiver height. */
    private final Map<Double, Integer> gaps;

    /** The first in the alphabet, so that the message does not depend on which thread came first. */
    private final AtomicReference<String> cause;

    GapCounter(PropagationModel model) {
        this(model, new ConcurrentHashMap<>(), new AtomicReference<>(""));
    }

    private GapCounter(PropagationModel model, Map<Double, Integer> gaps, AtomicReference<String> cause) {
        this.model = model;
        this.gaps = gaps;
        this.cause = cause;
    }

    boolean hasGapAt(double rxHeight) {
        return gaps.containsKey(rxHeight);
    }

    /** Where there is no result and why, if anywhere. */
    Optional<String> summary() {
        return gaps.isEmpty()
                ? Optional.empty()
                : Optional.of("h_R = "
                        + Text.list(gaps.keySet().stream()
                                .sorted()
                                .map(Text::number)
                                .toList()) + " m, for want of an answer on up to "
                        + Text.count(Collections.max(gaps.values()), "sea") + ": " + cause.get());
    }

    @Override
    public Complex field(RadioPath path) {
        return fields(path, path.rxHeight()).get(0);
    }

    @Override
    public List<Complex> fields(RadioPath path, double... rxHeights) {
        try {
            return model.fields(path, rxHeights);
        } catch (NoAnswerException e) {
            cause.accumulateAndGet(
                    Objects.toString(e.getMessage()),
                    (old, fresh) -> old.isEmpty() || fresh.compareTo(old) < 0 ? fresh : old);
            List<Prediction> profile = model.profile(path, rxHeights);
            IntStream.range(0, rxHeights.length)
                    .filter(rx -> profile.get(rx).usableField().isEmpty())
                    .forEach(rx -> gaps.merge(rxHeights[rx], 1, Integer::sum));
            return profile.stream()
                    .map(prediction -> prediction.usableField().orElse(Complex.ONE))
                    .toList();
        }
    }

    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return new GapCounter(model.forSeasLike(sample), gaps, cause);
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        return model.estimatedWork(path, heights);
    }

    @Override
    public double estimatedWorkPerSea(RadioPath path) {
        return model.estimatedWorkPerSea(path);
    }
}
