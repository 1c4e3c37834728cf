package io.github.crestline.surface;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Plane waves exp(iκz + i(k_x − k)x) that light the nodes of a block, a group at a time, and take up their currents.
 * Each wave is worked out once at each node, and serves for both. Used by one thread.
 */
interface WaveSum {
    /**
     * The waves, and the water that they light.
     *
     * @param middle the height from which z counts
     */
    record Shape(List<Dispersion.Wave> waves, Dispersion dispersion, double middle, Boundary boundary) {
        /** Of the exponent for each metre up. */
        double[] up(ToDoubleFunction<Complex> part) {
            return each(wave -> wave.up().multiply(Complex.I), part);
        }

        /** Of the exponent for each metre on. */
        double[] on(ToDoubleFunction<Complex> part) {
            return each(wave -> wave.on().multiply(Complex.I), part);
        }

        /** Of κ/k. */
        double[] sine(ToDoubleFunction<Complex> part) {
            return each(wave -> wave.up().divide(dispersion.k()), part);
        }

        /** Of k_x/k. */
        double[] cosine(ToDoubleFunction<Complex> part) {
            return each(Dispersion.Wave::cosine, part);
        }

        private double[] each(Function<Dispersion.Wave, Complex> value, ToDoubleFunction<Complex> part) {
            return waves.stream().map(value).mapToDouble(part).toArray();
        }
    }

    static WaveSum of(Shape shape, Nodes nodes, Currents currents, Fineness fineness) {
        return fineness.allowsFloats()
                ? new FloatWaves(shape, nodes, currents)
                : new DoubleWaves(shape, nodes, currents);
    }

    /** Starts a block at this x, where the waves have these amplitudes. */
    void open(double x, double[] re, double[] im);

    /** Adds Σ ((κ − h′k_x)/k + Δ·s)·wave·dx, with the boundary's sign, to the current of each node of a group. */
    void light(int start, int end);

    /** Takes up the currents of the group that was lit last. */
    void gather(int start, int end);

    /** Writes Σ current/wave over the block, for each wave. */
    void close(double[] re, double[] im);
}
