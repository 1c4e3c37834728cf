package io.github.crestline.meanfield;

import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;

/** A way of computing ⟨W⟩, the complex mean of W over all the seas of a {@link RealSea}, without drawing any. */
@FunctionalInterface
public interface MeanFieldModel {
    /** ⟨W⟩ at the sea's own receiver, with its warnings. */
    Prediction meanField(RealSea sea);
}
