package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import io.github.crestline.surface.SurfaceSolver;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MeanFieldFormulaTest {
    private static final RealSea SEA = new RealSea(Spectrum.ofWaveHeight(1), 0.03, 5000, 10, 20).onFlatEarth();

    /** Pierson–Moskowitz has the share exp(−1.25·(fp/f)⁴) of its variance below f. Tp is 5 s, and the cut is at 2 m. */
    private static final double CUT_SIGMA = 0.25 * Math.exp(-0.625 * Math.pow(2 * 2 * Math.PI / (9.81 * 25), 2));

    /** exp(−X)·I₀(X) is from Abramowitz and Stegun's table 9.8, and for X = 100 from its asymptotic series. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.9071009258", "1, 0.4657596076", "5, 0.1835408126", "100, 0.0399443793"})
    void amentAndMillerBrownScaleTheReflectedRay(double x, double bessel) {
        double angle = Math.sqrt(x / 2) / (2 * Math.PI / 0.03 * CUT_SIGMA);
        RealSea sea = SEA.withHeights(2500 * angle, 2500 * angle);
        Complex ray = new Complex(0, 4 * Math.PI / 0.03 * Math.pow(2500 * angle, 2))
                .divide(new Complex(5000, -2 * Beam.USUAL.nearField(0.03)))
                .exp()
                .negate();

        assertClose(
                MeanFieldFormula.AMENT.meanField(sea).fieldOrThrow(),
                ray.multiply(Math.exp(-x)).add(1),
                1e-8); // the spectrum's norm leaves out 1e-8 of the variance
        assertClose(
                MeanFieldFormula.MILLER_BROWN.meanField(sea).fieldOrThrow(),
                ray.multiply(bessel).add(1),
                1e-8); // the spectrum's norm leaves out 1e-8 of the variance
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

    @ParameterizedTest
    @CsvSource({
        "0.0099, 1, 5000, 10, 10, 10, ''",
        "0.0098, 1, 5000, 10, 10, 10, wavelength is not",
        "0.1, 1, 5000, 10, 10, 10, ''",
        "0.101, 1, 5000, 10, 10, 10, wavelength is not",
        "0.03, 2.5, 5000, 10, 10, 10, ''",
        "0.03, 2.51, 5000, 10, 10, 10, Hs is above",
        "0.03, 1, 5000, 10, 29.9, 10, ''",
        "0.03, 1, 5000, 10, 30.1, 10, grazing angle is above",
        "0.03, 1, 785, 3, 3, 10, ''",
        "0.03, 1, 775, 3, 3, 10, path is shorter",
        "0.03, 1, 5000, 10, 2.61, 10, ''",
        "0.03, 1, 5000, 2.59, 10, 10, antenna is below",
        "0.03, 1, 5000, 10, 10, 2, ''",
        "0.03, 1, 5000, 10, 10, 1.99, beam is narrower"
    })
    void eachLimitOfTheMirrorIsWhereTheManualPutsIt(
            double wavelength, double waves, double distance, double tx, double rx, double beam, String fault) {
        Prediction prediction = MeanFieldFormula.RAISED_MIRROR.meanField(
                new RealSea(Spectrum.ofWaveHeight(waves), wavelength, distance, tx, rx)
                        .withBeam(Beam.ofDegrees(beam))
                        .onFlatEarth());

        assertThat(prediction.inRange()).isEqualTo(fault.isEmpty());
        assertThat(prediction.warnings().toString()).contains(fault);
    }

    @Test
    void aModelWrittenBeforeDuctsIsGivenNeitherADuctNorVerticalPolarisation() {
        MeanFieldModel old = sea -> Prediction.solved(new Complex(sea.radio().rxHeight()), 0, 0, Optional.empty());

        assertThat(old.profile(SEA, 7, 0.75, 3))
                .extracting(Prediction::field)
                .containsExactly(Optional.of(new Complex(7)), Optional.empty(), Optional.of(new Complex(3)));
        assertThat(old.profile(SEA.in(Medium.of(new EvaporationDuct(13))), 7).toString())
                .contains("takes no duct");
        assertThat(old.profile(SEA.in(Medium.FLAT.with(Polarisation.VERTICAL)), 7)
                        .toString())
                .contains("takes no vertical");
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
