package io.github.crestline.cli.commands;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.cli.results.Doubts;
import io.github.crestline.cli.results.EnsemblePlot;
import io.github.crestline.cli.results.EnsembleResults;
import io.github.crestline.cli.results.PathNotes;
import io.github.crestline.cli.results.Presentation;
import io.github.crestline.ensemble.Ensemble;
import io.github.crestline.ensemble.Levels;
import io.github.crestline.input.Limit;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.table.TextTable;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code ensemble}. */
@Command(name = "ensemble")
public final class EnsembleCommand extends PathCommand {
    @Option(names = "--rx-height", required = true, paramLabel = "H")
    private String rxHeight;

    @Option(
            names = {"--realisations", "--realizations"},
            paramLabel = "N",
            defaultValue = "500",
            converter = Converters.Count.class)
    private double realisations;

    @Mixin
    private Presentation output;

    @Override
    public void run() {
        output.requireWritablePlot(inputs());
        Limit.REALISATIONS.check(realisations);
        double[] heights = Converters.range("--rx-height", rxHeight, remarks);
        Job job = pathOptions.job(heights, modelOptions, Ensemble.TOLERANCE, remarks);
        List<RadioLink> links = pathOptions.randomLinks(job);
        RadioLink last = job.link();
        List<NamedModel> models = job.models();
        List<PropagationModel> sampled = models.stream()
                .filter(NamedModel.Solver.class::isInstance)
                .map(model -> ((NamedModel.Solver) model).model())
                .toList();
        Ensemble roughest = new Ensemble(last.seas(), (int) realisations);
        Limit.HEIGHTS.check((double) links.size() * heights.length);
        Limit.RUN_WORK.check(links.size()
                * sampled.stream()
                        .mapToDouble(model -> roughest.estimatedWork(model, heights.length))
                        .sum());
        PathNotes notes = new PathNotes(job);
        notes.onLink(heights);
        notes.onFades(heights);
        pathOptions.checkTheEarth(last.radio(), heights, remarks);

        EnsembleResults results = terminal.withProgress(
                "seas",
                Math.round(realisations) * links.size() * sampled.size(),
                progress -> new EnsembleResults(
                        models,
                        links,
                        heights,
                        (int) realisations,
                        profile -> new Doubts(job).on(profile, heights),
                        progress));
        results.warnings(job.headroom()).forEach(remarks::warn);

        if (!sampled.isEmpty()) {
            noteThinTails();
        }
        terminal.tell(remarks);
        output.heading(last.radio().medium()).ifPresent(terminal::line);
        TextTable table = output.isAligned() ? results.forPeople() : results.table();
        output.present(terminal, table, () -> new EnsemblePlot(results, last).figure());
    }

    private void noteThinTails() {
        String thin = EnsembleResults.PERCENTS.stream()
                .filter(percent -> realisations < Levels.seasNeeded(percent))
                .map(percent -> "db_" + percent + " (needs " + Levels.seasNeeded(percent) + ")")
                .collect(Collectors.joining(", "));
        if (!thin.isEmpty()) {
            remarks.noteOnSea(Text.count((long) realisations, "sea") + " are too few for " + thin
                    + ". Raise --realisations before using such a percentile");
        }
    }
}
