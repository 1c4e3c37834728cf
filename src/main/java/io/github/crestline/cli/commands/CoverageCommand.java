package io.github.crestline.cli.commands;

import io.github.crestline.catalog.NamedModel;
import io.github.crestline.cli.options.Converters;
import io.github.crestline.cli.options.Headroom;
import io.github.crestline.cli.options.Job;
import io.github.crestline.cli.options.RadioLink;
import io.github.crestline.cli.results.Captions;
import io.github.crestline.cli.results.Coverage;
import io.github.crestline.cli.results.Doubts;
import io.github.crestline.cli.results.MirrorError;
import io.github.crestline.cli.results.PathNotes;
import io.github.crestline.files.OwnFiles;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.path.Warning;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.TextTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code coverage}. */
@Command(name = "coverage")
public final class CoverageCommand extends PathCommand {
    private static final int HEIGHTS = 200;

    /** A picture needs no more. The solvers' checking passes make the error several times smaller still. */
    private static final double TOLERANCE = 1e-2;

    /** A few cells at the water's edge and in the nulls always break some condition. */
    private static final double WORTH_A_WARNING = 0.03;

    private static final int MOST_CELLS = 1_000_000;

    @Option(names = "--rx-height", paramLabel = "H")
    private @Nullable String rxHeight;

    @Option(names = "--ranges", paramLabel = "N", defaultValue = "300", converter = Converters.Count.class)
    private double ranges;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "coverage")
    private Path out;

    @Override
    public void run() {
        if (pathOptions.isTerrain()) {
            throw new InvalidInputException(
                    "coverage is for seas and screens; over --terrain, use solve with a range of heights");
        }
        pathOptions.requireOneSigma();
        List<Double> heights = heights();
        Require.between("the number of ranges", ranges, 2, Math.floor((double) MOST_CELLS / heights.size()));
        double[] ends = {heights.get(0), heights.get(heights.size() - 1)};
        Job job = pathOptions.job(pathOptions.txHeight(), ends, modelOptions, TOLERANCE, remarks);
        if (job.models().size() > 1) {
            throw new InvalidInputException("coverage draws one --model at a time");
        }
        RadioLink link = job.link();
        NamedModel model = job.models().get(0);
        // A formula needs no sea, but the picture shows one.
        RadioPath path = model.isMean() ? link.firstSea() : job.path();
        Stream.of("coverage.csv", "coverage.png").forEach(file -> OwnFiles.requireRoom(out.resolve(file), inputs()));
        Limit.RUN_WORK.check(ranges * model.estimatedWork(path, heights.size()));
        PathNotes notes = new PathNotes(job);
        notes.onMeans();
        pathOptions.checkTheEarth(path, new double[] {path.txHeight()}, remarks);

        if (!path.beam().isNone()) {
            remarks.noteOnAntennas(
                    "the levels are over free space between the same beams, and leave out what the direct ray loses"
                            + " off their axes");
        }

        notes.onHorizon(Math.max(ends[0], Math.min(ends[1], path.txHeight())));
        Coverage coverage = new Coverage(
                path, (int) ranges, heights, link.hasSurface() && !job.named().beam());
        List<Coverage.Slice> solved = terminal.withProgress(
                "ranges",
                (long) ranges,
                progress -> model instanceof NamedModel.Solver own && own.model() instanceof SurfaceSolver solver
                        ? coverage.bySweeps(solver, progress)
                        : coverage.compute(model::profile, progress));
        List<Coverage.Slice> slices = solved.stream()
                .map(slice -> slice.with(new Doubts(job), coverage.beamAt(slice.range()), heights))
                .toList();
        remarkOn(job, coverage, slices);
        MirrorError.remarkOn(job, slices, heights);
        terminal.tell(remarks);
        OwnFiles.write(out.resolve("coverage.csv"), table(slices, heights).csv());
        String title = Captions.title("Coverage by " + model.name(), link);
        terminal.plot(out.resolve("coverage.png"), coverage.figure(title, slices));
        terminal.line("Wrote " + out.resolve("coverage.png") + " and " + out.resolve("coverage.csv") + ".");
    }

    private List<Double> heights() {
        double[] given = rxHeight == null
                ? new double[] {3 * pathOptions.txHeight()}
                : Converters.range("--rx-height", rxHeight, remarks);
        if (given.length > 1) {
            return Arrays.stream(given).sorted().boxed().toList();
        }
        double top = Require.positiveLength("the top of the picture", given[0]);
        return Indexed.list(HEIGHTS, n -> top * (n + 1) / HEIGHTS);
    }

    private void remarkOn(Job job, Coverage coverage, List<Coverage.Slice> slices) {
        String model = job.models().get(0).name();
        List<Prediction> cells = slices.stream()
                .flatMap(slice -> slice.cells().stream())
                .flatMap(Optional::stream)
                .toList();
        if (cells.isEmpty()) {
            throw new InvalidInputException(
                    "every cell is outside the beam, under water, or too steep for the models. Bare distances"
                            + " are read as metres");
        }
        List<Prediction> empty =
                cells.stream().filter(cell -> cell.usableField().isEmpty()).toList();
        String leaves = model + " leaves " + Math.round(100.0 * empty.size() / cells.size()) + "% of the cells empty";
        List<Warning> causes = empty.stream()
                .flatMap(cell -> cell.warnings().stream())
                .filter(warning ->
                        warning.condition().leavesNoAnswer() && warning.cause() != Warning.Cause.RECEIVER_APERTURE)
                .toList();
        if (causes.size() > WORTH_A_WARNING * cells.size()) {
            remarks.warn(leaves + ": " + causes.get(causes.size() - 1).message());
        } else if (empty.size() > WORTH_A_WARNING * cells.size() && job.link().hasSurface()) {
            remarks.noteOnAntennas(leaves + ". They lie " + emptyBand(job.link(), coverage, slices));
        }
        for (Condition condition : Condition.values()) {
            List<Warning> warnings = cells.stream()
                    .filter(cell -> !cell.inRange())
                    .flatMap(cell -> cell.warnings().stream())
                    .filter(warning -> warning.condition() == condition && !condition.leavesNoAnswer())
                    .toList();
            if (warnings.size() > WORTH_A_WARNING * cells.size()) {
                remarks.warn(model + ", in " + Math.round(100.0 * warnings.size() / cells.size()) + "% of the cells: "
                        + warnings.get(warnings.size() - 1).message() + ". See the column in_range");
            }
        }
    }

    private String emptyBand(RadioLink link, Coverage coverage, List<Coverage.Slice> slices) {
        Surface waves = coverage.flat().surface().orElseThrow();
        return new Headroom(link, modelOptions.toleranceOr(TOLERANCE))
                .emptyBand(slices.stream()
                        .mapToDouble(slice -> waves.height(slice.range()))
                        .summaryStatistics());
    }

    private static TextTable table(List<Coverage.Slice> slices, List<Double> heights) {
        List<List<Object>> rows = new ArrayList<>();
        for (Coverage.Slice slice : slices) {
            for (int n = 0; n < heights.size(); n++) {
                Optional<Complex> field = slice.cells().get(n).flatMap(Prediction::usableField);
                List<Object> row = new ArrayList<>(List.of(slice.range(), heights.get(n)));
                row.addAll(field.filter(w -> w.abs() > 0)
                        .map(w -> List.<Object>of(w.getReal(), w.getImaginary(), Decibels.of(w.abs())))
                        .orElse(List.of("", "", "")));
                row.add(slice.isInRange(n));
                rows.add(row);
            }
        }
        return new TextTable(List.of("range_m", "height_m", "re", "im", "db", "in_range"), rows);
    }
}
