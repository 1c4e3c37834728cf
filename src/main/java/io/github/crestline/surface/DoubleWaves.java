package io.github.crestline.surface;

import io.github.crestline.grading.draw.Shape;
import java.util.Arrays;

/** A {@link WaveSum} in double precision. */
final class DoubleWaves implements WaveSum {
    private final Shape shape;
    private final Nodes nodes;
    private final Currents currents;
    private final int count;

    // A wave's exponent, in the steps of Phasors, for each metre up and each metre on.
    private final double[] turnUp;
    private final double[] turnOn;
    private final double[] growUp;
    private final double[] growOn;

    private final double[] sineRe;
    private final double[] sineIm;
    private final double[] cosineRe;
    private final double[] cosineIm;
    private final double[] gatheredRe;
    private final double[] gatheredIm;

    // Each wave at each node of the group.
    private final double[][] sizes;
    private final double[][] cosines;
    private final double[][] sines;

    private double origin;
    private double[] re = {};
    private double[] im = {};

    DoubleWaves(Shape shape, Nodes nodes, Currents currents) {
        this.shape = shape;
        this.nodes = nodes;
        this.currents = currents;
        count = shape.waves().size();
        turnUp = shape.up(value -> value.getImaginary() * Phasors.STEPS_PER_RADIAN);
        turnOn = shape.on(value -> value.getImaginary() * Phasors.STEPS_PER_RADIAN);
        growUp = shape.up(value -> value.getReal() * Phasors.STEPS_PER_NEPER);
        growOn = shape.on(value -> value.getReal() * Phasors.STEPS_PER_NEPER);
        sineRe = shape.sine(value -> value.getReal());
        sineIm = shape.sine(value -> value.getImaginary());
        cosineRe = shape.cosine(value -> value.getReal());
        cosineIm = shape.cosine(value -> value.getImaginary());
        gatheredRe = new double[count];
        gatheredIm = new double[count];
        sizes = new double[NearSum.TARGETS][count];
        cosines = new double[NearSum.TARGETS][count];
        sines = new double[NearSum.TARGETS][count];
    }

    @Override
    public void open(double x, double[] amplitudeRe, double[] amplitudeIm) {
        origin = x;
        re = amplitudeRe;
        im = amplitudeIm;
        Arrays.fill(gatheredRe, 0);
        Arrays.fill(gatheredIm, 0);
    }

    @Override
    public void light(int start, int end) {
        for (int j = start; j < end; j++) {
            double[] size = sizes[j - start];
            double[] cos = cosines[j - start];
            double[] sin = sines[j - start];
            evaluate(nodes.x[j] - origin, nodes.height[j] - shape.middle(), size, cos, sin);
            double slope = nodes.slope[j];
            double waterRe = shape.dispersion().secant(slope)
                    * shape.boundary().impedance().getReal();
            double waterIm = shape.dispersion().secant(slope)
                    * shape.boundary().impedance().getImaginary();
            double sumRe = 0;
            double sumIm = 0;
            for (int q = 0; q < count; q++) {
                double waveRe = re[q] * cos[q] - im[q] * sin[q];
                double waveIm = re[q] * sin[q] + im[q] * cos[q];
                double tiltRe = sineRe[q] - slope * cosineRe[q] + waterRe;
                double tiltIm = sineIm[q] - slope * cosineIm[q] + waterIm;
                sumRe += size[q] * (tiltRe * waveRe - tiltIm * waveIm);
                sumIm += size[q] * (tiltRe * waveIm + tiltIm * waveRe);
            }
            currents.re[j] += shape.boundary().sign() * nodes.weight[j] * sumRe;
            currents.im[j] += shape.boundary().sign() * nodes.weight[j] * sumIm;
        }
    }

    @Override
    public void gather(int start, int end) {
        for (int j = start; j < end; j++) {
            double[] size = sizes[j - start];
            double[] cos = cosines[j - start];
            double[] sin = sines[j - start];
            double currentRe = currents.re[j];
            double currentIm = currents.im[j];
            for (int q = 0; q < count; q++) {
                double back = 1 / size[q];
                gatheredRe[q] += back * (currentRe * cos[q] + currentIm * sin[q]);
                gatheredIm[q] += back * (currentIm * cos[q] - currentRe * sin[q]);
            }
        }
    }

    @Override
    public void close(double[] outRe, double[] outIm) {
        System.arraycopy(gatheredRe, 0, outRe, 0, count);
        System.arraycopy(gatheredIm, 0, outIm, 0, count);
    }

    private void evaluate(double run, double height, double[] size, double[] cos, double[] sin) {
        for (int q = 0; q < count; q++) {
            sin[q] = turnUp[q] * height + turnOn[q] * run;
            size[q] = growUp[q] * height + growOn[q] * run;
        }
        Phasors.exp(size, 0, count);
        Phasors.cosAndSin(cos, sin, 0, count);
    }
}
