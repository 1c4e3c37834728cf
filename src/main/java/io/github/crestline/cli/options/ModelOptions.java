package io.github.crestline.cli.options;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.meanfield.MeanFieldFormula;
import io.github.crestline.path.PropagationModel;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which models to run, and how finely. */
public final class ModelOptions {
    /** Every name that {@code --model} takes. */
    public static final class Names implements Iterable<String> {
        static final String[] ALL = Stream.of(BuiltInModel.values(), MeanFieldFormula.values())
                .flatMap(Arrays::stream)
                .map(Object::toString)
                .toArray(String[]::new);

        @Override
        public Iterator<String> iterator() {
            return List.of(ALL).iterator();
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
            converter = Converters.Finite.class,
            description = "Absolute, in W. For reference 1e-11 to 1e-3 (default: 1e-9, or 1e-6 in ensembles); for"
                    + " split-step 1e-6 to 0.1, and for surface and kirchhoff 1e-6 to 0.01 (default: 1e-3).")
    private @Nullable Double tolerance;

    /** The models in the order given. Those with no entry among the usual tolerances take their own default. */
    public List<Choice> create(Scene scene, Map<BuiltInModel, Double> usualTolerances, Terminal terminal) {
        List<String> names = models == null
                ? List.of((scene.hasSurface() ? BuiltInModel.SURFACE : BuiltInModel.REFERENCE).toString())
                : models.stream()
                        .map(name -> Require.oneOf("model", name, Names.ALL))
                        .distinct()
                        .toList();
        if (names.isEmpty()) {
            throw new InvalidInputException("--model names no model");
        }
        List<BuiltInModel> ofPath = Arrays.stream(BuiltInModel.values())
                .filter(model -> names.contains(model.toString()))
                .toList();
        return names.stream()
                .<Choice>map(name -> ofPath.stream()
                                .anyMatch(model -> model.toString().equals(name))
                        ? new Choice.OfPath(
                                name,
                                solver(suited(BuiltInModel.named(name), scene), ofPath, usualTolerances, terminal))
                        : new Choice.OfMean(
                                name,
                                Require.oneOf("model", name, MeanFieldFormula.values()),
                                scene.realSea()
                                        .orElseThrow(() -> new InvalidInputException(
                                                name + " gives the mean field of a real sea, and needs "
                                                        + SeaOptions.SOURCES))))
                .toList();
    }

    /** For the commands that solve one sea. */
    public static void noteMeanFields(List<Choice> choices, Terminal terminal) {
        List<String> names = choices.stream()
                .filter(Choice.OfMean.class::isInstance)
                .map(Choice::name)
                .toList();
        if (!names.isEmpty()) {
            terminal.note(String.join(", ", names)
                    + ": this is the mean field of all such seas, not W of one. Use ensemble to compare"
                    + " it with a solver");
        }
    }

    private static BuiltInModel suited(BuiltInModel model, Scene scene) {
        if (model.needsSurface() && !scene.hasSurface()) {
            throw new InvalidInputException(
                    model + " needs a continuous surface, not screens; give --surface, " + SeaOptions.SOURCES);
        }
        if (model.needsSurface() && scene.flat().realisation(0).beam().isNone()) {
            throw new InvalidInputException(model + " needs a beam; give --beamwidth an angle");
        }
        return model;
    }

    /** A tolerance that suits one solver need not suit the others beside it. */
    private PropagationModel solver(
            BuiltInModel model, List<BuiltInModel> all, Map<BuiltInModel, Double> usual, Terminal terminal) {
        Double asked = tolerance;
        if (asked != null) {
            Require.between("the tolerance", asked, 1e-11, 0.1);
            if (model.finestTolerance() == 0
                    || takes(model, asked)
                    || all.stream().noneMatch(other -> takes(other, asked))) {
                return model.create(asked);
            }
            terminal.note(model + " cannot " + (asked < model.finestTolerance() ? "reach " : "take ")
                    + Text.number(asked) + ", and runs at its default tolerance");
        }
        Double preferred = usual.get(model);
        return preferred == null ? model.create() : model.create(preferred);
    }

    private static boolean takes(BuiltInModel solver, double tolerance) {
        try {
            solver.create(tolerance);
            return solver.finestTolerance() > 0;
        } catch (InvalidInputException e) {
            return false;
        }
    }
}
