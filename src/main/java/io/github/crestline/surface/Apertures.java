package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The antennas of a {@link Column}: the field that the transmitter puts on it, and what a receiver takes from it.
 *
 * <p>The earth is flat here, and a curved one is M = 10⁶·z/R. Its beams point along the chord, so both apertures are
 * tilted down by x/2R, and W gains the phase kx³/24R². The screens add kxL²/24R² of their own, which is taken out.
 * Used by one thread.
 */
final class Apertures {
    /** An aperture is summed out to this many waists, where it is 1e-11. */
    private static final double WAISTS = 5;

    private final ColumnPlan plan;
    private final RadioPath path;
    private final Dispersion dispersion;
    private final Stretch stretch;
    private final double zero;
    private final double k;
    private final double nearField;

    /** One sweep cannot aim at every range, so for many the transmitter is level. */
    private final double txTilt;

    private final Map<Integer, double[]> receiverGains = new HashMap<>();

    /** The air's phase counts from a value of M. */
    Apertures(ColumnPlan plan, Stretch stretch, double zero) {
        this.plan = plan;
        this.stretch = stretch;
        this.zero = zero;
        path = plan.path;
        dispersion = Dispersion.of(path);
        k = dispersion.k();
        nearField = path.beam().nearField(path.wavelength());
        txTilt = plan.receivers.ranges() > 1 ? 0 : tilt(path.distance());
    }

    /**
     * How much W may change because the transmitter is level, and not aimed along the chord to this range. The gain of
     * each of two rays changes by kb times its angle times the tilt.
     */
    static double aimError(RadioPath path, double range, double rxHeight) {
        double radius = path.medium().earthRadius();
        double heights = Math.abs(path.txHeight()) + Math.abs(rxHeight);
        return 4
                * Math.log(2)
                / Math.pow(path.beam().width(), 2)
                * (heights + range * Math.sqrt(2 * Math.abs(path.txHeight()) / radius))
                / radius;
    }

    /** The transmitter's field at x = 0. */
    double[] source(ColumnGrid grid) {
        double[] field = new double[2 * grid.points];
        overAperture(grid, stretch.of(path.txHeight()), txTilt, (n, re, im) -> {
            field[2 * n] = re;
            field[2 * n + 1] = im;
        });
        DoubleUnaryOperator gain =
                kappa -> beamGain(kappa) / dispersion.tamed(kappa).cosine().getReal();
        return dispersion.isExact() ? grid.filtered(field, grid.gains(gain)) : field;
    }

    /** What a receiver takes from a field at a range, as a function of its height. */
    DoubleFunction<Complex> receiving(ColumnGrid grid, double[] arriving, double range) {
        double[] field = dispersion.isExact()
                ? grid.filtered(
                        arriving,
                        receiverGains.computeIfAbsent(grid.points, points -> grid.gains(kappa -> beamGain(-kappa))))
                : arriving.clone();
        return height -> {
            double[] sum = new double[2];
            overAperture(grid, stretch.of(height), tilt(range), (n, re, im) -> {
                sum[0] += field[2 * n] * re - field[2 * n + 1] * im;
                sum[1] += field[2 * n] * im + field[2 * n + 1] * re;
            });
            return new Complex(sum[0], sum[1]).multiply(grid.step);
        };
    }

    /** What a receiver would take from the column if there were no sea, and the air were all as at the transmitter. */
    Complex inFreeSpace(double range, double height) {
        double rise = height - path.txHeight();
        if (path.medium().hasProfile()) {
            double excess = excess(path.txHeight());
            return Rays.direct(path, range, rise * Math.sqrt(1 + dispersion.exactness() * excess))
                    .multiply(new Complex(0, k * excess * range).exp());
        }
        double tilt = tilt(range);
        double txHeight = stretch.of(path.txHeight());
        Chord chord = Chord.of(path, range);
        double level = chord.between(path.txHeight(), height);
        // How much longer the direct ray's level run is than the range, less what the tilted apertures take off it.
        double longer = chord.curvature() > 0
                ? level - range - tilt * (txHeight + stretch.of(height))
                : -range * tilt * tilt / 6;
        double screens = range * (tilt(plan.block) * tilt(plan.block) / 6 - 1e-6 * zero);
        double gain = k * nearField * (tilt * tilt - txTilt * txTilt) / 2;
        double phase = k * (longer + screens + (tilt - txTilt) * txHeight);
        return Rays.direct(path, level, chord.upright() * rise).multiply(new Complex(gain, phase).exp());
    }

    /** The phase that the air gives a ray in each metre, between the sea and an antenna at this height. */
    double phaseRate(double height) {
        int layers = 16;
        DoubleStream excesses = IntStream.range(0, layers).mapToDouble(n -> excess(height * (n + 0.5) / layers));
        return k * excesses.sum() / layers;
    }

    private double excess(double height) {
        return 1e-6 * (path.medium().air().levelled(height, plan.relief.sigma) - zero);
    }

    /** The true beam's spectrum exp(kb·(cos ψ − 1)) over that of the Gaussian aperture, for a wave that leaves it. */
    private double beamGain(double kappa) {
        double share = dispersion.share(kappa);
        double sine = Math.max(-1, Math.min(1, kappa / k));
        double half = Math.sin((Math.asin(sine) + txTilt) / 2);
        return Math.exp(share * k * nearField * Math.min(0, Math.pow(sine + txTilt, 2) / 2 - 2 * half * half));
    }

    private interface Weight {
        void at(int point, double re, double im);
    }

    /** G(−ib, z − h)·exp(−ik·tilt·z) at each point near an antenna. */
    private void overAperture(ColumnGrid grid, double height, double tilt, Weight weight) {
        double waist = path.beam().waist(path.wavelength());
        double floor = plan.floor;
        int first = (int) Math.max(0, (height - WAISTS * waist - floor) / grid.step);
        int last = (int) Math.min(grid.points - 1, (height + WAISTS * waist - floor) / grid.step);
        // The exponent is quadratic in z, so each weight is the last one times a ratio that shrinks by a constant.
        double z = floor + first * grid.step;
        double from = (z - height) / waist;
        double step = grid.step / waist;
        Complex value = new Complex(-from * from, -k * tilt * z).exp().divide(Math.sqrt(Math.PI) * waist);
        Complex ratio = new Complex(-step * (2 * from + step), -k * tilt * grid.step).exp();
        double shrink = Math.exp(-2 * step * step);
        double re = value.getReal();
        double im = value.getImaginary();
        double size = 1;
        for (int n = first; n <= last; n++) {
            weight.at(n, re, im);
            double next = size * (re * ratio.getReal() - im * ratio.getImaginary());
            im = size * (re * ratio.getImaginary() + im * ratio.getReal());
            re = next;
            size *= shrink;
        }
    }

    private double tilt(double range) {
        return range / (2 * path.medium().earthRadius());
    }
}
