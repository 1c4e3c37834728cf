package io.github.crestline.formats;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.MoistAir;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.reader.Remarks;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** What the slope of a profile high above the sea says of its headings: N for M, or another unit for metres. */
final class SlopeAloft {
    /** Per metre. It is 85 times the standard slope, and a quarter of that of N with kilometres read as metres. */
    private static final double STEEPEST_ALOFT = 10;

    /** As written. N falls by about 20 in each of the lowest 10 km, and far more slowly above them. */
    private static final double LOWER_AIR_IN_KM = 10;

    /** As written. Whether it is in feet or in metres, air up to this height keeps near its standard slope. */
    private static final double LOWER_AIR = 6000;

    private SlopeAloft() {}

    /** Over the top tenth of the rows' heights, air is most likely to be ordinary: M rises there, and N falls. */
    static void check(RefractivityTable profile, double start, boolean modified, boolean statesUnit, Remarks remarks) {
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
            if (top >= RefractivityFormat.DEEPEST_DUCT && (profile.modified(top) / top - added) / standard < 0) {
                throw new InvalidInputException(doubt);
            }
            remarks.warn(doubt);
        } else if (!statesUnit && Math.abs(ordinary / standard - 0.3048) < 0.1) {
            remarks.warn("the heights have no unit, and the slope is that of ordinary air in feet. They were taken as"
                    + " metres; head them height_ft or height_m");
        }
    }

    /** The median slope of M over equal layers up to this height, which a duct or one bad row hardly moves. */
    private static double medianSlope(RefractivityTable profile, double height) {
        int layers = 11;
        double depth = height / layers;
        return new Median()
                .evaluate(IntStream.range(0, layers)
                        .mapToDouble(n -> (profile.modified((n + 1) * depth) - profile.modified(n * depth)) / depth)
                        .toArray());
    }
}
