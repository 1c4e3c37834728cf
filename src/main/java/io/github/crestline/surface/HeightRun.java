package io.github.crestline.surface;

import java.util.Arrays;

/**
 * What a stretch of nodes sends to a run of evenly spaced heights. About the middle of the run, each ray's exponent is
 * a quartic in the height, so from one height to the next its term takes four products in place of roots, an
 * exponential, a sine and a cosine. In Fresnel's equation the exponent is a quadratic. Used by one thread.
 */
final class HeightRun {
    /** The terms are worked out afresh after so many heights, which keeps the recurrence's rounding below 1e-7. */
    static final int LONGEST = 40;

    private static final int DEGREE = 4;

    /** Near the receiver a term may grow by more than this many nepers over a run, and is not fit for a recurrence. */
    private static final double MOST_GROWTH = 50;

    private final Rays rays;
    private final Currents currents;

    // The exponent's coefficients, and then the term with its ratio to the last, that ratio's own ratio, and so on.
    private final double[][] re = new double[DEGREE + 1][Rays.STRETCH];
    private final double[][] im = new double[DEGREE + 1][Rays.STRETCH];
    private final double[] sizes = new double[Rays.STRETCH];
    private final double[] angles = new double[Rays.STRETCH];

    HeightRun(Rays rays, Currents currents) {
        this.rays = rays;
        this.currents = currents;
    }

    /** Whether a node's term is within ε of the quartic's, for heights within some reach of a middle one. */
    boolean suits(int node, double middle, double reach, double epsilon) {
        double run = rays.run(node, middle);
        double rise = Math.abs(rays.rise(node, middle)) + reach;
        double squared = run * run + rays.nearField * rays.nearField;
        double k = rays.dispersion.k();
        double ratio = reach * reach / squared;
        // The next terms are 3kz·t⁵/8R⁵ in the exponent, and z·t³/2R⁴ in the amplitude.
        double missed = rise * ratio * (0.4 * k * ratio * reach / Math.sqrt(squared) + 0.5 * reach / squared);
        return run > 0
                && k * rays.nearField * rise * rise < 2 * MOST_GROWTH * squared
                && rays.dispersion.exactness() * missed < epsilon;
    }

    /** Adds the terms of so many nodes from one on to the sums, which are for heights a step apart about a middle. */
    void add(int from, int count, double middle, double step, double[] sumRe, double[] sumIm) {
        rays.aim(middle, from, count);
        for (int n = 0; n < count; n++) {
            expand(n, rays.run(from + n, middle), rays.rise(from + n, middle), step);
        }
        // Each order takes only the coefficients from its own up, and so can replace its own.
        double[][] differences = differences(-(sumRe.length - 1) / 2.0);
        for (int order = 0; order <= DEGREE; order++) {
            exponentiate(order, differences[order], count);
        }
        Phasors.multiply(re[0], im[0], rays.re, rays.im, 0, count);
        System.arraycopy(currents.re, from, sizes, 0, count);
        System.arraycopy(currents.im, from, angles, 0, count);
        Phasors.multiply(re[0], im[0], sizes, angles, 0, count);
        int degree = rays.dispersion.isExact() ? DEGREE : 2;
        for (int height = 0; height < sumRe.length; height++) {
            sumRe[height] += Phasors.sum(re[0], 0, count);
            sumIm[height] += Phasors.sum(im[0], 0, count);
            for (int order = 0; order < degree; order++) {
                Phasors.multiply(re[order], im[order], re[order + 1], im[order + 1], 0, count);
            }
        }
    }

    /** The series of ik(R − X) − ½·ln R in the number of steps up the mast, from that of R² = R₀² + 2pt + t². */
    private void expand(int n, double run, double rise, double step) {
        double exact = rays.dispersion.exactness();
        double lean = rays.chord.lean();
        double overRe = step * rays.inverseRe[n];
        double overIm = step * rays.inverseIm[n];
        double alongRe = lean * run - rays.chord.upright() * rise;
        double alongIm = -lean * rays.nearField;
        double firstRe = alongRe * overRe - alongIm * overIm;
        double firstIm = alongRe * overIm + alongIm * overRe;
        double acrossRe = (step * step - exact * (firstRe * firstRe - firstIm * firstIm)) / 2;
        double acrossIm = -exact * firstRe * firstIm;
        double secondRe = acrossRe * rays.inverseRe[n] - acrossIm * rays.inverseIm[n];
        double secondIm = acrossRe * rays.inverseIm[n] + acrossIm * rays.inverseRe[n];
        // The first two coefficients over R₀, which give the rest.
        double aRe = exact * (firstRe * rays.inverseRe[n] - firstIm * rays.inverseIm[n]);
        double aIm = exact * (firstRe * rays.inverseIm[n] + firstIm * rays.inverseRe[n]);
        double bRe = exact * (secondRe * rays.inverseRe[n] - secondIm * rays.inverseIm[n]);
        double bIm = exact * (secondRe * rays.inverseIm[n] + secondIm * rays.inverseRe[n]);
        double fourthRe = aRe * aRe - aIm * aIm - bRe / 2;
        double fourthIm = 2 * aRe * aIm - bIm / 2;
        double k = rays.dispersion.k();
        re[1][n] = -k * firstIm - aRe / 2;
        im[1][n] = k * (firstRe - lean * step) - aIm / 2;
        re[2][n] = -k * secondIm - bRe / 2 + (aRe * aRe - aIm * aIm) / 4;
        im[2][n] = k * secondRe - bIm / 2 + aRe * aIm / 2;
        re[3][n] = k * (aRe * secondIm + aIm * secondRe);
        im[3][n] = -k * (aRe * secondRe - aIm * secondIm);
        re[4][n] = -k * (fourthRe * secondIm + fourthIm * secondRe);
        im[4][n] = k * (fourthRe * secondRe - fourthIm * secondIm);
    }

    /** The forward differences of each order, of each power of t, at this t. */
    private static double[][] differences(double t) {
        return new double[][] {
            {0, t, t * t, t * t * t, t * t * t * t},
            {0, 1, 2 * t + 1, 3 * t * (t + 1) + 1, t * (t * (4 * t + 6) + 4) + 1},
            {0, 0, 2, 6 * (t + 1), 12 * t * (t + 2) + 14},
            {0, 0, 0, 6, 24 * t + 36},
            {0, 0, 0, 0, 24}
        };
    }

    private void exponentiate(int order, double[] weights, int count) {
        Arrays.fill(sizes, 0);
        Arrays.fill(angles, 0);
        for (int power = Math.max(1, order); power <= DEGREE; power++) {
            addTimes(sizes, re[power], weights[power] * Phasors.STEPS_PER_NEPER, count);
            addTimes(angles, im[power], weights[power] * Phasors.STEPS_PER_RADIAN, count);
        }
        Phasors.exp(sizes, 0, count);
        Phasors.cosAndSin(re[order], angles, 0, count);
        for (int n = 0; n < count; n++) {
            re[order][n] *= sizes[n];
            im[order][n] = sizes[n] * angles[n];
        }
    }

    private static void addTimes(double[] sums, double[] values, double factor, int count) {
        for (int n = 0; n < count; n++) {
            sums[n] += factor * values[n];
        }
    }
}
