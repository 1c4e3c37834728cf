package io.github.crestline.surface;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Condition;
import io.github.crestline.path.Equation;
import io.github.crestline.path.NoAnswerException;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.support.Fixtures;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.ReferenceData;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The surface solver in ducts and in vertical polarisation. */
class AirAndWaterTest {
    private static final RadioPath SWELL = SurfaceSolverTest.THREE_WAVES.withBeam(Beam.ofDegrees(3));
    private static final RadioPath DUCTED = SWELL.in(Medium.of(new EvaporationDuct(13)));
    private static final RadioPath VERTICAL = SWELL.in(vertical(Earth.FLAT, 59.16, 34.7));

    private final SurfaceSolver solver = new SurfaceSolver();

    /**
     * The first tolerance is met in single precision, and the second in double. The plain direct sum is the standard.
     */
    @ParameterizedTest
    @CsvSource({"1e-3, PLANE_WAVES", "2e-5, PLANE_WAVES", "1e-3, COLUMN", "2e-5, COLUMN", "1e-3, DIRECT"})
    void aSwellInVerticalPolarisationIsTheSameByEachMethod(double tolerance, Pass.Integral method) {
        assertClose(
                once(new SurfaceSolver(tolerance).by(method), VERTICAL),
                once(new SurfaceSolver(5e-6).directSum(), VERTICAL),
                tolerance + 7e-6);
    }

    /** The oracle's rows are from a march that has no integral equation, and are good to 3e-5. */
    @ParameterizedTest
    @EnumSource(Polarisation.class)
    void aSwellInADuctMatchesTheMarch(Polarisation polarisation) {
        Row known = ReferenceData.bundled()
                .oracle("duct_swell")
                .where("vertical", polarisation == Polarisation.VERTICAL ? 1 : 0)
                .where("rx_height_m", SWELL.rxHeight())
                .rows()
                .get(0);
        RadioPath path = SWELL.in(vertical(DUCTED.medium().air(), 59.16, 34.7).with(polarisation));

        assertClose(once(new SurfaceSolver(1e-4), path), known.complex("field"), 1e-4 + 3e-5);
    }

    /** At 162 MHz, Δ is mostly imaginary. On water of ε = 3 it is so large that it alone sets the mesh. */
    @Test
    void aFlatSeaInVerticalPolarisationMatchesTheClosedForm() {
        RadioPath vhf = RadioPath.over(Surface.flat(5000), 1.85, 20, 10)
                .withBeam(Beam.ofDegrees(30))
                .in(vertical(Earth.FLAT, 72, 532))
                .withEquation(Equation.FRESNEL);
        RadioPath dry = RadioPath.over(Surface.flat(100), 0.03, 1, 1)
                .withBeam(Beam.ofDegrees(3))
                .in(vertical(Earth.FLAT, 3, 0))
                .withEquation(Equation.FRESNEL);
        Complex run = new Complex(100, -2 * dry.beam().nearField(0.03));
        Complex angle = new Complex(2).divide(run);
        Complex sum = angle.add(Math.sqrt(2) / 3);
        // Faddeeva's function to the second term of its asymptotic series, which leaves 3e-7.
        Complex reflection = angle.subtract(Math.sqrt(2) / 3)
                .divide(sum)
                .subtract(new Complex(2 * Math.sqrt(2) / 3)
                        .divide(sum.pow(3).multiply(run).multiply(new Complex(0, 2 * Math.PI / 0.03))));

        assertClose(once(solver, vhf), new Complex(0.1416044, -0.0636885), 1e-3);
        assertClose(once(new SurfaceSolver(1e-6), vhf), new Complex(0.1416044, -0.0636885), 1e-6);
        assertClose(
                once(solver, dry),
                new Complex(0, 4 * Math.PI / 0.03)
                        .divide(run)
                        .exp()
                        .multiply(reflection)
                        .add(1),
                1e-3);
    }

    /** An earth of 300 km bends the rays in 600 m as much as the real one does in 17 km. Each may err by 1e-4. */
    @ParameterizedTest
    @EnumSource(Polarisation.class)
    void theColumnAndThePlaneWavesAgreeOnACurvedEarth(Polarisation polarisation) {
        RadioPath path = new RealSea(Spectrum.ofWind(5), 0.1, 600, 8, 3)
                .in(Medium.of(new Earth(3e5)).with(polarisation))
                .realisation(1);
        SurfaceSolver fine = new SurfaceSolver(1e-4);

        assertClose(once(fine.by(Pass.Integral.COLUMN), path), once(fine.by(Pass.Integral.PLANE_WAVES), path), 2e-4);
    }

    @Test
    void costChoosesTheColumnOnlyWhereTheBulgeIsHigh() {
        RadioPath far = RadioPath.over(Surface.ofCosines(60_000, List.of(new Surface.Cosine(0.3, 47, 0))), 0.03, 10, 10)
                .in(Medium.of(Earth.USUAL));
        SurfaceSolver byWaves = solver.by(Pass.Integral.PLANE_WAVES);

        assertThat(solver.estimatedWork(far, 1))
                .isEqualTo(solver.by(Pass.Integral.COLUMN).estimatedWork(far, 1))
                .isLessThan(byWaves.estimatedWork(far, 1));
        assertThat(solver.estimatedWork(SWELL, 1)).isEqualTo(byWaves.estimatedWork(SWELL, 1));
        assertThat(solver.by(Pass.Integral.COLUMN).estimatedWork(SWELL, 1))
                .isNotEqualTo(byWaves.estimatedWork(SWELL, 1));
    }

