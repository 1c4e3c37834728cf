package io.github.crestline.multipath;

import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Screens;
import java.util.Arrays;

/**
 * The mean row as one antenna sees it, with crests counted outward from that antenna. The transmitter's and the
 * receiver's formulas are mirror images, and this lets each be written once.
 */
final class AntennaView {
    private final double wavelength;
    private final double distance;
    private final double height;
    private final double[] ranges;
    private final boolean receiver;

    private AntennaView(RadioPath path, boolean receiver) {
        this.receiver = receiver;
        Screens row = path.screens().meanRow();
        wavelength = path.wavelength();
        distance = path.distance();
        height = (receiver ? path.rxHeight() : path.txHeight()) - row.meanLevel();
        ranges = new double[row.count()];
        Arrays.setAll(ranges, n -> receiver ? distance - row.x(crest(n)) : row.x(n));
    }

    static AntennaView fromTransmitter(RadioPath path) {
        return new AntennaView(path, false);
    }

    static AntennaView fromReceiver(RadioPath path) {
        return new AntennaView(path, true);
    }

    int count() {
        return ranges.length;
    }

    /** Turns an index of the mean row into a count outward from the antenna, and back. */
    int crest(int index) {
        return receiver ? ranges.length - 1 - index : index;
    }

    /** The antenna's height above the mean level. */
    double height() {
        return height;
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
