package io.github.crestline.cli;

import io.github.crestline.app.files.Output;
import io.github.crestline.app.files.TextTable;
import io.github.crestline.app.plot.Figure;
import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.splitstep.SplitStepSolver;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which models to run, and what to do with their results. */
final class ModelOptions {
    enum Format {
        TABLE,
        CSV
    }

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "MODEL",
            defaultValue = "reference",
            description = "Any of ${COMPLETION-CANDIDATES} (default: reference).")
    private List<BuiltInModel> models;

    @Option(
            names = "--tolerance",
            paramLabel = "T",
            converter = Converters.Finite.class,
            description = "Absolute, in W. For reference 1e-11 to 1e-3 (default: 1e-9, or 1e-6 in ensembles); for"
                    + " split-step 1e-6 to 0.1 (default: 1e-3).")
    private @Nullable Double tolerance;

    @Option(
            names = "--format",
            paramLabel = "table|csv",
            defaultValue = "table",
            description = "CSV is in full precision (default: table).")
    private Format format;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draws the results, as PNG.")
    private @Nullable Path plot;

    /** The models in the order given. */
    Map<BuiltInModel, PropagationModel> create(double referenceTolerance, Terminal terminal) {
        if (models.isEmpty()) {
            throw new InvalidInputException("--model names no model");
        }
        Map<BuiltInModel, PropagationModel> created = new LinkedHashMap<>();
        for (BuiltInModel model : models) {
            if (tolerance == null) {
                created.put(model, model == BuiltInModel.REFERENCE ? model.create(referenceTolerance) : model.create());
            } else if (model.create() instanceof SplitStepSolver
                    && models.contains(BuiltInModel.REFERENCE)
                    && tolerance < SplitStepSolver.FINEST_TOLERANCE) {
                terminal.note(
                        model + " cannot reach " + Text.number(tolerance) + ", and runs at its default tolerance");
                created.put(model, model.create());
            } else {
                created.put(model, model.create(Require.between("the tolerance", tolerance, 1e-11, 0.1)));
            }
        }
        return created;
    }

    void requireWritablePlot(List<Path> inputs) {
        if (plot != null) {
            Output.requireWritable(plot, inputs);
            if (!plot.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
                throw new InvalidInputException("plots are PNG, so the name " + plot + " must end in .png");
            }
        }
    }

    void present(Terminal terminal, TextTable results, Supplier<Figure> figure) {
        terminal.print(format == Format.CSV ? results.csv() : results.aligned());
        if (plot != null) {
            terminal.plot(plot, figure.get());
        }
    }
}
