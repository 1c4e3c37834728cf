package io.github.crestline.multipath;

import io.github.crestline.input.Limit;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.multipath.PaperEquations.CrestWave;
import io.github.crestline.parts.Crests;
import io.github.crestline.parts.KnifeEdge;
import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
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
    public Optional<Warning> refusal(RadioPath path) {
        return model.refusal(path);
    }

    @Override
    public Complex field(RadioPath given) {
        Crests.requireNoDuct(given);
        RadioPath path = taken(given);
        if (path.screens().count() == 0 && given.screens().count() > 0) {
            throw new NoAnswerException("no crest is seen by both antennas; use the surface model");
        }
        CrestWave waves = shadedWaves(path);
        IntPredicate sends = m -> path.screens().x(m) >= fromX && path.screens().x(m) <= toX;
        Complex field = PaperEquations.eq3Field(path, (m, u) -> sends.test(m) ? waves.from(m, u) : Complex.ZERO);
        if (!Double.isFinite(field.getReal() + field.getImaginary())) {
            throw new NoAnswerException("the shading overflows, as an antenna is far below the mean level");
        }
        return field;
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
        return Crests.refused(path, rxHeights.length)
                .orElseGet(() -> Arrays.stream(rxHeights)
                        .mapToObj(path::withRxHeight)
                        .map(this::withConditions)
                        .toList());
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
    List<Complex> terms(RadioPath given) {
        Crests.requireNoDuct(given);
        RadioPath path = taken(given);
        CrestWave waves = shadedWaves(path);
        return Indexed.list(path.screens().count(), m -> waves.from(m, path.clearance(m)));
    }

    private Prediction withConditions(RadioPath path) {
        List<Warning> warnings = brokenConditions(path);
        Optional<Complex> field = Optional.empty();
        OptionalDouble estimate = OptionalDouble.empty();
        try {
            field = Optional.of(field(path));
            estimate = estimatedError(path, field.get());
        } catch (NoAnswerException e) {
            warnings.add(Warning.of(Condition.DEFINED, Objects.toString(e.getMessage(), "")));
        }
        ErrorEstimate.warning(estimate).ifPresent(warnings::add);
        boolean inRange = warnings.stream().map(Warning::condition).noneMatch(model::needs);
        return new Prediction(field, OptionalDouble.empty(), estimate, inRange, warnings);
    }

    private List<Warning> brokenConditions(RadioPath path) {
        RadioPath taken = taken(path);
        List<Warning> warnings = new ArrayList<>(Applicability.ofPaper(taken));
        if (model == MultipathModel.SETTLED) {
            Applicability.ofSettled(taken).ifPresent(warnings::add);
        }
        if (path.surface().isPresent()) {
            int[] indices = Crests.seenByBoth(path).stream().toArray();
            warnings.replaceAll(warning -> warning.renumbered(m -> indices[m]));
            Crests.absent(path).ifPresent(warnings::add);
        }
        return warnings;
    }

    /** Only the paper's sums over a whole path have a better sum to be measured from. */
    private OptionalDouble estimatedError(RadioPath path, Complex field) {
        boolean isWhole = fromX <= 0 && toX >= path.distance();
        if (model == MultipathModel.SETTLED || !isWhole) {
            return OptionalDouble.empty();
        }
        return ErrorEstimate.of(path, field);
    }

    private CrestWave shadedWaves(RadioPath path) {
        return shading.shade(path, (m, clearance) -> bareWave(path, m, clearance));
    }

    private Complex bareWave(RadioPath path, int m, double clearance) {
        boolean points = path.beam().isNone();
        if (model == MultipathModel.SETTLED) {
            return points
                    ? KnifeEdge.edgeWave(clearance)
                    : KnifeEdge.edgeWave(PaperEquations.eq5Clearance(path, m), clearance >= 0);
        }
        if (Math.abs(clearance) < ZERO_CLEARANCE) {
            throw new NoAnswerException(
                    "eq. (4) has no value at U = 0, and screen " + (m + 1) + " is on the direct ray");
        }
        return points
                ? PaperEquations.eq4EdgeWave(clearance)
                : PaperEquations.eq4EdgeWave(PaperEquations.eq5Clearance(path, m));
    }

    /** The screens that the paper would take: of a surface's crests, those that both antennas see. */
    static RadioPath taken(RadioPath path) {
        return path.surface().isPresent() ? Crests.lit(path) : path;
    }
}
