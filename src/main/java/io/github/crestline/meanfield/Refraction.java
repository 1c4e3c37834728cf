package io.github.crestline.meanfield;

import io.github.crestline.medium.Air;
import io.github.crestline.medium.RefractivityTable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/** What the march needs to know of the air over a sea of rms height σ. Its values are 10⁻⁶·M. */
record Refraction(Air air, double sigma) {
    private static final double M_UNIT = 1e-6;

    /** The grazing angle, at the sea, of the steepest ray that the air turns back. It is 0 where there is no duct. */
    static double ductAngle(Air air) {
        double least = new Refraction(air, 0).corners().map(air::modified).min().orElseThrow();
        return Math.sqrt(2 * M_UNIT * Math.abs(least));
    }

    /** The same air, with a standard atmosphere in place of any part of a table that is above a height. */
    Refraction below(double ceiling) {
        if (!isTable()) {
            return this;
        }
        List<Double> heights =
                corners().map(z -> Math.min(z, ceiling)).distinct().boxed().toList();
        return new Refraction(
                new RefractivityTable(
                        heights, heights.stream().map(air::modified).toList()),
                sigma);
    }

    boolean isTable() {
        return air instanceof RefractivityTable;
    }

    /** The heights, in ascending order, between which M is smooth and either rises or falls. */
    DoubleStream corners() {
        return air instanceof RefractivityTable table
                ? table.heights().stream().mapToDouble(Double::doubleValue)
                : DoubleStream.of(0, air.top());
    }

    double at(double height) {
        return M_UNIT * air.levelled(height, sigma);
    }

    /**
     * The value at a height that is complex beyond a top. Above its corners every air is a line plus a logarithm, so
     * three real heights fix its analytic continuation.
     */
    Complex at(Complex height, double top) {
        if (height.getImaginary() == 0) {
            return new Complex(at(height.getReal()));
        }
        double first = at(2 * top) - at(top);
        double linear = at(4 * top) - at(2 * top) - first;
        Complex ratio = height.divide(top);
        return ratio.log()
                .multiply((first - linear) / Math.log(2))
                .add(ratio.subtract(1).multiply(linear))
                .add(at(top));
    }
}
