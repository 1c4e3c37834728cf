package io.github.crestline.app.models;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.Require;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.SeaSource;
import io.github.crestline.sea.RealSea;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An entry in the catalogue of models. A new constant of {@link BuiltInModel} or {@link MeanFieldFormula} is a new
 * entry, and the commands and plots need nothing more.
 */
public sealed interface NamedModel {
    /** The catalogue, with each solver at its default tolerance. */
    static List<NamedModel> all() {
        return Stream.<NamedModel>concat(
                        Arrays.stream(BuiltInModel.values()).map(entry -> new OfPath(entry, entry.create())),
                        Arrays.stream(MeanFieldFormula.values()).map(OfMean::new))
                .toList();
    }

    /** The names in the catalogue, in its order. */
    static List<String> names() {
        return all().stream().map(NamedModel::name).toList();
    }

    /** The entry with this name, in any letter case. */
    static NamedModel named(String name) {
        return all().get(names().indexOf(Require.oneOf("model", name, names().toArray(String[]::new))));
    }

    /** The model that errors are measured from, if it is among others. */
    static Optional<NamedModel> truth(Collection<NamedModel> models) {
        return Stream.of(BuiltInModel.SURFACE, BuiltInModel.REFERENCE)
                .flatMap(truth -> models.stream().filter(model -> models.size() > 1 && model.is(truth)))
                .findFirst();
    }

    /** The name on the command line and in tables. */
    String name();

    /** The model for paths over these seas. A formula needs a {@link RealSea}, and gives its mean field as W. */
    PropagationModel over(SeaSource seas);

    /** Whether this is that model, at any tolerance. */
    default boolean is(BuiltInModel other) {
        return this instanceof OfPath solver && solver.entry() == other;
    }

    /** Whether it answers only for a path with a continuous surface. */
    default boolean needsSurface() {
        return this instanceof OfPath solver && solver.entry().needsSurface();
    }

    /** A model of W for one path. */
    record OfPath(BuiltInModel entry, PropagationModel model) implements NamedModel {
        @Override
        public String name() {
            return entry.toString();
        }

        @Override
        public PropagationModel over(SeaSource seas) {
            return model;
        }
    }

    /** A formula for the mean of W. */
    record OfMean(MeanFieldFormula formula) implements NamedModel {
        @Override
        public String name() {
            return formula.toString();
        }

        @Override
        public PropagationModel over(SeaSource seas) {
            return new MeanOverSeas(formula, ((RealSea) seas).waves());
        }
    }
}
