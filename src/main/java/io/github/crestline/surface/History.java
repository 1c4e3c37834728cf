package io.github.crestline.surface;

import java.util.ArrayDeque;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The field of all the nodes that are older than a lag, carried in {@link PlaneWaves}. Nodes come in blocks, and x
 * counts from the start of the current one, so that nothing overflows. Used once, by one thread.
 */
final class History {
    /** The waves of one block's nodes, as they would be at its start. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Block(double start, double[] re, double[] im) {}

    private final int count;

    // A wave's exponent, in the steps of Phasors, for each metre up and each metre on.
    private final double[] turnUp;
    private final double[] turnOn;
    private final double[] growUp;
    private final double[] growOn;

    // κ/k + Δ, and dκ/2π.
    private final double[] sineRe;
    private final double[] sineIm;
    private final double[] weightRe;
    private final double[] weightIm;

    // The old nodes' waves at the start of the current block.
    private final double[] re;
    private final double[] im;

    // Each wave at each node of the current block. The first row also serves to move the waves on.
    private final double[][] sizes;
    private final double[][] cosines;
    private final double[][] sines;

    private final Boundary boundary;
    private final double middle;

    private final ArrayDeque<Block> recent = new ArrayDeque<>();
    private double start;

    /** Heights count from the middle of their range. */
History(PlaneWaves waves, double k, Boundary boundary, double middle) {
this.boundary = boundary;
this.middle = middle;
        count = (int) waves.count();
        List<Complex> kappa =
                IntStream.range(0, count).mapToObj(waves::wavenumber).toList();
        List<Complex> weights =
                IntStream.range(0, count).mapToObj(waves::weight).toList();
        turnUp = each(kappa, value -> value.getReal() * Phasors.STEPS_PER_RADIAN);
        growUp = each(kappa, value -> -value.getImaginary() * Phasors.STEPS_PER_NEPER);
        turnOn = each(kappa, value -> -value.multiply(value).getReal() / (2 * k) * Phasors.STEPS_PER_RADIAN);
        growOn = each(kappa, value -> value.multiply(value).getImaginary() / (2 * k) * Phasors.STEPS_PER_NEPER);
        sineRe = each(kappa, value -> value.getReal() / k + boundary.impedance().getReal());
        sineIm = each(kappa, value -> value.getImaginary() / k + boundary.impedance().getImaginary());
        weightRe = each(weights, Complex::getReal);
        weightIm = each(weights, Complex::getImaginary);
        re = new double[count];
        im = new double[count];
        sizes = new double[NearSum.TARGETS][count];
        cosines = new double[NearSum.TARGETS][count];
        sines = new double[NearSum.TARGETS][count];
    }

    /** Starts a block at this x. */
    void open(double x) {
        moveOn(re, im, x - start);
        start = x;
        recent.add(new Block(x, new double[count], new double[count]));
    }

    /** Takes in the oldest block that is not in the waves yet. */
    void absorb() {
        Block block = recent.remove();
        moveOn(block.re(), block.im(), start - block.start());
        for (int q = 0; q < count; q++) {
            re[q] += weightRe[q] * block.re()[q] - weightIm[q] * block.im()[q];
            im[q] += weightRe[q] * block.im()[q] + weightIm[q] * block.re()[q];
        }
    }

    /** Adds the integral over the old nodes to the current of node j, which is at this row of its block. */
    void light(Nodes nodes, Currents currents, int j, int row) {
        evaluate(row, nodes.x[j] - start, nodes.height[j] - middle);
        double[] size = sizes[row];
        double[] cos = cosines[row];
        double[] sin = sines[row];
        double slope = nodes.slope[j];
        double sumRe = 0;
        double sumIm = 0;
        for (int q = 0; q < count; q++) {
            double waveRe = re[q] * cos[q] - im[q] * sin[q];
            double waveIm = re[q] * sin[q] + im[q] * cos[q];
            double tilt = sineRe[q] - slope;
            sumRe += size[q] * (tilt * waveRe - sineIm[q] * waveIm);
            sumIm += size[q] * (tilt * waveIm + sineIm[q] * waveRe);
        }
        currents.re[j] += boundary.sign() * nodes.weight[j] * sumRe;
        currents.im[j] += boundary.sign() * nodes.weight[j] * sumIm;
    }

    /** Adds the current at a row of the block, whose waves serve again as their reciprocals. */
    void add(int row, double currentRe, double currentIm) {
        double[] size = sizes[row];
        double[] cos = cosines[row];
        double[] sin = sines[row];
        double[] blockRe = recent.getLast().re();
        double[] blockIm = recent.getLast().im();
        for (int q = 0; q < count; q++) {
            double back = 1 / size[q];
            blockRe[q] += back * (currentRe * cos[q] + currentIm * sin[q]);
            blockIm[q] += back * (currentIm * cos[q] - currentRe * sin[q]);
        }
    }

    private void moveOn(double[] waveRe, double[] waveIm, double run) {
        evaluate(0, run, 0);
        for (int q = 0; q < count; q++) {
            double moved = sizes[0][q] * (waveRe[q] * cosines[0][q] - waveIm[q] * sines[0][q]);
            waveIm[q] = sizes[0][q] * (waveRe[q] * sines[0][q] + waveIm[q] * cosines[0][q]);
            waveRe[q] = moved;
        }
    }

    private void evaluate(int row, double run, double height) {
        double[] size = sizes[row];
        double[] sin = sines[row];
        for (int q = 0; q < count; q++) {
            sin[q] = turnUp[q] * height + turnOn[q] * run;
            size[q] = growUp[q] * height + growOn[q] * run;
        }
        Phasors.exp(size, 0, count);
        Phasors.cosAndSin(cosines[row], sin, 0, count);
    }

private static double[] each(List<Complex> values, ToDoubleFunction<Complex> part) {
        return values.stream().mapToDouble(part).toArray();
    }
}
