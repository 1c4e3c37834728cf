package io.github.crestline.surface;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.caveats.Troposcatter;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Solves a path on ever finer meshes until two agree, and says how far each result can be trusted. Used once. */
final class Refinement {
    /** Four finer meshes gain three digits. What is still wrong then is not the mesh. */
    private static final int MOST_REFINEMENTS = 4;

    /** An error of a tenth of the field is about 1 dB. */
    private static final double LEAST_FIELD_OVER_ERROR = 10;

    private final RadioPath path;
    private final Relief relief;
    private final BackwardWaves backward;
    private final double steepShare;
    private final double tolerance;
    private final Pass.Integral integral;
    private final DoubleConsumer progress;
    private double shareDone;

    Refinement(RadioPath path, double tolerance, Pass.Integral integral, DoubleConsumer progress) {
        this.path = path;
        this.tolerance = tolerance;
        this.integral = integral;
        this.progress = progress;
        relief = new Relief(path);
        backward = new BackwardWaves(path, relief);
        steepShare = relief.shareSteeperThan(SmallAngles.STEEPEST);
    }

    /**
     * A prediction for each receiver.
     *
     * @param links the path to each receiver
     * @param fixedError the error on a link that no mesh mends
     */
    List<Prediction> predictions(Receivers receivers, List<RadioPath> links, ToDoubleFunction<RadioPath> fixedError) {
        double[] fixed = links.stream().mapToDouble(fixedError).toArray();
        Fineness fineness = Fineness.forTolerance(tolerance).finer();
        Pass finer = new Pass(path, relief, receivers, fineness, integral).withinLimits();
        Pass first = new Pass(path, relief, receivers, Fineness.forTolerance(tolerance), integral);
        double split = 0.95 * first.work() / (first.work() + finer.work());
        List<Complex> coarse = run(first, split);
        for (int refinement = 1; ; refinement++) {
            // Most paths need no third pass, so each further one gets a small share of the progress.
            List<Complex> fine = run(finer, 1 - 0.05 / refinement);
            double[] estimates = new double[fixed.length];
            boolean unsettled = false;
            for (int rx = 0; rx < fixed.length; rx++) {
                // Two passes can agree by chance, so the estimate never falls below what this mesh is meant for.
                estimates[rx] = fine.get(rx).subtract(coarse.get(rx)).abs() + fineness.tolerance() + fixed[rx];
                unsettled |= !(estimates[rx] <= tolerance) && fixed[rx] <= tolerance / 2;
            }
            fineness = fineness.finer();
            if (unsettled && refinement < MOST_REFINEMENTS) {
                finer = new Pass(path, relief, receivers, fineness, integral);
            }
            if (!unsettled || refinement == MOST_REFINEMENTS || !finer.isAffordable()) {
                progress.accept(1);
                return IntStream.range(0, fixed.length)
                        .mapToObj(rx -> prediction(links.get(rx), fine.get(rx), estimates[rx]))
                        .toList();
            }
            coarse = fine;
        }
    }

    private List<Complex> run(Pass pass, double shareAfter) {
        double before = shareDone;
        shareDone = shareAfter;
        return pass.fields(share -> progress.accept(before + share * (shareAfter - before)));
    }

    private Prediction prediction(RadioPath link, Complex field, double meshError) {
        double floor = integral == Pass.Integral.LEFT_OUT ? 0 : backward.floor(link, field);
        double estimate = meshError + floor;
        Optional<Warning> steep = Suitability.angles(link, steepShare)
                .or(() -> Dispersion.of(link).isExact()
                        ? Optional.empty()
                        : LostPhase.ofSea(link, field, LostPhase.USE_WAVE));
        List<Warning> warnings = new ArrayList<>(
                Prediction.solved(field, meshError, tolerance, steep).warnings());
        BackwardWaves.warning(floor).ifPresent(warnings::add);
        Optional<Warning> scatter = Troposcatter.warning(link, field, estimate);
        scatter.ifPresent(warnings::add);
        Optional<Warning> spill = Suitability.spillWarning(link, tolerance);
        warnings.replaceAll(warning -> warning.condition() == Condition.TOLERANCE ? spill.orElse(warning) : warning);
        if (integral == Pass.Integral.LEFT_OUT) {
            Suitability.shadows(link, relief).ifPresent(warnings::add);
        }
        if (spill.isEmpty() && field.abs() < LEAST_FIELD_OVER_ERROR * estimate) {
            boolean canRefine = scatter.isEmpty()
                    && meshError <= tolerance
                    && floor < 3 * meshError
                    && tolerance > SurfaceSolver.FINEST_TOLERANCE;
            String doubt = "levels below " + Math.round(Decibels.of(LEAST_FIELD_OVER_ERROR * estimate))
                    + " dB may be off by 1 dB or more" + (canRefine ? ". Lower the tolerance" : "");
            String noise = "the level is below the solver's error of " + Math.round(Decibels.of(estimate))
                    + " dB, so it is noise, and " + doubt;
            Warning weak = Warning.of(Condition.ABOVE_ERROR, doubt);
            warnings.add(field.abs() < estimate ? weak.because(noise).causedBy(Warning.Cause.NOISE) : weak);
        }
        return Prediction.solved(field, estimate, warnings);
    }
}
