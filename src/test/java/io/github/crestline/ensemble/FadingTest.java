package io.github.crestline.ensemble;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.path.SeaSource;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FadingTest {
    /** Seas whose crests differ in number. */
    private static final SeaSource SEAS =
            n -> new RandomSea(RadioPath.overCalmSea(0.01, 3 + (int) (n % 5), 50, 2, 2), 0.2, 1).realisation(n);

    @ParameterizedTest
    @ValueSource(ints = {2, 37, 3000})
    void levelsAndMeansMatchThoseOfAllTheSeasKeptInMemory(int count) {
        List<Fading> fadings = new Ensemble(SEAS, count).fading(MultipathModel.SETTLED, 0.01, 1.5);

        for (Fading fading : fadings) {
            List<Complex> fields = IntStream.range(0, count)
                    .mapToObj(n ->
                            MultipathModel.SETTLED.field(SEAS.realisation(n).withRxHeight(fading.rxHeight())))
                    .toList();
            double[] levels = fields.stream()
                    .mapToDouble(field -> 20 * Math.log10(field.abs()))
                    .toArray();

            assertClose(
                    fading.meanField(),
                    fields.stream().reduce(Complex.ZERO, Complex::add).divide(count),
                    1e-12);
            for (double percent : new double[] {1, 10, 50, 90, 100}) {
                assertThat(fading.levels().percentile(percent))
                        .isCloseTo(
                                new Percentile()
                                        .withEstimationType(Percentile.EstimationType.R_7)
                                        .evaluate(levels, percent),
                                within(0.02));
            }
        }
    }

    @Test
    void seasThatAreAllAlikeGiveTheirOwnLevel() {
        Fading fading =
                new Ensemble(SEAS, 10).fading(path -> new Complex(0.1), 1).get(0);

        assertThat(fading.levels().percentile(1)).isCloseTo(-20, within(1e-12));
    }

    @Test
    void aPercentileNeedsFiveSeasBeyondIt() {
        assertThat(DoubleStream.of(1, 50, 90).mapToInt(Levels::seasNeeded)).containsExactly(500, 10, 50);
    }
}
