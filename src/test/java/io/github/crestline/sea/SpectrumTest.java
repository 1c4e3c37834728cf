package io.github.crestline.sea;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    /** WAFO's tests give these for Hs = 7 m, Tp = 11 s and γ = 1, in m²s/rad, to eight decimals. */
    @ParameterizedTest
    @CsvSource({"1, 1.42694133", "2, 0.05051648", "3, 0.00669692"})
    void piersonMoskowitzMatchesPublishedValues(double omega, double perRadian) {
        assertThat(Spectrum.jonswap(7, 11, 1).density(omega / (2 * Math.PI)) / (2 * Math.PI))
                .isCloseTo(perRadian, within(3e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3.3, 7})
    void jonswapHasItsHeightAndItsPeak(double peakedness) {
        Spectrum spectrum = Spectrum.jonswap(2, 8, peakedness);
        double[] frequencies = Grids.linear(0.0005, 10, 0.0005);
        double[] densities = Arrays.stream(frequencies).map(spectrum::density).toArray();

        // A plain sum at this step is good to 1e-7, with the kink at the peak on a node.
        assertThat(4 * Math.sqrt(0.0005 * Arrays.stream(densities).sum())).isCloseTo(2, within(1e-6));
        assertThat(spectrum.density(0.125))
                .isEqualTo(Arrays.stream(densities).max().orElseThrow());
    }

    @Test
    void thePeakIsEnhancedByGammaWithAWiderSideAboveIt() {
        DoubleUnaryOperator gain = ratio -> Spectrum.jonswap(2, 8, 3).density(ratio / 8)
                / Spectrum.jonswap(2, 8, 1).density(ratio / 8);

        assertThat(gain.applyAsDouble(1) / gain.applyAsDouble(5)).isCloseTo(3, within(1e-12));
        assertThat(gain.applyAsDouble(0.93) / gain.applyAsDouble(5))
                .isCloseTo(Math.pow(3, Math.exp(-0.5)), within(1e-12));
        assertThat(gain.applyAsDouble(1.09)).isCloseTo(gain.applyAsDouble(0.93), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"6, 5", "8, 3.158192909689767", "11, 1"})
    void theUsualPeakednessFollowsTheSteepness(double period, double peakedness) {
        assertThat(Spectrum.jonswap(4, period).density(0.3))
                .isCloseTo(Spectrum.jonswap(4, period, peakedness).density(0.3), within(1e-12));
    }

    @Test
    void windsAndSeaStatesGiveTheirTabulatedSeas() {
        assertThat(Spectrum.ofWind(10).waveHeight()).isCloseTo(2.2426, within(5e-5));
        assertThat(Spectrum.ofWind(10).peakPeriod()).isEqualTo(7.5);
        assertThat(Spectrum.ofWind(10).peakWavelength()).isCloseTo(87.82, within(5e-3));
        assertThat(IntStream.rangeClosed(0, 8)
                        .mapToObj(state -> Spectrum.ofSeaState(state).waveHeight()))
                .containsExactly(0.0, 0.05, 0.3, 0.875, 1.875, 3.25, 5.0, 7.5, 11.5);
        assertThat(Spectrum.ofWaveHeight(4).peakPeriod()).isEqualTo(10);
        assertThat(List.of(Spectrum.ofWind(0), Spectrum.ofWaveHeight(0), Spectrum.jonswap(0, 5)))
                .containsOnly(Spectrum.FLAT);
    }

    @Test
    void unevenBinsCountByTheirWidthsAndGetATail() {
        Spectrum spectrum = Spectrum.measured(new double[] {0.1, 0.12, 0.2, 0.4}, new double[] {1, 2, 0.5, 0.01});

        assertThat(spectrum.waveHeight())
                .isCloseTo(4 * Math.sqrt(0.02 + 2 * 0.05 + 0.5 * 0.14 + 0.01 * 0.2), within(1e-12));
        assertThat(spectrum.peakPeriod()).isCloseTo(1 / 0.12, within(1e-12));
        assertThat(DoubleStream.of(0.08, 0.1, 0.15, 0.49).map(spectrum::density))
                .containsExactly(0.0, 1.0, 2.0, 0.01);
        assertThat(spectrum.density(0.8)).isCloseTo(0.01 / 32, within(1e-15));
    }

    @Test
    void theFirstBinIsAsWideBelowItsFrequencyAsAboveAndOneAboutZeroIsHalved() {
        Spectrum spectrum = Spectrum.measured(new double[] {0.125, 0.25, 0.375}, new double[] {0.5, 0.25, 0.125});

        assertThat(DoubleStream.of(0.0624, 0.0625, 0.1874, 0.1875).map(spectrum::density))
                .containsExactly(0.0, 0.5, 0.5, 0.25);
        // The top third starts at 0.25 Hz, and the tail at the last edge.
        assertThat(spectrum.density(0.4375) * Math.pow(0.4375, 5))
                .isCloseTo((0.25 * Math.pow(0.25, 5) + 0.125 * Math.pow(0.375, 5)) / 2, within(1e-18));
        assertThat(Spectrum.measured(new double[] {0, 0.1, 0.2}, new double[] {1, 2, 0})
                        .waveHeight())
                .isCloseTo(4 * Math.sqrt(0.0499 + 0.2), within(1e-12));
    }

    @Test
    void aSpectrumKeepsItsOwnCopyOfTheBins() {
        double[] densities = {1, 2, 0.5};
        Spectrum spectrum = Spectrum.measured(new double[] {0.1, 0.15, 0.2}, densities);
        densities[1] = 7;

        assertThat(spectrum.density(0.15)).isEqualTo(2);
        assertThat(spectrum).isEqualTo(Spectrum.measured(new double[] {0.1, 0.15, 0.2}, new double[] {1, 2, 0.5}));
        assertThat(Spectrum.jonswap(2, 8)).hasToString("Spectrum[Hs = 2 m, Tp = 8 s]");
    }

    @Test
    void theLongestPeriodIsFortySeconds() {
        assertThat(Spectrum.jonswap(1, 40).peakPeriod()).isEqualTo(40);
        assertThat(Spectrum.measured(new double[] {0.025, 0.05, 0.1}, new double[] {2, 1, 0})
                        .peakPeriod())
                .isEqualTo(40);
        assertRefused(() -> Spectrum.jonswap(1, 40.1), "at most 40 s");
    }

    @Test
    void impossibleSeasAreRefused() {
        assertRefused(() -> Spectrum.jonswap(2, 3), "too steep to exist");
        assertRefused(() -> Spectrum.jonswap(2, 0), "peak period");
        assertRefused(() -> Spectrum.jonswap(2, 8, 0.5), "peakedness");
        assertRefused(() -> Spectrum.ofWind(-1), "the wind");
        assertRefused(() -> Spectrum.ofSeaState(9), "from 0 to 8");
        assertRefused(() -> Spectrum.ofWaveHeight(Double.NaN), "wave height");
        assertRefused(() -> Spectrum.measured(new double[] {0.1, 0.1, 0.2}, new double[3]), "must ascend");
        assertRefused(() -> new Waves(Spectrum.ofWind(7), 50), "would cut off the sea's peak");
        assertRefused(
                () -> new RealSea(Spectrum.ofWind(10), 0.03, 5000, 10, 1.6), "waves can reach an antenna at 1.6 m");
        assertRefused(() -> new RealSea(Spectrum.ofWind(10), 0.03, 200_001, 10, 10), "limit on the length");
        assertRefused(() -> new Waves(Spectrum.ofWind(1)).surface(1, 0, 50_000), "limit on points of a surface");
    }
}
