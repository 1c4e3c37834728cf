package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.Water;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's recipe, followed step by step with none of the product's code. */
class RecipeTest {
    private static final double G = 9.81;
    private static final Complex PERMITTIVITY = new Complex(60, 35);

    private record Steps(double sigma, double roughness, double level, Complex length) {}

    /** The quadratures differ by less than a micrometre. The last sea is cut at a tenth of its peak's wavelength. */
    @ParameterizedTest
    @CsvSource({"2.243, 7.5, 0.0319, HORIZONTAL", "1, 6, 0.1, VERTICAL", "0.3, 2.8, 0.017, VERTICAL"})
    void theRecipeGivesTheProductsBoundary(double waves, double period, double wavelength, Polarisation polarisation) {
        Steps steps = follow(waves, period, wavelength, polarisation);
        Boundary boundary = MeanFieldFormula.RAISED_MIRROR.boundary(
                new RealSea(Spectrum.jonswap(waves, period, 1), wavelength, 40_000, 10, 5)
                        .in(new Medium(new EvaporationDuct(13), polarisation, new Water.Given(PERMITTIVITY))));

        assertThat(boundary.level()).isCloseTo(steps.level(), within(1e-6));
        assertClose(boundary.length(), steps.length(), 1e-6);
    }

    /** The recipe does not level the profile off among the waves, as a calm sea here does not. That must not matter. */
    @Test
    void aCodeThatFollowsItGivesTheProductsLevelToATenthOfTheAim() {
        Steps steps = follow(2.243, 7.5, 0.0319, Polarisation.HORIZONTAL);
        Medium duct = Medium.of(new EvaporationDuct(13));
        RealSea calm = new RealSea(Spectrum.FLAT, 0.0319, 40_000, 10, 5).in(duct);
        RealSea rough = new RealSea(Spectrum.jonswap(2.243, 7.5, 1), 0.0319, 40_000, 10, 5).in(duct);
        Complex own =
                new Boundary(steps.level(), steps.length()).fields(calm, 5).get(0);

        assertThat(Decibels.of(own.divide(
                                MeanFieldFormula.RAISED_MIRROR.meanField(rough).fieldOrThrow())
                        .abs()))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void theManualHasTheseStepsAndTheirWorkedExample() throws IOException {
        Steps steps = follow(2.243, 7.5, RadioPath.SPEED_OF_LIGHT / 9.4e9, Polarisation.HORIZONTAL);

        assertThat(Files.readString(Path.of("docs/formulas.md")))
                .contains(
                        "σ = √(∫S df), and the roughness ρ = (2π/σ)·√(k/g)·∫f·S df",
                        "z = σρ·exp(−iπ/4)/√(1 + aρ + bρ²), with a = −0.33i and b = 0.16 − 0.19i",
                        "d = −i·Im z. In vertical polarisation add i/(kΔ), where Δ = √(ε − 1)/ε",
                        Text.format(
                                "| %.3f m | %.3f | %.3f m | %.3fi m |",
                                steps.sigma(),
                                steps.roughness(),
                                steps.level(),
                                steps.length().getImaginary()));
    }

    private static Steps follow(double waves, double period, double wavelength, Polarisation polarisation) {
        double k = 2 * Math.PI / wavelength;
        DoubleUnaryOperator spectrum =
                f -> 5 * waves * waves / 16 / Math.pow(period * f, 4) / f * Math.exp(-1.25 / Math.pow(period * f, 4));
        double shortest = Math.min(2, G * period * period / (2 * Math.PI) / 10);
        double cut = Math.sqrt(G / (2 * Math.PI * shortest));

        double sigma = Math.sqrt(integral(spectrum, cut));
        double rho = 2 * Math.PI / sigma * Math.sqrt(k / G) * integral(f -> f * spectrum.applyAsDouble(f), cut);
        Complex z = new Complex(0, -Math.PI / 4)
                .exp()
                .multiply(sigma * rho)
                .divide(new Complex(1 + 0.16 * rho * rho, -0.33 * rho - 0.19 * rho * rho).sqrt());
        Complex d = new Complex(0, -z.getImaginary());
        Complex delta = PERMITTIVITY.subtract(1).sqrt().divide(PERMITTIVITY);
        return new Steps(
                sigma,
                rho,
                z.getReal(),
                polarisation == Polarisation.VERTICAL ? d.add(Complex.I.divide(delta.multiply(k))) : d);
    }

    private static double integral(DoubleUnaryOperator function, double cut) {
        return new SimpsonIntegrator(1e-10, 0, 6, 30).integrate(100_000, function::applyAsDouble, 0.02, cut);
    }
}
