package io.github.crestline.surface;

import static io.github.crestline.surface.Tiles.COLUMNS;
import static io.github.crestline.surface.Tiles.SIZE;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@link WaveSum} in single precision, on {@link Tiles} with a row for each node and a column for each wave. */
final class FloatWaves implements WaveSum {
    private final Shape shape;
    private final Nodes nodes;
    private final Currents currents;
    private final boolean damped;
    private final double[] tiltRe;
    private final double[] tiltIm;
    private final Strip[] strips;

    private final float[] first = new float[SIZE];
    private final float[] second = new float[SIZE];
    private final float[] slopes = new float[SIZE];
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

        // The amplitude, and that times κ/k + Δ.
        final float[] re = new float[SIZE];
        final float[] im = new float[SIZE];
        final float[] tiltedRe = new float[SIZE];
        final float[] tiltedIm = new float[SIZE];

        final float[] sizes = new float[SIZE];
        final float[] waveRe = new float[SIZE];
        final float[] waveIm = new float[SIZE];
        final float[] gatheredRe = new float[SIZE];
        final float[] gatheredIm = new float[SIZE];
    }

    FloatWaves(Shape shape, Nodes nodes, Currents currents) {
        this.shape = shape;
        this.nodes = nodes;
        this.currents = currents;
        damped = shape.wavenumbers().stream().anyMatch(kappa -> kappa.getImaginary() != 0);
        tiltRe = shape.tilt(value -> value.getReal());
        tiltIm = shape.tilt(value -> value.getImaginary());
        double[] turnUp = shape.up(value -> value.getImaginary() / (2 * Math.PI));
        double[] turnOn = shape.on(value -> value.getImaginary() / (2 * Math.PI));
        double[] growUp = shape.up(value -> value.getReal());
        double[] growOn = shape.on(value -> value.getReal());
        strips = IntStream.range(0, (tiltRe.length + COLUMNS - 1) / COLUMNS)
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
    }

    @Override
    public void open(double x, double[] re, double[] im) {
        origin = x;
        double[] tiltedRe = new double[re.length];
        double[] tiltedIm = new double[re.length];
        for (int q = 0; q < re.length; q++) {
            tiltedRe[q] = re[q] * tiltRe[q] - im[q] * tiltIm[q];
            tiltedIm[q] = re[q] * tiltIm[q] + im[q] * tiltRe[q];
        }
        for (int n = 0; n < strips.length; n++) {
            Tiles.fillColumns(strips[n].re, re, n * COLUMNS);
            Tiles.fillColumns(strips[n].im, im, n * COLUMNS);
            Tiles.fillColumns(strips[n].tiltedRe, tiltedRe, n * COLUMNS);
            Tiles.fillColumns(strips[n].tiltedIm, tiltedIm, n * COLUMNS);
            Arrays.fill(strips[n].gatheredRe, 0);
            Arrays.fill(strips[n].gatheredIm, 0);
        }
    }

    @Override
    public void light(int start, int end) {
        Tiles.fillRows(first, nodes.x, start, end, origin);
        Tiles.fillRows(second, nodes.height, start, end, shape.middle());
        Tiles.fillRows(slopes, nodes.slope, start, end, 0);
        Arrays.fill(totalRe, 0);
        Arrays.fill(totalIm, 0);
        for (Strip strip : strips) {
            if (damped) {
                grow(strip.growOn, first, strip.growUp, second, strip.sizes);
                Tiles.exp(strip.sizes);
            }
            turn(strip.turnOn, first, strip.turnUp, second, scratchRe);
            Tiles.polar(strip.sizes, scratchRe, strip.waveRe, strip.waveIm);
            lean(strip.tiltedRe, strip.re, slopes, scratchRe);
            lean(strip.tiltedIm, strip.im, slopes, scratchIm);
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

    private static void lean(float[] tilted, float[] plain, float[] slopes, float[] leaning) {
        for (int n = 0; n < leaning.length; n++) {
            leaning[n] = tilted[n] - slopes[n] * plain[n];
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
