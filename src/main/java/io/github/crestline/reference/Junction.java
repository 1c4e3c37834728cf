package io.github.crestline.reference;

import java.util.Arrays;

/**
 * Joins the links that arrive at a screen to those that leave it.
 *
 * <p>An arrival that bends down over the top contributes above it, and one that bends up contributes below it with a
 * minus sign (Babinet's principle). Each is damped by its bend. Bend factors multiply, so running sums over the
 * arrivals, in order of slope, serve every departure: a valley costs M², not M³.
 *
 * <p>One object serves screen after screen, to reuse its arrays.
 */
final class Junction {
    /** Four for the sums and two for the bend factors. */
    static final double DOUBLES_PER_ARRIVAL_NODE = 6;

    private final double decayPerSlope;
    private final double cutoff;
    private Panels panels = new Panels(0, 1, new double[0], new double[0]);
    private double[] slopes = new double[0];
    private final Contour[] sums;
    private final Complexes[] gaps;
    private final int[] gapReach;

    /** It has room for so many arrivals, on so many nodes. */
    Junction(double decayPerSlope, double cutoff, int arrivals, int nodes) {
        this.decayPerSlope = decayPerSlope;
        this.cutoff = cutoff;
        sums = new Contour[arrivals];
        gaps = new Complexes[arrivals];
        gapReach = new int[arrivals];
        Arrays.setAll(sums, link -> new Contour(nodes));
        Arrays.setAll(gaps, link -> new Complexes(nodes));
    }

    /** Starts on a new screen, at which links arrive with these ascending slopes. */
    void open(Panels newPanels, double[] arrivalSlopes) {
        panels = newPanels;
        slopes = arrivalSlopes;
    }

    /** Where the caller writes the function that an arrival carries. */
    Contour arrival(int link) {
        return sums[link];
    }

    /** Adds to each arrival the steeper ones above the top, and the less steep ones below it. */
    void accumulate() {
        for (int link = 1; link < slopes.length; link++) {
            gapReach[link] = bendFactors(slopes[link] - slopes[link - 1], gaps[link]);
            sums[link].below().addProduct(gaps[link], sums[link - 1].below(), gapReach[link]);
        }
        for (int link = slopes.length - 1; link > 0; link--) {
            sums[link - 1].above().addProduct(gaps[link], sums[link].above(), gapReach[link]);
        }
    }

    /**
     * Writes into {@code values} the function that leaves with the given slope.
     *
     * @param turningUp how many arrivals are less steep than the departure, by the exact test
     * @return the number of nodes that were written, beyond which the function is zero
     */
    int depart(double slope, int turningUp, Contour values) {
        int above = 0;
        int below = 0;
        if (turningUp < slopes.length) {
            above = bendFactors(slopes[turningUp] - slope, values.above());
            values.above().multiply(1, sums[turningUp].above(), above);
        }
        if (turningUp > 0) {
            below = bendFactors(slope - slopes[turningUp - 1], values.below());
            values.below().multiply(-1, sums[turningUp - 1].below(), below);
        }
        int reach = Math.max(above, below);
        values.above().clear(above, reach);
        values.below().clear(below, reach);
        return reach;
    }

    /** At a near-tie the rounded bend may come out just below zero. */
    private int bendFactors(double bend, Complexes into) {
        return BendFactor.fill(decayPerSlope * Math.max(0, bend), panels, cutoff, into);
    }
}
