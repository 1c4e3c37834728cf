package io.github.crestline.reference;

import io.github.crestline.internal.math.UnitCircle;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.core.DD;

/**
 * The phase factor exp(iπ·rise²/(λ·run)) of a straight link. Phases reach thousands of radians and then largely cancel,
 * so whole turns are removed in double-double arithmetic before anything is rounded.
 */
final class LinkPhase {
    /** Most links between crests turn by less, and then plain doubles lose no more than the sine itself does. */
    private static final double SMALL_TURNS = 0.25;

    /** In radians for each turn. Plain doubles round six times on the way to the turns. */
    private static final double ROUNDING = 2 * Math.PI * 3 * Math.ulp(1.0);

    private LinkPhase() {}

    /** The most turns for which plain doubles are good enough, if this error in the phase is negligible. */
    static double plainTurns(double negligible) {
        return Math.max(SMALL_TURNS, negligible / ROUNDING);
    }

    static Complex of(
            double wavelength, double fromX, double fromHeight, double toX, double toHeight, double plainTurns) {
        double plain = (toHeight - fromHeight) * (toHeight - fromHeight) / ((toX - fromX) * 2 * wavelength);
        if (plain < plainTurns) {
            return UnitCircle.turned(1, plain);
        }
        DD turns = DD.ofDifference(toHeight, fromHeight)
                .square()
                .divide(DD.ofDifference(toX, fromX).multiply(2 * wavelength));
        return UnitCircle.turned(1, turns.hi() - Math.rint(turns.hi()) + turns.lo());
    }
}
