package io.github.crestline.medium;

import io.github.crestline.gas.MoistAir;
import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.math.Indexed;
import io.github.crestline.internal.text.Text;
import io.github.crestline.reader.Remarks;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Holds a profile against what air can do, since N for M, or another unit for metres, would look like a duct.
 *
 * @param start the lowest height that was written
 * @param firstValue the value that was written there
 * @param modified whether the values were headed as M
 * @param statesUnit whether the heights were headed with a unit
 */
public record ProfileChecks(double start, double firstValue, boolean modified, boolean statesUnit) {
    /** N of air with no vapour at all, at 50 °C and 1000 hPa. */
    static final double LEAST_AT_SEA = 240;

    /** N of saturated air at 35 °C. */
    private static final double MOST_AT_SEA = 480;

    /** Per metre. It is 85 times the standard slope, and a quarter of that of N with kilometres read as metres. */
    private static final double STEEPEST_ALOFT = 10;

    /** As written. N falls by about 20 in each of the lowest 10 km, and far more slowly above them. */
    private static final double LOWER_AIR_IN_KM = 10;

    /** As written. Whether it is in feet or in metres, air up to this height keeps near its standard slope. */
    private static final double LOWER_AIR = 6000;

    /** In metres. No duct that reaches down to the sea is this deep, and over this height N always falls. */
    private static final double DEEPEST_DUCT = 1000;

    /** In M-units. An evaporation duct of 40 m has 57, and only the strongest ducts aloft come near this. */
    private static final double STRONGEST_DUCT = 100;

    /** In metres. An evaporation duct has done most of its falling within this height. */
    private static final double COARSE_STEP = 3;

    /** In each metre. It is the mean fall of a duct of 8 m over its lowest 20 m. */
    private static final double STEEP_FALL = 0.45;

    /** Refuses what cannot be air, and warns of what is unlikely. The advice is for too few rows near the sea. */
    public void apply(RefractivityTable profile, String coarseAdvice, Remarks remarks) {
        checkTheSlopeAloft(profile, remarks);
        checkTheDucts(profile, remarks);
        checkTheSea(profile, coarseAdvice, remarks);
    }

    /** Over the top tenth of the rows' heights, air is most likely to be ordinary: M rises there, and N falls. */
    private void checkTheSlopeAloft(RefractivityTable profile, Remarks remarks) {
        double top = profile.top();
        double tenth = (top - start) / 10;
        double added = modified ? 0 : MoistAir.CURVATURE;
        double slope = (profile.modified(top) - profile.modified(top - tenth)) / tenth - added;
        double standard = Earth.USUAL.modified(1) - added;
        // N is nearly flat at the top of a deep sounding, so there the unit of height shows only lower down.
        double lowest = top > LOWER_AIR_IN_KM ? medianSlope(profile, LOWER_AIR_IN_KM) - added : slope;
        double ordinary = top > LOWER_AIR ? medianSlope(profile, LOWER_AIR) - added : slope;
        double steepest = Math.max(Math.abs(slope), Math.abs(lowest));
        if (steepest > STEEPEST_ALOFT) {
            throw new InvalidInputException("the values change by " + Text.rounded(steepest, 3)
                    + " a metre well above the sea, which air cannot do. If the heights are in km, head them"
                    + " height_km");
        }
        // The margin keeps a constant column clear of the rounding in N + 0.157·z.
        if (slope / standard < -1e-6) {
            String doubt = modified
                    ? "M falls at the profile's top, as N would. If the values are N, head them n_units. If they are M,"
                            + " add a row above the duct, where M rises again"
                    : "N rises at the profile's top, as M would. If the values are M, head them m_units. If they are N,"
                            + " add a higher row, where N falls again";
            if (top >= DEEPEST_DUCT && (profile.modified(top) / top - added) / standard < 0) {
                throw new InvalidInputException(doubt);
            }
            remarks.warn(doubt);
        } else if (!statesUnit && Math.abs(ordinary / standard - 0.3048) < 0.1) {
            throw new InvalidInputException(
                    "the heights have no unit, and the slope is that of ordinary air in feet; head them"
                            + " height_ft or height_m");
        }
    }

    /** The median slope of M over equal layers up to this height, which a duct or one bad row hardly moves. */
    private static double medianSlope(RefractivityTable profile, double height) {
        int layers = 11;
        double depth = height / layers;
        return new Median()
                .evaluate(Indexed.values(
                        layers, n -> (profile.modified((n + 1) * depth) - profile.modified(n * depth)) / depth));
    }

    private static void checkTheDucts(RefractivityTable profile, Remarks remarks) {
        double fall = profile.ducts().stream().mapToDouble(Duct::deficit).max().orElse(0);
        double height = profile.ductHeight();
        if (fall > STRONGEST_DUCT) {
            remarks.warn("M falls by " + Text.rounded(fall, 3) + " in a duct, and real ducts seldom pass "
                    + Text.number(STRONGEST_DUCT) + ". Look for a mistyped or missing value");
        } else if (height > DEEPEST_DUCT) {
            remarks.warn("a duct from the sea to " + Text.rounded(height, 4) + " m is deeper than real ones. Check the"
                    + " heights' unit, and whether the values are M or N");
        }
    }

    private void checkTheSea(RefractivityTable profile, String coarseAdvice, Remarks remarks) {
        double atSea = profile.values().get(0);
        if (firstValue != 0 && (atSea < LEAST_AT_SEA || atSea > MOST_AT_SEA)) {
            remarks.warn("N at the sea is " + Text.rounded(atSea, 4) + ", and real air has " + Text.number(LEAST_AT_SEA)
                    + " to " + Text.number(MOST_AT_SEA) + ". If N was computed, check the units of the pressure and"
                    + " the humidity. Or subtract the first value from all, to say that only the changes count");
        }
        double next =
                profile.corners().filter(height -> height > start).findFirst().orElseThrow();
        double step = next - start;
        double fall = profile.modified(start) - profile.modified(next);
        if (start < COARSE_STEP && step > COARSE_STEP && step <= Weather.HIGHEST_DUCT && fall > STEEP_FALL * step) {
            remarks.warn("M falls by " + Text.rounded(fall, 3) + " across the first " + Text.rounded(step, 3)
                    + " m. A straight line there traps far more than an evaporation duct does. " + coarseAdvice);
        }
    }
}
