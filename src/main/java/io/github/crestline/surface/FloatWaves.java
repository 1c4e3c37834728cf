package io.github.crestline.surface;

import static io.github.crestline.surface.Tiles.COLUMNS;
import static io.github.crestline.surface.Tiles.SIZE;

import io.github.crestline.grading.draw.Shape;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A {@link WaveSum} in single precision, on {@link Tiles} with a row for each node and a column for each wave. */
final class FloatWaves implements WaveSum {
    private final Shape shape;
    private final Nodes nodes;
    private final Currents currents;
    private final boolean damped;
    private final boolean isMirror;
    private final Strip[] strips;

    private final float[] first = new float[SIZE];
    private final float[] second = new float[SIZE];
    private final float[] slopes = new float[SIZE];
    private final float[] secants = new float[SIZE];
    private final float[] scratchRe = new float[SIZE];
    private final float[] scratchIm = new float[SIZE];
    private final float[] totalRe = new float[SIZE];
    private final float[] totalIm = new float[SIZE];
    private double origin;

    /** The tiles of as many waves as one tile has columns. */
    private static final class Strip {
        // The exponent, in turns and nepers, for each metre up and each metre on.
        final float[] turnUp = new float[SIZE];
        final float[] turnOn = new float[SIZE];
        final float[] growUp = new float[SIZE];
        final float[] growOn = new float[SIZE];

        // κ/k, k_x/k and Δ.
        final Factor sine = new Factor();
        final Factor cosine = new Factor();
        final Factor water = new Factor();

        final float[] sizes = new float[SIZE];
        final float[] waveRe = new float[SIZE];
        final float[] waveIm = new float[SIZE];
        final float[] gatheredRe = new float[SIZE];
        final float[] gatheredIm = new float[SIZE];
    }

    /** A complex factor of each wave of a strip, and the tiles of its product with their amplitudes. */
    private static final class Factor {
        final double[] ownRe = new double[COLUMNS];
        final double[] ownIm = new double[COLUMNS];
        final float[] re = new float[SIZE];
        final float[] im = new float[SIZE];

        void set(int column, Complex value) {
            ownRe[column] = value.getReal();
            ownIm[column] = value.getImaginary();
        }

        void times(double[] amplitudeRe, double[] amplitudeIm, int start) {
            for (int n = 0; n < Math.min(COLUMNS, amplitudeRe.length - start); n++) {
                re[n] = (float) (amplitudeRe[start + n] * ownRe[n] - amplitudeIm[start + n] * ownIm[n]);
                im[n] = (float) (amplitudeRe[start + n] * ownIm[n] + amplitudeIm[start + n] * ownRe[n]);
            }
            Tiles.repeatFirstRow(re);
            Tiles.repeatFirstRow(im);
        }
    }

    FloatWaves(Shape shape, Nodes nodes, Currents currents) {
        this.shape = shape;
        this.nodes = nodes;
        this.currents = currents;
        damped = shape.waves().stream().anyMatch(wave -> wave.up().getImaginary() != 0);
        isMirror = shape.boundary().impedance().abs() == 0;
        double[] turnUp = shape.up(value -> value.getImaginary() / (2 * Math.PI));
        double[] turnOn = shape.on(value -> value.getImaginary() / (2 * Math.PI));
        double[] growUp = shape.up(value -> value.getReal());
        double[] growOn = shape.on(value -> value.getReal());
        strips = IntStream.range(0, (turnUp.length + COLUMNS - 1) / COLUMNS)
                .mapToObj(n -> {
                    Strip strip = new Strip();
                    Arrays.fill(strip.sizes, 1);
                    Tiles.fillColumns(strip.turnUp, turnUp, n * COLUMNS);
                    Tiles.fillColumns(strip.turnOn, turnOn, n * COLUMNS);
                    Tiles.fillColumns(strip.growUp, growUp, n * COLUMNS);
                    Tiles.fillColumns(strip.growOn, growOn, n * COLUMNS);
                    return strip;
                })
                .toArray(Strip[]::new);
        for (int q = 0; q < turnUp.length; q++) {
            Dispersion.Wave wave = shape.waves().get(q);
            strips[q / COLUMNS].sine.set(
                    q % COLUMNS, wave.up().divide(shape.dispersion().k()));
            strips[q / COLUMNS].cosine.set(q % COLUMNS, wave.cosine());
            strips[q / COLUMNS].water.set(q % COLUMNS, shape.boundary().impedance());
        }
    }

