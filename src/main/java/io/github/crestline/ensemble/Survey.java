package io.github.crestline.ensemble;

import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that an ensemble found at several receiver heights. Each height has either a fading or a gap.
 *
 * @param firstSea the checked prediction for sea 0 at each height, whose warnings say how far to trust the model here
 * @param fadings at the heights where every sea has an answer, in the order given
 * @param gaps at the other heights. The seas that do answer there are a biased sample, so they give no statistics
 */
public record Survey(List<Prediction> firstSea, List<Fading> fadings, List<Gap> gaps) {
    /** A height with no statistics, the number of the first sea that has no answer there, and why it has none. */
    public record Gap(double rxHeight, int sea, Warning cause) {}

    /** Every warning of the first sea and every cause of a gap, each once. */
    public List<Warning> warnings() {
        return Stream.concat(
                        firstSea.stream().flatMap(each -> each.warnings().stream()),
                        gaps.stream().map(Gap::cause))
                .distinct()
                .toList();
    }
}
