package io.github.crestline.app.models;

import io.github.crestline.meanfield.MeanFieldModel;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** A formula in the shape of a model of W. It takes the radio and the medium from a path, and needs no surface. */
record MeanOverSeas(MeanFieldModel formula, Waves waves) implements PropagationModel {
    @Override
    public Complex field(RadioPath path) {
        return predict(path).fieldOrThrow();
    }

    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return formula.refusal(new RealSea(path, waves, 0));
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        return formula.profile(new RealSea(path, waves, 0), rxHeights);
    }
}
