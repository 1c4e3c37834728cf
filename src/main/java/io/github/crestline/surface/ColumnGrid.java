package io.github.crestline.surface;

import io.github.crestline.medium.Air;
import io.github.crestline.parts.Fft;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The {@link Column}'s steps on a grid of one size. Complex arrays interleave their parts. Used by one thread. */
final class ColumnGrid {
    /** M is sampled this many times in each cell. */
    private static final int SAMPLES = 4;

    final int points;
    final double step;
    final Window window;

    private final Fft fft;
    private final double[] transfer;
    private final double[] halfScreen;
    private final double[] screen;

    /** The air's phase counts from a value of M. */
    ColumnGrid(ColumnPlan plan, int points, double zero, Stretch stretch, Nodes nodes, Currents currents) {
        this.points = points;
        step = plan.period / points;
        window = new Window(plan, points, nodes, currents);
        fft = new Fft(points);
        Dispersion dispersion = Dispersion.of(plan.path);
        double k = dispersion.k();
        double[] refractivity = refractivity(plan, stretch);
        transfer = new double[2 * points];
        halfScreen = new double[2 * points];
        for (int n = 0; n < points; n++) {
            double wavenumber = 2 * Math.PI * Math.min(n, points - n) / plan.period;
            put(transfer, n, 1.0 / points, dispersion.tamed(wavenumber).on().getReal() * plan.block);
            double kept = Math.exp(-plan.absorber.loss(plan.floor + n * step) / 2);
            put(halfScreen, n, kept, k * 1e-6 * (refractivity[n] - zero) * plan.block / 2);
        }
        screen = halfScreen.clone();
        multiply(screen, halfScreen);
    }

    /** Carries a field over one block of free space. */
    void advance(double[] field) {
        fft.forward(field);
        multiply(field, transfer);
        fft.inverse(field, false);
    }

    /** The gain at each wavenumber, in the order of the FFT. */
    double[] gains(DoubleUnaryOperator gain) {
        return IntStream.range(0, points)
                .mapToDouble(n -> gain.applyAsDouble(2 * Math.PI * (n < points / 2 ? n : n - points) / (points * step)))
                .toArray();
    }

    /** A copy of a field, with these {@link #gains}. */
    double[] filtered(double[] field, double[] gains) {
        double[] copy = field.clone();
        fft.forward(copy);
        for (int n = 0; n < copy.length; n++) {
            copy[n] *= gains[n / 2];
        }
        fft.inverse(copy, true);
        return copy;
    }

    /** Applies the air and the absorber of one block. */
    void refract(double[] field) {
        multiply(field, screen);
    }

    /** Applies those of half a block. */
    void refractHalf(double[] field) {
        multiply(field, halfScreen);
    }

    /** A field on another grid. Waves that a coarser one cannot hold fade out, since a sharp cut would ring. */
    double[] movedTo(ColumnGrid other, double[] field) {
        fft.forward(field);
        double[] moved = new double[2 * other.points];
        int half = Math.min(points, other.points) / 2;
        for (int q = 1 - half; q < half; q++) {
            double kept = (other.points < points ? Window.filter((double) Math.abs(q) / half) : 1) / points;
            moved[2 * Math.floorMod(q, other.points)] = kept * field[2 * Math.floorMod(q, points)];
            moved[2 * Math.floorMod(q, other.points) + 1] = kept * field[2 * Math.floorMod(q, points) + 1];
        }
        other.fft.inverse(moved, false);
        return moved;
    }

    /**
     * M about each point, weighted by the cubic that interpolates the field there. A kink or a thin layer between two
     * points then counts as it should, wherever it falls.
     */
    private double[] refractivity(ColumnPlan plan, Stretch stretch) {
        Air air = plan.path.medium().air();
        double[] weights = new double[4 * SAMPLES];
        for (int n = 0; n < weights.length; n++) {
            double t = Math.abs((n + 0.5) / SAMPLES - 2);
            weights[n] = (t < 1 ? (1 - t * t) * (2 - t) / 2 : (1 - t) * (2 - t) * (3 - t) / 6) / SAMPLES;
        }
        double[] samples = new double[SAMPLES * (points + 3)];
        for (int n = 0; n < samples.length; n++) {
            samples[n] = air.levelled(stretch.height(plan.floor + ((n + 0.5) / SAMPLES - 2) * step), plan.relief.sigma);
        }
        double[] means = new double[points];
        for (int n = 0; n < points; n++) {
            for (int m = 0; m < weights.length; m++) {
                means[n] += weights[m] * samples[SAMPLES * n + m];
            }
        }
        return means;
    }

    private static void put(double[] values, int n, double size, double phase) {
        values[2 * n] = size * Math.cos(phase);
        values[2 * n + 1] = size * Math.sin(phase);
    }

    private static void multiply(double[] field, double[] by) {
        for (int n = 0; n < field.length; n += 2) {
            double re = field[n] * by[n] - field[n + 1] * by[n + 1];
            field[n + 1] = field[n] * by[n + 1] + field[n + 1] * by[n];
            field[n] = re;
        }
    }
}