    @Override
    public void open(double x, double[] re, double[] im) {
        origin = x;
        for (int n = 0; n < strips.length; n++) {
            strips[n].sine.times(re, im, n * COLUMNS);
            strips[n].cosine.times(re, im, n * COLUMNS);
            if (!isMirror) {
                strips[n].water.times(re, im, n * COLUMNS);
            }
            Arrays.fill(strips[n].gatheredRe, 0);
            Arrays.fill(strips[n].gatheredIm, 0);
        }
    }

    @Override
    public void light(int start, int end) {
        Tiles.fillRows(first, nodes.x, start, end, origin);
        Tiles.fillRows(second, nodes.height, start, end, shape.middle());
        Tiles.fillRows(slopes, nodes.slope, start, end, 0);
        Tiles.secants(slopes, (float) shape.dispersion().exactness(), secants);
        Arrays.fill(totalRe, 0);
        Arrays.fill(totalIm, 0);
        for (Strip strip : strips) {
            if (damped) {
                grow(strip.growOn, first, strip.growUp, second, strip.sizes);
                Tiles.exp(strip.sizes);
            }
            turn(strip.turnOn, first, strip.turnUp, second, scratchRe);
            Tiles.polar(strip.sizes, scratchRe, strip.waveRe, strip.waveIm);
            lean(strip.sine.re, strip.cosine.re, slopes, scratchRe);
            lean(strip.sine.im, strip.cosine.im, slopes, scratchIm);
            if (!isMirror) {
                Tiles.add(strip.water.re, secants, scratchRe);
                Tiles.add(strip.water.im, secants, scratchIm);
            }
            Tiles.accumulate(scratchRe, scratchIm, strip.waveRe, strip.waveIm, totalRe, totalIm);
        }
        for (int j = start; j < end; j++) {
            currents.re[j] += shape.boundary().sign() * nodes.weight[j] * Tiles.sumOfRow(totalRe, j - start);
            currents.im[j] += shape.boundary().sign() * nodes.weight[j] * Tiles.sumOfRow(totalIm, j - start);
        }
    }

    /** With its two parts swapped, a current times a wave is the swap of that current times the wave's conjugate. */
    @Override
    public void gather(int start, int end) {
        Tiles.fillRows(first, currents.im, start, end, 0);
        Tiles.fillRows(second, currents.re, start, end, 0);
        Arrays.fill(first, (end - start) * COLUMNS, SIZE, 0);
        Arrays.fill(second, (end - start) * COLUMNS, SIZE, 0);
        for (Strip strip : strips) {
            if (damped) {
                shrink(strip.waveRe, strip.waveIm, strip.sizes);
            }
            Tiles.accumulate(first, second, strip.waveRe, strip.waveIm, strip.gatheredIm, strip.gatheredRe);
        }
    }

    @Override
    public void close(double[] re, double[] im) {
        for (int q = 0; q < re.length; q++) {
            re[q] = Tiles.sumOfColumn(strips[q / COLUMNS].gatheredRe, q % COLUMNS);
            im[q] = Tiles.sumOfColumn(strips[q / COLUMNS].gatheredIm, q % COLUMNS);
        }
    }

    private static void turn(float[] on, float[] runs, float[] up, float[] heights, float[] turns) {
        for (int n = 0; n < turns.length; n++) {
            turns[n] = Tiles.fraction(on[n] * runs[n] + up[n] * heights[n]);
        }
    }

    private static void grow(float[] on, float[] runs, float[] up, float[] heights, float[] exponents) {
        for (int n = 0; n < exponents.length; n++) {
            exponents[n] = on[n] * runs[n] + up[n] * heights[n];
        }
    }

    private static void lean(float[] sines, float[] cosines, float[] slopes, float[] leaning) {
        for (int n = 0; n < leaning.length; n++) {
            leaning[n] = sines[n] - slopes[n] * cosines[n];
        }
    }

    private static void shrink(float[] re, float[] im, float[] sizes) {
        for (int n = 0; n < re.length; n++) {
            float inverse = 1 / (sizes[n] * sizes[n]);
            re[n] *= inverse;
            im[n] *= inverse;
        }
    }
}
