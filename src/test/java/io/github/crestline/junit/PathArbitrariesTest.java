package io.github.crestline.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.crestline.grading.search.Complexity;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.reference.ReferenceSolver;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class PathArbitrariesTest {

    private static final PropagationModel REFERENCE = new ReferenceSolver(1e-6);

    @Test
    void aFailingPathShrinksToFewEdgesAndRoundNumbers() {
        Predicate<RadioPath> fails = path -> path.screens().count() >= 2 && path.txHeight() < 0;
        RandomGenerator<RadioPath> generator = PathArbitraries.wide().generator(1000);
        Random random = new Random(1);
        Shrinkable<RadioPath> best = Stream.generate(() -> generator.next(random))
                .filter(each ->
                        fails.test(each.value()) && each.value().screens().count() > 10)
                .findFirst()
                .orElseThrow();

        for (Optional<Shrinkable<RadioPath>> next = Optional.of(best);
                next.isPresent();
                next = best.shrink().filter(each -> fails.test(each.value())).findFirst()) {
            assertThat(next.get().distance()).isLessThanOrEqualTo(best.distance());
            best = next.get();
        }

        assertThat(best.value().screens().count()).isEqualTo(2);
        assertThat(Complexity.of(best.value()).digits())
                .as("one digit for each of its eight numbers, and a sign")
                .isLessThanOrEqualTo(9);
    }

    @Test
    void aToleranceInDecibelsHoldsAWeakField() {
        RadioPath shadow = new RadioPath(
                0.2, 6600, 0, 0, Screens.of(new double[] {1200, 2800, 4400, 5800}, new double[] {140, 260, 200, 220}));
        FieldAssert doubled =
                FieldAssert.assertThatField(path -> REFERENCE.field(path).multiply(2), shadow);

        doubled.isWithin(1e-3).isWithinDecibels(6.03);
        assertThatThrownBy(() -> doubled.isWithinDecibels(6.01))
                .hasMessageContainingAll("at most 6.01 dB", "the exact level is -97.2");
        assertThatThrownBy(() ->
                        FieldAssert.assertThatField(path -> Complex.NaN, shadow).isWithinDecibels(100))
                .isInstanceOf(AssertionError.class);
    }
}
