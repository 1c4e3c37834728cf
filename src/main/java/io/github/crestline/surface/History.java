package io.github.crestline.surface;

import java.util.ArrayDeque;
import java.util.List;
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

    private final WaveSum sum;
    private final int count;

    // A wave's exponent for each metre on, in the steps of Phasors.
    private final double[] turnOn;
    private final double[] growOn;

    // k·dκ/2πk_x.
    private final double[] weightRe;
    private final double[] weightIm;

    // The old nodes' waves at the start of the current block.
    private final double[] re;
    private final double[] im;

    private final double[] sizes;
    private final double[] cosines;
    private final double[] sines;

    private final ArrayDeque<Block> recent = new ArrayDeque<>();
    private double start;

    History(PlaneWaves waves, WaveSum.Shape shape, WaveSum sum) {
        this.sum = sum;
        count = shape.waves().size();
        List<Complex> weights = IntStream.range(0, count)
                .mapToObj(q -> waves.weight(q).divide(shape.waves().get(q).cosine()))
                .toList();
        turnOn = shape.on(value -> value.getImaginary() * Phasors.STEPS_PER_RADIAN);
        growOn = shape.on(value -> value.getReal() * Phasors.STEPS_PER_NEPER);
        weightRe = weights.stream().mapToDouble(Complex::getReal).toArray();
        weightIm = weights.stream().mapToDouble(Complex::getImaginary).toArray();
        re = new double[count];
        im = new double[count];
        sizes = new double[count];
        cosines = new double[count];
        sines = new double[count];
    }

    /** Starts a block at this x, once so many more of the recent blocks have joined the old ones. */
    void open(double x, int aged) {
        moveOn(re, im, x - start);
        start = x;
        for (int n = 0; n < aged; n++) {
            Block block = recent.remove();
            moveOn(block.re(), block.im(), start - block.start());
            for (int q = 0; q < count; q++) {
                re[q] += weightRe[q] * block.re()[q] - weightIm[q] * block.im()[q];
                im[q] += weightRe[q] * block.im()[q] + weightIm[q] * block.re()[q];
            }
        }
        sum.open(x, re, im);
    }

    /** Keeps the waves of the block's own currents, until they are old. */
    void close() {
        Block block = new Block(start, new double[count], new double[count]);
        sum.close(block.re(), block.im());
        recent.add(block);
    }

    private void moveOn(double[] waveRe, double[] waveIm, double run) {
        for (int q = 0; q < count; q++) {
            sines[q] = turnOn[q] * run;
            sizes[q] = growOn[q] * run;
        }
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(cosines, sines, 0, count);
        for (int q = 0; q < count; q++) {
            double moved = sizes[q] * (waveRe[q] * cosines[q] - waveIm[q] * sines[q]);
            waveIm[q] = sizes[q] * (waveRe[q] * sines[q] + waveIm[q] * cosines[q]);
            waveRe[q] = moved;
        }
    }
}
