package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The points of the {@link Column} nearest to the sea, as plane waves that light the nodes and take up their currents.
 * Waves q and −q are held as a cosine and a sine of height. Complex arrays interleave their parts. Used by one thread.
 */
final class Window {
    /** The low-pass filter's middle and its width, as shares of the band. */
    private static final double FILTER_MIDDLE = 0.68;

    private static final double FILTER_WIDTH = 0.11;

    private final int size;
    private final int offset;
    private final int pairs;
    private final double base;
    private final double k;
    private final double wavenumber;
    private final Boundary boundary;
    private final DoubleFFT_1D fft;
    private final double[] taper;

    /** −i/2k over the period, with the filter and the phase of one block. */
    private final double[] emission;

    private final double[] waves;

    /** For each q, the cosine's amplitude and then the sine's. */
    private final double[] amplitudes;

    Window(ColumnPlan plan, int points) {
        RadioPath path = plan.path;
        double step = plan.period / points;
        double middle = (plan.relief.crest + plan.relief.trough) / 2;
        size = suitedToFft((int) Math.ceil(2 * plan.halfWindow(plan.band(points)) / step));
        offset = (int) Math.round((middle - plan.floor()) / step) - size / 2;
        pairs = size / 2;
        base = plan.floor() + offset * step;
        k = 2 * Math.PI / path.wavelength();
        wavenumber = 2 * Math.PI / (size * step);
        boundary = Boundary.of(path);
        fft = new DoubleFFT_1D(size);
        taper = new double[size];
        Arrays.setAll(taper, n -> edge((Math.abs(n - pairs) - pairs) * step / plan.taper() + plan.margin()) / size);
        emission = new double[2 * pairs];
        for (int q = 0; q < pairs; q++) {
            Complex factor = new Complex(0, -Math.pow(q * wavenumber, 2) * plan.block / (2 * k) - Math.PI / 2)
                    .exp()
                    .multiply(filter((double) q / pairs) / (2 * k * size * step));
            emission[2 * q] = factor.getReal();
            emission[2 * q + 1] = factor.getImaginary();
        }
        waves = new double[2 * size];
        amplitudes = new double[4 * pairs];
    }

    /** What is kept of a wave at this share of the band. */
    static double filter(double share) {
        return edge((share - FILTER_MIDDLE) / FILTER_WIDTH);
    }

    /** Starts a block from the column, less the last block's own field, which the near sum covers exactly. */
    void open(double[] column, double[] own) {
        for (int n = 0; n < waves.length; n++) {
            waves[n] = taper[n / 2] * (column[2 * offset + n] - own[2 * offset + n]);
        }
        fft.complexForward(waves);
        amplitudes[0] = waves[0];
        amplitudes[1] = waves[1];
        for (int q = 1; q < pairs; q++) {
            int down = 2 * (size - q);
            amplitudes[4 * q] = waves[2 * q] + waves[down];
            amplitudes[4 * q + 1] = waves[2 * q + 1] + waves[down + 1];
            amplitudes[4 * q + 2] = waves[down + 1] - waves[2 * q + 1];
            amplitudes[4 * q + 3] = waves[2 * q] - waves[down];
        }
    }

    /** Sets a node's current to what these waves alone would give it, 2·(∂u/∂z − ik·(h′ − Δ)·u)·dx with the boundary's sign. */
    void light(Nodes nodes, Currents currents, int j, double start) {
        Ladder wave = new Ladder(nodes.x[j] - start, nodes.height[j]);
        double fieldRe = 0;
        double fieldIm = 0;
        double riseRe = 0;
        double riseIm = 0;
        for (int q = 0; q < pairs; q++, wave.next()) {
            double evenRe = amplitudes[4 * q] * wave.cos + amplitudes[4 * q + 2] * wave.sin;
            double evenIm = amplitudes[4 * q + 1] * wave.cos + amplitudes[4 * q + 3] * wave.sin;
            double oddRe = q * (amplitudes[4 * q + 2] * wave.cos - amplitudes[4 * q] * wave.sin);
            double oddIm = q * (amplitudes[4 * q + 3] * wave.cos - amplitudes[4 * q + 1] * wave.sin);
            fieldRe += evenRe * wave.onRe - evenIm * wave.onIm;
            fieldIm += evenRe * wave.onIm + evenIm * wave.onRe;
            riseRe += oddRe * wave.onRe - oddIm * wave.onIm;
            riseIm += oddRe * wave.onIm + oddIm * wave.onRe;
        }
        double tiltRe = -k * boundary.impedance().getImaginary();
        double tiltIm = k * (boundary.impedance().getReal() - nodes.slope[j]);
        double scale = 2 * boundary.sign() * nodes.weight[j];
        currents.re[j] = scale * (wavenumber * riseRe + tiltRe * fieldRe - tiltIm * fieldIm);
        currents.im[j] = scale * (wavenumber * riseIm + tiltRe * fieldIm + tiltIm * fieldRe);
    }

