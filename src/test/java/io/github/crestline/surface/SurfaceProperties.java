package io.github.crestline.surface;

import static io.github.crestline.support.Fixtures.assertClose;

import io.github.crestline.path.Beam;
import io.github.crestline.path.Equation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.validation.check.Grids;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;

/** Changes to a path that must leave W as it is. Each side may be off by the tolerance. */
class SurfaceProperties {
    private static final double TOLERANCE = 1e-4;
    private static final SurfaceSolver SOLVER = new SurfaceSolver(TOLERANCE);
    private static final double DISTANCE = 200;

    @Provide
    Arbitrary<RadioPath> seas() {
        return Arbitraries.longs()
                .map(seed -> new RealSea(Spectrum.ofWind(5), 0.06, DISTANCE, 3, 2)
                        .onFlatEarth()
                        .withSeed(seed)
                        .realisation(0));
    }

    /** In Fresnel's equation, stretching x by α and z by β needs λ·β²/α, and turns every angle by β/α. */
    @Property(tries = 6, shrinking = ShrinkingMode.OFF)
    void scalingChangesNothing(
            @ForAll("seas") RadioPath path,
            @ForAll @DoubleRange(min = 0.5, max = 3) double along,
            @ForAll @DoubleRange(min = 0.5, max = 1.5) double up) {
        RadioPath scaled = RadioPath.over(
                        mapped(path, along, up, 0),
                        path.wavelength() * up * up / along,
                        up * path.txHeight(),
                        up * path.rxHeight())
                .withBeam(new Beam(path.beam().width() * up / along))
                .withEquation(Equation.FRESNEL);

        assertClose(SOLVER.field(scaled), SOLVER.field(path.withEquation(Equation.FRESNEL)), 2 * TOLERANCE);
    }

    /**
     * The beams stay level, so a tilt α changes each ray by exp(kbα·Δθ), where Δθ is within a beamwidth for the rays
     * that count. Tilting both ways cancels the first order, and leaves half the square of that.
     */
    @Property(tries = 6, shrinking = ShrinkingMode.OFF)
    void tiltingChangesOnlyWhereTheBeamsPoint(
            @ForAll("seas") RadioPath path, @ForAll @DoubleRange(min = 1, max = 4) double milliradians) {
        double tilt = milliradians / 1000;
        DoubleFunction<Complex> tilted = slope -> SOLVER.field(RadioPath.over(
                mapped(path, 1, 1, slope), path.wavelength(), path.txHeight(), path.rxHeight() + slope * DISTANCE));
        double pointing = 4 * Math.log(2) * tilt / path.beam().width();

        assertClose(
                tilted.apply(tilt).add(tilted.apply(-tilt)).divide(2),
                SOLVER.field(path),
                2 * TOLERANCE + pointing * pointing / 2);
    }

    /** In the plane's own frame the sources, at x = ib and D − ib, have complex heights. */
    @Property(tries = 10)
    void aTiltedPlaneIsAMirror(
            @ForAll @DoubleRange(min = -0.05, max = 0.05) double slope,
            @ForAll @DoubleRange(min = -100, max = 100) double level) {
        RadioPath path = RadioPath.over(
                        Surface.through(new double[] {0, DISTANCE}, new double[] {level, level + slope * DISTANCE}),
                        0.06,
                        level + 3,
                        level + 2 + slope * DISTANCE)
                .withEquation(Equation.FRESNEL);
        double b = path.beam().nearField(0.06);
        Complex heights = new Complex(3, -slope * b).multiply(new Complex(2, slope * b));

        assertClose(
                SOLVER.field(path),
                Complex.ONE.subtract(heights.multiply(new Complex(0, 4 * Math.PI / 0.06))
                        .divide(new Complex(DISTANCE, -2 * b))
                        .exp()),
                TOLERANCE);
    }

    /** The sea's own points are a power of two apart, so these keep it exactly. */
    private static Surface mapped(RadioPath path, double along, double up, double tilt) {
        Surface sea = path.surface().orElseThrow();
        double[] x = Grids.linear(0, DISTANCE, 0.125);
        Function<DoubleUnaryOperator, double[]> each =
                value -> Arrays.stream(x).map(value).toArray();
        return Surface.of(
                each.apply(at -> along * at),
                each.apply(at -> up * sea.height(at) + tilt * at),
                each.apply(at -> up / along * sea.slope(at) + tilt),
                each.apply(at -> up / (along * along) * sea.curvature(at)));
    }
}
