package io.github.crestline.path;

import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.multipath.MultipathModel;
import io.github.crestline.support.Fixtures;
import io.github.crestline.validation.check.Grids;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private static final double WAVENUMBER = 2 * Math.PI / 20;
    private static final Surface WAVE = Surface.ofCosines(100, List.of(new Surface.Cosine(0.5, 20, 1)));

    /** At 32 points to a wave, the quintic's bounds are 2e-9, 3e-8 and 1e-6 of the height, slope and curvature. */
    @Test
    void aCosineKeepsItsShapeBetweenThePoints() {
        for (double x : Grids.linear(0, 100, 0.8)) {
            assertThat(WAVE.height(x)).isCloseTo(0.5 * Math.cos(WAVENUMBER * x + 1), within(1e-9));
            assertThat(WAVE.slope(x))
                    .isCloseTo(-0.5 * WAVENUMBER * Math.sin(WAVENUMBER * x + 1), within(3e-8 * 0.5 * WAVENUMBER));
            assertThat(WAVE.curvature(x))
                    .isCloseTo(-WAVENUMBER * WAVENUMBER * WAVE.height(x), within(1e-6 * 0.5 * WAVENUMBER * WAVENUMBER));
        }
        // Its points are joined by chords there, which lose a share of (KΔ)²/24.
        assertThat(WAVE.finestWave()).isCloseTo(20, withinPercentage(0.2));
    }

    @Test
    void itsCrestsAreItsMaximaOnThePath() {
        Screens crests = WAVE.crests(90);

        assertThat(Fixtures.positions(crests))
                .containsExactly(
                        IntStream.rangeClosed(1, 4)
                                .mapToDouble(m -> 20 * m - 1 / WAVENUMBER)
                                .toArray(),
                        within(1e-6));
        assertThat(Fixtures.heights(crests)).containsOnly(new double[] {0.5}, within(1e-9));
    }

    /** The natural spline through (0, 0), (1, 1) and (3, 0) has a curvature of −1.5 at the middle point. */
    @Test
    void unevenPointsAreJoinedByANaturalSpline() {
        Surface spline = Surface.through(new double[] {0, 1, 3}, new double[] {0, 1, 0});

        assertThat(spline.height(0.5)).isCloseTo(1.25 * 0.5 - 0.25 * 0.125, within(1e-15));
        assertThat(spline.height(1.2)).isCloseTo(1.8 - 0.125 * 5.832, within(1e-14));
        assertThat(spline.height(3)).isCloseTo(0, within(1e-14));
        assertThat(Surface.through(new double[] {-1, 3}, new double[] {0, 2}).height(1))
                .isEqualTo(1);
    }

    @Test
    void theEarthRaisesTheSurfaceAndItsCrestsAlike() {
        RadioPath path = RadioPath.over(WAVE, 0.03, 5, 5).overEarth(1000);
        Surface raised = path.surface().orElseThrow();

        assertThat(raised.height(30.1) - WAVE.height(30.1)).isCloseTo(30.1 * 69.9 / 2000, within(1e-13));
        assertThat(raised.height(path.screens().x(2))).isCloseTo(path.screens().height(2), within(1e-13));
        assertThat(path.withScreens(Screens.none()).surface()).isEmpty();
    }

    @Test
    void theCheapModelsTakeTheCrestsThatBothAntennasSee() {
        Surface sea = Surface.ofCosines(1000, List.of(new Surface.Cosine(0.5, 200, 0), new Surface.Cosine(0.2, 50, 0)));
        RadioPath path = RadioPath.over(sea, 0.03, 1, 1);
        // From 1 m, only the four tallest tops, at 0.7 m, are seen from both ends.
        RadioPath tallest =
                path.withScreens(path.screens().where(m -> path.screens().height(m) > 0.69));

        assertThat(tallest.screens().count()).isEqualTo(4);
        assertThat(MultipathModel.SETTLED.field(path)).isEqualTo(MultipathModel.SETTLED.field(tallest));
        assertThat(MultipathModel.CORRECTED.predict(path).warnings().get(0).screens())
                .allMatch(m -> path.screens().height(m) > 0.69);
        assertThat(MultipathModel.SETTLED
                        .predict(path.overEarth(1e4))
                        .warnings()
                        .toString())
                .contains("no crest is seen by both");
    }

    @Test
    void impossibleSurfacesAreRefused() {
        assertRefused(() -> Surface.through(new double[] {1, 2}, new double[2]), "at or before x = 0");
        assertRefused(() -> Surface.through(new double[] {0, 2, 2}, new double[3]), "must ascend");
        assertRefused(() -> Surface.through(new double[] {0, 2}, new double[] {0, Double.NaN}), "finite");
        assertRefused(() -> WAVE.height(100.1), "a place on the surface");
        assertRefused(() -> Fixtures.BASE.withSurface(WAVE), "the surface ends at 100 m");
    }
}
