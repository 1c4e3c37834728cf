package io.github.crestline.meanfield;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

/**
 * The heights of the march's nodes, as a smooth function of their number. The cells start small, since a duct's profile
 * is a logarithm, and grow to an even spacing. Above the top the heights turn into the complex plane at 45°. There
 * every rising wave dies away and none is reflected, so the open sky needs few nodes.
 */
final class Grid {
    /** The first cell is this share of the spacing. */
    private static final double FIRST = 0.005;

    /** Near the boundary, the cells grow by a factor e over this many nodes. */
    private static final double GRADING = 8;

    /** In the sky, the cells have doubled after about this many nodes. */
    private static final double TURN = 16;

    /** How many nodes stand behind a value between nodes. */
    private static final int STENCIL = 4;

    private final double level;
    private final double spacing;

    /** The last node on the real axis. */
    private final int top;

    final int size;

    /** Lengths are in metres. The sky is how far the heights go on beyond the top. */
    Grid(double level, double top, double spacing, double sky) {
        this.level = level;
        this.spacing = spacing;
        this.top = (int) number(top) + STENCIL;
        size = this.top + (int) (TURN * Math.pow(4 * sky / (TURN * spacing), 0.25));
    }

    /** The height at which the sky begins. */
    double top() {
        return height(top).getReal();
    }

    Complex height(int node) {
        double beyond = Math.max(0, node - top) / TURN;
        double real = node + GRADING * Math.log(FIRST + (1 - FIRST) * Math.exp(-node / GRADING));
        return ComplexUtils.polar2Complex(TURN * Math.pow(beyond, 4) / 4, Math.PI / 4)
                .add(real)
                .multiply(spacing)
                .add(level);
    }

    /** The height that a node on the real axis stands for, which is the derivative of {@link #height}. */
    double cell(int node) {
        return spacing / (1 + (1 / FIRST - 1) * Math.exp(-node / GRADING));
    }

    /** Takes one node's weight in a value between nodes. */
    interface Share {
        void accept(int node, double weight);
    }

    /** Gives Lagrange's weights for the value at a real height. */
    void interpolate(double height, Share share) {
        double number = number(height);
        int first = Math.max(0, (int) number - 1);
        for (int node = first; node < first + STENCIL; node++) {
            double weight = 1;
            for (int other = first; other < first + STENCIL; other++) {
                weight *= other == node ? 1 : (number - other) / (node - other);
            }
            share.accept(node, weight);
        }
    }

    /** The inverse of {@link #height} on the real axis. */
    private double number(double height) {
        double cells = (height - level) / spacing;
        return cells + GRADING * Math.log((1 - (1 - FIRST) * Math.exp(-cells / GRADING)) / FIRST);
    }
}
