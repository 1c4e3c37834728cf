package io.github.crestline.splitstep;

import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.parts.Crests;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A split-step Fourier march from screen to screen: slower and less accurate than the reference, and independent of it.
 *
 * <p>The solver chooses its absorbers from the geometry and the tolerance, then halves the grid step until two grids
 * agree. Its error is of second order in the step. It is immutable and thread-safe.
 */
public final class SplitStepSolver implements PropagationModel {
    /** The tolerance of {@link #SplitStepSolver()}. */
    public static final double DEFAULT_TOLERANCE = 1e-3;

    /** The finest tolerance that a march is asked for. At second order it already takes seconds. */
    public static final double FINEST_TOLERANCE = 1e-6;

    /** The field, the transfer function, the ceiling and the FFT's own tables. */
    private static final double MEGABYTES_PER_POINT = 6.0 * Double.BYTES / (1 << 20);

    private final double tolerance;
    private final Propagator propagator;

    /** A solver of the Fresnel model at {@link #DEFAULT_TOLERANCE}. */
    public SplitStepSolver() {
        this(DEFAULT_TOLERANCE);
    }

    /** A solver of the Fresnel model at an absolute tolerance in W, from 1e-6 to 0.1. */
    public SplitStepSolver(double tolerance) {
        this(tolerance, Propagator.FRESNEL);
    }

    private SplitStepSolver(double tolerance, Propagator propagator) {
        this.tolerance = Require.between("the split-step solver's tolerance", tolerance, FINEST_TOLERANCE, 0.1);
        this.propagator = propagator;
    }

    /** The same solver without the small-angle approximation. Its difference from the reference is what that costs. */
    public SplitStepSolver wideAngle() {
        return new SplitStepSolver(tolerance, Propagator.WIDE_ANGLE);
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

    /** W on one grid of the given size, unchecked, for studies of convergence and cost. */
    Complex fieldOnGrid(RadioPath path, int points) {
        Crests.requireNoDuct(path);
        if (path.screens().count() == 0) {
            return Complex.ONE;
        }
        double[] height = {path.rxHeight()};
        requireAffordable(path, Require.between("the number of grid points", points, 64, Integer.MAX_VALUE), 1);
        return March.run(path, new Domain(path, height, tolerance), propagator, points, height)
                .get(0);
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        return Crests.refused(path, rxHeights.length).orElseGet(() -> refined(path, rxHeights));
    }

    private List<Prediction> refined(RadioPath path, double[] rxHeights) {
        List<RadioPath> paths =
                Arrays.stream(rxHeights).mapToObj(path::withRxHeight).toList();
        if (path.screens().count() == 0 || paths.isEmpty()) {
            return paths.stream()
                    .map(each -> prediction(each, Complex.ONE, Complex.ONE))
                    .toList();
        }
        Domain domain = new Domain(path, rxHeights, tolerance);
        double firstGrid = firstGrid(domain);
        requireAffordable(path, 2 * firstGrid, rxHeights.length);
        int points = (int) firstGrid;
        List<Complex> fields = March.run(path, domain, propagator, points, rxHeights);
        while (true) {
            points *= 2;
            List<Complex> coarse = fields;
            List<Complex> fine = March.run(path, domain, propagator, points, rxHeights);
            List<Prediction> predictions = IntStream.range(0, paths.size())
                    .mapToObj(rx -> prediction(paths.get(rx), fine.get(rx), coarse.get(rx)))
                    .toList();
            if (predictions.stream().noneMatch(p -> p.breaks(Condition.TOLERANCE))
                    || !isAffordable(path, 2.0 * points, rxHeights.length)) {
                return predictions;
            }
            fields = fine;
        }
    }

    /** Three halvings of the step are usual, and cost 15 times the first grid. */
    @Override
    public double estimatedWork(RadioPath path, int heights) {
        return path.screens().count() == 0
                ? 0
                : 15 * work(path, firstGrid(new Domain(path, new double[] {path.rxHeight()}, tolerance)), heights);
    }

    private Prediction prediction(RadioPath path, Complex fine, Complex coarse) {
        // At second order the error is a third of the difference. The whole leaves room for the next term.
        double estimate = fine.subtract(coarse).abs() + tolerance / 10;
        return Prediction.solved(
                fine, estimate, tolerance, propagator.doubt(path).or(() -> Crests.absent(path)));
    }

    private static double firstGrid(Domain domain) {
        return Math.pow(2, Math.ceil(Math.log(Math.max(256, domain.fewestPoints())) / Math.log(2)));
    }

    private static boolean isAffordable(RadioPath path, double points, int receivers) {
        return points * MEGABYTES_PER_POINT <= (double) Limit.MEMORY.most()
                && work(path, points, receivers) <= (double) Limit.PATH_WORK.most();
    }

    private static void requireAffordable(RadioPath path, double points, int receivers) {
        Limit.MEMORY.check(points * MEGABYTES_PER_POINT);
        Limit.PATH_WORK.check(work(path, points, receivers));
    }

    /** Two FFTs and a transfer function for each screen, and an integral for each receiver. */
    private static double work(RadioPath path, double points, int receivers) {
        return points * (10 * Math.log(points) * path.screens().count() + 100.0 * receivers);
    }
}
