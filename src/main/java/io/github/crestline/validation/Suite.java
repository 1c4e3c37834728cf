package io.github.crestline.validation;

import io.github.crestline.validation.check.Check;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.Finding;
import io.github.crestline.validation.check.RecordedStudy;
import io.github.crestline.validation.check.Study;
import io.github.crestline.validation.check.Topic;
import io.github.crestline.validation.golden.GoldenCheck;
import io.github.crestline.validation.paper.claims.Claims;
import io.github.crestline.validation.paper.figures.Fig2;
import io.github.crestline.validation.paper.figures.Fig3;
import io.github.crestline.validation.paper.figures.Fig4;
import io.github.crestline.validation.paper.figures.Fig5;
import io.github.crestline.validation.paper.figures.Fig6;
import io.github.crestline.validation.paper.figures.Fig7;
import io.github.crestline.validation.paper.limits.ApplicabilityMaps;
import io.github.crestline.validation.paper.limits.BoundaryPath;
import io.github.crestline.validation.paper.limits.BoundaryPaths;
import io.github.crestline.validation.paper.limits.EstimateCheck;
import io.github.crestline.validation.paper.limits.ExplainedField;
import io.github.crestline.validation.paper.limits.FresnelChecks;
import io.github.crestline.validation.paper.limits.LimitChecks;
import io.github.crestline.validation.paper.limits.ModelChecks;
import io.github.crestline.validation.paper.limits.PaperAnswer;
import io.github.crestline.validation.paper.limits.RoughRows;
import io.github.crestline.validation.paper.limits.UnevenLimit;
import io.github.crestline.validation.sea.CrossingSeas;
import io.github.crestline.validation.sea.DuctAnswer;
import io.github.crestline.validation.sea.DuctChecks;
import io.github.crestline.validation.sea.DuctPicture;
import io.github.crestline.validation.sea.Ducts;
import io.github.crestline.validation.sea.ErrorBudget;
import io.github.crestline.validation.sea.FresnelError;
import io.github.crestline.validation.sea.LeftOut;
import io.github.crestline.validation.sea.Lobes;
import io.github.crestline.validation.sea.MeanFields;
import io.github.crestline.validation.sea.SeaAnswer;
import io.github.crestline.validation.sea.SeaChecks;
import io.github.crestline.validation.sea.SeaModels;
import io.github.crestline.validation.sea.Transition;
import io.github.crestline.validation.solvers.MediumChecks;
import io.github.crestline.validation.solvers.SolverOracles;
import io.github.crestline.validation.solvers.SplitStepChecks;
import io.github.crestline.validation.solvers.StatisticsChecks;
import io.github.crestline.validation.solvers.SurfaceChecks;
import io.github.crestline.validation.solvers.WaveChecks;
import io.github.crestline.validation.solvers.WeatherCheck;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Every check, in the order of the reports, and the studies behind them. */
public final class Suite {
    private static final List<Study> KNIFE_EDGE_FIGURES =
            List.of(new Fig2(), new Fig3(), new Fig4(), new Fig5(), new Fig6());

    private static final Study SURFACE_FIGURE = new Fig7();

    private Suite() {}

    /** Every study that has golden data. */
    public static List<Study> goldenStudies() {
        return Stream.of(KNIFE_EDGE_FIGURES, List.of(SURFACE_FIGURE), ApplicabilityMaps.ALL)
                .flatMap(List::stream)
                .toList();
    }

    /** Every study that is too long for {@code validate}, which solves a sample of it again. */
    public static List<RecordedStudy> recordedStudies() {
        return Stream.concat(Stream.of(new RoughRows()), seaStudies().stream()).toList();
    }

    private static List<RecordedStudy> seaStudies() {
        return List.of(
                new MeanFields(),
                new SeaModels(),
                new Transition(),
                new FresnelError(),
                new ErrorBudget(),
                new Lobes(),
                new CrossingSeas(),
                new Ducts(),
                new DuctPicture());
    }

    /** Every check. */
    public static List<Check> checks() {
        return byTopic(Stream.of(
                onThePapersModel(),
                List.of(SeaAnswer.CHECK, DuctAnswer.CHECK, LeftOut.CHECK),
                SeaChecks.checks(),
                List.of(FresnelChecks.overSeas()),
                Claims.onRealSeas(),
                List.of(GoldenCheck.of(Topic.FIGURES, SURFACE_FIGURE)),
                SolverOracles.checks(),
                WeatherCheck.checks(),
                SplitStepChecks.checks(),
                WaveChecks.checks(),
                SurfaceChecks.checks(),
                DuctChecks.checks(),
                MediumChecks.checks(),
                StatisticsChecks.checks(),
                seaStudies().stream().map(GoldenCheck::ofSample).toList()));
    }

    /** The checks that compare the paper's model with the reference. */
    public static List<Check> onThePapersModel() {
        return byTopic(Stream.of(
                List.of(PaperAnswer.CHECK),
                Claims.onKnifeEdges(),
                LimitChecks.checks(),
                List.of(ExplainedField.CHECK, UnevenLimit.CHECK, EstimateCheck.CHECK),
                FresnelChecks.checks(),
                BoundaryPaths.all().stream().map(BoundaryPath::check).toList(),
                ModelChecks.checks(),
                KNIFE_EDGE_FIGURES.stream()
                        .map(study -> GoldenCheck.of(Topic.FIGURES, study))
                        .toList(),
                ApplicabilityMaps.ALL.stream()
                        .map(study -> GoldenCheck.of(Topic.MAPS, study))
                        .toList(),
                List.of(GoldenCheck.ofSample(new RoughRows()))));
    }

    /** The checks of one topic. */
    public static List<Check> checks(Topic topic) {
        return checks().stream().filter(check -> check.topic() == topic).toList();
    }

    /**
     * Runs checks two at a time, so that one's serial stretches leave no core idle. The findings keep their order.
     *
     * @param done told of each finding, on the thread that found it
     */
    public static List<Finding> run(List<Check> checks, CheckInputs inputs, Consumer<Finding> done) {
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            List<CompletableFuture<Finding>> running = checks.stream()
                    .map(check -> CompletableFuture.supplyAsync(() -> inItsOwnPool(check, inputs, done), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdownNow();
        }
    }

    /** The checks against truth from outside the code. */
    public static List<Check> oracles() {
        return checks().stream().filter(check -> check.topic().isIndependent()).toList();
    }

    /** Two checks that shared a pool would spin while each waited for the other's tasks. */
    private static Finding inItsOwnPool(Check check, CheckInputs inputs, Consumer<Finding> done) {
        ForkJoinPool pool = new ForkJoinPool();
        try {
            return pool.submit(() -> {
                        Finding finding = check.run(inputs);
                        done.accept(finding);
                        return finding;
                    })
                    .join();
        } finally {
            pool.shutdownNow();
        }
    }

    private static List<Check> byTopic(Stream<List<Check>> checks) {
        return checks.flatMap(List::stream)
                .sorted(Comparator.comparing(Check::topic))
                .toList();
    }
}
