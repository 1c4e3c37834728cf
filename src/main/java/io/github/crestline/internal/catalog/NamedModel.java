package io.github.crestline.internal.catalog;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Waves;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * A model that the commands can run. A new constant of {@link BuiltInModel} or {@link MeanFieldFormula} is a new one,
 * and the commands and plots need nothing more.
 *
 * @param solver gives W, or for a formula its mean over all seas
 */
public record NamedModel(String name, PropagationModel solver, boolean needsSurface) {
    /** A model of W for one path, at a tolerance. */
    public NamedModel(BuiltInModel entry, double tolerance) {
        this(entry.toString(), entry.create(tolerance), entry.needsSurface());
    }

    /** A formula for the mean of W over the seas of these waves. It takes only the radio and the medium from a path. */
    public NamedModel(MeanFieldFormula formula, Waves waves) {
        this(formula.toString(), new Mean(formula, waves), /* needsSurface= */ true);
    }

    /** Every name, with those of the formulas last. */
    public static List<String> names() {
        return Stream.concat(Arrays.stream(BuiltInModel.values()), Arrays.stream(MeanFieldFormula.values()))
                .map(Object::toString)
                .toList();
    }

    /** The model that errors are measured from, if it is among others. */
    public static Optional<NamedModel> truth(Collection<NamedModel> models) {
        return Stream.of(BuiltInModel.SURFACE, BuiltInModel.REFERENCE)
                .flatMap(truth -> models.stream().filter(model -> models.size() > 1 && model.is(truth)))
                .findFirst();
    }

    /** Whether it gives the mean of all seas, and not W of one. */
    public boolean isMean() {
        return solver instanceof Mean;
    }

    /** Whether this is that model, at any tolerance. */
    public boolean is(BuiltInModel other) {
        return name.equals(other.toString());
    }

    private record Mean(MeanFieldFormula formula, Waves waves) implements PropagationModel {
        @Override
        public Complex field(RadioPath path) {
            throw new UnsupportedOperationException(formula + " gives a mean, which is no one sea's field");
        }

        @Override
        public List<Prediction> profile(RadioPath path, double... rxHeights) {
            return formula.profile(new RealSea(path, waves, 0), rxHeights);
        }

        @Override
        public Optional<Warning> refusal(RadioPath path) {
            return formula.refusal(new RealSea(path, waves, 0));
        }

        /** A formula's work is too small to count. */
        @Override
        public double estimatedWork(RadioPath path, int heights) {
            return 0;
        }
    }
}
