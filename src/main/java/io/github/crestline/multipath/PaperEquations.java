package io.github.crestline.multipath;

import io.github.crestline.internal.math.UnitCircle;
import io.github.crestline.path.RadioPath;
import org.apache.commons.math3.complex.Complex;

/** The paper's model, equation by equation. The manual's page on the paper gives the readings that had to be chosen. */
final class PaperEquations {
    /** The wave from crest m, which the direct ray clears by U. */
    interface CrestWave {
        Complex from(int m, double clearance);
    }

    private PaperEquations() {}

    /** γ_b = √(λ/2d). */
    static double eq1BoundaryAngle(double wavelength, double spacing) {
        return Math.sqrt(wavelength / (2 * spacing));
    }

    /** W = 1 + Σ w_m, without the 1 if a screen blocks the direct ray. */
    static Complex eq3Field(RadioPath path, CrestWave wave) {
        double direct = 1;
        double re = 0;
        double im = 0;
        for (int m = 0; m < path.screens().count(); m++) {
            double clearance = path.clearance(m);
            Complex term = wave.from(m, clearance);
            re += term.getReal();
            im += term.getImaginary();
            direct = clearance < 0 ? 0 : direct;
        }
        return new Complex(direct + re, im);
    }

    /** w = (1 + 1/(iπU²)) · exp(i(πU²/2 − 3π/4)) / (√2·π·U). */
    static Complex eq4EdgeWave(double clearance) {
        double squared = clearance * clearance;
        double phase = Math.PI * squared / 2 - 3 * Math.PI / 4;
        double amplitude = 1 / (Math.sqrt(2) * Math.PI * clearance);
        Complex series = new Complex(1, -1 / (Math.PI * squared));
        return series.multiply(UnitCircle.polar(amplitude, phase));
    }

    /** The same between beams, whose U is complex. */
    static Complex eq4EdgeWave(Complex clearance) {
        Complex turn = clearance.multiply(clearance).multiply(new Complex(0, Math.PI));
        return turn.reciprocal()
                .add(1)
                .multiply(turn.divide(2).add(new Complex(0, -3 * Math.PI / 4)).exp())
                .divide(clearance.multiply(Math.sqrt(2) * Math.PI));
    }

    /**
     * U = ((h_T − h)/x + (h_R − h)/(D − x)) · √(2x(D − x)/(λD)), where beams take ib from each distance. Between point
     * sources it is {@link RadioPath#clearance}.
     */
    static Complex eq5Clearance(RadioPath path, int m) {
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

    /** c(U) = 1 − 0.5·exp(−U·√(2/π) + i·1.2·πU²/2). */
    static Complex eq6ShadowFactor(double clearance) {
        double amplitude = 0.5 * Math.exp(-clearance * Math.sqrt(2 / Math.PI));
        double phase = 1.2 * Math.PI * clearance * clearance / 2;
        return Complex.ONE.subtract(UnitCircle.polar(amplitude, phase));
    }

    /** How far the ray from an antenna to a crest clears a nearer crest. Both ranges are from that antenna. */
    static double eq7Clearance(double wavelength, double height, double range, double nearerRange) {
        return height * Math.sqrt(2 * (range - nearerRange) / (wavelength * range * nearerRange));
    }

    /** The printed U_R over that of {@link #eq7Clearance}. It has the neighbour's x in place of its D − x. */
    static double eq7Misprint(double distance, double nearerRange) {
        return Math.sqrt((distance - nearerRange) / nearerRange);
    }

    /** One term of the corrected sum, w_m·c(U_Tm)·c(U_Rm). */
    static Complex eq8ShadedWave(Complex edgeWave, Complex txShadow, Complex rxShadow) {
        return edgeWave.multiply(txShadow.multiply(rxShadow));
    }
}
