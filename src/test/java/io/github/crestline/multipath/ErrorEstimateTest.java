package io.github.crestline.multipath;

import static io.github.crestline.junit.FieldAssert.assertThatField;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.RandomSea;
import io.github.crestline.reference.ReferenceSolver;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.support.Fixtures;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("paper")
class ErrorEstimateTest {
    private static final RadioPath ROW = RadioPath.overCalmSea(0.01, 20, 50, 7, 7);

    /** A prototype in NumPy gave these, to two digits. */
    @ParameterizedTest
    @CsvSource({"100, 50, 10, 0.27, 0.005", "42, 61, 18, 0.017, 0.0005"})
    void agreesWithAnotherProgram(int crests, double spacing, double height, double estimate, double lastDigit) {
        assertThat(estimateOf(RadioPath.overCalmSea(0.01, crests, spacing, height, height))
                        .orElseThrow())
                .isCloseTo(estimate, within(lastDigit));
    }

    /** One crest has no neighbour, so the better sum is the exact field. */
    @ParameterizedTest
    @EnumSource(names = "SETTLED", mode = EnumSource.Mode.EXCLUDE)
    void isTheTrueErrorOverOneCrest(MultipathModel sum) {
        RadioPath path = RadioPath.overCalmSea(0.01, 1, 50, 0.25, 0.3);

        assertThatField(sum, path).errsBy(sum.predict(path).modelError().orElseThrow(), 1e-6);
    }

    @Test
    void aLargeEstimateWarnsWithItsSizeAndPutsThePathOutOfRange() {
        Prediction rough = MultipathModel.CORRECTED.predict(
                new RandomSea(RadioPath.overCalmSea(0.01, 13, 50, 4.25, 4.5), 0.4, 1).realisation(0));

        assertThat(rough.inRange()).isFalse();
        assertThat(rough.warnings()).last().hasToString("the error in W may pass 0.1: the estimate is 0.16");
        assertThat(MultipathModel.CORRECTED.predict(ROW).breaks(Condition.ESTIMATED_ERROR))
                .isFalse();
    }

    @Test
    void isToldFromASolversNumericalError() {
        Prediction sum = MultipathModel.CORRECTED.predict(ROW);
        Prediction solved = new ReferenceSolver().predict(ROW);

        assertThat(sum.modelError().orElseThrow()).isPositive();
        assertThat(sum.numericalError()).isEmpty();
        assertThat(solved.numericalError().orElseThrow()).isPositive();
        assertThat(solved.modelError()).isEmpty();
    }

    @Test
    void thereIsNoneWhereItHasNotBeenTested() {
        assertThat(Stream.of(
                        ROW.withBeam(Beam.USUAL),
                        ROW.withHeights(0.25, 7),
                        ROW.withHeights(110, 110),
                        ROW.withHeights(0.3, 31),
                        ROW.withHeights(31, 0.3),
                        Fixtures.reshaped(ROW, (x, height) -> x == 500 ? 7.1 : 0),
                        Fixtures.reshaped(ROW, (x, height) -> x % 100 == 0 ? 2.9 : 0),
                        RadioPath.overCalmSea(0.01, 501, 50, 150, 150),
                        new RealSea(Spectrum.ofWind(5), 0.01, 500, 7, 7)
                                .realisation(0)
                                .withBeam(Beam.NONE)))
                .allMatch(path -> estimateOf(path).isEmpty());
        assertThat(MultipathModel.SETTLED.predict(ROW).modelError()).isEmpty();
        assertThat(MultipathModel.CORRECTED.within(ROW, 100, 1050).predict(ROW).modelError())
                .isEmpty();
        assertThat(MultipathModel.CORRECTED.within(ROW, 0, 900).predict(ROW).modelError())
                .isEmpty();
    }

    @Test
    void thereIsOneJustInsideEachOfThoseBounds() {
        assertThat(Stream.of(
                        ROW.withHeights(0.27, 7),
                        ROW.withHeights(104, 104),
                        ROW.withHeights(0.3, 29),
                        Fixtures.reshaped(ROW, (x, height) -> x % 100 == 0 ? 2.8 : 0),
                        RadioPath.overCalmSea(0.01, 500, 50, 150, 150)))
                .allMatch(path -> estimateOf(path).isPresent());
    }

    private static OptionalDouble estimateOf(RadioPath path) {
        return MultipathModel.CORRECTED.predict(path).modelError();
    }
}
