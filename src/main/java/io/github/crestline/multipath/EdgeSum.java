package io.github.crestline.multipath;

import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.KnifeEdge;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * Eq. (8) for one of the models, with the shading that seas share.
 *
 * @param fromX with {@code toX}, the stretch whose crests send a wave
 */
record EdgeSum(MultipathModel model, SharedShading shading, double fromX, double toX) implements PropagationModel {
    /** One edge wave, in multiply-adds. */
    static final double WORK_PER_WAVE = 300;

    /** A clearance below this is the rounding of a top that lies on the ray. */
    private static final double ZERO_CLEARANCE = 1e-12;

    @Override
    public Complex field(RadioPath path) {
        IntFunction<Complex> factors = shading.of(path);
        double direct = 1;
        double re = 0;
        double im = 0;
        for (int m = 0; m < path.screens().count(); m++) {
            double clearance = path.clearance(m);
            if (clearance < 0) {
                direct = 0;
            }
            if (path.screens().x(m) >= fromX && path.screens().x(m) <= toX) {
                Complex wave = bareWave(m, clearance).multiply(factors.apply(m));
                re += wave.getReal();
                im += wave.getImaginary();
            }
        }
        if (!Double.isFinite(re + im)) {
            throw new NoAnswerException("the shading overflows, as an antenna is far below the mean level");
        }
        return new Complex(direct + re, im);
    }

    @Override
    public List<Complex> fields(RadioPath path, double... rxHeights) {
        return Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .map(this::field)
                .toList();
    }

    @Override
    public List<Prediction> profile(RadioPath path, double... rxHeights) {
        Limit.HEIGHTS.check(rxHeights.length);
        Limit.PATH_WORK.check(estimatedWork(path, rxHeights.length));
        return Arrays.stream(rxHeights)
                .mapToObj(path::withRxHeight)
                .map(this::withConditions)
                .toList();
    }

    @Override
    public double estimatedWork(RadioPath path, int heights) {
        return model.estimatedWork(path, heights);
    }

    @Override
    public double estimatedWorkPerSea(RadioPath path) {
        return model.estimatedWorkPerSea(path);
    }

    /** The shaded wave from each screen. */
    List<Complex> terms(RadioPath path) {
        IntFunction<Complex> factors = shading.of(path);
        return IntStream.range(0, path.screens().count())
                .mapToObj(m -> bareWave(m, path.clearance(m)).multiply(factors.apply(m)))
                .toList();
    }

    private Prediction withConditions(RadioPath path) {
        List<Warning> warnings = new ArrayList<>(Applicability.ofPaper(path));
        if (model == MultipathModel.SETTLED) {
            Applicability.ofSettled(path).ifPresent(warnings::add);
        }
        PropagationModel sumAlone = this::field;
        Prediction bare = sumAlone.predict(path);
        warnings.addAll(bare.warnings());
        boolean inRange = warnings.stream().map(Warning::condition).noneMatch(model::needs);
        return new Prediction(bare.field(), OptionalDouble.empty(), inRange, warnings);
    }

    private Complex bareWave(int m, double clearance) {
        if (model == MultipathModel.SETTLED) {
            return KnifeEdge.edgeWave(clearance);
        }
        if (Math.abs(clearance) < ZERO_CLEARANCE) {
            throw new NoAnswerException(
                    "eq. (4) has no value at U = 0, and screen " + (m + 1) + " is on the direct ray");
        }
        return Asymptotics.edgeWave(clearance);
    }
}
