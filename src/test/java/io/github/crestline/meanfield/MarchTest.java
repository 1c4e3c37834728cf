package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static io.github.crestline.support.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.medium.Water;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.surface.SurfaceSolver;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.ReferenceData;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarchTest {
    private static final Boundary MIRROR = new Boundary(0, Complex.ZERO);
    private static final Complex PERMITTIVITY = new Complex(59.16, 34.70);

    /** The phase that the grid is allowed to cost a ray, which is the whole error where there is no refraction. */
    private static final double GRID_ERROR = 2e-4;

    /** The last rows have apertures that dip into the mirror, and one that is wider than the Fresnel zone. */
    @ParameterizedTest
    @CsvSource({
        "0.03, 5000, 10, 20, 10, 0",
        "0.01, 1000, 8, 30, 10, 0.7",
        "1.85, 5000, 20, 10, 30, -0.5",
        "0.03, 20000, 3, 0.02, 30, 0",
        "0.03, 2000, 3, 0.6, 1, 0.5",
        "0.1, 3000, 5, 2, 1, 0.4",
        "0.03, 2000, 20, 22, 0.1, 0"
    })
    void aMirrorOnAFlatEarthGivesTheImageRay(
            double wavelength, double distance, double tx, double rx, double degrees, double level) {
        RealSea sea = calm(wavelength, distance, tx, Earth.FLAT).withBeam(Beam.ofDegrees(degrees));

        assertClose(
                new Boundary(level, Complex.ZERO).fields(sea, rx).get(0),
                Complex.ONE.subtract(image(sea, level, rx)),
                GRID_ERROR);
    }

    /** W = 1 + (1 + 2i√π·qΔ·w(q(ψ + Δ)))·image, with q = √(ikX/2). At VHF the ground wave is most of it. */
    @ParameterizedTest
    @CsvSource({"0.03, 5000, 10, 20, 59.16, 34.7", "0.1, 800, 5, 12, 70.3, 38.2", "6, 4000, 20, 16, 72, 1700"})
    void verticalPolarisationOnAFlatEarthGivesNortonsClosedForm(
            double wavelength, double distance, double tx, double rx, double real, double imaginary) {
        Complex permittivity = new Complex(real, imaginary);
        RealSea sea = calm(wavelength, distance, tx, Earth.FLAT)
                .withBeam(Beam.ofDegrees(30))
                .in(Medium.FLAT.with(Polarisation.VERTICAL).with(new Water.Given(permittivity)));
        Complex impedance = permittivity.subtract(1).sqrt().divide(permittivity);
        Complex q = run(sea).multiply(new Complex(0, Math.PI / wavelength)).sqrt();
        Complex reflection = faddeeva(
                        q.multiply(new Complex(tx + rx).divide(run(sea)).add(impedance)))
                .multiply(q.multiply(impedance))
                .multiply(new Complex(0, 2 * Math.sqrt(Math.PI)))
                .add(1);

        assertClose(
                Boundary.smooth(sea.radio()).fields(sea, rx).get(0),
                reflection.multiply(image(sea, 0, rx)).add(1),
                GRID_ERROR);
    }

    @Test
    void aSmoothEarthGivesFocksSeriesToATenthOfADecibelAtMinusSixty() {
        List<Row> rows = ReferenceData.bundled().oracle("smooth_earth").rows();

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            RealSea sea = calm(
                            row.get("wavelength_m"),
                            row.get("distance_m"),
                            row.get("tx_height_m"),
                            new Earth(row.get("earth_radius_m")))
                    .withBeam(Beam.ofDegrees(row.get("beamwidth_deg")));
            assertClose(MIRROR.fields(sea, row.get("rx_height_m")).get(0), row.complex("field"), 1e-5);
        });
    }

    /**
     * The levels are PyWaveProp's at commit 686bcc9, for a point receiver. The grid's 2e-4 in W is 0.002 dB at the
     * lowest.
     */
    @ParameterizedTest
    @CsvSource({
        "HORIZONTAL, 0.002, 5.5459, 7.2119, 5.7406, 3.1238, -0.3130",
        "VERTICAL, 0.002, 4.9694, 6.6752, 5.2489, 2.6903, -0.6709"
    })
    void aDuctOverAFlatSeaGivesThePublishedCodesLevels(
            Polarisation polarisation, double allowed, double a, double b, double c, double d, double e) {
        RealSea sea = calm(0.03, 40_000, 10, Earth.FLAT)
                .withBeam(Beam.NONE)
                .in(new Medium(new EvaporationDuct(13), polarisation, new Water.Given(PERMITTIVITY)));

        assertThat(Boundary.smooth(sea.radio()).fields(sea, 3, 6, 10, 15, 25).stream()
                        .mapToDouble(field -> Decibels.of(field.abs()))
                        .toArray())
                .containsExactly(new double[] {a, b, c, d, e}, within(allowed));
    }

    /**
     * In M = 10⁶·z/R, W is that over the earth times exp(ik·(D·(h_R − h_T)/2R − D³/24R²)), as the frames
     * differ. The table's last point is too high to matter, and the march leaves it out.
     */
    @Test
    void aTableOfAStandardAtmosphereIsTheCurvedEarthInAnotherFrame() {
        Air table = new RefractivityTable(List.of(0.0, 17.0, 85_000.0), List.of(330.0, 332.0, 10_330.0));
        RealSea earth = calm(0.1, 10_000, 10, Earth.USUAL).withBeam(Beam.NONE);
        double frame = 2 * Math.PI / 0.1 * (10_000 * (25 - 10) / (2 * 8.5e6) - 1e12 / (24 * 8.5e6 * 8.5e6));

        assertClose(
                MIRROR.fields(earth.in(Medium.of(table)), 25).get(0),
                MIRROR.fields(earth, 25).get(0).multiply(ComplexUtils.polar2Complex(1, frame)),
                GRID_ERROR);
    }

    /** A receiver at 300 m makes the march follow steep waves anyway, so it shows what the layer sends back down. */
    @Test
    void followsTheEchoFromALayerFarAboveTheAntennas() {
        Air layer = new RefractivityTable(List.of(0.0, 150.0, 150.2), List.of(330.0, 347.0, 332.0));
        RealSea sea = calm(0.06, 12_000, 10, layer);
        Complex alone = MIRROR.fields(sea, 15).get(0);
        Air none = new RefractivityTable(List.of(0.0, 150.0), List.of(330.0, 347.0));

        assertClose(alone, MIRROR.fields(sea, 15, 300).get(0), 3 * Boundary.ACCURACY);
        assertThat(alone.subtract(MIRROR.fields(sea.in(Medium.of(none)), 15).get(0))
                        .abs())
                .isGreaterThan(10 * Boundary.ACCURACY);
    }

    /** The layer is half a metre thick, and is moved across a cell. The surface solver adds its own 1e-4. */
    @ParameterizedTest
    @ValueSource(doubles = {40, 40.13, 40.31, 55})
    void aThinLayerGivesTheSurfaceSolversField(double base) {
        Air layer = new RefractivityTable(
                List.of(0.0, base, base + 0.5, base + 100), List.of(330.0, 334.72, 330.72, 342.5));
        RealSea sea = calm(0.1, 30_000, 10, layer).withBeam(Beam.ofDegrees(3)).withEquation(Equation.FRESNEL);
        double[] heights = {5, 20, 35};
        List<Complex> exact = new SurfaceSolver(1e-4).fields(sea.realisation(0), heights);
        List<Complex> marched = MIRROR.fields(sea, heights);

        IntStream.range(0, heights.length)
                .forEach(n -> assertClose(marched.get(n), exact.get(n), 3 * Boundary.ACCURACY + 1e-4));
    }

    /** A finer march is at least (1.5)⁴ = 5 times as near, so its distance is the error within a quarter. */
    @ParameterizedTest
    @CsvSource({"earth, 1", "duct, 1", "table, 3"})
    void staysWithinItsAccuracyFromVhfToOneCentimetre(String kind, double share) {
        SplittableRandom random = new SplittableRandom(19);
        for (int n = 0; n < 12; n++) {
            double base = random.nextDouble(20, 150);
            Air air = switch (kind) {
                case "earth" -> Earth.USUAL;
                case "duct" -> new EvaporationDuct(random.nextDouble(40));
                default ->
                    new RefractivityTable(
                            List.of(0.0, base, base + 30),
                            List.of(0.0, 0.118 * base, 0.118 * base - random.nextDouble(30)));
            };
            RealSea sea = new RealSea(
                            Spectrum.ofWaveHeight(random.nextDouble(0.1, 3)),
                            0.01 * Math.pow(200, random.nextDouble()),
                            random.nextDouble(10_000, 80_000),
                            random.nextDouble(5, 30),
                            10)
                    .withBeam(Beam.ofDegrees(30))
                    .in(Medium.of(air).with(Polarisation.values()[n % 2]));
            Boundary boundary = MeanFieldFormula.values()[n % 3].boundary(sea);
            double[] height = {random.nextDouble(4, 40)};

            assertClose(
                    boundary.fields(sea, height).get(0),
                    new March(sea, boundary, height, 1.5).fields().get(0),
                    share * Boundary.ACCURACY);
        }
    }

    /** A march is there to be cheap. Each budget is a tenth above its present work, so that growth is noticed. */
    @ParameterizedTest
    @CsvSource({"duct, 40000, 10, 4800", "earth, 5000, 30, 21000", "table, 40000, 10, 75000", "table, 3000, 10, 168000"
    })
    void staysWithinItsBudgetOfWork(String kind, double distance, double rx, long budget) {
        Air air = switch (kind) {
            case "earth" -> Earth.USUAL;
            case "duct" -> new EvaporationDuct(13);
            default -> new RefractivityTable(List.of(0.0, 100.0, 130.0), List.of(330.0, 342.0, 320.0));
        };
        RealSea sea = calm(0.03, distance, 10, air);
        March march = new March(sea, MIRROR, new double[] {rx}, 1);

        // The time is proportional to the nodes times the steps.
        assertThat((long) march.grid.size * march.steps).isLessThan(budget);
    }

    @Test
    void refusesWhatIsNoBoundaryOrNoPath() {
        RealSea sea = calm(0.03, 5000, 10, Earth.FLAT);

        assertRefused(() -> new Boundary(0, new Complex(1, -1e-9)), "Im d ≥ 0");
        assertRefused(() -> new Boundary(Double.NaN, Complex.ZERO), "finite");
        assertRefused(() -> new Boundary(0, Complex.INF), "finite");
        assertRefused(() -> new Boundary(2, Complex.ZERO).fields(sea, 5, 2), "above the boundary");
        assertRefused(() -> new Boundary(10, Complex.ZERO).fields(sea, 15), "above the boundary");
        assertRefused(() -> MIRROR.fields(sea, Double.NaN), "height");
        assertRefused(() -> MIRROR.fields(sea, new double[20_001]), "heights per profile");
        assertRefused(() -> MIRROR.fields(sea, 5000), "work for one path");
        assertRefused(() -> MIRROR.fields(sea, 900), "memory");
        assertThat(MIRROR.fields(sea)).isEmpty();
    }

    private static RealSea calm(double wavelength, double distance, double tx, Air air) {
        return new RealSea(Spectrum.FLAT, wavelength, distance, tx, tx).in(Medium.of(air));
    }

    /** X = D − 2ib. */
    private static Complex run(RealSea sea) {
        return new Complex(
                sea.radio().distance(),
                -2 * sea.radio().beam().nearField(sea.radio().wavelength()));
    }

    private static Complex image(RealSea sea, double level, double rx) {
        double k = 2 * Math.PI / sea.radio().wavelength();
        return new Complex(0, 2 * k * (sea.radio().txHeight() - level) * (rx - level))
                .divide(run(sea))
                .exp();
    }

    /** w(z) = ∫₀^∞ exp(izt − t²/4) dt/√π, cut where the integrand is below 1e-13. */
    private static Complex faddeeva(Complex z) {
        GaussIntegrator rule =
                new GaussIntegratorFactory().legendre(60, 0, Math.min(14, 30 / Math.abs(z.getImaginary())));
        Complex sum = Complex.ZERO;
        for (int n = 0; n < rule.getNumberOfPoints(); n++) {
            double t = rule.getPoint(n);
            sum = sum.add(
                    z.multiply(new Complex(0, t)).subtract(t * t / 4).exp().multiply(rule.getWeight(n)));
        }
        return sum.divide(Math.sqrt(Math.PI));
    }
}
