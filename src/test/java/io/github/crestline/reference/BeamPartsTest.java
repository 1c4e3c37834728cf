package io.github.crestline.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.support.Fixtures;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The parts that make a beam cheap. They change no W, so only their own tests can tell if they break. */
class BeamPartsTest {

    private static final RadioPath ROW =
            RadioPath.overCalmSea(0.01, 99, 10, 5, 8).withBeam(Beam.ofDegrees(5));

    /**
     * Far from the antenna, the field at an angle θ is down by 2·ln 2·(θ/5°)² nepers. That is over 16 for θ above
     * 0.296, which is within 17 m of the transmitter and 27 m of the receiver.
     */
    @Test
    void onlyScreensThatTheBeamsPassOverAreLeftOut() {
        Screens lit = lit(ROW);

        assertThat(List.of(lit.x(0), lit.x(lit.count() - 1))).containsExactly(20.0, 970.0);
        assertThat(lit(ROW.withBeam(Beam.NONE))).isEqualTo(ROW.screens());
        assertThat(lit(ROW.withHeights(-5, -5))).as("tops above the axis").isEqualTo(ROW.screens());
    }

    /** In a shadow the bound is 50 nepers, or θ above 0.52, which is within 9.5 m and 15 m. */
    @Test
    void moreAreKeptInAShadow() {
        Screens lit =
                lit(ROW.withScreens(Screens.of(new double[] {9, 10, 500, 984, 986}, new double[] {0, 0, 20, 0, 0})));

        assertThat(List.of(lit.count(), lit.x(0), lit.x(2))).containsExactly(3, 10.0, 984.0);
    }

    @Test
    void aDirectRayAtHalfTheWidthLosesHalfItsPowerInEachBeam() {
        double rise = 1000 * Math.toRadians(2.5);

        assertThat(LitScreens.directRayNepers(ROW, DoubleStream.of(4, 5 + rise).summaryStatistics()))
                .isCloseTo(Math.log(2), within(1e-12));
        assertThat(LitScreens.directRayNepers(ROW, DoubleStream.of(5 - rise, 6).summaryStatistics()))
                .isCloseTo(Math.log(2), within(1e-12));
    }

    /** The near field of a beam of 1° at 1 cm is 4·ln 2/(kθ²), or 14.49 m. */
    @Test
    void aBeamIsOneSourceFromFourNearFieldsOnAndOtherwiseAGaussianOfThem() {
        Function<Double, Aperture> before = x -> Aperture.at(
                0,
                5,
                5,
                ROW.withBeam(Beam.ofDegrees(1)).withScreens(Screens.of(new double[] {x}, new double[] {0})),
                30);
        Aperture near = before.apply(57.0);

        assertThat(before.apply(58.0).size()).isEqualTo(1);
        assertThat(near.weights().stream().mapToDouble(weight -> weight).sum()).isCloseTo(1, within(1e-12));
        // The waist is 0.2147 m, so the sources reach √30 of those. Their step resolves a slope of 0.108, and 8.1
        // cycles a metre more.
        assertThat(near.offsets().get(1) - near.offsets().get(0)).isCloseTo(1 / (10.83 + 8.12), within(1e-4));
        assertThat(near.size()).isEqualTo(45);
    }

    @Test
    void aScreenInsideTheApertureIsRefusedWithTheWidthThatWouldDo() {
        RadioPath tight =
                ROW.withBeam(Beam.ofDegrees(0.2)).withScreens(Screens.of(new double[] {0.2}, new double[] {5}));

        // The waist is 1.07 m, and four near fields are 1,449 m. They shrink to 0.2 m at 0.2°·√7,245.
        Fixtures.assertRefused(
                () -> Aperture.at(0, 5, 5, tight, 30), "2.1 m tall for this beam; widen the beam to 18 degrees");
    }

    @Test
    void everyEntryRefusesADuct() {
        RadioPath ducted = RadioPath.overCalmSea(0.03, 3, 50, 5, 5).in(Medium.of(new EvaporationDuct(10)));

        assertThat(new ReferenceSolver().refusal(ducted)).isPresent();
        assertThatThrownBy(() -> new ReferenceSolver().uncheckedPass(ducted, 5)).hasMessageContaining("duct");
    }

    private static Screens lit(RadioPath path) {
        return LitScreens.of(path, DoubleStream.of(path.rxHeight()).summaryStatistics(), 16)
                .screens();
    }
}
