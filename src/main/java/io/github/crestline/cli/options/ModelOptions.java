package io.github.crestline.cli.options;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.reader.Remarks;
import io.github.crestline.sea.RealSea;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which models to run, and how finely. */
public final class ModelOptions {
    /** Every name that {@code --model} takes. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return NamedModel.names().iterator();
        }
    }

    @Option(names = "--model", split = ",", paramLabel = "MODEL", completionCandidates = Names.class)
    private @Nullable List<String> models;

    @Option(names = "--tolerance", paramLabel = "T")
    private @Nullable Double tolerance;

    /** The tolerance that was given, or else this one. */
    public double toleranceOr(double usual) {
        return Objects.requireNonNullElse(tolerance, usual);
    }

    /** The models in the order given. Unless a tolerance is given, none runs finer than the command has use for. */
    List<NamedModel> create(RadioLink link, double usefulTolerance, Remarks remarks) {
        return names(link).stream()
                .map(name -> solver(name)
                        .<NamedModel>map(entry -> new NamedModel.Solver(
                                suited(entry, link), tolerance(entry, link, usefulTolerance, remarks)))
                        .orElseGet(() -> formula(name, link)))
                .toList();
    }

    /** The chosen models that solve one sea at a time. */
    List<BuiltInModel> solvers(RadioLink link) {
        return names(link).stream().flatMap(name -> solver(name).stream()).toList();
    }

    /** The tolerance by which a beam must clear the sea, if a solver was chosen. Closed forms have no aperture. */
    OptionalDouble surfaceTolerance(RadioLink link) {
        double asked = BuiltInModel.SURFACE.nearestTolerance(toleranceOr(SurfaceSolver.DEFAULT_TOLERANCE));
        return solvers(link).stream().anyMatch(model -> model.finestTolerance() > 0)
                ? OptionalDouble.of(Math.min(SurfaceSolver.DEFAULT_TOLERANCE, asked))
                : OptionalDouble.empty();
    }

    private List<String> names(RadioLink link) {
        List<String> names = models != null
                ? models
                : List.of((link.hasSurface() ? BuiltInModel.SURFACE : BuiltInModel.REFERENCE).toString());
        if (names.isEmpty()) {
            throw new InvalidInputException("--model names no model");
        }
        return names.stream()
                .map(name -> Require.oneOf("model", name, NamedModel.names().toArray(String[]::new)))
                .distinct()
                .toList();
    }

    private static Optional<BuiltInModel> solver(String name) {
        return Arrays.stream(BuiltInModel.values())
                .filter(model -> model.toString().equals(name))
                .findFirst();
    }

    private static NamedModel formula(String name, RadioLink link) {
        RealSea sea = link.realSea()
                .orElseThrow(() -> new InvalidInputException(
                        name + " gives the mean field of a real sea, and needs " + SeaOptions.SOURCES));
        return new NamedModel.Formula(Require.oneOf("model", name, MeanFieldFormula.values()), sea.waves());
    }

    private static BuiltInModel suited(BuiltInModel model, RadioLink link) {
        if (model.needsSurface() && !link.hasSurface()) {
            throw new InvalidInputException(
                    model + " needs a continuous surface, not screens; give --surface, " + SeaOptions.SOURCES);
        }
        if (model.needsSurface() && link.radio().beam().isNone()) {
            throw new InvalidInputException(model + " needs a beam; give --beamwidth an angle");
        }
        return model;
    }

    /** A tolerance that suits one solver need not suit the others beside it. */
    private double tolerance(BuiltInModel model, RadioLink link, double useful, Remarks remarks) {
        if (tolerance != null) {
            double asked = Require.between("the tolerance", tolerance, 1e-11, 0.1);
            if (model.finestTolerance() == 0
                    || model.nearestTolerance(asked) == asked
                    || solvers(link).stream().noneMatch(other -> other.nearestTolerance(asked) == asked)) {
                return asked;
            }
            remarks.note(model + " cannot " + (asked < model.finestTolerance() ? "reach " : "take ")
                    + Text.number(asked) + ", and runs at its default tolerance");
        }
        return model.nearestTolerance(Math.max(model.defaultTolerance(), useful));
    }
}
