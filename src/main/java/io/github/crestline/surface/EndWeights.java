package io.github.crestline.surface;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.special.Gamma;

/**
 * The trapezoid rule's correction where an integrand goes as lag^a·f(lag), with a = ½, −½ or −3/2: add Σ e_l·f(l) over
 * the first few lags. At −3/2 the integral is a finite part.
 *
 * <p>By Navot's extension of the Euler–Maclaurin formula, the rule misses −Σ ζ(−a − p)·f⁽ᵖ⁾(0)/p!. Here f is a wave
 * that turns a radian or two from node to node, so the weights are fitted to that sum over a band of waves. That is
 * about four times as accurate as matching the first few derivatives.
 */
final class EndWeights {
    static final int COUNT = 6;

    private static final int SAMPLES = 24;

    /** The terms fall by the turn over 2π, so for turns up to 2.5 rad the last is below 1e-11. */
    private static final int TERMS = 30;

    /** The fit is weighted by 1/(|turn| + this share of the band), as slow waves are the commonest. */
    private static final double SLOW = 0.15;

    /** ζ(3/2 − n). */
    private static final double[] ZETAS = IntStream.rangeClosed(0, TERMS + 1)
            .mapToDouble(n -> n == 0 ? zeta(1.5) : zetaBelowZero(n - 1.5))
            .toArray();

    private static final double[] FACTORIALS =
            IntStream.range(0, TERMS).mapToDouble(p -> Gamma.gamma(p + 1)).toArray();

    private EndWeights() {}

    /** e_0, and then the factor 1 + e_l/l^a on the term at each short lag. */
    static double[] factors(double power, double band) {
        double[] weights = forBand(power, band);
        return IntStream.range(0, COUNT)
                .mapToDouble(lag -> lag == 0 ? weights[0] : 1 + weights[lag] / Math.pow(lag, power))
                .toArray();
    }

    /** e_0, e_1 and so on, for waves that turn by up to this many radians from node to node. */
    static double[] forBand(double power, double band) {
        double[][] waves = new double[2 * SAMPLES][COUNT];
        double[] missed = new double[2 * SAMPLES];
        for (int n = 0; n < SAMPLES; n++) {
            double turn = band * Math.sin(Math.PI / 2 * n / (SAMPLES - 1));
            double weight = 1 / (turn + SLOW * band);
            for (int lag = 0; lag < COUNT; lag++) {
                waves[2 * n][lag] = weight * Math.cos(turn * lag);
                waves[2 * n + 1][lag] = weight * Math.sin(turn * lag);
            }
            Complex sum = Complex.ZERO;
            for (int p = TERMS - 1; p >= 0; p--) {
                sum = sum.multiply(new Complex(0, turn)).subtract(ZETAS[p + (int) (power + 1.5)] / FACTORIALS[p]);
            }
            missed[2 * n] = weight * sum.getReal();
            missed[2 * n + 1] = weight * sum.getImaginary();
        }
        return new QRDecomposition(new Array2DRowRealMatrix(waves))
                .getSolver()
                .solve(new ArrayRealVector(missed))
                .toArray();
    }

    /** ζ(−a) for a ≥ −½, by reflection from ζ(1 + a). */
    static double zetaBelowZero(double a) {
        double s = 1 + a;
        return 2 * Math.pow(2 * Math.PI, -s) * Math.cos(Math.PI * s / 2) * Gamma.gamma(s) * zeta(s);
    }

    /** ζ(s) for s ≥ ½, as a short sum and its Euler–Maclaurin remainder. */
    private static double zeta(double s) {
        int last = 100;
        return IntStream.range(1, last).mapToDouble(n -> Math.pow(n, -s)).sum()
                + Math.pow(last, -s) * (last / (s - 1) + 0.5 + s / (12 * last));
    }
}
