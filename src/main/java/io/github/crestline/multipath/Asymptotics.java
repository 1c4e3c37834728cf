package io.github.crestline.multipath;

import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/** The two closed forms of the paper. */
public final class Asymptotics {
    /** The least |U| for which the paper offers eq. (4). */
    public static final double LEAST_CLEARANCE = 0.8;

    private Asymptotics() {}

    /** Eq. (1): the grazing angle γ_b = √(λ/2d), in radians, below which neighbouring crests interact. */
    public static double boundaryAngle(double wavelength, double spacing) {
        return Math.sqrt(wavelength / (2 * spacing));
    }

    /**
     * Eq. (4): two terms of the asymptotic series for the wave from one edge. It approximates F(U) − 1 where the path
     * is open, and F(U) in the shadow. It is infinite at U = 0.
     */
    public static Complex edgeWave(double clearance) {
        double squared = clearance * clearance;
        double phase = Math.PI * squared / 2 - 3 * Math.PI / 4;
        double amplitude = 1 / (Math.sqrt(2) * Math.PI * clearance);
        Complex series = new Complex(1, -1 / (Math.PI * squared));
        return series.multiply(new Complex(amplitude * Math.cos(phase), amplitude * Math.sin(phase)));
    }

    /** Eq. (6): how much a neighbour, cleared by U, dims the wave that reaches a crest. */
    public static Complex shadowFactor(double clearance) {
        double amplitude = 0.5 * Math.exp(-clearance * Math.sqrt(2 / Math.PI));
        double phase = 1.2 * Math.PI * clearance * clearance / 2;
        return new Complex(1 - amplitude * Math.cos(phase), -amplitude * Math.sin(phase));
    }

    /** Eq. (4) between beams, whose U is complex. */
    static Complex edgeWave(Complex clearance) {
        Complex turn = clearance.multiply(clearance).multiply(new Complex(0, Math.PI));
        return turn.reciprocal()
                .add(1)
                .multiply(turn.divide(2).add(new Complex(0, -3 * Math.PI / 4)).exp())
                .divide(clearance.multiply(Math.sqrt(2) * Math.PI));
    }

    /** Eq. (5) between beams: each distance from an antenna is less ib. */
    static Complex clearance(RadioPath path, int m) {
        double nearField = path.beam().nearField(path.wavelength());
        Complex toTx = new Complex(path.screens().x(m), -nearField);
        Complex toRx = new Complex(path.distance() - path.screens().x(m), -nearField);
        double top = path.screens().height(m);
        Complex bend = toTx.reciprocal()
                .multiply(path.txHeight() - top)
                .add(toRx.reciprocal().multiply(path.rxHeight() - top));
        return bend.multiply(toTx.multiply(toRx)
                .divide(toTx.add(toRx))
                .multiply(2 / path.wavelength())
                .sqrt());
    }
}
