package io.github.crestline.surface;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/**
 * Plane waves exp(iκz − iκ²x/2k) that light the nodes of a block, a group at a time, and take up their currents. Each
 * wave is worked out once at each node, and serves for both. Used by one thread.
 */
interface WaveSum {
    /**
     * The waves of these wavenumbers.
     *
     * @param middle the height from which z counts
     */
    record Shape(List<Complex> wavenumbers, double k, double middle, Boundary boundary) {
        /** Of the exponent for each metre up. */
        double[] up(ToDoubleFunction<Complex> part) {
            return wavenumbers.stream()
                    .map(Complex.I::multiply)
                    .mapToDouble(part)
                    .toArray();
        }

        /** Of the exponent for each metre on. */
        double[] on(ToDoubleFunction<Complex> part) {
            return wavenumbers.stream()
                    .map(kappa -> kappa.multiply(kappa).multiply(new Complex(0, -0.5 / k)))
                    .mapToDouble(part)
                    .toArray();
        }

        /** Of κ/k + Δ. */
        double[] tilt(ToDoubleFunction<Complex> part) {
            return wavenumbers.stream()
                    .map(kappa -> kappa.divide(k).add(boundary.impedance()))
                    .mapToDouble(part)
                    .toArray();
        }
    }

    static WaveSum of(Shape shape, Nodes nodes, Currents currents, Fineness fineness) {
        return fineness.allowsFloats()
                ? new FloatWaves(shape, nodes, currents)
                : new DoubleWaves(shape, nodes, currents);
    }

    /** Starts a block at this x, where the waves have these amplitudes. */
    void open(double x, double[] re, double[] im);

    /** Adds Σ (κ/k + Δ − h′)·wave·dx, with the boundary's sign, to the current of each node of a group. */
    void light(int start, int end);

    /** Takes up the currents of the group that was lit last. */
    void gather(int start, int end);

    /** Writes Σ current/wave over the block, for each wave. */
    void close(double[] re, double[] im);
}
