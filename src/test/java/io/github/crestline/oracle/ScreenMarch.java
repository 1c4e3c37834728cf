package io.github.crestline.oracle;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The field behind knife edges by a plain FFT march on one fine grid, and eq. (8) for the same edges.
 *
 * @param x with {@code tops}, the screens in order
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScreenMarch(
        double wavelength, double distance, double txHeight, double rxHeight, double[] x, double[] tops) {
    /** The absorbers start so many times √(λD) beyond the path. */
    private static final double MARGIN = 3;

    /** The grid has so many points in √(λ·gap), for the least gap. */
    private static final double POINTS_PER_ZONE = 40;

    /** W in Fresnel's equation, or with each plane wave at its true angle. */
    public Complex field(boolean isWide) {
        double margin = MARGIN * Math.sqrt(wavelength * distance);
        DoubleSummaryStatistics gaps = IntStream.rangeClosed(0, x.length)
                .mapToDouble(m -> place(m + 1) - place(m))
                .summaryStatistics();
        double steepest = steepestRay() * 1.6 + 10 * Math.sqrt(wavelength / gaps.getMin());
        // No wave may cross an absorber in one step.
        double thickness = Math.max(3 * margin, steepest * gaps.getMax());
        double low = Math.min(StatUtils.min(tops), Math.min(txHeight, rxHeight)) - margin - thickness;
        double high = Math.max(StatUtils.max(tops), Math.max(txHeight, rxHeight)) + margin + thickness;
        double coarsest =
                Math.min(Math.sqrt(wavelength * gaps.getMin()) / POINTS_PER_ZONE, wavelength / (2.4 * steepest));
        int points = 2 * Integer.highestOneBit((int) ((high - low) / coarsest));
        double dz = (high - low) / points;
        // The receiver stands on a point of the grid.
        int receiver = (int) ((rxHeight - low) / dz);
        double[] z = IntStream.range(0, points)
                .mapToDouble(n -> rxHeight + (n - receiver) * dz)
                .toArray();
        double[][] u = new double[2][points];
        for (int n = 0; n < points; n++) {
            Complex source = source(x[0], z[n] - txHeight, isWide).multiply(faded((z[n] - txHeight) / x[0], steepest));
            u[0][n] = source.getReal();
            u[1][n] = source.getImaginary();
        }
        Map<Double, double[][]> transfers = new HashMap<>();
        for (int m = 0; m < x.length; m++) {
            for (int n = 0; n < points; n++) {
                double open = Math.max(0, Math.min(1, 0.5 + (z[n] - tops[m]) / dz));
                double depth = Math.max(0, Math.max(low + thickness - z[n], z[n] - high + thickness)) / thickness;
                double kept = open * Math.exp(-20 * depth * depth * depth * depth);
                u[0][n] *= kept;
                u[1][n] *= kept;
            }
            travel(
                    u,
                    transfers.computeIfAbsent(
                            place(m + 2) - place(m + 1), run -> transfer(points, dz, run, steepest, isWide)));
        }
        return new Complex(u[0][receiver], u[1][receiver]).divide(source(distance, rxHeight - txHeight, isWide));
    }

    /** Eqs. (3) to (8), with the readings of the manual. */
    public Complex eq8() {
        double level = StatUtils.mean(tops);
        Complex sum = Complex.ZERO;
        boolean isBlocked = false;
        for (int m = 0; m < x.length; m++) {
            double rest = distance - x[m];
            double u = ((txHeight - tops[m]) / x[m] + (rxHeight - tops[m]) / rest)
                    * Math.sqrt(2 * x[m] * rest / (wavelength * distance));
            Complex wave = new Complex(1, -1 / (Math.PI * u * u))
                    .multiply(new Complex(0, Math.PI * (u * u / 2 - 0.75)).exp())
                    .divide(Math.sqrt(2) * Math.PI * u);
            wave = m == 0 ? wave : wave.multiply(shadow(txHeight - level, x[m], x[m - 1]));
            wave = m == x.length - 1 ? wave : wave.multiply(shadow(rxHeight - level, rest, distance - x[m + 1]));
            sum = sum.add(wave);
            isBlocked |= u < 0;
        }
        return sum.add(isBlocked ? 0 : 1);
    }

    private Complex shadow(double height, double own, double neighbour) {
        double u = height * Math.sqrt(2 * (own - neighbour) / (wavelength * own * neighbour));
        return Complex.ONE.subtract(new Complex(-u * Math.sqrt(2 / Math.PI), 0.6 * Math.PI * u * u)
                .exp()
                .divide(2));
    }

    /** Point 0 is the transmitter, and the last is the receiver. */
    private double place(int point) {
        return point == 0 ? 0 : point > x.length ? distance : x[point - 1];
    }

    private Complex source(double run, double rise, boolean isWide) {
        double ray = isWide ? Math.hypot(run, rise) : run;
        double excess = isWide ? ray - run : rise * rise / (2 * run);
        return new Complex(0, 2 * Math.PI * excess / wavelength).exp().divide(Math.sqrt(ray));
    }

    private double steepestRay() {
        return IntStream.range(0, x.length)
                .mapToDouble(m ->
                        Math.max(Math.abs(txHeight - tops[m]) / x[m], Math.abs(rxHeight - tops[m]) / (distance - x[m])))
                .max()
                .orElseThrow();
    }

    /** Waves that are steeper than any which reaches the receiver are left out, as the grid could not hold them. */
    private static double faded(double slope, double steepest) {
        return Math.exp(-Math.pow(slope / steepest, 20));
    }

    private double[][] transfer(int points, double dz, double run, double steepest, boolean isWide) {
        double[][] factors = new double[2][points];
        for (int n = 0; n < points; n++) {
            double sine = Math.min(n, points - n) * wavelength / (points * dz);
            double cosine = isWide ? Math.sqrt(Math.max(1e-9, 1 - sine * sine)) : 1;
            double phase = 2 * Math.PI * run / wavelength * (isWide ? cosine - 1 : -sine * sine / 2);
            factors[0][n] = faded(sine / cosine, steepest) * Math.cos(phase);
            factors[1][n] = faded(sine / cosine, steepest) * Math.sin(phase);
        }
        return factors;
    }

    private static void travel(double[][] u, double[][] factors) {
        FastFourierTransformer.transformInPlace(u, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int n = 0; n < u[0].length; n++) {
            double re = u[0][n];
            u[0][n] = re * factors[0][n] - u[1][n] * factors[1][n];
            u[1][n] = re * factors[1][n] + u[1][n] * factors[0][n];
        }
        FastFourierTransformer.transformInPlace(u, DftNormalization.STANDARD, TransformType.INVERSE);
    }
}
