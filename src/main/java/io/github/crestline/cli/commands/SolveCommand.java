package io.github.crestline.cli.commands;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.results.Doubts;
import io.github.crestline.cli.results.PathNotes;
import io.github.crestline.cli.results.Presentation;
import io.github.crestline.cli.results.SolveResults;
import io.github.crestline.cli.terminal.Terminal;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code solve}. */
@Command(name = "solve")
public final class SolveCommand extends PathCommand {
    /** About a second of work. */
    private static final double WORTH_A_PROGRESS_BAR = 1e9;

    @Option(names = "--rx-height", paramLabel = "H")
    private @Nullable String rxHeight;

    @Option(names = "--cases", paramLabel = "DIR")
    private @Nullable Path cases;

    @Mixin
    private Presentation output;

    @Override
    public void run() {
        if (cases != null) {
            TextTable table = SolvedCases.table(cases, spec.commandLine().getParseResult(), remarks);
            terminal.tell(remarks);
            terminal.print(output.isAligned() ? table.aligned() : table.csv());
            return;
        }
        output.requireWritablePlot(inputs());
        pathOptions.requireOneSigma();
        double[] heights = Converters.range("--rx-height", required("--rx-height", rxHeight), remarks);
        Job job = pathOptions.job(heights, modelOptions, 0, remarks);
        RadioPath path = job.path();
        job.models().forEach(each -> Limit.PATH_WORK.check(each.estimatedWork(path, heights.length)));

        pathOptions.checkTheEarth(path, heights, remarks);
        Doubts doubts = new Doubts(job);
        Map<NamedModel, List<Prediction>> profiles = new LinkedHashMap<>();
        job.models().forEach(model -> profiles.put(model, doubts.on(solve(model, path, heights), heights)));
        SolveResults results = new SolveResults(Arrays.stream(heights).boxed().toList(), profiles);

        PathNotes notes = new PathNotes(job);
        notes.onLink(heights);
        notes.onOneSea();
        results.remarkOn(remarks);
        double estimate = results.worstTrustedEstimate(BuiltInModel.SURFACE);
        double asked = modelOptions.toleranceOr(Double.POSITIVE_INFINITY);
        if (estimate > asked && asked >= SurfaceSolver.FINEST_TOLERANCE) {
            remarks.noteOnSea("the error estimate of surface reaches " + Text.rounded(estimate, 2)
                    + ", which is above --tolerance. The waves that travel backward are left out, and no mesh"
                    + " mends that");
        }
        if (job.link().realSea().isPresent()
                && (results.has(Warning.Cause.TRANSMITTER_APERTURE) || results.has(Warning.Cause.RECEIVER_APERTURE))) {
            job.headroom()
                    .advice(path.rxHeight())
                    .ifPresent(advice ->
                            remarks.noteOnAntennas("the remedy for the aperture is for this one sea. " + advice));
        }
        terminal.tell(remarks);
        output.heading(path.medium()).ifPresent(terminal::line);
        output.present(terminal, results.table(path, job.atmosphere()), () -> results.figure(job.link()));
    }

    /** Only the surface solver knows how far it has come. For the others the bar shows the time that has passed. */
    private List<Prediction> solve(NamedModel named, RadioPath path, double[] heights) {
        if (named.estimatedWork(path, heights.length) <= WORTH_A_PROGRESS_BAR) {
            return named.profile(path, heights);
        }
        return terminal.withProgress(named.name(), 100, percent -> {
            if (named instanceof NamedModel.Solver own && own.model() instanceof SurfaceSolver solver) {
                return solver.withProgress(Terminal.inSteps(100, percent)).profile(path, heights);
            }
            return named.profile(path, heights);
        });
    }
}
