package io.github.crestline.cli.terminal;

import io.github.crestline.files.OwnFiles;
import io.github.crestline.internal.text.Text;
import io.github.crestline.plot.Figure;
import io.github.crestline.plot.Plots;
import io.github.crestline.reader.Remarks;
import io.github.crestline.validation.check.Finding;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command's two streams: results on one, and warnings and progress on the other. */
@Command
public final class Terminal {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    /** Writes results, as they are. */
    public void print(String text) {
        spec.commandLine().getOut().print(text);
        spec.commandLine().getOut().flush();
    }

    /** Writes one line of results. */
    public void line(String text) {
        print(text + "\n");
    }

    /** Says how something was read or assumed. */
    public void note(String text) {
        spec.commandLine().getErr().println("note: " + Text.printable(text));
    }

    /** Says that a result may be wrong. */
    public void warn(String text) {
        spec.commandLine().getErr().println("warning: " + Text.printable(text));
    }

    /** Prints the notes, and then the warnings. */
    public void tell(Remarks remarks) {
        remarks.notes().forEach(this::note);
        remarks.warnings().forEach(this::warn);
    }

    /** Prints a finding's verdict, and under it why it failed. */
    public void verdict(Finding finding) {
        line((finding.passed() ? "  pass  " : "  FAIL  ")
                + finding.outcome().standing().map(words -> "[" + words + "] ").orElse("")
                + finding.title());
        finding.outcome().failures().forEach(failure -> line("          " + Text.printable(failure)));
    }

    /** Writes a plot, or says why there is none. */
    public void plot(Path file, Figure figure) {
        if (Plots.canDraw()) {
            OwnFiles.write(file, Plots.png(figure));
        } else {
            warn(Plots.NO_FONTS);
        }
    }

    /** A listener to the share of some work that is done, from 0 to 1, which reports it as so many steps. */
    public static DoubleConsumer inSteps(int steps, IntConsumer stepBy) {
        AtomicInteger told = new AtomicInteger();
        return share -> {
            int done = (int) (share * steps);
            stepBy.accept(done - told.getAndSet(done));
        };
    }

    /** Runs work that reports its steps, with a progress bar if a person is watching. */
    public <T> T withProgress(String task, long steps, Function<IntConsumer, T> work) {
        if (!Consoles.isWatched()) {
            return work.apply(done -> {});
        }
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .clearDisplayOnFinish()
                .setConsumer(new ConsoleProgressBarConsumer(System.err, 79))
                .build()) {
            return work.apply(bar::stepBy);
        }
    }
}
