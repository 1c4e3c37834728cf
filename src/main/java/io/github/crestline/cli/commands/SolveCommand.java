package io.github.crestline.cli.commands;

import io.github.crestline.cli.options.Choice;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.ModelOptions;
import io.github.crestline.cli.options.OutputOptions;
import io.github.crestline.cli.options.PathOptions;
import io.github.crestline.cli.options.Scene;
import io.github.crestline.cli.results.ProfileResults;
import io.github.crestline.cli.terminal.Exit;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(
        name = "solve",
        description = "W, the field over that of free space, for one path or a height profile.",
        footer = {
            "",
            "Example:",
            "  java -jar crestline.jar solve --wind 7 --distance 5km --frequency 9.4GHz --tx-height 10"
                    + " --rx-height 2:30:0.1 --model surface,reference --plot profile.png"
        })
public final class SolveCommand implements Callable<Integer> {
    /** About a second of work. */
    private static final double WORTH_A_PROGRESS_BAR = 1e9;

    /** The two beams' field on the direct ray, below which W differs from the level in a link budget by over 1 dB. */
    private static final double OFF_AXIS = 0.89;

    @Mixin
    private PathOptions pathOptions;

    @Option(
            names = "--rx-height",
            required = true,
            paramLabel = "H",
            description = "One height, or a profile FROM:TO:STEP.")
    private String rxHeight;

    @Option(
            names = "--sigma",
            paramLabel = "S",
            converter = Converters.Metres.class,
            description = "Standard deviation of a random height added to each screen.")
    private @Nullable Double sigma;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private OutputOptions output;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        output.requireWritablePlot(pathOptions.inputs());
        double[] heights = Converters.range("--rx-height", rxHeight, terminal);
        Scene calm = pathOptions.scene(heights, terminal);
        Scene scene = sigma == null ? calm : calm.withSigma(sigma);
        List<Choice> models = modelOptions.create(scene, Map.of(), terminal);
        RadioPath path = scene.realisation(0);
        if (scene.flat() instanceof RandomSea sea
                && sea.calm().screens().count() > path.screens().count()) {
            terminal.note("jitter carried "
                    + Text.count(sea.calm().screens().count() - path.screens().count(), "crest") + " off the path");
        }
        noteDirectRay(path, heights, terminal);
        ModelOptions.noteMeanFields(models, terminal);

        double work = models.stream()
                .mapToDouble(model -> model.work(path, heights.length))
                .max()
                .orElseThrow();
        Limit.PATH_WORK.check(work);
        Function<IntConsumer, ProfileResults> solving = progress -> ProfileResults.of(models, path, heights, progress);
        ProfileResults results = work > WORTH_A_PROGRESS_BAR
                ? terminal.withProgress("models", models.size(), solving)
                : solving.apply(done -> {});
        results.warnings().forEach(terminal::warn);
        output.present(terminal, results.table(), results::figure);
        return Exit.DONE;
    }

    /** Refuses a receiver outside the beam, and says what one off its axis loses. */
    static void noteDirectRay(RadioPath path, double[] heights, Terminal terminal) {
        double angle = Arrays.stream(heights)
                        .mapToObj(path::withRxHeight)
                        .mapToDouble(each -> Math.abs(each.rxHeight() - each.txHeight()))
                        .max()
                        .orElseThrow()
                / path.distance();
        double field = Math.pow(path.beam().amplitude(angle), 2);
        if (field < OFF_AXIS) {
            terminal.note("the beams point level, and the direct ray loses up to "
                    + Text.rounded(-Decibels.of(field), 2) + " dB off their axes. W does not include that");
        }
    }
}
