package io.github.crestline.path;

import io.github.crestline.input.InvalidInputException;
import io.github.crestline.input.Require;
import io.github.crestline.internal.text.Text;
import java.util.stream.IntStream;

/**
 * A transmitter at x = 0, a receiver at x = D, and the screens between them. Lengths are in metres, and heights are
 * measured from any one level. The antennas may be above or below the tops.
 *
 * <p>Anything impossible, such as a NaN or a screen outside the path, throws {@link InvalidInputException}.
 *
 * @param wavelength λ
 * @param distance D
 * @param txHeight h_T
 * @param rxHeight h_R
 * @param screens the wave crests or terrain points, each strictly between the antennas
 */
public record RadioPath(double wavelength, double distance, double txHeight, double rxHeight, Screens screens) {
    /** The speed of light in m/s, by which a frequency becomes a wavelength. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** The effective radius of the earth in a standard atmosphere, 4/3 of the true one, in metres. */
    public static final double USUAL_EARTH_RADIUS = 8.5e6;

    /** Checks the geometry. */
    public RadioPath {
        Require.positiveLength("the wavelength", wavelength);
        Require.positiveLength("the distance", distance);
        Require.length("the transmitter's height", txHeight);
        Require.length("the receiver's height", rxHeight);
        if (screens.count() > 0) {
            requireOnPath(screens.x(0), distance);
            requireOnPath(screens.x(screens.count() - 1), distance);
        }
    }

    /** A path over M crests at height 0, with one spacing d between each antenna and its nearest crest. */
    public static RadioPath overCalmSea(
            double wavelength, int crests, double spacing, double txHeight, double rxHeight) {
        double distance = (crests + 1.0) * spacing;
        return new RadioPath(wavelength, distance, txHeight, rxHeight, Screens.evenRow(crests, spacing, distance));
    }

    /** The same path with the antennas at other heights. */
    public RadioPath withHeights(double newTxHeight, double newRxHeight) {
        return new RadioPath(wavelength, distance, newTxHeight, newRxHeight, screens);
    }

    /** The same path with the receiver at another height. */
    public RadioPath withRxHeight(double newRxHeight) {
        return withHeights(txHeight, newRxHeight);
    }

    /** The same antennas over other screens. */
    public RadioPath withScreens(Screens newScreens) {
        return new RadioPath(wavelength, distance, txHeight, rxHeight, newScreens);
    }

    /** The same path over an earth of effective radius R, which adds x(D − x)/2R to each screen. */
    public RadioPath overEarth(double radius) {
        Require.positiveLength("the earth's radius", radius);
        return withScreens(screens.raised(x -> x * (distance - x) / (2 * radius)));
    }

    /** U_m of eq. (5): how far the direct ray clears screen m, where √2 is one Fresnel radius. Negative if blocked. */
    public double clearance(int m) {
        double toTx = screens.x(m);
        double toRx = distance - toTx;
        double bend = (txHeight - screens.height(m)) / toTx + (rxHeight - screens.height(m)) / toRx;
        return bend * Math.sqrt(2 * toTx * toRx / (wavelength * distance));
    }

    /** Whether no screen blocks the direct ray. */
    public boolean hasLineOfSight() {
        return IntStream.range(0, screens.count()).allMatch(m -> clearance(m) >= 0);
    }

    private static void requireOnPath(double x, double distance) {
        if (x <= 0 || x >= distance) {
            throw new InvalidInputException("the screen at x = " + Text.number(x)
                    + " m is outside the path, which runs from 0 to " + Text.number(distance) + " m");
        }
    }
}
