package io.github.crestline.meanfield;

import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A way of computing ⟨W⟩, the complex mean of W over all the seas of a {@link RealSea}, without drawing any. */
@FunctionalInterface
public interface MeanFieldModel {
    /** ⟨W⟩ at the sea's own receiver, with its warnings. */
    Prediction meanField(RealSea sea);

    /** Why this model does not take the sea. Unless overridden, it takes no duct and no vertical polarisation. */
    default Optional<Warning> refusal(RealSea sea) {
        return Warning.ofProfile(sea.radio()).or(() -> Warning.ofVertical(sea.radio()));
    }

    /** One prediction for each receiver height, in the order given. It asks for the {@link #refusal} first. */
    default List<Prediction> profile(RealSea sea, double... rxHeights) {
        return Arrays.stream(rxHeights)
                .mapToObj(height -> predictionAt(sea, height))
                .toList();
    }

    private Prediction predictionAt(RealSea sea, double rxHeight) {
        Optional<Warning> refusal = refusal(sea);
        if (refusal.isPresent()) {
            return Prediction.none(refusal.get());
        }
        if (rxHeight <= sea.waves().reach()) {
            return Prediction.none(Warning.of(Condition.SUITED, "the receiver is among the waves"));
        }
        return meanField(sea.withHeights(sea.radio().txHeight(), rxHeight));
    }
}
