package io.github.crestline.catalog;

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

/** A model that the commands can run. A new constant of {@link BuiltInModel} or {@link MeanFieldFormula} is one. */
public sealed interface NamedModel {
    /** Its name on the command line and in tables. */
    String name();

    /** Whether it answers only over a continuous sea. */
    boolean needsSurface();

    /** Why it does not take a path, if it does not. */
    Optional<Warning> refusal(RadioPath path);

    /** One prediction for each receiver height. */
    List<Prediction> profile(RadioPath path, double... rxHeights);

    /** Roughly how many multiply-adds a profile of this many heights costs. */
    double estimatedWork(RadioPath path, int heights);

    /** Whether it gives the mean of all seas, and not W of one. */
    default boolean isMean() {
        return this instanceof Formula;
    }

    /** Whether this is that model, at any tolerance. */
    default boolean is(BuiltInModel other) {
        return this instanceof Solver own && own.entry() == other;
    }

    /** Every name, with those of the formulas last. */
    static List<String> names() {
        return Stream.concat(Arrays.stream(BuiltInModel.values()), Arrays.stream(MeanFieldFormula.values()))
                .map(Object::toString)
                .toList();
    }

    /** The model that errors are measured from, if it is among others. */
    static Optional<NamedModel> truth(Collection<NamedModel> models) {
        if (models.size() < 2) {
            return Optional.empty();
        }
        return Stream.of(BuiltInModel.SURFACE, BuiltInModel.REFERENCE)
                .flatMap(truth -> models.stream().filter(model -> model.is(truth)))
                .findFirst();
    }

    /** A model of W for one path. */
    record Solver(BuiltInModel entry, PropagationModel model) implements NamedModel {
        /** The model at a tolerance. */
        public Solver(BuiltInModel entry, double tolerance) {
            this(entry, entry.create(tolerance));
        }

        @Override
        public String name() {
            return entry.toString();
        }

        @Override
        public boolean needsSurface() {
            return entry.needsSurface();
        }

        @Override
        public Optional<Warning> refusal(RadioPath path) {
            return model.refusal(path);
        }

        @Override
        public List<Prediction> profile(RadioPath path, double... rxHeights) {
            return model.profile(path, rxHeights);
        }

        @Override
        public double estimatedWork(RadioPath path, int heights) {
            return model.estimatedWork(path, heights);
        }
    }

    /** A formula for the mean of W over the seas of these waves. It takes only the radio and the medium from a path. */
    record Formula(MeanFieldFormula formula, Waves waves) implements NamedModel {
        @Override
        public String name() {
            return formula.toString();
        }

        @Override
        public boolean needsSurface() {
            return true;
        }

        @Override
        public Optional<Warning> refusal(RadioPath path) {
            return formula.refusal(new RealSea(path, waves, 0));
        }

        @Override
        public List<Prediction> profile(RadioPath path, double... rxHeights) {
            return formula.profile(new RealSea(path, waves, 0), rxHeights);
        }

        /** A formula's work is too small to count. */
        @Override
        public double estimatedWork(RadioPath path, int heights) {
            return 0;
        }
    }
}
