package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.apache.commons.math3.complex.Complex;

/**
 * Solves the Volterra equation in any air. The field of the transmitter and of all old nodes is carried on a periodic
 * grid in z, which advances by FFT in blocks, with the air as a phase screen between them.
 *
 * <p>The earth is flat here, and a curved one is M = 10⁶·z/R. Its beams point along the chord, so both apertures are
 * tilted down by x/2R, and W gains the phase kx³/24R². The screens add kxL²/24R² of their own, which is
 * taken out. Used once, by one thread.
 */
final class Column {
    /** An aperture is summed out to this many waists, where it is 1e-11. */
    private static final double WAISTS = 5;

    private final ColumnPlan plan;
    private final RadioPath path;
    private final Nodes nodes;
    private final Currents currents;
    private final double k;
    private final double nearField;

    /** The near sum has no refraction, so the air's phase counts from M where the crests are lit. */
    private final double zero;

    /** One sweep cannot aim at every range, so for many the transmitter is level. */
    private final double txTilt;

    private final Map<Integer, ColumnGrid> grids = new HashMap<>();

    /** The nodes have no bulge. */
    Column(ColumnPlan plan, Nodes nodes) {
        this.nodes = nodes;
        currents = new Currents(nodes.count);
        this.plan = plan;
        path = plan.path;
        k = 2 * Math.PI / path.wavelength();
        nearField = path.beam().nearField(path.wavelength());
        zero = path.medium().air().levelled(2 * plan.relief.sigma, plan.relief.sigma);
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

    /** W at each receiver, range by range. It reports the share of the path that is done. */
    List<Complex> fields(DoubleConsumer progress) {
        NearSum near = new NearSum(path, nodes, currents, plan.fineness);
        List<Complex> fields = new ArrayList<>();
        ColumnGrid grid = grid(0);
        double[] field = source(grid);
        double[] own = new double[field.length];
        grid.refractHalf(field);
        int blocksPerRange = plan.blocks / plan.receivers.ranges();
        int first = 0;
        int start = 0;
        for (int block = 0; block < plan.blocks; block++) {
            ColumnGrid next = grid(block);
            if (next.points != grid.points) {
                field = grid.movedTo(next, field);
                own = grid.movedTo(next, own);
                grid = next;
            }
            double x = block * plan.block;
            grid.window.open(x, field, own);
            int end = start;
            while (end < nodes.count && nodes.x[end] < x + plan.block) {
                end++;
            }
            near.solve(first, start, end, grid.window.waves);
            grid.advance(field);
            grid.window.close(field, own);
            first = start;
            start = end;
            if ((block + 1) % blocksPerRange == 0) {
                grid.refractHalf(field);
                receive(grid, field, block / blocksPerRange, fields);
                grid.refractHalf(field);
            } else {
                grid.refract(field);
            }
            progress.accept((block + 1.0) / plan.blocks);
        }
        return fields;
    }

    private double[] source(ColumnGrid grid) {
        double[] field = new double[2 * grid.points];
        overAperture(grid, path.txHeight(), txTilt, (n, re, im) -> {
            field[2 * n] = re;
            field[2 * n + 1] = im;
        });
        return field;
    }

    private void receive(ColumnGrid grid, double[] field, int number, List<Complex> fields) {
        double range = plan.receivers.range(number, path.distance());
        double tilt = tilt(range);
        double air = path.medium().hasProfile()
                ? 1e-6 * (zero - path.medium().air().levelled(path.txHeight(), plan.relief.sigma))
                : 1e-6 * zero + (tilt * tilt - tilt(plan.block) * tilt(plan.block)) / 6;
        Complex common = new Complex(
                        -k * nearField * (tilt * tilt - txTilt * txTilt) / 2,
                        k * (air * range - (tilt - txTilt) * path.txHeight()))
                .exp()
                .multiply(grid.step);
        for (double height : plan.receivers.heights().get(number)) {
            double[] sum = new double[2];
            overAperture(grid, height, tilt, (n, re, im) -> {
                sum[0] += field[2 * n] * re - field[2 * n + 1] * im;
                sum[1] += field[2 * n] * im + field[2 * n + 1] * re;
            });
            fields.add(new Complex(sum[0], sum[1]).multiply(common).divide(Rays.direct(path, range, height)));
        }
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

    private ColumnGrid grid(int block) {
        return grids.computeIfAbsent(plan.points(block), points -> new ColumnGrid(plan, points, zero, nodes, currents));
    }
}