    /** Writes the field of the block's own currents at its end, and adds it to the column. */
    void close(Nodes nodes, Currents currents, int from, int to, double start, double[] column, double[] own) {
        Arrays.fill(amplitudes, 0);
        for (int j = from; j < to; j++) {
            gather(new Ladder(nodes.x[j] - start, nodes.height[j]), currents.re[j], currents.im[j]);
        }
        Arrays.fill(waves, 0);
        for (int q = 0; q < pairs; q++) {
            emit(q, q, 1);
            emit(q, (size - q) % size, -1);
        }
        fft.complexInverse(waves, false);
        System.arraycopy(waves, 0, own, 2 * offset, waves.length);
        for (int n = 0; n < waves.length; n++) {
            column[2 * offset + n] += waves[n];
        }
    }

    private void gather(Ladder wave, double re, double im) {
        for (int q = 0; q < pairs; q++, wave.next()) {
            double backRe = re * wave.onRe + im * wave.onIm;
            double backIm = im * wave.onRe - re * wave.onIm;
            amplitudes[4 * q] += backRe * wave.cos;
            amplitudes[4 * q + 1] += backIm * wave.cos;
            amplitudes[4 * q + 2] += backRe * wave.sin;
            amplitudes[4 * q + 3] += backIm * wave.sin;
        }
    }

    private void emit(int q, int place, int direction) {
        double re = amplitudes[4 * q] + direction * amplitudes[4 * q + 3];
        double im = amplitudes[4 * q + 1] - direction * amplitudes[4 * q + 2];
        waves[2 * place] = re * emission[2 * q] - im * emission[2 * q + 1];
        waves[2 * place + 1] = re * emission[2 * q + 1] + im * emission[2 * q];
    }

    private static double edge(double beyond) {
        return Math.abs(beyond) > 6 ? (beyond > 0 ? 0 : 1) : Erf.erfc(beyond) / 2;
    }

    /** The next of 4, 5, 6 and 8 times a power of two. */
    private static int suitedToFft(int least) {
        int quarter = Math.max(2, Integer.highestOneBit(least) / 4);
        int quarters = Math.floorDiv(least + quarter - 1, quarter);
        return quarter * (quarters == 7 ? 8 : quarters);
    }

    /** cos κh, sin κh and exp(−iκ²x/2k) at one node, from each κ to the next by products alone. */
    private final class Ladder {
        double cos = 1;
        double sin;
        double onRe = 1;
        double onIm;

        private final double upCos;
        private final double upSin;
        private final double changeRe;
        private final double changeIm;
        private double ratioRe;
        private double ratioIm;

        Ladder(double run, double height) {
            upCos = Math.cos(wavenumber * (height - base));
            upSin = Math.sin(wavenumber * (height - base));
            ratioRe = Math.cos(wavenumber * wavenumber * run / (2 * k));
            ratioIm = -Math.sin(wavenumber * wavenumber * run / (2 * k));
            changeRe = ratioRe * ratioRe - ratioIm * ratioIm;
            changeIm = 2 * ratioRe * ratioIm;
        }

        void next() {
            double nextCos = cos * upCos - sin * upSin;
            sin = sin * upCos + cos * upSin;
            cos = nextCos;
            double nextOn = onRe * ratioRe - onIm * ratioIm;
            onIm = onRe * ratioIm + onIm * ratioRe;
            onRe = nextOn;
            double nextRatio = ratioRe * changeRe - ratioIm * changeIm;
            ratioIm = ratioRe * changeIm + ratioIm * changeRe;
            ratioRe = nextRatio;
        }
    }
}
