package io.github.crestline.surface;

import io.github.crestline.input.Limit;
import io.github.crestline.input.Require;
import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.SmallAngles;
import io.github.crestline.path.Warning;
import io.github.crestline.solving.SinglePass;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The field over a continuous surface z = h(x), solved to a stated tolerance in the Fresnel approximation.
 *
 * <p>The surface is a mirror on which u = 0. With k = 2π/λ, G(x, z) = √(k/2πix)·exp(ikz²/2x), the {@link Beam}'s near
 * field b, Δx = x − x′ and Δh = h(x) − h(x′), the slope of the field there, φ = ∂u/∂z, and W obey
 *
 * <pre>
 * φ(x) = 2ik·((h − h_T)/(x − ib) − h′)·G(x − ib, h − h_T) + ∫₀ˣ (Δh/Δx − h′(x))·G(Δx, Δh)·φ(x′) dx′
 * W    = 1 − (i/2k)·∫₀ᴰ G(D − x − ib, h_R − h)·φ dx / G(D − 2ib, h_R − h_T)
 * </pre>
 *
 * <p><b>Accuracy.</b> The absolute error in W is within the tolerance, by an estimate that has covered it in every test
 * but is no proof. Each result is checked against a coarser pass, and refined until the two agree. If they cannot,
 * {@link #predict} carries a {@link Condition#TOLERANCE} warning and {@link #field} throws. A field less than ten times
 * its estimated error carries {@link Condition#ABOVE_ERROR}.
 *
 * <p><b>Degenerate cases.</b> A flat surface gives 1 − exp(2ik·h_T·h_R/(D − 2ib)). A path with no surface, no beam, or
 * an antenna under the surface has no answer, and a {@link Condition#SUITED} warning says so.
 *
 * <p><b>Left out:</b> vertical polarisation, ducts, and waves across the path. Sea water is such a mirror at grazing
 * angles in horizontal polarisation. The solver is immutable and thread-safe.
 */
public final class SurfaceSolver implements PropagationModel {
    /** The tolerance of {@link #SurfaceSolver()}. */
    public static final double DEFAULT_TOLERANCE = 1e-3;

    /** The finest tolerance that it takes. */
    public static final double FINEST_TOLERANCE = 1e-6;

    /** The coarsest tolerance that it takes. */
    public static final double COARSEST_TOLERANCE = 1e-2;

    /** Four finer meshes gain three digits. What is still wrong then is not the mesh. */
    private static final int MOST_REFINEMENTS = 4;

    /** An error of a tenth of the field is about 1 dB. */
    private static final double LEAST_FIELD_OVER_ERROR = 10;

    private final double tolerance;
    private final Pass.Integral integral;

    /** A solver at {@link #DEFAULT_TOLERANCE}. */
    public SurfaceSolver() {
        this(DEFAULT_TOLERANCE);
    }

    /** A solver at an absolute tolerance in W, from 1e-6 to 1e-2. */
    public SurfaceSolver(double tolerance) {
        this(
                Require.between("the surface solver's tolerance", tolerance, FINEST_TOLERANCE, COARSEST_TOLERANCE),
                Pass.Integral.FAST);
    }

    private SurfaceSolver(double tolerance, Pass.Integral integral) {
        this.tolerance = tolerance;
        this.integral = integral;
    }

    /**
     * Kirchhoff's approximation: φ without its integral, so with no shadows. The tolerance is that of its quadrature.
     */
    public SurfaceSolver kirchhoff() {
        return new SurfaceSolver(tolerance, Pass.Integral.LEFT_OUT);
    }

    /** The same solver with every pair of nodes summed directly, at a cost of N², to check the fast sum by. */
    public SurfaceSolver directSum() {
        return integral == Pass.Integral.LEFT_OUT ? this : new SurfaceSolver(tolerance, Pass.Integral.DIRECT);
    }

    @Override
    public Optional<Warning> refusal(RadioPath path) {
        return PropagationModel.super.refusal(path).or(() -> Suitability.obstacle(path));
    }

    @Override
    public Complex field(RadioPath path) {
        return predict(path).fieldOrThrow();
    }

    /** All heights share one sweep along the path. Each prediction has an estimate of its error. */
    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        Optional<Warning> refusal = refusal(path);
        double[] suited = Arrays.stream(rxHeights)
                .filter(height -> refusal.or(() -> Suitability.buried(path.withRxHeight(height)))
                        .isEmpty())
                .toArray();
        Iterator<Prediction> solved = (suited.length == 0 ? List.<Prediction>of() : refined(path, suited)).iterator();
        return Arrays.stream(rxHeights)
                .mapToObj(height -> refusal.or(() -> Suitability.buried(path.withRxHeight(height)))
                        .map(Prediction::none)
                        .orElseGet(solved::next))
                .toList();
    }

    /** For Monte Carlo: one {@link #uncheckedPass} for each sea, if that meets the tolerance on the sample. */
    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return new SinglePass(this, this::uncheckedPass, tolerance, sample);
    }

    /**
     * W at each height by one pass on the mesh that the tolerance calls for, for studies of accuracy and cost.
     *
     * @throws NoAnswerException if the path does not suit the solver, or an antenna's beam spills into the sea
     */
    public List<Complex> uncheckedPass(RadioPath path, double... rxHeights) {
        return rxHeights.length == 0 ? List.of() : firstPass(path, rxHeights).fields();
    }

    /** What parts of the surface send: W − 1 by one unchecked pass, with φ weighted by each function of x in turn. */
    public List<Complex> scatteredBy(RadioPath path, List<DoubleUnaryOperator> shares) {
        return firstPass(path, path.rxHeight()).currents().scatteredBy(shares);
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        if (refusal(path).isPresent() || heights == 0) {
            return 0;
        }
        double[] rxHeights = new double[heights];
        Arrays.fill(rxHeights, path.rxHeight());
        return new Pass(path, relief(path), rxHeights, Fineness.forTolerance(tolerance), integral)
                .withinLimits()
                .work();
    }

    private Pass firstPass(RadioPath path, double... rxHeights) {
        RadioPath lowest = path.withRxHeight(Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .mapToDouble(RadioPath::rxHeight)
                .min()
                .orElseThrow());
        refusal(path)
                .or(() -> Suitability.buried(lowest))
                .or(() -> spillWarning(lowest))
                .ifPresent(why -> {
                    throw new NoAnswerException(why.message());
                });
        return new Pass(path, relief(path), rxHeights, Fineness.forTolerance(tolerance), integral);
    }

    private List<Prediction> refined(RadioPath path, double[] heights) {
        Relief relief = relief(path);
        double steepShare = relief.shareSteeperThan(SmallAngles.STEEPEST);
        List<RadioPath> paths =
                Arrays.stream(heights).mapToObj(path::withRxHeight).toList();
        Fineness fineness = Fineness.forTolerance(tolerance).finer();
        Pass finer = new Pass(path, relief, heights, fineness, integral).withinLimits();
        List<Complex> coarse = new Pass(path, relief, heights, Fineness.forTolerance(tolerance), integral).fields();
        for (int refinement = 1; ; refinement++) {
            List<Complex> fine = finer.fields();
            List<Prediction> predictions = new ArrayList<>();
            boolean unsettled = false;
            for (int rx = 0; rx < heights.length; rx++) {
                // Two passes can agree by chance, so the estimate never falls below what this mesh is meant for.
                double estimate = fine.get(rx).subtract(coarse.get(rx)).abs()
                        + fineness.tolerance()
                        + Suitability.spill(paths.get(rx));
                predictions.add(prediction(paths.get(rx), fine.get(rx), estimate, steepShare, relief));
                unsettled |= estimate > tolerance && spillWarning(paths.get(rx)).isEmpty();
            }
            if (!unsettled || refinement == MOST_REFINEMENTS) {
                return predictions;
            }
            fineness = fineness.finer();
            finer = new Pass(path, relief, heights, fineness, integral);
            if (!finer.isAffordable()) {
                return predictions;
            }
            coarse = fine;
        }
    }

    private Prediction prediction(RadioPath path, Complex field, double estimate, double steepShare, Relief relief) {
        List<Warning> warnings =
                new ArrayList<>(Prediction.solved(field, estimate, tolerance, Suitability.angles(path, steepShare))
                        .warnings());
        warnings.replaceAll(warning ->
                warning.condition() == Condition.TOLERANCE ? spillWarning(path).orElse(warning) : warning);
        if (integral == Pass.Integral.LEFT_OUT) {
            Suitability.shadows(path, relief).ifPresent(warnings::add);
        }
        if (estimate <= tolerance && field.abs() < LEAST_FIELD_OVER_ERROR * estimate) {
            warnings.add(Warning.of(
                    Condition.ABOVE_ERROR,
                    "levels below " + Math.round(Decibels.of(LEAST_FIELD_OVER_ERROR * estimate))
                            + " dB may be off by 1 dB or more"
                            + (tolerance > FINEST_TOLERANCE ? ". Lower the tolerance" : "")));
        }
        return new Prediction(Optional.of(field), OptionalDouble.of(estimate), warnings.isEmpty(), warnings);
    }

    /** No mesh mends this error. */
    private Optional<Warning> spillWarning(RadioPath path) {
        return Suitability.spill(path) <= tolerance / 2
                ? Optional.empty()
                : Optional.of(Warning.of(
                        Condition.TOLERANCE,
                        Suitability.lowerAntenna(path) + "'s aperture dips into the sea. Keep it "
                                + Text.rounded(
                                        path.beam().waist(path.wavelength()) * Math.sqrt(Math.log(2 / tolerance)), 2)
                                + " m above the water, or widen the beam"));
    }

    private static Relief relief(RadioPath path) {
        return new Relief(path.surface().orElseThrow(), path.distance());
    }
}
