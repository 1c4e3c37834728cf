package io.github.crestline.meanfield;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * One step of the march, which multiplies the field by exp(bending·∂²/∂z² + turn(z)). The exponential is a {@link Pade}
 * sum, and the derivative is Numerov's, so each term is one tridiagonal solve. The field is 0 beyond the last node.
 */
final class Step {
    /** In metres. It stands for d = 0, so that a mirror needs no case of its own. */
    private static final double SHORTEST_LENGTH = 1e-14;

    private final int size;
    private final List<Tridiagonal> terms;

    /** Numerov's three weights in each row, as {@link Tridiagonal} lays out a vector. */
    private final double[] weights;

    /** The field at the first node is the length times its derivative there. */
    Step(Grid grid, Complex length, Complex bending, IntFunction<Complex> turn) {
        size = grid.size;
        List<Complex> heights =
                IntStream.rangeClosed(0, size).mapToObj(grid::height).toList();
        List<Complex> turns = IntStream.rangeClosed(0, size).mapToObj(turn).toList();
        weights = new double[6 * size];
        double[] slopes = new double[6 * size];
        for (int row = 0; row < size; row++) {
            Complex above = heights.get(row + 1).subtract(heights.get(row));
            Complex below = row == 0 ? Complex.ZERO : heights.get(row).subtract(heights.get(row - 1));
            Complex lower = row == 0 ? Complex.ZERO : numerov(below, above);
            Complex upper = row == 0 ? above.divide(6) : numerov(above, below);
            putRow(weights, row, lower, above.add(below).divide(2), upper);
            Complex down = bending.divide(row == 0 ? length.add(SHORTEST_LENGTH) : below);
            putRow(slopes, row, down, Complex.ZERO, bending.divide(above));
        }
        terms = Pade.TERMS.stream()
                .map(term -> new Tridiagonal(
                        size,
                        (row, offset) -> turns.get(row + offset)
                                .subtract(term.pole())
                                .multiply(Tridiagonal.get(weights, 3 * row + 1 + offset))
                                .add(Tridiagonal.get(slopes, 3 * row + 1 + offset))
                                .divide(term.residue())))
                .toList();
    }

    /** The field one step further on. */
    double[] advance(double[] field) {
        double[] load = new double[2 * size];
        for (int row = 0; row < size; row++) {
            for (int node = Math.max(0, row - 1); node < Math.min(size, row + 2); node++) {
                int at = 2 * (2 * row + 1 + node);
                load[2 * row] += weights[at] * field[2 * node] - weights[at + 1] * field[2 * node + 1];
                load[2 * row + 1] += weights[at] * field[2 * node + 1] + weights[at + 1] * field[2 * node];
            }
        }
        double[] next = new double[2 * size];
        double[] work = new double[2 * size];
        terms.forEach(term -> term.addSolution(load, next, work));
        return next;
    }

    /** The weight of a neighbour across the near cell, which makes the difference of slopes exact for a quartic. */
    private static Complex numerov(Complex near, Complex far) {
        return near.add(far).subtract(far.multiply(far).divide(near)).divide(12);
    }

    private static void putRow(double[] rows, int row, Complex left, Complex sum, Complex right) {
        Tridiagonal.put(rows, 3 * row, left);
        Tridiagonal.put(rows, 3 * row + 1, sum.subtract(left).subtract(right));
        Tridiagonal.put(rows, 3 * row + 2, right);
    }
}
