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
    private final BendFactor bendFactor;
    private Panels panels = new Panels(0, 1, new double[0], new double[0]);
    private double[] slopes = new double[0];
    private final Contour[] sums;
    private final Complexes[] gaps;

    /** It has room for so many arrivals, on so many nodes. */
    Junction(double decayPerSlope, BendFactor bendFactor, int arrivals, int nodes) {
        this.decayPerSlope = decayPerSlope;
        this.bendFactor = bendFactor;
        sums = new Contour[arrivals];
        gaps = new Complexes[arrivals];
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
            bendFactors(slopes[link] - slopes[link - 1], gaps[link]);
            sums[link].below().addProduct(gaps[link], sums[link - 1].below());
        }
        for (int link = slopes.length - 1; link > 0; link--) {
            sums[link - 1].above().addProduct(gaps[link], sums[link].above());
        }
    }

    /**
     * Writes into {@code values} the function that leaves with the given slope. Often one side has nothing.
     *
     * @param turningUp how many arrivals are less steep than the departure, by the exact test
     */
    void depart(double slope, int turningUp, Contour values) {
        values.setReach(0);
        if (turningUp < slopes.length) {
            bendFactors(slopes[turningUp] - slope, values.above());
            values.above().multiply(1, sums[turningUp].above());
        }
        if (turningUp > 0) {
            bendFactors(slope - slopes[turningUp - 1], values.below());
            values.below().multiply(-1, sums[turningUp - 1].below());
        }
    }

    /** At a near-tie the rounded bend may come out just below zero. */
    private void bendFactors(double bend, Complexes into) {
        bendFactor.fill(decayPerSlope * Math.max(0, bend), panels, into);
    }
}
