package io.github.crestline.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.catalog.BuiltInModel;
import io.github.crestline.support.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadioPathTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void refusesWhatIsNotFinite(double bad) {
        Fixtures.assertRefused(() -> Fixtures.path(bad, 100, 1, 1), "wavelength", "finite");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, bad, 1, 1), "distance", "finite");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, bad, 1), "transmitter", "finite");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, 1, bad), "receiver", "finite");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, 1, 1, bad, 0), "position", "finite");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, 1, 1, 50, bad), "height", "finite");
        Fixtures.assertRefused(() -> Fixtures.BASE.overEarth(bad), "radius", "finite");
        for (BuiltInModel model : BuiltInModel.values()) {
            Fixtures.assertRefused(() -> model.create().profile(Fixtures.oneEdge(1), 1, bad), "receiver", "finite");
        }
    }

    @Test
    void refusesImpossibleGeometry() {
        Fixtures.assertRefused(() -> Fixtures.path(0, 100, 1, 1), "wavelength must be positive");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, 1, 1, 0, 1, 50, 1), "x = 0", "outside");
        Fixtures.assertRefused(() -> Fixtures.path(0.01, 100, 1, 1, 50, 1, 100, 1), "x = 100", "outside");
        Fixtures.assertRefused(() -> Screens.of(new double[2], new double[1]), "2 positions but 1 height");
        Fixtures.assertRefused(() -> Screens.evenRow(3, 50, 100), "do not fit");
        Fixtures.assertRefused(() -> Screens.evenRow(100_001, 1, 1e6), "limit on screens", "100,000");
    }

    @Test
    void sortsScreensAndKeepsTheTallerOfTwoAtOnePlace() {
        Screens screens = Screens.of(new double[] {30, 10, 30, 20, 10}, new double[] {1, 7, 4, 1, 2});

        assertThat(Fixtures.positions(screens)).containsExactly(10, 20, 30);
        assertThat(Fixtures.heights(screens)).containsExactly(7, 1, 4);
        assertThat(screens.meanLevel()).isEqualTo(4);
    }

    @Test
    void isNotChangedThroughTheCallersArrays() {
        double[] x = {10};
        Screens screens = Screens.of(x, x);
        x[0] = 20;

        assertThat(screens)
                .isEqualTo(Screens.of(new double[] {10}, new double[] {10}))
                .isNotEqualTo(Screens.of(x, x));
    }

    @Test
    void centresCrestsOnThePath() {
        assertThat(Fixtures.positions(Screens.evenRow(3, 10, 100))).containsExactly(40, 50, 60);
    }

    @Test
    void theEarthBulgesMostAtMidPath() {
        Screens screens = Fixtures.path(0.01, 40_000, 0, 0, 10_000, 1, 20_000, 1)
                .overEarth(8e6)
                .screens();

        assertThat(Fixtures.heights(screens)).containsExactly(19.75, 26);
        assertThat(screens.meanLevel()).isEqualTo(22.875);
    }

    @Test
    void clearanceIsRootTwoAtOneFresnelRadius() {
        double radius = Math.sqrt(0.01 * 200 * 800 / 1000);

        assertThat(Fixtures.path(0.01, 1000, 10, 20, 200, 12 - radius).clearance(0))
                .isCloseTo(Math.sqrt(2), within(1e-14));
    }
}
