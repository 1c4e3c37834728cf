package io.github.crestline.multipath;

import io.github.crestline.input.Limit;
import io.github.crestline.math.KnifeEdge;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The direct ray plus one wave from each crest, eq. (3): W = 1 + Σ w_m·S_Tm·S_Rm. The models differ in the edge wave
 * w_m and in the shading S of its two legs.
 *
 * <p>Where a screen blocks the direct ray the 1 is dropped, so that one screen gives the knife-edge field on both sides
 * of its shadow. Shading comes from the {@linkplain Screens#meanRow mean row}, and is 1 where a crest has no neighbour.
 * Every prediction lists all of the paper's conditions that the path breaks. All models are thread-safe.
 */
public enum MultipathModel implements PropagationModel {
    /** Eqs. (3) to (5), without shading. Undefined where a top is on the direct ray. */
    ASYMPTOTIC(Shading.NONE, Set.of()),

    /** Eq. (8), with U_R of eq. (7) read as the mirror image of U_T. */
    CORRECTED(Shading.NEIGHBOUR, Set.of(Condition.BOUNDARY_ANGLE)),

    /** Eq. (8), with eq. (7) as printed. Reversing the path changes its W, which a true field does not do. */
    CORRECTED_AS_PRINTED(Shading.NEIGHBOUR_AS_PRINTED, Set.of(Condition.BOUNDARY_ANGLE)),

    /**
     * This project's extension, not the paper's: the exact edge wave, shaded by every crest in front of it. The shading
     * costs O(M²) once for each mean row, and a realisation then costs O(M).
     */
    SETTLED(Shading.WHOLE_ROW, Set.of(Condition.BOUNDARY_ANGLE, Condition.HALF_BOUNDARY_ANGLE, Condition.CLEARANCE));

    /** A clearance below this is the rounding of a top that lies on the ray. */
    private static final double ZERO_CLEARANCE = 1e-12;

    /** One edge wave, in multiply-adds. */
    private static final double WORK_PER_WAVE = 300;

    private final Shading shading;

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable
    private final Set<Condition> notNeeded;

    MultipathModel(Shading shading, Set<Condition> notNeeded) {
        this.shading = shading;
        this.notNeeded = notNeeded;
    }

    @Override
    public Complex field(RadioPath path) {
        return forSeasLike(path).field(path);
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        Limit.PATH_WORK.check(estimatedWork(path, rxHeights.length));
        Complex[] txShading = shading.factors(AntennaView.fromTransmitter(path));
        return Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .map(each -> predict(each, bothLegs(each, txShading)))
                .toList();
    }

    @Override
    public PropagationModel forSeasLike(RadioPath sample) {
        return whole(shadingOf(sample));
    }

    /**
     * Like {@link #forSeasLike}, with only the crests from one x to another sending a wave, as if a narrow beam lit
     * that stretch. The others still shade them.
     */
    public PropagationModel within(RadioPath sample, double fromX, double toX) {
        Complex[] factors = shadingOf(sample);
        return path -> sum(path, factors, fromX, toX);
    }

    /**
     * Like {@link #forSeasLike}, for every pair of antenna heights from a list, by the indices of the transmitter's and
     * the receiver's. Each leg is shaded once for each height, not for each pair.
     */
    public BiFunction<Integer, Integer, PropagationModel> forHeights(RadioPath sample, double... heights) {
        Function<Function<RadioPath, AntennaView>, List<Complex[]>> shaded = view -> Arrays.stream(heights)
                .parallel()
                .mapToObj(height -> shading.factors(view.apply(sample.withHeights(height, height))))
                .toList();
        List<Complex[]> txShading = shaded.apply(AntennaView::fromTransmitter);
        List<Complex[]> rxShading = shaded.apply(AntennaView::fromReceiver);
        return (tx, rx) -> whole(product(txShading.get(tx), rxShading.get(rx)));
    }

    /** The shaded wave from each screen: the terms of eq. (8). */
    public List<Complex> edgeWaves(RadioPath path) {
        Complex[] factors = shadingOf(path);
        return IntStream.range(0, path.screens().count())
                .mapToObj(m -> shadedWave(path, m, path.clearance(m), factors))
                .toList();
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        double wavesPerCrest = shading == Shading.WHOLE_ROW ? path.screens().count() / 2.0 : 1;
        return estimatedWorkPerSea(path) * (heights + wavesPerCrest * (1 + heights));
    }

    @Override
    public double estimatedWorkPerSea(RadioPath path) {
        return WORK_PER_WAVE * path.screens().count();
    }

    private Complex[] shadingOf(RadioPath path) {
        Limit.PATH_WORK.check(estimatedWork(path, 1));
        return bothLegs(path, shading.factors(AntennaView.fromTransmitter(path)));
    }

    private Complex[] bothLegs(RadioPath path, Complex[] txShading) {
        return product(txShading, shading.factors(AntennaView.fromReceiver(path)));
    }

    private PropagationModel whole(Complex[] factors) {
        return path -> sum(path, factors, 0, path.distance());
    }

    private static Complex[] product(Complex[] txShading, Complex[] rxShading) {
        Complex[] product = new Complex[txShading.length];
        Arrays.setAll(product, index -> txShading[index].multiply(rxShading[index]));
        return product;
    }

    private Prediction predict(RadioPath path, Complex[] factors) {
        List<Warning> warnings = new ArrayList<>(Applicability.ofPaper(path));
        if (this == SETTLED) {
            Applicability.ofSettled(path).ifPresent(warnings::add);
        }
        Prediction bare = whole(factors).predict(path);
        warnings.addAll(bare.warnings());
        boolean inRange = warnings.stream().map(Warning::condition).allMatch(notNeeded::contains);
        return new Prediction(bare.field(), OptionalDouble.empty(), inRange, warnings);
    }

    private Complex sum(RadioPath path, Complex[] factors, double fromX, double toX) {
        double direct = 1;
        double re = 0;
        double im = 0;
        for (int m = 0; m < path.screens().count(); m++) {
            double clearance = path.clearance(m);
            if (clearance < 0) {
                direct = 0;
            }
            if (path.screens().x(m) >= fromX && path.screens().x(m) <= toX) {
                Complex wave = shadedWave(path, m, clearance, factors);
                re += wave.getReal();
                im += wave.getImaginary();
            }
        }
        if (!Double.isFinite(re + im)) {
            throw new NoAnswerException("the shading overflows, as an antenna is far below the mean level");
        }
        return new Complex(direct + re, im);
    }

    private Complex shadedWave(RadioPath path, int m, double clearance, Complex[] factors) {
        if (this != SETTLED && Math.abs(clearance) < ZERO_CLEARANCE) {
            throw new NoAnswerException(
                    "eq. (4) has no value at U = 0, and screen " + (m + 1) + " is on the direct ray");
        }
        Complex wave = this == SETTLED ? KnifeEdge.edgeWave(clearance) : Asymptotics.edgeWave(clearance);
        return wave.multiply(factors[path.screens().meanIndex(m)]);
    }
}
