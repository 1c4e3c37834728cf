package io.github.crestline.ensemble;

import io.github.crestline.input.InvalidInputException;
import org.apache.commons.math3.complex.Complex;

/**
 * Running moments of complex samples up to the fourth, in constant memory. They are taken about the first sample, so a
 * tiny spread around a large mean loses no digits.
 */
final class Moments {
    private Complex origin = Complex.ZERO;
    private long count;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumYy;
    private double sumXy;
    private double sumPowerX;
    private double sumPowerY;
    private double sumPowerSquared;

    static void requireTwo(long samples) {
        if (samples < 2) {
            throw new InvalidInputException("a standard error needs at least 2 realisations, not " + samples);
        }
    }

    void add(Complex sample) {
        if (count++ == 0) {
            origin = sample;
        }
        double x = sample.getReal() - origin.getReal();
        double y = sample.getImaginary() - origin.getImaginary();
        double power = x * x + y * y;
        sumX += x;
        sumY += y;
        sumXx += x * x;
        sumYy += y * y;
        sumXy += x * y;
        sumPowerX += power * x;
        sumPowerY += power * y;
        sumPowerSquared += power * power;
    }

    /** Standard errors are by the delta method. */
    Scattering scattering() {
        requireTwo(count);
        double x = sumX / count;
        double y = sumY / count;
        double offset = x * x + y * y;
        double power = (sumXx + sumYy) / count;
        double variance = Math.max(0, power - offset);
        Complex mean = origin.add(new Complex(x, y));

        // Only the scatter along C changes its length.
        double cos = Math.cos(mean.getArgument());
        double sin = Math.sin(mean.getArgument());
        double along = meanSquareAlong(cos, sin) - Math.pow(x * cos + y * sin, 2);

        // The mean of |z − mean|⁴, expanded in the moments about the origin.
        double fourth = (sumPowerSquared - 4 * (x * sumPowerX + y * sumPowerY)) / count
                + 4 * meanSquareAlong(x, y)
                + 2 * power * offset
                - 3 * offset * offset;
        double diffuse = Math.sqrt(variance);
        double diffuseError = diffuse > 0 ? standardError(fourth - variance * variance) / (2 * diffuse) : 0;
        return new Scattering(mean, standardError(along), diffuse, diffuseError);
    }

    private double meanSquareAlong(double x, double y) {
        return (x * x * sumXx + 2 * x * y * sumXy + y * y * sumYy) / count;
    }

    private double standardError(double variance) {
        return Math.sqrt(Math.max(0, variance) / (count - 1));
    }
}