    /** M rises at the usual slope, so this is Fock's earth: |W| = 0.07143 at 30 km. Its beams point 1e-4 apart. */
    @Test
    void aProfileOfStandardAirIsTheCurvedEarth() {
        RadioPath path = RadioPath.over(Surface.flat(30_000), 0.03, 10, 10)
                .in(Medium.of(new RefractivityTable(List.of(0.0), List.of(320.0))));

        assertThat(once(new SurfaceSolver(3e-4), path).abs()).isCloseTo(Math.hypot(0.0697675, 0.0153296), within(4e-4));
    }

    /** Each range is held to the path cut short there, by the plane waves. The first range has no receiver. */
    @ParameterizedTest
    @ValueSource(doubles = {3e6, Double.POSITIVE_INFINITY})
    void oneSweepGivesAProfileAtEveryRange(double radius) {
        Medium air = Medium.of(new Earth(radius));
        Surface sea = SWELL.surface().orElseThrow();
        RadioPath path = new RadioPath(0.1, 600, 5, 5, Screens.none())
                .withBeam(Beam.USUAL)
                .withSurface(sea)
                .in(air);
        List<double[]> heights = List.of(new double[0], new double[] {-2, 3, 9}, new double[] {4});
        List<List<Prediction>> profiles =
                new SurfaceSolver(3e-3).profiles(path, heights).orElseThrow();
        RadioPath cut = new RadioPath(0.1, 400, 5, 9, Screens.none())
                .withBeam(Beam.USUAL)
                .withSurface(sea)
                .in(air);
        Prediction middle = profiles.get(1).get(2);

        assertThat(profiles).extracting(List::size).containsExactly(0, 3, 1);
        assertThat(profiles.get(1).get(0).breaks(Condition.SUITED)).isTrue();
        assertClose(
                middle.fieldOrThrow(),
                once(new SurfaceSolver(3e-5), cut),
                middle.numericalError().orElseThrow());
        assertClose(profiles.get(2).get(0).fieldOrThrow(), once(new SurfaceSolver(3e-5), path.withRxHeight(4)), 3e-3);
        assertThat(middle.numericalError().orElseThrow()).isGreaterThan(Apertures.aimError(path, 400, 9));
    }

    /** The ranges before the last must leave the column as they found it. */
    @Test
    void oneSweepInADuctEndsOnTheSeparateProgramsField() {
        List<double[]> heights = Collections.nCopies(40, new double[] {5});

        assertClose(
                solver.profiles(DUCTED, heights).orElseThrow().get(39).get(0).fieldOrThrow(),
                new Complex(1.4560, 0.1871),
                1e-3);
    }

    @Test
    void oneSweepDeclinesWhatItCannotServe() {
        List<double[]> heights = List.of(new double[] {3}, new double[] {3});

        assertThat(solver.kirchhoff().profiles(SWELL, heights)).isEmpty();
        assertThat(solver.profiles(Fixtures.BASE, heights)).isEmpty();
        assertThat(solver.profiles(SWELL.in(Medium.of(Earth.USUAL)), heights)).isEmpty();
        assertThat(new SurfaceSolver(1e-2).profiles(SWELL.in(Medium.of(Earth.USUAL)), heights))
                .isPresent();
    }

    @Test
    void theSimplerSumsRefuseWhatTheyLeaveOutAndNameTheSolver() {
        assertThat(List.of(
                        solver.kirchhoff().predict(DUCTED),
                        solver.kirchhoff().predict(VERTICAL),
                        solver.directSum().predict(DUCTED)))
                .allMatch(refused -> refused.field().isEmpty()
                        && refused.warnings().toString().contains("surface"));
        assertThatThrownBy(() -> solver.scatteredBy(DUCTED, List.of(x -> 1))).isInstanceOf(NoAnswerException.class);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void progressRisesInSmallStepsToOne(boolean ducted) {
        List<Double> shares = new ArrayList<>(List.of(0.0));
        new SurfaceSolver(1e-2).withProgress(shares::add).predict(ducted ? DUCTED : SWELL);

        assertThat(shares).endsWith(0.95, 1.0);
        assertThat(IntStream.range(1, shares.size()).mapToDouble(n -> shares.get(n) - shares.get(n - 1)))
                .allMatch(step -> step > 0 && step < 0.1);
    }

    @Test
    void oneSolverServesManyThreadsInADuct() {
        RealSea sea = new RealSea(Spectrum.ofWind(5), 0.1, 300, 4, 4).in(DUCTED.medium());

        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(n -> once(solver, sea.realisation(n)))
                        .toList())
                .isEqualTo(IntStream.range(0, 6)
                        .mapToObj(n -> once(solver, sea.realisation(n)))
                        .toList());
    }

    @Test
    void refusesTooTallAColumnBeforeItStarts() {
        RadioPath tall = RadioPath.over(Surface.flat(20_000), 0.003, 5000, 5000).in(DUCTED.medium());

        assertRefused(() -> solver.field(tall), "limit on estimated working memory");
        assertThat(solver.profiles(tall, List.of(new double[] {5000}, new double[] {5000})))
                .isEmpty();
    }

    private static Complex once(SurfaceSolver solver, RadioPath path) {
        return solver.uncheckedPass(path, path.rxHeight()).get(0);
    }

    private static Medium vertical(Air air, double real, double loss) {
        return new Medium(air, Polarisation.VERTICAL, new Water.Given(new Complex(real, loss)));
    }
}
