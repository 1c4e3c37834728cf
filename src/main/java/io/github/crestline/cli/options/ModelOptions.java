package io.github.crestline.cli.options;

import io.github.crestline.app.models.NamedModel;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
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

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "MODEL",
            completionCandidates = Names.class,
            description = "Any of ${COMPLETION-CANDIDATES} (default: surface over a real sea or --surface, and"
                    + " reference otherwise).")
    private @Nullable List<String> models;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "Absolute, in W. For reference 1e-11 to 1e-3 (default: 1e-9, or 1e-6 in ensembles); for"
                    + " split-step 1e-6 to 0.1, and for surface and kirchhoff 1e-6 to 0.01 (default: 1e-3).")
    private @Nullable Double tolerance;

    /** The models in the order given. Unless a tolerance is given, none runs finer than the command has use for. */
    public List<NamedModel> create(RadioLink link, double usefulTolerance, Terminal terminal) {
        List<NamedModel> chosen = named(link.hasSurface());
        chosen.forEach(model -> requireSuited(model, link));
        requireOneTaker(chosen, link);
        return chosen.stream()
                .map(model -> model instanceof NamedModel.OfPath solver
                        ? new NamedModel.OfPath(
                                solver.entry(),
                                solver.entry().create(tolerance(solver.entry(), chosen, usefulTolerance, terminal)))
                        : model)
                .toList();
    }

    /** The tolerance by which a beam must clear the sea, if a solver was chosen. Closed forms have no aperture. */
    public OptionalDouble surfaceTolerance(RadioLink link) {
        double asked = toleranceOr(SurfaceSolver.DEFAULT_TOLERANCE);
        return named(link.hasSurface()).stream()
                        .anyMatch(model -> model instanceof NamedModel.OfPath solver
                                && solver.entry().finestTolerance() > 0)
                ? OptionalDouble.of(
                        Math.min(SurfaceSolver.DEFAULT_TOLERANCE, BuiltInModel.SURFACE.nearestTolerance(asked)))
                : OptionalDouble.empty();
    }

    /** The room that the antennas need at that tolerance. */
    public Headroom headroom(RadioLink link) {
        return new Headroom(link, surfaceTolerance(link).orElse(SurfaceSolver.DEFAULT_TOLERANCE));
    }

    /** The tolerance that was given, or else this one. */
    public double toleranceOr(double usual) {
        return Objects.requireNonNullElse(tolerance, usual);
    }

    /** For the commands that solve one sea. */
    public static void noteMeanFields(List<NamedModel> models, Terminal terminal) {
        List<String> names = models.stream()
                .filter(NamedModel.OfMean.class::isInstance)
                .map(NamedModel::name)
                .toList();
        if (!names.isEmpty()) {
            terminal.note(String.join(", ", names)
                    + ": this is the mean field of all such seas, not W of one. Use ensemble to compare"
                    + " it with a solver");
        }
    }

    private List<NamedModel> named(boolean hasSurface) {
        List<String> names = models != null
                ? models
                : List.of((hasSurface ? BuiltInModel.SURFACE : BuiltInModel.REFERENCE).toString());
        if (names.isEmpty()) {
            throw new InvalidInputException("--model names no model");
        }
        return names.stream()
                .map(name -> NamedModel.named(name).name())
                .distinct()
                .map(NamedModel::named)
                .toList();
    }

    private static void requireSuited(NamedModel model, RadioLink link) {
        if (model instanceof NamedModel.OfMean && link.realSea().isEmpty()) {
            throw new InvalidInputException(
                    model.name() + " gives the mean field of a real sea, and needs " + SeaOptions.SOURCES);
        }
        if (model.needsSurface() && !link.hasSurface()) {
            throw new InvalidInputException(
                    model.name() + " needs a continuous surface, not screens; give --surface, " + SeaOptions.SOURCES);
        }
        if (model.needsSurface() && link.radio().beam().isNone()) {
            throw new InvalidInputException(model.name() + " needs a beam; give --beamwidth an angle");
        }
    }

    /** A model that refuses the air beside one that takes it keeps its rows, which are empty. */
    private static void requireOneTaker(List<NamedModel> models, RadioLink link) {
        RadioPath path = link.pathFor(models);
        List<Warning> refusals = models.stream()
                .flatMap(model -> model.over(link.seas()).refusal(path).stream())
                .toList();
        if (refusals.size() == models.size()) {
            throw new InvalidInputException(
                    models.get(0).name() + ": " + refusals.get(0).message());
        }
    }

    /** A tolerance that suits one solver need not suit the others beside it. */
    private double tolerance(BuiltInModel model, List<NamedModel> all, double useful, Terminal terminal) {
        if (tolerance != null) {
            double asked = Require.between("the tolerance", tolerance, 1e-11, 0.1);
            if (model.finestTolerance() == 0
                    || model.nearestTolerance(asked) == asked
                    || all.stream()
                            .noneMatch(other -> other instanceof NamedModel.OfPath solver
                                    && solver.entry().nearestTolerance(asked) == asked)) {
                return asked;
            }
            terminal.note(model + " cannot " + (asked < model.finestTolerance() ? "reach " : "take ")
                    + Text.number(asked) + ", and runs at its default tolerance");
        }
        return model.nearestTolerance(Math.max(model.defaultTolerance(), useful));
    }
}
