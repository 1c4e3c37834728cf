package io.github.crestline.reference;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.numbers.core.DD;

/**
 * The phase factor exp(iπ·rise²/(λ·run)) of a straight link. Phases reach thousands of radians and then largely cancel,
 * so whole turns are removed in double-double arithmetic before anything is rounded.
 */
final class LinkPhase {
    private LinkPhase() {}

    static Complex of(double wavelength, double fromX, double fromHeight, double toX, double toHeight) {
        DD turns = DD.ofDifference(toHeight, fromHeight)
                .square()
                .divide(DD.ofDifference(toX, fromX).multiply(2 * wavelength));
        double angle = 2 * Math.PI * (turns.hi() - Math.rint(turns.hi()) + turns.lo());
        return new Complex(Math.cos(angle), Math.sin(angle));
    }
}
