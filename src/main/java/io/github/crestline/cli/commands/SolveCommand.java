package io.github.crestline.cli.commands;

import io.github.crestline.app.models.NamedModel;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Headroom;
import io.github.crestline.cli.options.ModelOptions;
import io.github.crestline.cli.options.OutputOptions;
import io.github.crestline.cli.options.PathOptions;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.cli.results.Captions;
import io.github.crestline.cli.results.PathNotes;
import io.github.crestline.cli.results.SolveResults;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(
        name = "solve",
        description = "W, the field over that of free space, for one path or a height profile.",
        footer = "  java -jar crestline.jar solve --wind 7 --distance 5km --frequency 9.4GHz --tx-height 10"
                + " --rx-height 2:30:0.1 --model surface,reference --plot profile.png")
public final class SolveCommand extends Subcommand {
    /** About a second of work. */
    private static final double WORTH_A_PROGRESS_BAR = 1e9;

    @Mixin
    private PathOptions pathOptions;

    @Option(
            names = "--rx-height",
            required = true,
            paramLabel = "H",
            description = "One height, or a profile FROM:TO:STEP.")
    private String rxHeight;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() {
        output.requireWritablePlot(pathOptions.inputs());
        double[] heights = Converters.range("--rx-height", rxHeight, terminal);
        RadioLink link = pathOptions.link(heights, modelOptions, terminal);

        List<NamedModel> models = modelOptions.create(link, 0, terminal);
        RadioPath path = link.pathFor(models);
        if (link.seas() instanceof RandomSea sea
                && sea.calm().screens().count() > path.screens().count()) {
            terminal.note("jitter carried "
                    + Text.count(sea.calm().screens().count() - path.screens().count(), "crest") + " off the path");
        }
        PathNotes.of(link, heights, pathOptions.namesAnEarth()).forEach(terminal::note);
        PathNotes.gases(path).ifPresent(terminal::note);
        ModelOptions.noteMeanFields(models, terminal);

        Map<NamedModel, Double> work = new LinkedHashMap<>();
        models.forEach(model -> work.put(model, model.over(link.seas()).estimatedWork(path, heights.length)));
        work.values().forEach(Limit.PATH_WORK::check);
        Map<NamedModel, List<Prediction>> profiles = new LinkedHashMap<>();
        work.forEach((model, operations) -> profiles.put(
                model,
                operations > WORTH_A_PROGRESS_BAR
                        ? terminal.withProgress(
                                model.name(),
                                100,
                                percent -> reporting(model.over(link.seas()), percent)
                                        .profile(path, heights))
                        : model.over(link.seas()).profile(path, heights)));
        SolveResults results = new SolveResults(Arrays.stream(heights).boxed().toList(), profiles);
        results.warnings().forEach(terminal::warn);
        if (link.realSea().isPresent()
                && profiles.values().stream()
                        .flatMap(List::stream)
                        .flatMap(each -> each.warnings().stream())
                        .anyMatch(Headroom::isLacking)) {
            modelOptions
                    .headroom(link)
                    .advice(path.rxHeight())
                    .ifPresent(advice -> terminal.note("the remedy for the aperture is for this one sea. " + advice));
        }
        Captions.heading(path.medium()).filter(any -> output.isAligned()).ifPresent(terminal::line);
        output.present(terminal, results.table(path), () -> results.figure(link));
        return Exit.DONE;
    }

    /** Only the surface solver knows how far it has come. For the others the bar shows the time that has passed. */
    private static PropagationModel reporting(PropagationModel model, IntConsumer morePercent) {
        AtomicInteger told = new AtomicInteger();
        return model instanceof SurfaceSolver solver
                ? solver.withProgress(
                        share -> morePercent.accept((int) (100 * share) - told.getAndSet((int) (100 * share))))
                : model;
    }
}
