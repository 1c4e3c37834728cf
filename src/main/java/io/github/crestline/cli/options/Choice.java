package io.github.crestline.cli.options;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.meanfield.MeanFieldModel;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A model that the user named: of W for one path, or of the mean field alone. */
public sealed interface Choice {
    String name();

    List<Prediction> profile(RadioPath path, double[] rxHeights);

    double work(RadioPath path, int heights);

    /** The model that errors are measured from, if it is among others. */
    static Optional<Choice> truth(Collection<Choice> all) {
        return Stream.of(BuiltInModel.SURFACE, BuiltInModel.REFERENCE)
                .flatMap(truth -> all.stream()
                        .filter(choice -> all.size() > 1 && choice.name().equals(truth.toString())))
                .findFirst();
    }

    record OfPath(String name, PropagationModel model) implements Choice {
        @Override
        public List<Prediction> profile(RadioPath path, double[] rxHeights) {
            return model.profile(path, rxHeights);
        }

        @Override
        public double work(RadioPath path, int heights) {
            return model.estimatedWork(path, heights);
        }
    }

    /** It takes only the radio from a path. */
    record OfMean(String name, MeanFieldModel model, RealSea sea) implements Choice {
        @Override
        public List<Prediction> profile(RadioPath path, double[] rxHeights) {
            return Arrays.stream(rxHeights)
                    .mapToObj(height -> height > sea.waves().reach()
                            ? model.meanField(
                                    new RealSea(path.withRxHeight(height), sea.waves(), sea.seed(), sea.earthRadius()))
                            : Prediction.none(Warning.of(Condition.SUITED, "the receiver is among the waves")))
                    .toList();
        }

        @Override
        public double work(RadioPath path, int heights) {
            return 0;
        }
    }
}
