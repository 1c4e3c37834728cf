package io.github.crestline.meanfield;

import io.github.crestline.internal.math.Indexed;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * One term, residue/(z − pole), of Padé's approximation to exp(z) of degrees 7 over 8. The sum falls to 0 far from the
 * origin, so a step damps the waves that are too steep for it to follow.
 */
record Pade(Complex pole, Complex residue) {
    private static final int POLES = 8;

    static final List<Pade> TERMS = terms();

    private static List<Pade> terms() {
        double[] numerator = coefficients(POLES - 1, 1);
        double[] denominator = coefficients(POLES, -1);
        double[] slope = Indexed.values(POLES, n -> (n + 1) * denominator[n + 1]);
        return Arrays.stream(new LaguerreSolver(1e-12, 1e-12, 0).solveAllComplex(denominator, 0, 1000))
                .map(pole -> new Pade(pole, value(numerator, pole).divide(value(slope, pole))))
                .toList();
    }

    private static double[] coefficients(int degree, int sign) {
        return Indexed.values(
                degree + 1,
                n -> Math.pow(sign, n)
                        * CombinatoricsUtils.binomialCoefficientDouble(degree, n)
                        * CombinatoricsUtils.factorialDouble(2 * POLES - 1 - n));
    }

    private static Complex value(double[] coefficients, Complex z) {
        Complex sum = Complex.ZERO;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum = sum.multiply(z).add(coefficients[n]);
        }
        return sum;
    }
}
