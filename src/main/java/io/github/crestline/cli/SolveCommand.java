package io.github.crestline.cli;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "W, the field over that of free space, for one path or a height profile.",
        footer = {
            "",
            "Example:",
            "  java -jar crestline.jar solve --frequency 30GHz --crests 100 --spacing 50 --sigma 0.1 \\",
            "      --tx-height 10 --rx-height 1:20:0.1 --model reference,corrected --plot profile.png"
        })
final class SolveCommand implements Callable<Integer> {
    /** About a second of work. */
    private static final double WORTH_A_PROGRESS_BAR = 1e9;

    @Mixin
    private PathOptions pathOptions;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            converter = Converters.Metres.class,
            description = "Standard deviation of a random height added to each top.")
    private double sigma;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        modelOptions.requireWritablePlot(pathOptions.inputs());
        Map<BuiltInModel, PropagationModel> models = modelOptions.create(ReferenceSolver.DEFAULT_TOLERANCE, terminal);
        double[] heights = pathOptions.rxHeights(terminal);
        RandomSea sea = pathOptions.sea(heights, terminal).withSigma(sigma);
        RadioPath path = sea.realisation(0);
        int lost = sea.calm().screens().count() - path.screens().count();
        if (lost > 0) {
            terminal.note("jitter carried " + Text.count(lost, "crest") + " off the path");
        }
        double work = models.values().stream()
                .mapToDouble(model -> model.estimatedWork(path, heights.length))
                .max()
                .orElseThrow();
        Limit.PATH_WORK.check(work);
        Function<IntConsumer, ProfileResults> solving = progress -> {
            Map<BuiltInModel, List<Prediction>> profiles = new LinkedHashMap<>();
            models.forEach((name, model) -> {
                profiles.put(name, model.profile(path, heights));
                progress.accept(1);
            });
            return new ProfileResults(heights, profiles);
        };
        ProfileResults results = work > WORTH_A_PROGRESS_BAR
                ? terminal.withProgress("models", models.size(), solving)
                : solving.apply(done -> {});
        results.warnings().forEach(terminal::warn);
        modelOptions.present(terminal, results.table(), results::figure);
        return Main.DONE;
    }
}
