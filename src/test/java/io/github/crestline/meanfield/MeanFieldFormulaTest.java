package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeanFieldFormulaTest {
    private static final RealSea SEA = new RealSea(Spectrum.ofWaveHeight(1), 0.03, 5000, 10, 20).onFlatEarth();

    /** exp(−X)·I₀(X) is from Abramowitz and Stegun's table 9.8, and for X = 100 from its asymptotic series. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.9071009258", "1, 0.4657596076", "5, 0.1835408126", "100, 0.0399443793"})
    void amentAndMillerBrownScaleTheReflectedRay(double x, double bessel) {
        double angle = Math.sqrt(x / 2) / (2 * Math.PI / 0.03 * 0.25);
        RealSea sea = SEA.withHeights(2500 * angle, 2500 * angle);
        Complex ray = new Complex(0, 4 * Math.PI / 0.03 * Math.pow(2500 * angle, 2))
                .divide(new Complex(5000, -2 * Beam.USUAL.nearField(0.03)))
                .exp()
                .negate();

        assertClose(
                MeanFieldFormula.AMENT.meanField(sea).fieldOrThrow(),
                ray.multiply(Math.exp(-x)).add(1),
                1e-10);
        assertClose(
                MeanFieldFormula.MILLER_BROWN.meanField(sea).fieldOrThrow(),
                ray.multiply(bessel).add(1),
                1e-10);
    }

    /** At 4 times the least angle for rays, their first correction is a share of about (least/ψ)³. */
    @ParameterizedTest
    @EnumSource(MeanFieldFormula.class)
    void overASmoothEarthEachIsTheTwoRayField(MeanFieldFormula formula) {
        RealSea sea = new RealSea(Spectrum.FLAT, 0.03, 12_000, 15, 30);
        Prediction prediction = formula.meanField(sea);

        assertThat(prediction.inRange()).isTrue();
        assertClose(prediction.fieldOrThrow(), new SurfaceSolver().field(sea.realisation(0)), 1.0 / 64);
    }

    @Test
    void theRaisedMirrorTendsToPerturbationTheory() {
        assertClose(
                MirrorLevel.FITTED.overSigma(1e-4).multiply(1e4), new Complex(Math.sqrt(0.5), -Math.sqrt(0.5)), 1e-4);
    }

    /** For Pierson–Moskowitz, ∫ S·√K dK = m₀·1.25^¼·Γ(¾)·√Kp. Cut at a thousandth of the peak, it loses 3e-5. */
    @Test
    void theRoughnessMatchesItsClosedForm() {
        Spectrum spectrum = Spectrum.jonswap(1, 5, 1);
        double expected = 0.25
                * Math.pow(1.25, 0.25)
                * 1.2254167024651776
                * 2
                * Math.PI
                / Math.sqrt(0.03 * spectrum.peakWavelength());

        assertThat(MirrorLevel.roughness(new Waves(spectrum, spectrum.peakWavelength() / 1000), 0.03))
                .isCloseTo(expected, withinPercentage(5e-3));
    }

    @Test
    void warnsOutsideItsRangeAndHasNoAnswerBeyondTheHorizon() {
        Function<RealSea, String> warnings =
                sea -> MeanFieldFormula.RAISED_MIRROR.meanField(sea).warnings().toString();

        assertThat(warnings.apply(SEA)).isEqualTo("[]");
        assertThat(warnings.apply(SEA.withHeights(10, 2.5))).contains("an antenna is below");
        assertThat(warnings.apply(SEA.withHeights(20, 21))).contains("above 8 mrad");
        assertThat(warnings.apply(new RealSea(Spectrum.ofWaveHeight(3), 0.2, 500, 10, 10).withBeam(Beam.ofDegrees(1))))
                .contains("wavelength", "Hs is above", "path is shorter", "beam is narrower");
        assertThat(warnings.apply(new RealSea(Spectrum.ofWind(7), 0.03, 20_000, 10, 10)))
                .contains("too near the horizon");
        assertThat(warnings.apply(new RealSea(Spectrum.ofWind(7), 0.03, 5, 10, 10)))
                .contains("small-angle");
        assertThat(MeanFieldFormula.AMENT
                        .meanField(new RealSea(Spectrum.ofWind(7), 0.03, 27_000, 10, 10))
                        .field())
                .isEmpty();
    }
}
