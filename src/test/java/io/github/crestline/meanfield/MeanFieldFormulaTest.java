package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.sea.Waves;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeanFieldFormulaTest {
    private static final RealSea SEA = new RealSea(Spectrum.ofWaveHeight(1), 0.03, 5000, 10, 20).onFlatEarth();

    private static final Medium DUCT = Medium.of(new EvaporationDuct(13));

    /** Pierson–Moskowitz has the share exp(−1.25·(fp/f)⁴) of its variance below f. Tp is 5 s, and the cut is at 2 m. */
    private static final double CUT_SIGMA = 0.25 * Math.exp(-0.625 * Math.pow(2 * 2 * Math.PI / (9.81 * 25), 2));

    /** exp(−X)·I₀(X) is from Abramowitz and Stegun's table 9.8, and for X = 100 from its asymptotic series. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.9071009258", "1, 0.4657596076", "5, 0.1835408126", "100, 0.0399443793"})
    void amentAndMillerBrownScaleTheReflectedRay(double x, double bessel) {
        double angle = Math.sqrt(x / 2) / (2 * Math.PI / 0.03 * CUT_SIGMA);
        RealSea sea = SEA.withHeights(2500 * angle, 2500 * angle).withEquation(Equation.FRESNEL);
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
        assertClose(
                prediction.fieldOrThrow(),
                Boundary.smooth(sea.radio()).fields(sea, 30).get(0),
                1.0 / 64);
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

    /** Fock's series, from oracles/smooth_earth.csv. The horizon is at 26 km. */
    @Test
    void onlyTheRaisedMirrorAnswersBeyondTheHorizon() {
        RealSea sea = new RealSea(Spectrum.FLAT, 0.03, 30_000, 10, 10);
        Prediction mirror = MeanFieldFormula.RAISED_MIRROR.meanField(sea);

        assertClose(mirror.fieldOrThrow(), new Complex(0.0697674539, 0.0153295791), 1e-4);
        assertThat(mirror.inRange()).isTrue();
        assertThat(MeanFieldFormula.AMENT.meanField(sea).field()).isEmpty();
        assertThat(warnings(MeanFieldFormula.AMENT, sea)).contains("beyond the horizon");
    }

    /** The least angle is (λ/2πR)^⅓ = 0.825 mrad, and equal antennas have ψ = 2h/D − D/4R. */
    @ParameterizedTest
    @CsvSource({"3, 1", "4, 1", "5, 0.75", "7, 0.25", "8, 0", "12, 0"})
    void onACurvedEarthTheMarchGivesWayToTheRayBetweenFourAndEightLeastAngles(double multiple, double share) {
        double angle = multiple * Math.cbrt(0.03 / (2 * Math.PI * 8.5e6));
        double height = 2500 * (angle + 5000 / (4 * 8.5e6));
        RealSea sea = SEA.withHeights(height, height).in(Medium.of(Earth.USUAL)).withEquation(Equation.FRESNEL);
        Complex factor = MirrorLevel.FITTED.factor(
                MirrorLevel.roughness(sea.waves(), 0.03), 2 * Math.PI / 0.03 * CUT_SIGMA * angle);
        Complex ray =
                ReflectedRay.of(sea).orElseThrow().field().multiply(factor).add(1);
        Complex marched =
                MeanFieldFormula.RAISED_MIRROR.boundary(sea).fields(sea, height).get(0);

        assertClose(
                MeanFieldFormula.RAISED_MIRROR.meanField(sea).fieldOrThrow(),
                marched.multiply(share).add(ray.multiply(1 - share)),
                1e-7);
    }

    @ParameterizedTest
    @EnumSource(MeanFieldFormula.class)
    void inADuctEachIsItsBoundaryAtEveryDryHeightInTheOrderGiven(MeanFieldFormula formula) {
        RealSea sea = SEA.in(DUCT);
        List<Complex> fields = formula.boundary(sea).fields(sea, 12, 3, 7);

        assertThat(formula.profile(sea, 12, 0.75, 3, 7))
                .extracting(Prediction::field)
                .containsExactly(
                        Optional.of(fields.get(0)),
                        Optional.empty(),
                        Optional.of(fields.get(1)),
                        Optional.of(fields.get(2)));
    }

    /** M falls by 0.125·13·(ln(1 + 13/z₀) − 1) = 16.85 in this duct. */
    @Test
    void amentsBoundaryReflectsByItsFactorAtTheDuctsAngle() {
        double angle = Math.sqrt(2e-6 * 0.125 * 13 * (Math.log1p(13 / 1.5e-4) - 1));
        double kappa = 2 * Math.PI / 0.03 * angle;
        Boundary boundary = MeanFieldFormula.AMENT.boundary(SEA.in(DUCT));
        Complex turn = boundary.length().multiply(new Complex(0, kappa));

        assertThat(boundary.level()).isZero();
        assertClose(
                turn.add(1).divide(turn.subtract(1)),
                new Complex(-Math.exp(-2 * Math.pow(kappa * CUT_SIGMA, 2))),
                1e-8);
        assertClose(MeanFieldFormula.AMENT.boundary(SEA, angle).length(), boundary.length(), 1e-12);
        assertClose(MeanFieldFormula.MILLER_BROWN.boundary(SEA).length(), Complex.ZERO, 0);
        assertRefused(() -> MeanFieldFormula.AMENT.boundary(SEA, -1e-3), "grazing angle");
    }

    /** The march has the ground wave, which is 1e-4 here. */
    @Test
    void inVerticalPolarisationTheRayHasTheWatersReflection() {
        RealSea sea = new RealSea(Spectrum.FLAT, 0.03, 5000, 10, 20).in(Medium.FLAT.with(Polarisation.VERTICAL));
        Prediction ray = MeanFieldFormula.AMENT.meanField(sea);

        assertClose(
                ray.fieldOrThrow(), Boundary.smooth(sea.radio()).fields(sea, 20).get(0), Boundary.ACCURACY);
        assertThat(ray.inRange()).isTrue();
    }

    /** With ε = 25, Δ = 0.196. Then 2Δ/kD(ψ + Δ)³ is 0.01 at D = 1,294 m, for λ = 2 m and antennas at 10 m. */
    @ParameterizedTest
    @CsvSource({"1280, VERTICAL, true", "1340, VERTICAL, false", "1280, HORIZONTAL, false"})
    void aRayWarnsOfTheGroundWaveThatItLeavesOut(double distance, Polarisation polarisation, boolean warns) {
        RealSea sea = new RealSea(Spectrum.FLAT, 2, distance, 10, 10)
                .in(Medium.FLAT.with(polarisation).with(new Water.Given(new Complex(25))));

        assertThat(warnings(MeanFieldFormula.AMENT, sea).contains("ground wave"))
                .isEqualTo(warns);
    }

    @Test
    void aRayWarnsWhereItIsTooLowOrTooSteep() {
        assertThat(warnings(MeanFieldFormula.AMENT, new RealSea(Spectrum.ofWind(7), 0.03, 20_000, 10, 10)))
                .contains("below 0.83 mrad, too near the horizon");
        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, new RealSea(Spectrum.ofWind(7), 0.03, 5, 10, 10)))
                .contains("small-angle");
    }

    @Test
    void raysServeWhereAMarchWouldCostTooMuch() {
        RealSea steep = new RealSea(Spectrum.FLAT, 0.3, 400, 10, 10).in(DUCT);
        RealSea high = new RealSea(Spectrum.FLAT, 1, 150_000, 10, 490);

        assertThat(warnings(MeanFieldFormula.AMENT, steep)).doesNotContain("leaves out the duct");
        assertThat(warnings(MeanFieldFormula.AMENT, steep.withHeights(10, 10.1)))
                .contains("leaves out the duct");
        assertThat(MeanFieldFormula.RAISED_MIRROR.profile(high, 490, 491))
                .extracting(prediction -> prediction.field().isPresent())
                .containsExactly(true, false);
    }

    /** The duct's angle is 5.8 mrad, which is the slope to a receiver at 19 m. */
    @Test
    void millerBrownsBoundaryWarnsOfRaysSteeperThanItsAngle() {
        RealSea sea = SEA.in(DUCT);

        assertThat(warnings(MeanFieldFormula.MILLER_BROWN, sea.withHeights(10, 18.9)))
                .doesNotContain("the duct's angle");
        assertThat(warnings(MeanFieldFormula.AMENT, SEA.in(Medium.of(new EvaporationDuct(0)))))
                .contains("treats the sea as smooth");
        assertThat(warnings(MeanFieldFormula.MILLER_BROWN, sea)).contains("the duct's angle of 5.8 mrad");
        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, sea)).doesNotContain("the duct's angle");
        assertThat(warnings(MeanFieldFormula.MILLER_BROWN, new RealSea(Spectrum.FLAT, 0.03, 5000, 10, 20).in(DUCT)))
                .isEqualTo("[]");
    }

    /** At the duct's angle of 5.8 mrad and 3 cm, a mirror 4.1 cm up turns the reflection by 0.1 rad. */
    @ParameterizedTest
    @ValueSource(doubles = {3, 4, 7})
    void millerBrownWarnsInADuctOnceTheWavesRaiseTheReflection(double wind) {
        RealSea sea = new RealSea(Spectrum.ofWind(wind), 0.03, 20_000, 10, 10).in(DUCT);

        assertThat(warnings(MeanFieldFormula.MILLER_BROWN, sea).contains("waves raise the reflection"))
                .isEqualTo(MeanFieldFormula.RAISED_MIRROR.boundary(sea).level() > 0.041)
                .isEqualTo(wind > 3);
    }

    @Test
    void aBoundaryWarnsOfAnApertureInTheSeaUntilTheBeamIsWidened() {
        RealSea sea = SEA.in(DUCT).withBeam(Beam.ofDegrees(1));
        double least = MeanFieldFormula.RAISED_MIRROR.boundary(sea).level()
                + 3 * Beam.ofDegrees(1).waist(0.03);
        RealSea low = sea.withHeights(10, least - 0.01);

        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, low)).contains("aperture dips");
        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, sea.withHeights(10, least + 0.01)))
                .doesNotContain("aperture");
        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, low.withBeam(Beam.ofDegrees(2))))
                .doesNotContain("aperture");
    }

    /** Fock's series gives |W| = 0.00096 here. */
    @Test
    void aBoundaryWarnsOfAFieldBelowTheMarchsError() {
        assertThat(warnings(MeanFieldFormula.RAISED_MIRROR, new RealSea(Spectrum.FLAT, 0.03, 50_000, 10, 10)))
                .contains("below the march's error of 0.001");
    }

    @Test
    void hasTheNameOfTheCommandLine() {
        assertThat(MeanFieldFormula.MILLER_BROWN).hasToString("miller-brown");
    }

    private static String warnings(MeanFieldFormula formula, RealSea sea) {
        Prediction prediction = formula.meanField(sea);
        assertThat(prediction.inRange()).isEqualTo(prediction.warnings().isEmpty());
        return prediction.warnings().toString();
    }
}
