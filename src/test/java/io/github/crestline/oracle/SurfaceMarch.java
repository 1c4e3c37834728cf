package io.github.crestline.oracle;

import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Fresnel's equation over a swell in an evaporation duct, by a split-step sine transform in heights ζ = z − h(x) that
 * follow the surface. There the surface is flat, and its curvature acts as the index −ζ·h″. It has no integral
 * equation. Vertical polarisation goes through a {@link MixedTransform}.
 */
record SurfaceMarch(boolean vertical, double distance, double txHeight, double... rxHeights) {
    private static final double K = 2 * Math.PI / 0.03;
    private static final double NEAR_FIELD = 4 * Math.log(2) / (K * Math.pow(Math.toRadians(3), 2));
    private static final double DUCT = 13;
    private static final Complex WATER = new Complex(59.16, 34.70);
    private static final double[][] SWELL = {{0.3, 47, 0}, {0.12, 19, 1}, {0.04, 7.3, 2}};

    /** Half the swell's rms height. */
    private static final double LEVELLING = Math.sqrt((0.09 + 0.0144 + 0.0016) / 2) / 2;

    /** In metres. The upper half absorbs. */
    private static final double TOP = 100;

    /**
     * The error falls as the square of the step, and is nearly all in the phase. So ln W is extrapolated, twice. Over
     * water it falls as the square of the cell too, which then shrinks with the step.
     */
    Stream<String> rows() {
        List<List<Complex>> grids = Stream.of(1, 2, 4)
                .parallel()
                .map(finer -> fields(vertical ? 4096 * finer : 4096, 0.1 / finer))
                .toList();
        return IntStream.range(0, rxHeights.length).mapToObj(n -> {
            Complex first = extrapolated(grids.get(0).get(n), grids.get(1).get(n), 2);
            Complex second = extrapolated(grids.get(1).get(n), grids.get(2).get(n), 2);
            Complex field = extrapolated(first, second, 4);
            return new Formatter(Locale.ROOT)
                    .format(
                            "13,%d,%.0f,%.0f,%.0f,%.5f,%.5f,%.5f",
                            vertical ? 1 : 0,
                            distance,
                            txHeight,
                            rxHeights[n],
                            field.getReal(),
                            field.getImaginary(),
                            field.subtract(second).abs())
                    .toString();
        });
    }

    private static Complex extrapolated(Complex coarse, Complex fine, int order) {
        return fine.multiply(fine.divide(coarse).pow(1.0 / ((1 << order) - 1)));
    }

    private List<Complex> fields(int points, double step) {
        double cell = TOP / points;
        DoubleFFT_1D fft = new DoubleFFT_1D(2L * points);
        double[] field = new double[4 * points];
        double[] free = new double[4 * points];
        for (int n = 0; n < 2 * points; n++) {
            field[2 * n] = n < points ? aperture(n * cell + surface(0, 0) - txHeight) : 0;
            turn(field, n, 1, -K * surface(1, 0) * n * cell);
            free[2 * n] = 1;
            turn(free, n, 1, -Math.pow(Math.PI * Math.min(n, 2 * points - n) / TOP, 2) * step / (2 * K));
        }
        Complex alpha = WATER.subtract(1).sqrt().divide(WATER).multiply(new Complex(0, K));
        MixedTransform overWater = new MixedTransform(alpha, K, points, cell, step);
        int steps = (int) Math.round(distance / step);
        double phase = 0;
        for (int number = 0; number <= steps; number++) {
            double length = number == 0 || number == steps ? step / 2 : step;
            refract(field, points, number * step, length);
            phase += K * length * Math.pow(surface(1, number * step), 2) / 2;
            if (number < steps && vertical) {
                overWater.advance(field, odd -> diffract(odd, free, fft));
            } else if (number < steps) {
                reflect(field);
                diffract(field, free, fft);
            }
        }
        double gained = phase;
        return Arrays.stream(rxHeights)
                .mapToObj(height -> received(field, points, height, gained))
                .toList();
    }

    private void refract(double[] field, int points, double x, double length) {
        double height = surface(0, x);
        double curvature = surface(2, x);
        double atSource = index(txHeight);
        for (int n = 0; n < points; n++) {
            double above = n * TOP / points;
            double depth = Math.max(0, 2 * above / TOP - 1);
            turn(
                    field,
                    n,
                    Math.exp(-0.5 * length * depth * depth * depth * depth),
                    K * length * (index(above + height) - atSource - above * curvature));
        }
    }

    /** Makes the field odd about the surface, which makes the FFT a sine transform. */
    private static void reflect(double[] field) {
        int half = field.length / 2;
        for (int n = 2; n < half; n += 2) {
            field[field.length - n] = -field[n];
            field[field.length - n + 1] = -field[n + 1];
        }
        Arrays.fill(field, 0, 2, 0);
        Arrays.fill(field, half, half + 2, 0);
    }

    private static void diffract(double[] field, double[] free, DoubleFFT_1D fft) {
        fft.complexForward(field);
        for (int n = 0; n < field.length; n += 2) {
            double re = field[n] * free[n] - field[n + 1] * free[n + 1];
            field[n + 1] = field[n] * free[n + 1] + field[n + 1] * free[n];
            field[n] = re;
        }
        fft.complexInverse(field, true);
    }

    private Complex received(double[] field, int points, double height, double phase) {
        Complex sum = Complex.ZERO;
        for (int n = 1; n < points; n++) {
            double above = n * TOP / points;
            sum = sum.add(new Complex(field[2 * n], field[2 * n + 1])
                    .multiply(ComplexUtils.polar2Complex(
                            aperture(above + surface(0, distance) - height),
                            phase + K * surface(1, distance) * above)));
        }
        Complex run = new Complex(distance, -2 * NEAR_FIELD);
        Complex inFreeSpace = new Complex(0, -2 * Math.PI / K)
                .divide(run)
                .sqrt()
                .multiply(NEAR_FIELD)
                .multiply(new Complex(0, K * Math.pow(height - txHeight, 2) / 2)
                        .divide(run)
                        .exp());
        return sum.multiply(TOP / points).divide(inFreeSpace);
    }

    private static double index(double z) {
        double levelled = z > 3 ? z : LEVELLING + LEVELLING / 2 * Math.log1p(Math.exp(2 * (z - LEVELLING) / LEVELLING));
        return 0.125e-6 * (levelled - DUCT * Math.log(1 + levelled / 1.5e-4));
    }

    private static double aperture(double off) {
        return Math.exp(-K * off * off / (2 * NEAR_FIELD));
    }

    private static double surface(int derivative, double x) {
        return Arrays.stream(SWELL)
                .mapToDouble(wave -> wave[0]
                        * Math.pow(2 * Math.PI / wave[1], derivative)
                        * Math.cos(2 * Math.PI * x / wave[1] + wave[2] + derivative * Math.PI / 2))
                .sum();
    }

    private static void turn(double[] values, int n, double size, double phase) {
        double cos = size * Math.cos(phase);
        double sin = size * Math.sin(phase);
        double re = values[2 * n] * cos - values[2 * n + 1] * sin;
        values[2 * n + 1] = values[2 * n] * sin + values[2 * n + 1] * cos;
        values[2 * n] = re;
    }
}
