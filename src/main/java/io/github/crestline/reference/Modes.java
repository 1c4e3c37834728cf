package io.github.crestline.reference;

import java.util.Arrays;
import java.util.Comparator;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The eigenfunctions of d²/ds² of one parity, among piecewise polynomials on graded panels (Galerkin's method).
 *
 * <p>The basis functions are integrals of Legendre polynomials, so their derivatives are orthonormal. Making the
 * functions orthogonal as well, by rotations, turns them into the eigenfunctions.
 */
final class Modes {
    private final Panels panels;
    private final double[][] values;
    private final double[] rates;

    /** Odd modes vanish at the edge. Even ones are level there, and vanish at the far end instead. */
    Modes(Panels panels, boolean odd) {
        this.panels = panels;
        int degree = panels.nodesEach() - 1;
        values = new double[panels.count() * degree][];
        Arrays.setAll(values, n -> weightedBasisFunction(panels, n / degree, n % degree, odd));
        JacobiRotations.orthogonalise(values);
        Arrays.sort(values, Comparator.comparingDouble(mode -> -StatUtils.sumSq(mode)));
        rates = new double[values.length];
        for (int q = 0; q < values.length; q++) {
            double squaredLength = StatUtils.sumSq(values[q]);
            rates[q] = 1 / (4 * squaredLength);
            for (int i = 0; i < values[q].length; i++) {
                values[q][i] /= Math.sqrt(squaredLength * panels.weights()[i]);
            }
        }
    }

    int count() {
        return rates.length;
    }

    /** The kernel exp(−(t − s)²/L)/√(πL) multiplies mode q by exp(−rate·L). Rates ascend. */
    double rate(int q) {
        return rates[q];
    }

    /** Mode q at the nodes of panels that equal this object's own, but for a first panel that is split further. */
    double[] sample(int q, Panels finer) {
        int each = panels.nodesEach();
        double[] sampled = new double[finer.nodes().length];
        int shared = values[q].length - each;
        System.arraycopy(values[q], each, sampled, sampled.length - shared, shared);
        for (int i = 0; i < sampled.length - shared; i++) {
            sampled[i] = onFirstPanel(q, finer.nodes()[i]);
        }
        return sampled;
    }

    /** Lagrange's interpolation, which is exact here because a mode is a polynomial on each panel. */
    private double onFirstPanel(int q, double s) {
        double[] nodes = panels.nodes();
        double sum = 0;
        for (int i = 0; i < panels.nodesEach(); i++) {
            double term = values[q][i];
            for (int j = 0; j < panels.nodesEach(); j++) {
                term *= j == i ? 1 : (s - nodes[j]) / (nodes[i] - nodes[j]);
            }
            sum += term;
        }
        return sum;
    }

    /** The integral of the normalised P_k on one panel, at every node, times the root of that node's weight. */
    private static double[] weightedBasisFunction(Panels panels, int panel, int k, boolean odd) {
        double width = panels.width(panel);
        double[] function = new double[panels.nodes().length];
        for (int i = 0; i < function.length; i++) {
            double t = Math.max(-1, Math.min(1, 2 * (panels.nodes()[i] - panels.start(panel)) / width - 1));
            double integral = k == 0 ? t + (odd ? 1 : -1) : (legendre(k + 1, t) - legendre(k - 1, t)) / (2 * k + 1);
            function[i] = integral * Math.sqrt((2 * k + 1) * width * panels.weights()[i]) / 2;
        }
        return function;
    }

    private static double legendre(int degree, double t) {
        double previous = 0;
        double current = 1;
        for (int n = 0; n < degree; n++) {
            double next = ((2 * n + 1) * t * current - n * previous) / (n + 1);
            previous = current;
            current = next;
        }
        return current;
    }
}
