package io.github.crestline.reference;

import io.github.crestline.caveats.LostPhase;
import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.parts.Crests;
import io.github.crestline.parts.SinglePass;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * The multiple Fresnel diffraction integral, solved to a stated tolerance for any screens and antennas.
 *
 * <p>With points j = 0 … M+1 at the transmitter, the tops and the receiver, gaps L_j between them, and a = π/λ:
 *
 * <pre>
 * W = √(iλD)·exp(−ia(h_R − h_T)²/D) · ∫ ∏ exp(ia(y_{j+1} − y_j)²/L_j) / √(iλL_j) dy_1 … dy_M,  over y_m &gt; h_m
 * </pre>
 *
 * <p><b>Accuracy.</b> The absolute error in W is within the tolerance. Where the direct ray is blocked the loss
 * is also within 1e-4 dB. Each result is checked against a coarser pass, and refined until the two
 * agree. If they cannot, {@link #predict} carries a {@link Condition#TOLERANCE} warning and {@link #field} throws.
 *
 * <p><b>Degenerate cases.</b> No screens give 1. One top on the line of sight gives ½, and W is continuous there. A
 * continuous surface counts as its crests alone. The tolerance holds with a {@link Beam} too.
 *
 * <p>"Exact" means exact for the Fresnel model: scalar, two-dimensional, absorbing screens, small angles. The solver is
 * immutable and thread-safe.
 */
public final class ReferenceSolver implements PropagationModel {
    /** The tolerance of {@link #ReferenceSolver()}. */
    public static final double DEFAULT_TOLERANCE = 1e-9;

    private static final double SHADOW_RELATIVE_TOLERANCE = 1e-5;
    private static final double ROUNDING = Math.ulp(1.0);

    private final double tolerance;

    /** A solver at {@link #DEFAULT_TOLERANCE}. */
    public ReferenceSolver() {
        this(DEFAULT_TOLERANCE);
    }

    /** A solver at an absolute tolerance in W, from 1e-11 to 1e-3. */
    public ReferenceSolver(double tolerance) {
        this.tolerance = Require.between("the reference solver's tolerance", tolerance, 1e-11, 1e-3);
    }

    /** Screens absorb, so both polarisations have the same W. A refractivity profile is refused. */
    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return Warning.ofProfile(path);
    }

    @Override
    public Complex field(RadioPath path) {
        return predict(path).fieldOrThrow();
    }

    /** All heights share one sweep along the path. Each prediction has an estimate that covers its error. */
    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        return Crests.refused(path, rxHeights.length).orElseGet(() -> refined(path, rxHeights));
    }

    private List<Prediction> refined(RadioPath path, double[] rxHeights) {
        List<RadioPath> paths =
                Arrays.stream(rxHeights).mapToObj(path::withRxHeight).toList();

        Resolution coarse = Resolution.forTolerance(tolerance);
        while (true) {
            List<Prediction> predictions = checkedPass(paths, new Sweeps(path, coarse, rxHeights), path, coarse);
            coarse = coarse.finer();
            if (!coarse.canRefine() || predictions.stream().noneMatch(p -> p.breaks(Condition.TOLERANCE))) {
                return predictions;
            }
        }
    }

    /** For Monte Carlo: one unchecked pass for each sea, if that meets the tolerance on the sample. */
    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return new SinglePass(this, this::uncheckedPass, tolerance, sample);
    }

    /** W at each height by one pass at the order that the tolerance calls for, for studies of accuracy and cost. */
    List<Complex> uncheckedPass(RadioPath path, double... rxHeights) {
        Crests.requireNoDuct(path);
        Resolution resolution = Resolution.forTolerance(tolerance);
        return new Sweeps(path, resolution, rxHeights)
                .run(resolution, path.wavelength()).stream()
                        .map(ForwardPass.Sum::field)
                        .toList();
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        double[] rxHeights = new double[heights];
        Arrays.fill(rxHeights, path.rxHeight());
        Resolution resolution = Resolution.forTolerance(tolerance);
        return new Sweeps(path, resolution, rxHeights).work(resolution);
    }

    private List<Prediction> checkedPass(List<RadioPath> paths, Sweeps sweeps, RadioPath path, Resolution coarse) {
        VisibilityGraph graph = sweeps.graph;

        Resolution fine = coarse.finer();
        List<ForwardPass.Sum> sums = sweeps.run(fine, path.wavelength());
        // The check's wavelength is a few roundings off, so that the difference also shows how much huge phases
        // magnify the rounding of the input itself.
        double nudged = path.wavelength() * (1 + 4 * ROUNDING);
        List<ForwardPass.Sum> checks = sweeps.run(coarse, nudged);

        // Two passes can agree by chance, or share their rounding, so the estimate never falls below this.
        double floor = fine.unitError() + ROUNDING * (4 + graph.points());
        List<Prediction> predictions = new ArrayList<>();
        for (int rx = 0; rx < paths.size(); rx++) {
            RadioPath link = paths.get(rx);
            Complex field = sums.get(rx).field();
            Complex check = checks.get(rx).field();
            double margin = floor * sums.get(rx).size() + Double.MIN_NORMAL;
            double estimate = field.subtract(check).abs() + margin;
            double lossTarget = SHADOW_RELATIVE_TOLERANCE * field.abs();
            boolean lossIsGood = graph.sees(0, path.distance(), link.rxHeight())
                    || Math.abs(field.abs() - check.abs()) + margin <= lossTarget;
            double target = lossIsGood ? tolerance : Math.min(tolerance, lossTarget);
            predictions.add(Prediction.solved(
                    field, estimate, target, LostPhase.ofSolver(link).or(() -> Crests.absent(path))));
        }
        return predictions;
    }
}
