package io.github.crestline.surface;

import io.github.crestline.parts.Fft;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;

/**
 * The points of the {@link Column} nearest to the sea, as plane waves that light the nodes and take up their currents.
 * The column's arrays interleave real and imaginary parts. Used by one thread.
 */
final class Window {
    /** The low-pass filter's middle and its width, as shares of the band. At the band's edge it is 2e-5. */
    private static final double FILTER_MIDDLE = 0.68;

    private static final double FILTER_WIDTH = 0.11;

    final WaveSum waves;

    private final int size;
    private final int offset;
    private final double k;
    private final Fft fft;
    private final double[] taper;

    /** −i/2k_x over the period, with the filter and the phase of one block. */
    private final List<Complex> emission;

    private final double[] points;
    private final double[] re;
    private final double[] im;

    Window(ColumnPlan plan, int columnPoints, Nodes nodes, Currents currents) {
        double step = plan.period / columnPoints;
        size = plan.windowPoints(columnPoints);
        offset = (int) Math.round((plan.relief.middle() - plan.floor) / step) - size / 2;
        k = plan.path.wavenumber();
        Dispersion dispersion = Dispersion.of(plan.path);
        List<Dispersion.Wave> spectrum = IntStream.range(0, size)
                .mapToObj(q -> dispersion.tamed(2 * Math.PI * (q < size / 2 ? q : q - size) / (size * step)))
                .toList();
        WaveSum.Shape shape = new WaveSum.Shape(
                spectrum, dispersion, plan.floor + (offset + size / 2.0) * step, Boundary.of(plan.path));
        waves = WaveSum.of(shape, nodes, currents, plan.fineness);
        fft = new Fft(size);
        taper = new double[size];
        Arrays.setAll(
                taper,
                n -> edge((Math.abs(n - size / 2.0) - size / 2.0) * step / plan.taper() + plan.fineness.margin())
                        / size);
        emission = spectrum.stream()
                .map(wave -> new Complex(0, wave.on().getReal() * plan.block - Math.PI / 2)
                        .exp()
                        .multiply(filter(wave.up().abs() * step / Math.PI)
                                / (2 * k * wave.cosine().getReal() * size * step)))
                .toList();
        points = new double[2 * size];
        re = new double[size];
        im = new double[size];
    }

    /** What is kept of a wave at this share of the band. */
    static double filter(double share) {
        return edge((share - FILTER_MIDDLE) / FILTER_WIDTH);
    }

    /**
     * Starts a block at x from the column, less the last block's own field, which the near sum covers exactly. A field
     * u gives the current 2s·(∂u/∂n + ikΔ·u), so each amplitude is multiplied by 2ik.
     */
    void open(double x, double[] column, double[] own) {
        for (int n = 0; n < points.length; n++) {
            points[n] = taper[n / 2] * (column[2 * offset + n] - own[2 * offset + n]);
        }
        fft.forward(points);
        for (int q = 0; q < size; q++) {
            re[q] = -2 * k * fromMiddle(q) * points[2 * q + 1];
            im[q] = 2 * k * fromMiddle(q) * points[2 * q];
        }
        waves.open(x, re, im);
    }

    /** Writes the field of the block's own currents at its end, and adds it to the column. */
    void close(double[] column, double[] own) {
        waves.close(re, im);
        for (int q = 0; q < size; q++) {
            Complex factor = emission.get(q);
            points[2 * q] = fromMiddle(q) * (re[q] * factor.getReal() - im[q] * factor.getImaginary());
            points[2 * q + 1] = fromMiddle(q) * (re[q] * factor.getImaginary() + im[q] * factor.getReal());
        }
        fft.inverse(points, false);
        System.arraycopy(points, 0, own, 2 * offset, points.length);
        for (int n = 0; n < points.length; n++) {
            column[2 * offset + n] += points[n];
        }
    }

    /** The FFT counts heights from the window's foot, and the waves from its middle. */
    private static int fromMiddle(int q) {
        return 1 - 2 * (q & 1);
    }

    private static double edge(double beyond) {
        return Erf.erfc(beyond) / 2;
    }
}
