package io.github.crestline.surface;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Equation;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.PropagationModel;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceSolverTest {
    static final RadioPath THREE_WAVES = RadioPath.over(
                    Surface.ofCosines(
                            1000,
                            List.of(
                                    new Surface.Cosine(0.3, 47, 0),
                                    new Surface.Cosine(0.12, 19, 1),
                                    new Surface.Cosine(0.04, 7.3, 2))),
                    0.03,
                    5,
                    2)
            .withEquation(Equation.FRESNEL);

    static final RadioPath FLAT =
            RadioPath.over(Surface.flat(300), 0.03, 3, 2).withBeam(Beam.USUAL).withEquation(Equation.FRESNEL);

    /** At 2, 5 and 8 m, from a separate program to six decimals. A sine-transform march agreed with it to 1e-4. */
    private static final List<Complex> EXPECTED =
            List.of(new Complex(1.685979, 0.374549), new Complex(1.455963, 0.140655), new Complex(1.713575, 0.139138));

    private static final double SIX_DECIMALS = 7.1e-7;

    private final SurfaceSolver solver = new SurfaceSolver();

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-6})
    void meetsItsToleranceAndItsEstimateCoversTheError(double tolerance) {
        List<Prediction> profile = new SurfaceSolver(tolerance).profile(THREE_WAVES, 2, 5, 8);
        List<Complex> unchecked = new SurfaceSolver(tolerance).uncheckedPass(THREE_WAVES, 2, 5, 8);

        for (int rx = 0; rx < 3; rx++) {
            double estimate = profile.get(rx).numericalError().orElseThrow();
            assertThat(profile.get(rx).inRange()).isTrue();
            assertThat(estimate).isBetween(Math.min(tolerance, 1e-3) / 20, tolerance);
            assertClose(profile.get(rx).fieldOrThrow(), EXPECTED.get(rx), estimate + SIX_DECIMALS);
            assertClose(unchecked.get(rx), EXPECTED.get(rx), tolerance + SIX_DECIMALS);
        }
    }

    @Test
    void theDirectSumAndKirchhoffMatchTheSameProgram() {
        assertClose(new SurfaceSolver(1e-4).directSum().field(THREE_WAVES), EXPECTED.get(0), 1e-4);
        assertClose(
                new SurfaceSolver(1e-6).kirchhoff().directSum().field(THREE_WAVES),
                new Complex(1.219419, 0.999221),
                1e-6 + SIX_DECIMALS);
    }

    @Test
    void aRoughSeaIsWithinToleranceOfAFarFinerMesh() {
        RadioPath path = new RealSea(Spectrum.ofWind(9), 0.01, 400, 5, 7).realisation(0);
        Complex fine = new SurfaceSolver(3e-5).uncheckedPass(path, 7).get(0);

        assertClose(solver.uncheckedPass(path, 7).get(0), fine, 1e-3);
        assertClose(
                solver.field(path), fine, solver.predict(path).numericalError().orElseThrow());
    }

    /** Even heights take a recurrence, whose error is below 1e-7, and uneven ones do not. */
    @Test
    void aLongProfileMatchesTheFlatSeaAtEveryHeight() {
        double[] heights = DoubleStream.concat(
                        Arrays.stream(Grids.linear(0.5, 14, 0.15)), DoubleStream.of(3, 2.9, 2.7, 2.4, 2, 1.5, 0.9))
                .toArray();
        List<Complex> fields = new SurfaceSolver(1e-6).fields(FLAT, heights);

        for (int rx = 0; rx < heights.length; rx++) {
            assertClose(fields.get(rx), mirror(FLAT.withRxHeight(heights[rx])), 1e-6);
        }
    }

    @Test
    void thePartsOfASurfaceAddUpToItsField() {
        List<Complex> parts = solver.scatteredBy(THREE_WAVES, List.of(x -> x / 1000, x -> 1 - x / 1000, x -> 0));

        assertClose(parts.get(0).add(parts.get(1)).add(1), EXPECTED.get(0), 1e-3);
        assertThat(parts.get(2).abs()).isZero();
    }

    /** The waist is 6.6 cm, and exp(−(h/waist)²) is half the tolerance at 0.18 m. */
    @Test
    void anApertureInTheWaterIsCountedAndWarnedOf() {
        Prediction low = solver.predict(FLAT.withRxHeight(0.08));

        assertThat(low.warnings().toString())
                .contains(
                        "tolerance was not reached",
                        "the receiver's",
                        "Raise it by 0.1 m or more, or widen the beam to 23 degrees");
        assertClose(
                low.field().orElseThrow(),
                mirror(FLAT.withRxHeight(0.08)),
                low.numericalError().orElseThrow());
        assertThatThrownBy(() -> solver.uncheckedPass(FLAT, 2, 0.17)).isInstanceOf(NoAnswerException.class);
        assertClose(solver.uncheckedPass(FLAT, 0.19).get(0), mirror(FLAT.withRxHeight(0.19)), 1e-3);
    }

    /** Any farther, the troposphere's scatter would be the stronger. */
    @Test
    void aShadowNearItsErrorIsWarnedOfUntilTheToleranceIsLowered() {
        RadioPath beyond = RadioPath.over(Surface.flat(43_000), 0.03, 10, 10).overEarth(8.5e6);
        Prediction coarse = new SurfaceSolver(0.01).predict(beyond);
        long doubtful = Math.round(20 * Math.log10(10 * coarse.numericalError().orElseThrow()));

        assertThat(coarse.inRange()).isFalse();
        assertThat(coarse.warnings().toString())
                .contains("too weak for this tolerance", "levels below " + doubtful + " dB", "Lower the tolerance");
        assertThat(new SurfaceSolver(3e-4).predict(beyond).warnings()).isEmpty();
    }

    /** Rays bounce to and fro in a pit with walls of 45° or more, which the mesh's rule does not foresee. */
    @Test
    void refinesUntilTwoPassesAgreeOrSaysThatTheyDoNot() {
        RadioPath pit = bump(-3, 3, 90, 0.1, 4, 5);
        Complex reversed = new SurfaceSolver(1e-6)
                .uncheckedPass(bump(-3, 3, 110, 0.1, 5, 4), 4)
                .get(0);
        Prediction refined = solver.predict(pit);
        Prediction givenUp = solver.predict(bump(-3, 1.5, 90, 0.02, 4, 5));

        assertThat(solver.uncheckedPass(pit, 5).get(0).subtract(reversed).abs()).isGreaterThan(1e-3);
        assertClose(refined.fieldOrThrow(), reversed, refined.numericalError().orElseThrow());
        assertClose(solver.forSeasLike(pit).field(pit), reversed, 1e-3);
        assertThat(givenUp.warnings().toString()).contains("the estimated error is 0.0012, above 0.001");
    }

    /** The level water beside it is lit at angles that its own slope knows nothing of. */
    @Test
    void aLoneBumpIsWithinItsEstimateOfTheReversedPath() {
        Prediction prediction = solver.predict(bump(2.25, 2.9, 50, 0.0356, 4, 5));

        assertClose(
                prediction.fieldOrThrow(),
                new SurfaceSolver(1e-6)
                        .uncheckedPass(bump(2.25, 2.9, 150, 0.0356, 5, 4), 4)
                        .get(0),
                prediction.numericalError().orElseThrow());
    }

    /**
     * Both sums are on one mesh. The recurrence rounds by 1e-7, and in the wave equation its quartic may miss a tenth
     * of the tolerance. Heights out of order are not stepped.
     */
    @ParameterizedTest
    @CsvSource({"FRESNEL, 1e-7", "WAVE, 1e-4"})
    void steppingThroughEvenHeightsGivesWhatEachGivesAlone(Equation equation, double allowed) {
        RadioPath path = THREE_WAVES.withEquation(equation);
        double[] even = Grids.linear(1, 100, 1.5);
        double[] shuffled = IntStream.range(0, even.length)
                .mapToDouble(n -> even[n * 30 % even.length])
                .toArray();
        List<Complex> stepped = solver.kirchhoff().uncheckedPass(path, even);
        List<Complex> alone = solver.kirchhoff().uncheckedPass(path, shuffled);

        IntStream.range(0, even.length)
                .forEach(n -> assertClose(alone.get(n), stepped.get(n * 30 % even.length), allowed));
    }

    @Test
    void warnsWhereAnglesAreNotSmall() {
        Function<RadioPath, String> warnings = path -> solver.kirchhoff().predict(path).warnings().stream()
                .filter(warning -> warning.condition() == Condition.SMALL_ANGLES)
                .toList()
                .toString();
        DoubleFunction<RadioPath> withSlope = slope ->
                RadioPath.over(Surface.ofCosines(100, List.of(new Surface.Cosine(slope, 2 * Math.PI, 0))), 0.1, 3, 3);

        assertThat(warnings.apply(withSlope.apply(0.29))).isEqualTo("[]");
        assertThat(warnings.apply(withSlope.apply(0.6))).contains("steeper than 0.3 on 67% of the path");
        assertThat(warnings.apply(FLAT.withEquation(Equation.WAVE)
                        .withBeam(Beam.ofDegrees(45))
                        .withHeights(44, 44)))
                .isEqualTo("[]");
        assertThat(warnings.apply(FLAT.withHeights(46, 46)))
                .contains("reflected ray's slope")
                .doesNotContain("km");
        assertThat(warnings.apply(RadioPath.over(Surface.flat(5), 0.03, 10, 10)))
                .contains("Is the distance in km?");
        assertThat(warnings.apply(
                        RadioPath.over(Surface.flat(1e4), 209, 3000, 0.1).withHeights(1400, 1400)))
                .contains("wavenumber");
    }

    /**
     * Each antenna at 10 m lights √(2Rh) = 13 km of a smooth earth, so they share 6.1 km of 20, and 12.6 km of 13.5.
     */
    @Test
    void kirchhoffWarnsOfShadows() {
        DoubleFunction<RadioPath> earth =
                distance -> RadioPath.over(Surface.flat(distance), 0.3, 10, 10).overEarth(8.5e6);

        assertThat(solver.kirchhoff().predict(earth.apply(20_000)).warnings())
                .singleElement()
                .asString()
                .contains("70% of the surface is hidden");
        assertThat(solver.kirchhoff().predict(earth.apply(13_500)).inRange()).isTrue();
        assertThat(solver.kirchhoff()
                        .predict(earth.apply(20_000).withHeights(30, 10))
                        .warnings()
                        .toString())
                .contains("35%");
    }

    @Test
    void countsItsWorkAndRefusesTooMuchBeforeItStarts() {
        RadioPath longSea = new RealSea(Spectrum.ofWind(7), 0.003, 100_000, 10, 10).realisation(0);
        double one = solver.estimatedWork(THREE_WAVES, 1);
        double perHeight = solver.estimatedWork(THREE_WAVES, 2) - one;

        assertThat(solver.kirchhoff().estimatedWork(THREE_WAVES, 1)).isCloseTo(21 * perHeight, withinPercentage(1e-6));
        assertThat(solver.directSum().estimatedWork(THREE_WAVES, 1))
                .isCloseTo(perHeight * (21 + perHeight / 60), withinPercentage(1e-6))
                .isGreaterThan(3 * one);
        assertRefused(() -> solver.directSum().field(longSea), "limit on estimated work");
        assertRefused(
                () -> new SurfaceSolver(1e-6).kirchhoff().estimatedWork(longSea, 1),
                "limit on estimated working memory");
        assertRefused(() -> solver.profile(FLAT, new double[20_001]), "limit on heights");
        assertRefused(() -> new SurfaceSolver(0.1), "from 1e-6 to 0.01");
    }

    @Test
    void anEnsembleGetsTheSinglePassOnAnyNumberOfThreads() {
        RealSea sea = new RealSea(Spectrum.ofWind(6), 0.1, 300, 4, 4);
        PropagationModel prepared = solver.forSeasLike(sea.realisation(0));

        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(sea::realisation)
                        .map(prepared::field)
                        .toList())
                .isEqualTo(IntStream.range(0, 8)
                        .mapToObj(
                                n -> solver.uncheckedPass(sea.realisation(n), 4).get(0))
                        .toList());
    }

    private static RadioPath bump(
            double height, double width, double place, double wavelength, double txHeight, double rxHeight) {
        double[] x = Grids.linear(0, 200, 0.25);
        return RadioPath.over(
                        Surface.through(
                                x,
                                Arrays.stream(x)
                                        .map(at -> height * Math.exp(-Math.pow((at - place) / width, 2)))
                                        .toArray()),
                        wavelength,
                        txHeight,
                        rxHeight)
                .withBeam(Beam.USUAL)
                .withEquation(Equation.FRESNEL);
    }

    static Complex mirror(RadioPath path) {
        double k = 2 * Math.PI / path.wavelength();
        double b = 4 * Math.log(2) / (k * Math.pow(path.beam().width(), 2));
        return Complex.ONE.subtract(new Complex(0, 2 * k * path.txHeight() * path.rxHeight())
                .divide(new Complex(path.distance(), -2 * b))
                .exp());
    }
}
