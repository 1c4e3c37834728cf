package io.github.crestline.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.Medium;
import io.github.crestline.support.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

class RandomSeaTest {
    private static final int CRESTS = 10_000;
    private static final RadioPath LONG_ROW = RadioPath.overCalmSea(0.01, CRESTS, 50, 10, 10);

    /** Each bound is four standard errors for 10,000 normal samples. */
    @Test
    void crestsMoveByIndependentGaussiansOfTheStatedSizes() {
        Screens screens =
                new RandomSea(LONG_ROW, 0.2, 1).withJitter(2).realisation(0).screens();
        double[] shifts = IntStream.range(0, CRESTS)
                .mapToDouble(m -> screens.x(m) - LONG_ROW.screens().x(m))
                .toArray();
        DescriptiveStatistics heights = new DescriptiveStatistics(Fixtures.heights(screens));

        assertThat(heights.getMean()).isCloseTo(0, within(0.04 * 0.2));
        assertThat(heights.getStandardDeviation()).isCloseTo(0.2, withinPercentage(2.9));
        assertThat(heights.getKurtosis()).isCloseTo(0, within(0.2));
        assertThat(new DescriptiveStatistics(shifts).getStandardDeviation()).isCloseTo(2, withinPercentage(2.9));
        assertThat(new PearsonsCorrelation().correlation(shifts, heights.getValues()))
                .isCloseTo(0, within(0.04));
    }

    @Test
    void aRealisationDependsOnItsSeedAndNumberAlone() {
        RandomSea sea = new RandomSea(Fixtures.BASE, 0.2, 1);

        assertThat(sea.realisation(1))
                .isEqualTo(new RandomSea(Fixtures.BASE, 0.2, 1).realisation(1))
                .isNotEqualTo(sea.realisation(0))
                .isNotEqualTo(new RandomSea(Fixtures.BASE, 0.2, 2).realisation(0));
        assertThat(sea.withHeights(3, 4).realisation(1))
                .isEqualTo(sea.realisation(1).withHeights(3, 4));
    }

    @Test
    void sigmaScalesTheSameSea() {
        RandomSea sea = new RandomSea(Fixtures.BASE, 0.25, 1);

        assertThat(Fixtures.heights(sea.withSigma(0.5).realisation(3).screens()))
                .containsExactly(
                        Arrays.stream(Fixtures.heights(sea.realisation(3).screens()))
                                .map(h -> 2 * h)
                                .toArray());
    }

    @Test
    void wildJitterReordersCrestsAndDropsThoseThatLeave() {
        RandomSea steady = new RandomSea(Fixtures.BASE, 0.2, 1);
        Screens screens = steady.withJitter(1000).realisation(0).screens();

        assertThat(screens.count()).isBetween(60, 99);
        assertThat(Fixtures.positions(screens)).isSorted();
        assertThat(screens.meanRow()).isEqualTo(Fixtures.BASE.screens());
        for (int m = 0; m < screens.count(); m++) {
            assertThat(screens.height(m))
                    .isEqualTo(steady.realisation(0).screens().height(screens.meanIndex(m)));
        }
    }

    /** At mid-path the bulge is D²/8R. */
    @Test
    void aBulgeThatTheCalmPathHasAlreadyCountsOnce() {
        RadioPath curved = RadioPath.overCalmSea(0.01, 3, 1000, 5, 5).overEarth(8.5e6);

        for (RandomSea sea : List.of(new RandomSea(curved, 0, 0, 1, curved.medium()), new RandomSea(curved, 0, 1))) {
            assertThat(sea.realisation(0).screens().height(1)).isCloseTo(4000.0 * 4000 / (8 * 8.5e6), within(1e-12));
            assertThat(sea.realisation(0).medium()).isEqualTo(curved.medium());
        }
    }

    @Test
    void theEarthsBulgeIsTakenWhereACrestEndsUp() {
        assertThat(new RandomSea(Fixtures.BASE, 0.2, 10, 1, Medium.of(Earth.USUAL)).realisation(0))
                .isEqualTo(new RandomSea(Fixtures.BASE, 0.2, 1)
                        .withJitter(10)
                        .realisation(0)
                        .overEarth(8.5e6));
    }

    @Test
    void theRayleighParameterCountsHeightsFromTheSea() {
        assertThat(new RandomSea(Fixtures.path(0.01, 5000, 15, 8, 2500, 3), 0.5, 1).rayleighParameter())
                .isCloseTo(0.17, within(1e-16));
    }

    @Test
    void refusesANegativeSpread() {
        Fixtures.assertRefused(() -> new RandomSea(Fixtures.BASE, -1, 1), "sigma");
        Fixtures.assertRefused(() -> new RandomSea(Fixtures.BASE, 1, 1).withJitter(-1), "jitter");
    }
}
