package io.github.crestline.meanfield;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.Earth;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What the march needs to know of the air over a sea of rms height σ. Its values are 10⁻⁶·M.
 *
 * @param ceiling the height above which a standard atmosphere takes the place of any layers
 */
record Refraction(Air air, double sigma, double ceiling) {
    private static final double M_UNIT = 1e-6;

    /** Samples of M in each cell, where layers may be thinner than the cells. */
    private static final int SAMPLES = 16;

    /** The grazing angle, at the sea, of the steepest ray that the air turns back. It is 0 where there is no duct. */
    static double ductAngle(Air air) {
        return Math.sqrt(2 * M_UNIT * Math.abs(air.modified(air.ductHeight())));
    }

    /** The height above which it is smooth. */
    double top() {
        return air.hasLayers() ? Math.min(ceiling, air.top()) : air.top();
    }

    double at(double height) {
        double below = air.hasLayers() && ceiling < air.top() ? Math.min(height, ceiling) : height;
        return M_UNIT * (air.levelled(below, sigma) + Earth.USUAL.modified(height - below));
    }

    /**
     * The value for a node. Among layers it is weighted by the cubic that interpolates the field there, so that a
     * corner between two nodes counts as it should, wherever it falls.
     */
    Complex at(Grid grid, int node) {
        Complex height = grid.height(node);
        if (height.getImaginary() != 0) {
            return at(height, grid.top());
        }
        if (!air.hasLayers()) {
            return new Complex(at(height.getReal()));
        }
        DoubleStream samples = IntStream.range(0, 4 * SAMPLES).mapToDouble(n -> {
            double offset = (n + 0.5) / SAMPLES - 2;
            double t = Math.abs(offset);
            double weight = t < 1 ? (1 - t * t) * (2 - t) / 2 : (1 - t) * (2 - t) * (3 - t) / 6;
            return weight * at(height.getReal() + offset * grid.cell(node));
        });
        return new Complex(samples.sum() / SAMPLES);
    }

    /** Above its corners every air is a line plus a logarithm, so three real heights fix its analytic continuation. */
    Complex at(Complex height, double top) {
        double first = at(2 * top) - at(top);
        double linear = at(4 * top) - at(2 * top) - first;
        Complex ratio = height.divide(top);
        return ratio.log()
                .multiply((first - linear) / Math.log(2))
                .add(ratio.subtract(1).multiply(linear))
                .add(at(top));
    }
}
