package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.medium.Medium;
import io.github.crestline.parts.SinglePass;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * The field over a continuous surface z = h(x), solved to a stated tolerance in the path's equation.
 *
 * <p>In horizontal polarisation the surface is a mirror. In vertical polarisation it is the water's impedance. Both the
 * water and the air, which may be a duct, come from the path's {@link io.github.crestline.medium.Medium}. The currents
 * on the surface obey a Volterra equation, which one sweep from the transmitter solves.
 *
 * <p><b>Accuracy.</b> The absolute error in W is within the tolerance, by an estimate that has covered it in every test
 * but is no proof. Each result is checked against a coarser pass, and refined until the two agree. If they cannot,
 * {@link #predict} carries a {@link Condition#TOLERANCE} warning and {@link #field} throws. A field less than ten times
 * its estimated error carries {@link Condition#ABOVE_ERROR}.
 *
 * <p><b>Degenerate cases.</b> A flat surface gives the direct ray and its image. A path with no surface, no beam, or an
 * antenna under the surface has no answer, and a {@link Condition#SUITED} warning says so.
 *
 * <p><b>Left out:</b> waves that travel backward, whose size is in the estimate, waves across the path, air that
 * changes along it, and gases. The solver is immutable and thread-safe.
 */
public final class SurfaceSolver implements PropagationModel {
    /** The tolerance of {@link #SurfaceSolver()}. */
    public static final double DEFAULT_TOLERANCE = 1e-3;

    /** The finest tolerance that it takes. */
    public static final double FINEST_TOLERANCE = 1e-6;

    /** The coarsest tolerance that it takes. */
    public static final double COARSEST_TOLERANCE = 1e-2;

    private final double tolerance;
    private final Pass.Integral integral;
    private final DoubleConsumer progress;

    /** A solver at {@link #DEFAULT_TOLERANCE}. */
    public SurfaceSolver() {
        this(DEFAULT_TOLERANCE);
    }

    /** A solver at an absolute tolerance in W, from 1e-6 to 1e-2. */
    public SurfaceSolver(double tolerance) {
        this(
                Require.between("the surface solver's tolerance", tolerance, FINEST_TOLERANCE, COARSEST_TOLERANCE),
                Pass.Integral.FAST,
                share -> {});
    }

    private SurfaceSolver(double tolerance, Pass.Integral integral, DoubleConsumer progress) {
        this.tolerance = tolerance;
        this.integral = integral;
        this.progress = progress;
    }

    /**
     * Kirchhoff's approximation: φ without its integral, so with no shadows. The tolerance is that of its quadrature.
     * It takes neither a refractivity profile nor vertical polarisation.
     */
    public SurfaceSolver kirchhoff() {
        return by(Pass.Integral.LEFT_OUT);
    }

    /**
     * The same solver with every pair of nodes summed directly, at a cost of N², to check the fast sum by. It takes no
     * refractivity profile.
     */
    SurfaceSolver directSum() {
        return by(Pass.Integral.DIRECT);
    }

    /** The same solver, which tells a listener what share of each checked solution is done, from 0 to 1. */
    public SurfaceSolver withProgress(DoubleConsumer shareDone) {
        return new SurfaceSolver(tolerance, integral, shareDone);
    }

    /** Kirchhoff's approximation has no integral, and so stays as it is. */
    SurfaceSolver by(Pass.Integral method) {
        return integral == Pass.Integral.LEFT_OUT ? this : new SurfaceSolver(tolerance, method, progress);
    }

    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return Suitability.obstacle(path).or(() -> switch (integral) {
            case FAST, COLUMN -> Optional.empty();
            case PLANE_WAVES, DIRECT -> Warning.ofProfile(path);
            case LEFT_OUT -> PropagationModel.super.refusal(path);
        });
    }

    @Override
    public Complex field(RadioPath path) {
        return predict(path).fieldOrThrow();
    }

    /** All heights share one sweep along the path. Each prediction has an estimate of its error. */
    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        List<RadioPath> links =
                Arrays.stream(rxHeights).mapToObj(path::withRxHeight).toList();
        return refusal(path)
                .map(why -> Collections.nCopies(links.size(), Prediction.none(why)))
                .orElseGet(() -> solve(path, List.of(links)).get(0));
    }

    /**
     * A profile at each of some ranges, which are evenly spaced up to the path's distance, all from one sweep. Each is
     * that of the path cut short at its range.
     *
     * @return nothing where one sweep cannot serve: for Kirchhoff's approximation, past the limits on work and
     *     memory, for wide beams, and on a curved earth for beams so narrow that their aim along each chord matters
     */
    public Optional<List<List<Prediction>>> profiles(RadioPath path, List<double[]> rxHeights) {
        Receivers receivers = Receivers.along(rxHeights);
        if (integral != Pass.Integral.FAST
                || refusal(path).isPresent()
                || sweepError(path, path.distance(), receivers.span().getMax()) > tolerance / 4
                || new WideBeams(path, Fineness.forTolerance(tolerance)).isAnyLow(receivers)
                || !isAffordable(path, receivers)) {
            return Optional.empty();
        }
        Optional<Surface> waves =
                path.in(path.medium().over(OptionalDouble.empty())).surface();
        List<List<RadioPath>> links = new ArrayList<>();
        for (int n = 0; n < rxHeights.size(); n++) {
            double range = receivers.range(n, path.distance());
            DoubleFunction<RadioPath> link = height -> new RadioPath(
                    path.wavelength(),
                    range,
                    path.txHeight(),
                    height,
                    Screens.none(),
                    waves,
                    path.beam(),
                    Medium.FLAT,
                    path.equation());
            links.add(Arrays.stream(rxHeights.get(n)).mapToObj(link).toList());
        }
        return Optional.of(solve(path, links));
    }

    /** For Monte Carlo: one unchecked pass for each sea, if that meets the tolerance on the sample. */
    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return new SinglePass(this, this::uncheckedPass, tolerance, sample);
    }

    /**
     * W at each height by one pass on the mesh that the tolerance calls for, for studies of accuracy and cost.
     *
     * @throws NoAnswerException if the path does not suit the solver, or an antenna's beam spills into the sea
     */
    List<Complex> uncheckedPass(RadioPath path, double... rxHeights) {
        return rxHeights.length == 0 ? List.of() : firstPass(path, rxHeights).fields(share -> {});
    }

    /**
     * What parts of the surface send: W − 1 by one unchecked pass, with φ weighted by each function of x in turn.
     *
     * @throws NoAnswerException if the path does not suit the solver, has a refractivity profile, or has a beam that
     *     spills into the sea
     */
    public List<Complex> scatteredBy(RadioPath path, List<DoubleUnaryOperator> shares) {
        Pass pass = (integral == Pass.Integral.FAST ? by(Pass.Integral.PLANE_WAVES) : this)
                .firstPass(path, path.rxHeight());
        return pass.reception(share -> {}).scatteredBy(shares);
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        if (refusal(path).isPresent() || heights == 0) {
            return 0;
        }
        double[] rxHeights = new double[heights];
        Arrays.fill(rxHeights, path.rxHeight());
        return pass(path, rxHeights).withinLimits().work();
    }

    /** What one sweep for many ranges adds to the error, since it can neither aim at each nor take rays to it. */
    private static double sweepError(RadioPath path, double range, double rxHeight) {
        return Apertures.aimError(path, range, rxHeight) + WideBeams.steepError(path);
    }

    private boolean isAffordable(RadioPath path, Receivers receivers) {
        Fineness finer = Fineness.forTolerance(tolerance).finer();
        return receivers.span().getCount() == 0
                || new Pass(path, new Relief(path), receivers, finer, integral).isAffordable();
    }

    private Pass firstPass(RadioPath path, double... rxHeights) {
        RadioPath lowest = path.withRxHeight(Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .mapToDouble(RadioPath::rxHeight)
                .min()
                .orElseThrow());
        refusal(path)
                .or(() -> Suitability.buried(lowest))
                .or(() -> Suitability.spillWarning(lowest, tolerance))
                .ifPresent(why -> {
                    throw new NoAnswerException(why.message());
                });
        return pass(path, rxHeights);
    }

    private Pass pass(RadioPath path, double[] rxHeights) {
        return new Pass(
                path, new Relief(path), Receivers.atTheEnd(rxHeights), Fineness.forTolerance(tolerance), integral);
    }

    /** The links are the paths to the receivers, range by range. Those with an antenna under the sea are left out. */
    private List<List<Prediction>> solve(RadioPath path, List<List<RadioPath>> links) {
        Predicate<RadioPath> isClear = link -> Suitability.buried(link).isEmpty();
        List<List<RadioPath>> clear = links.stream()
                .map(range -> range.stream().filter(isClear).toList())
                .toList();
        Receivers receivers = Receivers.along(clear.stream()
                .map(range -> range.stream().mapToDouble(RadioPath::rxHeight).toArray())
                .toList());
        ToDoubleFunction<RadioPath> fixedError = link ->
                Suitability.spill(link) + (links.size() > 1 ? sweepError(path, link.distance(), link.rxHeight()) : 0);
        List<RadioPath> all = clear.stream().flatMap(List::stream).toList();
        Iterator<Prediction> solved = all.isEmpty()
                ? Collections.emptyIterator()
                : new Refinement(path, tolerance, integral, progress)
                        .predictions(receivers, all, fixedError)
                        .iterator();
        Function<RadioPath, Prediction> answer =
                link -> Suitability.buried(link).map(Prediction::none).orElseGet(solved::next);
        return links.stream().map(range -> range.stream().map(answer).toList()).toList();
    }
}
