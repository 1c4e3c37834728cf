package io.github.crestline.sea;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealSeaTest {
    private static final RealSea SEA = over(Spectrum.jonswap(1, 5, 2));

    @Test
    void seasAreEqualIfAndOnlyIfTheyWereMadeFromTheSameNumbers() {
        Supplier<List<RealSea>> seas = () -> List.of(
                over(Spectrum.FLAT),
                over(Spectrum.jonswap(1, 5, 2)),
                over(Spectrum.jonswap(1, 5, 3)),
                over(Spectrum.jonswap(1, 6, 2)),
                over(Spectrum.jonswap(2, 5, 2)),
                over(Spectrum.jonswap(1, 5, 2)).withShortestWave(3),
                over(Spectrum.measured(new double[] {0.125, 0.25, 0.375}, new double[] {0.25, 0.5, 0.125})),
                over(Spectrum.measured(new double[] {0.125, 0.25, 0.375}, new double[] {0.125, 0.5, 0.25})));

        assertThat(seas.get()).isEqualTo(seas.get()).hasSameHashCodeAs(seas.get());
        assertThat(seas.get()).allSatisfy(sea -> assertThat(seas.get()).containsOnlyOnce(sea));
        assertThat(seas.get().stream().map(RealSea::hashCode)).doesNotHaveDuplicates();
        assertThat(SEA.waves()).isNotEqualTo(SEA.waves().spectrum());
        assertThat(SEA.waves().spectrum()).isNotEqualTo(SEA.waves());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-8.5e6, 0, Double.NaN})
    void anImpossibleRadiusIsRefused(double radius) {
        assertRefused(() -> SEA.in(Medium.of(new Earth(radius))), "the earth's radius");
    }

    @Test
    void eachChangeKeepsTheRest() {
        Medium duct = Medium.of(new EvaporationDuct(13)).with(Polarisation.VERTICAL);
        RealSea changed = SEA.withSeed(9)
                .withHeights(7, 8)
                .withBeam(Beam.ofDegrees(3))
                .withShortestWave(4)
                .in(duct);
        RadioPath radio = SEA.radio().withHeights(7, 8).withBeam(Beam.ofDegrees(3));

        assertThat(changed).isEqualTo(new RealSea(radio.in(duct), new Waves(Spectrum.jonswap(1, 5, 2), 4), 9));
        assertThat(changed.realisation(2))
                .isEqualTo(radio.withSurface(changed.waves().surface(9, 2, 500)).in(duct));
        assertThat(changed.onFlatEarth().radio().medium()).isEqualTo(duct.with(Earth.FLAT));
        assertThat(changed.radio().medium().finiteRadius()).isEmpty();
        assertThat(SEA.radio().medium().finiteRadius()).hasValue(8.5e6);
        assertThat(over(Spectrum.ofWaveHeight(2)).sigma()).isEqualTo(0.5);
    }

    @Test
    void anAntennaMustBeAboveThreeSigma() {
        assertRefused(() -> SEA.withHeights(0.75, 5), "an antenna at 0.75 m", "more than 0.75 m");
        assertThat(SEA.withHeights(5, 0.76).radio().rxHeight()).isEqualTo(0.76);
    }

    private static RealSea over(Spectrum spectrum) {
        return new RealSea(spectrum, 0.03, 500, 10, 6);
    }
}
