package io.github.crestline.oracle;

import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;

/**
 * A step in free space over the boundary ∂v/∂ζ + α·v = 0. The combination w = ∂v/∂ζ + α·v vanishes there, so a sine
 * transform can march it. What w cannot see is the surface wave exp(−αζ), which is marched by itself. The differences
 * are centred between the points, so their error falls as the square of the cell.
 */
final class MixedTransform {
    private final int points;

    /** a = α·cell/2. A cell's w is (1 + a)·v above it, less (1 − a)·v below it, and is kept divided by 1 + a. */
    private final Complex half;

    /** r = (1 − a)/(1 + a), by which the surface wave falls from one point to the next. */
    private final Complex ratio;

    private final Complex gain;
    private final double[] surfaceWave;
    private final Complex norm;
    private final double[] combined;

    MixedTransform(Complex alpha, double wavenumber, int points, double cell, double step) {
        this.points = points;
        half = alpha.multiply(cell / 2);
        ratio = Complex.ONE.subtract(half).divide(half.add(1));
        gain = alpha.multiply(alpha)
                .multiply(new Complex(0, step / (2 * wavenumber)))
                .exp();
        surfaceWave = new double[2 * points];
        Complex power = Complex.ONE;
        for (int n = 0; n < points && power.abs() > 1e-20; n++) {
            surfaceWave[2 * n] = power.getReal();
            surfaceWave[2 * n + 1] = power.getImaginary();
            power = power.multiply(ratio);
        }
        norm = overlap(surfaceWave);
        combined = new double[4 * points];
    }

    /** Advances the field. The march is given w over twice the height, odd about the surface. */
    void advance(double[] field, Consumer<double[]> march) {
        Complex wanted = overlap(field).multiply(gain);
        double re = ratio.getReal();
        double im = ratio.getImaginary();
        for (int n = 0; n < 2 * points; n += 2) {
            combined[n] = field[n + 2] - (re * field[n] - im * field[n + 1]);
            combined[n + 1] = field[n + 3] - (re * field[n + 1] + im * field[n]);
            combined[combined.length - 2 - n] = -combined[n];
            combined[combined.length - 1 - n] = -combined[n + 1];
        }
        march.accept(combined);
        field[0] = 0;
        field[1] = 0;
        for (int n = 0; n + 2 < 2 * points; n += 2) {
            field[n + 2] = combined[n] + re * field[n] - im * field[n + 1];
            field[n + 3] = combined[n + 1] + re * field[n + 1] + im * field[n];
        }
        Complex lacking = wanted.subtract(overlap(field)).divide(norm);
        for (int n = 0; n < 2 * points; n += 2) {
            field[n] += lacking.getReal() * surfaceWave[n] - lacking.getImaginary() * surfaceWave[n + 1];
            field[n + 1] += lacking.getReal() * surfaceWave[n + 1] + lacking.getImaginary() * surfaceWave[n];
        }
    }

    /** With the weight (1 − a)/2 at the surface, every other wave's overlap with the surface wave is zero. */
    private Complex overlap(double[] field) {
        double re = 0;
        double im = 0;
        for (int n = 2; n < 2 * points; n += 2) {
            re += field[n] * surfaceWave[n] - field[n + 1] * surfaceWave[n + 1];
            im += field[n] * surfaceWave[n + 1] + field[n + 1] * surfaceWave[n];
        }
        return new Complex(field[0], field[1])
                .multiply(Complex.ONE.subtract(half).divide(2))
                .add(new Complex(re, im));
    }
}
