package io.github.crestline.ensemble;

import io.github.crestline.path.Condition;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.Warning;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/** The running statistics at one receiver height, up to the first sea that has no answer there. */
final class Tally {
    private final double rxHeight;
    private final Moments moments = new Moments();
    private final Levels levels = new Levels();
    private Optional<Survey.Gap> gap = Optional.empty();
    private int seas;

    Tally(double rxHeight) {
        this.rxHeight = rxHeight;
    }

    /** Takes the next sea. */
    void add(Prediction prediction) {
        gap = gap.or(() -> whyNoAnswer(prediction).map(cause -> new Survey.Gap(rxHeight, seas, cause)));
        prediction.field().filter(field -> gap.isEmpty()).ifPresent(field -> {
            moments.add(field.subtract(1));
            levels.add(field.abs());
            seas++;
        });
    }

    Optional<Survey.Gap> gap() {
        return gap;
    }

    Optional<Fading> fading() {
        return gap.isPresent() ? Optional.empty() : Optional.of(new Fading(rxHeight, moments.scattering(), levels));
    }

    Fading fadingOrThrow() {
        return fading().orElseThrow(
                        () -> new NoAnswerException(gap.orElseThrow().cause().message() + " in realisation " + seas));
    }

    static Optional<Warning> whyNoAnswer(Prediction prediction) {
        return Double.isFinite(prediction.usableField().orElse(Complex.NaN).abs())
                ? Optional.empty()
                : prediction.warnings().stream()
                        .filter(warning -> warning.condition().leavesNoAnswer())
                        .findFirst()
                        .or(() -> Optional.of(Warning.of(Condition.DEFINED, "the model gave no finite value")));
    }
}
