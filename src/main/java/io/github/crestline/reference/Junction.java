package io.github.crestline.reference;

import java.util.Arrays;

/**
 * Joins the links that arrive at a screen to those that leave it.
 *
 * <p>An arrival that bends down over the top contributes above it, and one that bends up contributes below it with a
 * minus sign (Babinet's principle). Each is damped by its bend. Bend factors multiply, so running sums over the
 * arrivals, in order of slope, serve every departure: a valley costs M², not M³.
 *
 * <p>One object serves screen after screen, to reuse its arrays. Their layout is that of {@link Mesh}.
 */
final class Junction {
    /** Four for the sums and two for the bend factors, with a quarter as much again of room to grow. */
    static final double DOUBLES_PER_ARRIVAL_NODE = 7.5;

    private static final int ABOVE = 0;
    private static final int BELOW = 2;

    private final double decayPerSlope;
    private final double cutoff;
    private double[] nodes = new double[0];
    private double[] slopes = new double[0];
    private double[][] sums = new double[0][];
    private double[][] gaps = new double[0][];
    private int[] gapReach = new int[0];
    private double[] factors = new double[0];

    Junction(double decayPerSlope, double cutoff) {
        this.decayPerSlope = decayPerSlope;
        this.cutoff = cutoff;
    }

    /** Starts on a new screen, at which links arrive with these ascending slopes. */
    void open(double[] newNodes, double[] arrivalSlopes) {
        nodes = newNodes;
        slopes = arrivalSlopes;
        if (slopes.length > sums.length || 2 * nodes.length > factors.length) {
            int links = Math.max(sums.length, slopes.length + slopes.length / 4);
            factors = new double[Math.max(factors.length, 2 * nodes.length)];
            sums = new double[links][2 * factors.length];
            gaps = new double[links][factors.length];
            gapReach = new int[links];
        }
    }

    /** The array into which the caller writes the function that an arrival carries. */
    double[] arrival(int link) {
        return sums[link];
    }

    /** Adds to each arrival the steeper ones above the top, and the less steep ones below it. */
    void accumulate() {
        for (int link = 1; link < slopes.length; link++) {
            gapReach[link] = bendFactors(slopes[link] - slopes[link - 1], gaps[link]);
            addProduct(1, gaps[link], gapReach[link], sums[link - 1], BELOW, sums[link]);
        }
        for (int link = slopes.length - 1; link > 0; link--) {
            addProduct(1, gaps[link], gapReach[link], sums[link], ABOVE, sums[link - 1]);
        }
    }

    /**
     * Writes into {@code values} the function that leaves with the given slope.
     *
     * @param turningUp how many arrivals are less steep than the departure, by the exact test
     * @return the number of nodes beyond which the function is zero
     */
    int depart(double slope, int turningUp, double[] values) {
        Arrays.fill(values, 0, 4 * nodes.length, 0);
        int above = 0;
        int below = 0;
        if (turningUp < slopes.length) {
            above = bendFactors(slopes[turningUp] - slope, factors);
            addProduct(1, factors, above, sums[turningUp], ABOVE, values);
        }
        if (turningUp > 0) {
            below = bendFactors(slope - slopes[turningUp - 1], factors);
            addProduct(-1, factors, below, sums[turningUp - 1], BELOW, values);
        }
        return Math.max(above, below);
    }

    /** At a near-tie the rounded bend may come out just below zero. */
    private int bendFactors(double bend, double[] into) {
        return BendFactor.fill(decayPerSlope * Math.max(0, bend), nodes, cutoff, into);
    }

    private static void addProduct(double sign, double[] factors, int count, double[] from, int side, double[] to) {
        for (int i = 0; i < count; i++) {
            int at = 4 * i + side;
            to[at] += sign * (factors[2 * i] * from[at] - factors[2 * i + 1] * from[at + 1]);
            to[at + 1] += sign * (factors[2 * i] * from[at + 1] + factors[2 * i + 1] * from[at]);
        }
    }
}
