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

    // κ/k, and dκ/2π.
    private final double[] sineRe;
    private final double[] sineIm;
    private final double[] weightRe;
    private final double[] weightIm;

    // The old nodes' waves at the start of the current block.
    private final double[] re;
    private final double[] im;

    // Each wave at the place that was last asked for.
    private final double[] sizes;
    private final double[] cosines;
    private final double[] sines;

    private final ArrayDeque<Block> recent = new ArrayDeque<>();
    private double start;

    History(PlaneWaves waves, double k) {
        count = (int) waves.count();
        List<Complex> kappa =
                IntStream.range(0, count).mapToObj(waves::wavenumber).toList();
        List<Complex> weights =
                IntStream.range(0, count).mapToObj(waves::weight).toList();
        turnUp = each(kappa, value -> value.getReal() * Phasors.STEPS_PER_RADIAN);
        growUp = each(kappa, value -> -value.getImaginary() * Phasors.STEPS_PER_NEPER);
        turnOn = each(kappa, value -> -value.multiply(value).getReal() / (2 * k) * Phasors.STEPS_PER_RADIAN);
        growOn = each(kappa, value -> value.multiply(value).getImaginary() / (2 * k) * Phasors.STEPS_PER_NEPER);
        sineRe = each(kappa, value -> value.getReal() / k);
        sineIm = each(kappa, value -> value.getImaginary() / k);
        weightRe = each(weights, Complex::getReal);
        weightIm = each(weights, Complex::getImaginary);
        re = new double[count];
        im = new double[count];
        sizes = new double[count];
        cosines = new double[count];
        sines = new double[count];
    }

    /** Starts a block at this x. */
    void open(double x) {
        evaluate(x - start, 0);
        for (int q = 0; q < count; q++) {
            double moved = sizes[q] * (re[q] * cosines[q] - im[q] * sines[q]);
            im[q] = sizes[q] * (re[q] * sines[q] + im[q] * cosines[q]);
            re[q] = moved;
        }
        start = x;
        recent.add(new Block(x, new double[count], new double[count]));
    }

    /** Takes in the oldest block that is not in the waves yet. */
    void absorb() {
        Block block = recent.remove();
        evaluate(start - block.start(), 0);
        for (int q = 0; q < count; q++) {
            double movedRe = sizes[q] * (block.re()[q] * cosines[q] - block.im()[q] * sines[q]);
            double movedIm = sizes[q] * (block.re()[q] * sines[q] + block.im()[q] * cosines[q]);
            re[q] += weightRe[q] * movedRe - weightIm[q] * movedIm;
            im[q] += weightRe[q] * movedIm + weightIm[q] * movedRe;
        }
    }

    /**
     * The integral over the old nodes, at a node of the current block. Heights count from the middle of their range.
     */
    Complex at(double x, double height, double slope) {
        evaluate(x - start, height);
        double sumRe = 0;
        double sumIm = 0;
        for (int q = 0; q < count; q++) {
            double waveRe = re[q] * cosines[q] - im[q] * sines[q];
            double waveIm = re[q] * sines[q] + im[q] * cosines[q];
            double tilt = sineRe[q] - slope;
            sumRe += sizes[q] * (tilt * waveRe - sineIm[q] * waveIm);
            sumIm += sizes[q] * (tilt * waveIm + sineIm[q] * waveRe);
        }
        return new Complex(sumRe, sumIm);
    }

    /** Adds the current at the node of the last {@link #at}, whose waves serve again as their reciprocals. */
    void add(double currentRe, double currentIm) {
        double[] blockRe = recent.getLast().re();
        double[] blockIm = recent.getLast().im();
        for (int q = 0; q < count; q++) {
            double back = 1 / sizes[q];
            blockRe[q] += back * (currentRe * cosines[q] + currentIm * sines[q]);
            blockIm[q] += back * (currentIm * cosines[q] - currentRe * sines[q]);
        }
    }

    private void evaluate(double run, double height) {
        for (int q = 0; q < count; q++) {
            sines[q] = turnUp[q] * height + turnOn[q] * run;
            sizes[q] = growUp[q] * height + growOn[q] * run;
        }
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(cosines, sines, 0, count);
    }

    private static double[] each(List<Complex> values, ToDoubleFunction<Complex> part) {
        return values.stream().mapToDouble(part).toArray();
    }
}
