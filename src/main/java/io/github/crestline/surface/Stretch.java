package io.github.crestline.surface;

import io.github.crestline.path.RadioPath;

/**
 * The heights ζ of the {@link Column}. A wave at the angle ψ in air of index n gains the phase k·(n − 1)/cos ψ in each
 * metre, but a screen gives all waves the same. With dζ = √n·dz the difference is gone, but for terms in (n − 1)·ψ⁴.
 * Flattening a round earth first shrinks dz by n, so that there dζ = dz/√n. In Fresnel's equation ζ is z.
 */
final class Stretch {
    /** ζ − z is so smooth that with this many cells it is good to about a micrometre. */
    private static final int CELLS = 2048;

    private final double floor;
    private final double cell;
    private final double[] shifts = new double[CELLS + 1];
    private final double atZero;

    /** A profile's index is 1 where M has this value. */
    Stretch(ColumnPlan plan, double zero) {
        floor = plan.floor;
        cell = plan.period / CELLS;
        RadioPath path = plan.path;
        double earth = Chord.of(path, path.distance()).curvature();
        boolean inProfile = path.medium().hasProfile() && Dispersion.of(path).isExact();
        for (int n = 0; n < CELLS; n++) {
            double z = floor + (n + 0.5) * cell;
            double excess = inProfile ? 1e-6 * (path.medium().air().levelled(z, plan.relief.sigma) - zero) : -earth * z;
            shifts[n + 1] = shifts[n] + cell * excess / 2;
        }
        atZero = interpolated(0);
    }

    /** ζ at a true height. */
    double of(double height) {
        return height + interpolated(height) - atZero;
    }

    /** The true height at a ζ. */
    double height(double stretched) {
        return 2 * stretched - of(stretched);
    }

    private double interpolated(double height) {
        double place = (height - floor) / cell;
        int n = Math.max(0, Math.min(CELLS - 1, (int) place));
        return shifts[n] + (place - n) * (shifts[n + 1] - shifts[n]);
    }
}
