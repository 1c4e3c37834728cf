package io.github.crestline.multipath;

import io.github.crestline.internal.math.Indexed;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;

/**
 * The mean row as one antenna sees it, with crests counted outward from that antenna. The transmitter's and the
 * receiver's formulas are mirror images, and this lets each be written once. The height is above the mean level.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record AntennaView(double wavelength, double distance, double height, double[] ranges, boolean receiver) {

    static AntennaView fromTransmitter(RadioPath path) {
        Screens row = path.screens().meanRow();
        double[] ranges = Indexed.values(row.count(), row::x);
        return new AntennaView(path.wavelength(), path.distance(), path.txHeight() - row.meanLevel(), ranges, false);
    }

    static AntennaView fromReceiver(RadioPath path) {
        Screens row = path.screens().meanRow();
        double[] ranges = Indexed.values(row.count(), n -> path.distance() - row.x(row.count() - 1 - n));
        return new AntennaView(path.wavelength(), path.distance(), path.rxHeight() - row.meanLevel(), ranges, true);
    }

    int count() {
        return ranges.length;
    }

    /** Turns an index of the mean row into a count outward from the antenna, and back. */
    int crest(int index) {
        return receiver ? ranges.length - 1 - index : index;
    }

    /** U of eq. (7): how far the ray from the antenna to crest n clears a nearer crest. */
    double clearance(int n, int nearer) {
        return PaperEquations.eq7Clearance(wavelength, height, ranges[n], ranges[nearer]);
    }

    /** Eq. (7) as printed, where U_R has the neighbour's distance from the transmitter under the root. */
    double printedClearance(int n) {
        return clearance(n, n - 1) * (receiver ? PaperEquations.eq7Misprint(distance, ranges[n - 1]) : 1);
    }

    /** The grazing angle at crest n, over the γ_b of the gap in front of it. Infinite if nothing stands in front. */
    double angleOverBoundary(int n) {
        return n == 0
                ? Double.POSITIVE_INFINITY
                : height / ranges[n] / PaperEquations.eq1BoundaryAngle(wavelength, ranges[n] - ranges[n - 1]);
    }
}
