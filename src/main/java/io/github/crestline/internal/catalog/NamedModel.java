package io.github.crestline.internal.catalog;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A model that the commands can run. A new constant of {@link BuiltInModel} or {@link MeanFieldFormula} is a new one,
 * and the commands and plots need nothing more.
 */
public sealed interface NamedModel {
    /** Every name, with those of the formulas last. */
    static List<String> names() {
        return Stream.concat(Arrays.stream(BuiltInModel.values()), Arrays.stream(MeanFieldFormula.values()))
                .map(Object::toString)
                .toList();
    }

    /** The model that errors are measured from, if it is among others. */
    static Optional<NamedModel> truth(Collection<NamedModel> models) {
        return Stream.of(BuiltInModel.SURFACE, BuiltInModel.REFERENCE)
                .flatMap(truth -> models.stream().filter(model -> models.size() > 1 && model.is(truth)))
                .findFirst();
    }

    /** The name on the command line and in tables. */
    String name();

    /** W at each height, or its mean over all seas. */
    List<Prediction> profile(RadioPath path, double... rxHeights);

    /** Why it does not take a path, if it does not. */
    Optional<Warning> refusal(RadioPath path);

    /** In multiply-adds. A formula's is too small to count. */
    default double estimatedWork(RadioPath path, int heights) {
        return 0;
    }

    /** Whether it gives the mean of all seas, and not W of one. */
    default boolean isMean() {
        return this instanceof OfMean;
    }

    /** The surface solver, if that is what runs. It alone can report its progress and sweep many ranges. */
    default Optional<SurfaceSolver> surfaceSolver() {
        return this instanceof OfPath named && named.model() instanceof SurfaceSolver solver
                ? Optional.of(solver)
                : Optional.empty();
    }

    /** Whether this is that model, at any tolerance. */
    default boolean is(BuiltInModel other) {
        return name().equals(other.toString());
    }

    /** A model of W for one path. */
    record OfPath(BuiltInModel entry, PropagationModel model) implements NamedModel {
        @Override
        public String name() {
            return entry.toString();
        }

        @Override
        public List<Prediction> profile(RadioPath path, double... rxHeights) {
            return model.profile(path, rxHeights);
        }

        @Override
        public Optional<Warning> refusal(RadioPath path) {
            return model.refusal(path);
        }

        @Override
        public double estimatedWork(RadioPath path, int heights) {
            return model.estimatedWork(path, heights);
        }
    }

    /** A formula for the mean of W over the seas of these waves. It takes only the radio and the medium from a path. */
    record OfMean(MeanFieldFormula formula, Waves waves) implements NamedModel {
        @Override
        public String name() {
            return formula.toString();
        }

        @Override
        public List<Prediction> profile(RadioPath path, double... rxHeights) {
            return formula.profile(new RealSea(path, waves, 0), rxHeights);
        }

        @Override
        public Optional<Warning> refusal(RadioPath path) {
            return formula.refusal(new RealSea(path, waves, 0));
        }
    }
}
