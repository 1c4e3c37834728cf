package io.github.crestline.meanfield;

import io.github.crestline.input.Limit;
import io.github.crestline.parts.Cancellation;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * Solves ∂u/∂x = (i/2k)·∂²u/∂z² + ik·10⁻⁶·M·u over a {@link Boundary}, by finite differences. It has no integral
 * equation and no FFT, so it is also a check of the surface solver.
 *
 * <p>A wave at the angle θ keeps its index 10⁻⁶·M − θ²/2 at every height, and gains the phase k·index for each metre.
 * The {@link Grid} and the {@link Step} are sized for the indices that can reach a receiver. Steeper waves are damped.
 */
final class March {
    /** Angles are followed this far beyond the steepest ray's, in units of its Fresnel zone's 1/√(kD). */
    private static final double FRESNEL_MARGIN = 6;

    /** In radians. To turn back a steeper ray, M would have to fall by 450. */
    private static final double STEEPEST_TRAPPED = 0.03;

    /** In radians: the phase that the grid may cost a ray over the whole path. */
    private static final double GRID_ERROR = 2e-4;

    /** In radians: the most that the faint echo from a corner of a table turns across one cell. */
    private static final double ECHO_PHASE = 0.3;

    /** In radians: the most that a followed wave turns over one step. */
    private static final double STEP_PHASE = 4.5;

    /** Fewer steps would leave some of the steep waves undamped. */
    private static final int FEWEST_STEPS = 16;

    /** In units of √(D/k). What comes back from the end of the sky is weakened by exp(−2·3²). */
    private static final double SKY = 3;

    /** In waists. An aperture is 1e-7 of its peak there. */
    private static final double APERTURE = 4;

    private final RadioPath radio;
    private final Boundary boundary;
    private final double[] rxHeights;
    private final double k;
    private final double waist;
    private final Refraction air;
    final Grid grid;
    final int steps;

    /** The index in the middle of those that are followed, from which the steps count their phase. */
    private final double middle;

    /** The steepest angle of a followed wave, at any height. */
    private final double steepest;

    /** A fineness above 1 refines every choice at once, by which tests measure the error. */
    March(RealSea sea, Boundary boundary, double[] rxHeights, double fineness) {
        radio = sea.radio();
        this.boundary = boundary;
        this.rxHeights = rxHeights.clone();
        k = radio.wavenumber();
        waist = radio.beam().waist(radio.wavelength());
        double distance = radio.distance();
        double highestRx = Arrays.stream(rxHeights).max().orElseThrow();
        double highest = Math.max(radio.txHeight(), highestRx) + APERTURE * waist;
        air = new Refraction(radio.medium().air(), sea.sigma(), highest + fineness * STEEPEST_TRAPPED * distance / 2);
        double top = Math.max(highest, air.top());

        DoubleSummaryStatistics low = values(highest);
        DoubleSummaryStatistics all = values(top);
        double margin = fineness * FRESNEL_MARGIN / Math.sqrt(k * distance);
        double ray = (radio.txHeight() + highestRx) / distance + margin;
        double echo = Math.max(ray, air.air().hasLayers() ? 2 * air.top() / distance + margin : 0);
        double least = all.getMin() - echo * echo / 2;
        middle = (least + low.getMax()) / 2;
        steepest = Math.sqrt(2 * (all.getMax() - least));
        double count = fineness * (FEWEST_STEPS + k * distance * (middle - least) / STEP_PHASE);

        // Numerov's rule errs by the share (κ·spacing)⁴/240 of a wave's phase, κ²D/2k.
        double wavenumber = k * Math.sqrt(ray * ray + 2 * (low.getMax() - all.getMin()));
        double turn = Math.pow(480 * GRID_ERROR * k / (wavenumber * wavenumber * distance), 0.25);
        double spacing = Math.min(turn / wavenumber, ECHO_PHASE / (k * steepest)) / fineness;
        // Each term of a step keeps about 8 numbers for a node, and takes 12 multiply-adds there.
        double entries = Pade.TERMS.size() * top / spacing;
        Limit.PATH_WORK.check(12 * entries * count);
        Limit.MEMORY.check(8 * entries * Double.BYTES / 1e6);
        steps = (int) count;
        grid = new Grid(boundary.level(), top, spacing, fineness * SKY * Math.sqrt(distance / k));
    }

    /** W at each height. */
    List<Complex> fields() {
        double length = radio.distance() / steps;
        IntFunction<Complex> turn = node -> air.at(grid, node).subtract(middle).multiply(new Complex(0, k * length));
        Step step = new Step(grid, boundary.length(), new Complex(0, length / (2 * k)), turn);
        double[] field = source();
        for (int n = 0; n < steps; n++) {
            Cancellation.check();
            field = step.advance(field);
        }
        List<Complex> fields = new ArrayList<>();
        for (double height : rxHeights) {
            fields.add(received(field, height));
        }
        return List.copyOf(fields);
    }

    /** The air's values from the boundary up to a height. */
    private DoubleSummaryStatistics values(double height) {
        return DoubleStream.concat(air.air().corners().filter(z -> z < height), DoubleStream.of(height))
                .map(air::at)
                .summaryStatistics();
    }

    private double[] source() {
        double[] field = new double[2 * grid.size];
        aperture(
                radio.txHeight(),
                (weight, node) -> Tridiagonal.put(
                        field, node, weight.divide(grid.cell(node)).add(Tridiagonal.get(field, node))));
        return field;
    }

    /** Over a curved earth, W has the phase of the frame in which the direct ray is straight and the sea bulges. */
    private Complex received(double[] field, double height) {
        List<Complex> parts = new ArrayList<>();
        aperture(height, (weight, node) -> parts.add(weight.multiply(Tridiagonal.get(field, node))));
        double distance = radio.distance();
        double frame = radio.medium().hasProfile()
                ? -air.at(radio.txHeight())
                : Math.pow(distance / radio.medium().earthRadius(), 2) / 24;
        Complex run = new Complex(distance, -2 * radio.beam().nearField(radio.wavelength()));
        Complex freeSpace = new Complex(0, k * Math.pow(height - radio.txHeight(), 2) / 2)
                .divide(run)
                .exp()
                .multiply(new Complex(0, -k / (2 * Math.PI)).divide(run).sqrt());
        return parts.stream()
                .reduce(Complex.ZERO, Complex::add)
                .multiply(ComplexUtils.polar2Complex(1, k * distance * (middle + frame)))
                .divide(freeSpace);
    }

    /**
     * An antenna's Gaussian aperture, as weights on the nodes. Over a curved earth it is tilted down to the chord. Any
     * part under the boundary is folded back as its image, which is exact for a mirror.
     */
    private void aperture(double height, ObjIntConsumer<Complex> share) {
        double tilt = radio.distance() / (2 * radio.medium().earthRadius());
        double pitch = Math.PI / (APERTURE + k * (steepest + tilt) * waist / 2);
        int last = (int) (APERTURE / pitch);
        for (int n = -last; n <= last; n++) {
            double z = height + n * pitch * waist;
            Complex point = ComplexUtils.polar2Complex(pitch * Math.exp(-Math.pow(n * pitch, 2)), -k * tilt * z)
                    .multiply(Math.signum(z - boundary.level()) / Math.sqrt(Math.PI));
            grid.interpolate(
                    boundary.level() + Math.abs(z - boundary.level()),
                    (node, weight) -> share.accept(point.multiply(weight), node));
        }
    }
}
