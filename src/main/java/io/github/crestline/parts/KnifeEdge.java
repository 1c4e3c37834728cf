package io.github.crestline.parts;

import io.github.crestline.internal.math.Faddeeva;
import io.github.crestline.internal.math.UnitCircle;
import org.apache.commons.math3.complex.Complex;

/** The exact field behind one absorbing edge. The clearance U is that of eq. (5): positive when the path is open. */
public final class KnifeEdge {
    private KnifeEdge() {}

    /** F(U), relative to free space: 1 far above the edge, ½ on it, and 0 deep in its shadow. */
    public static Complex field(double clearance) {
        return clearance < 0 ? edgeWave(clearance) : edgeWave(clearance).add(1);
    }

    /** The wave that the edge sends out, which eq. (4) approximates: F − 1 where U ≥ 0, and F in the shadow. */
    public static Complex edgeWave(double clearance) {
        double diagonal = Math.sqrt(Math.PI) / 2 * Math.abs(clearance);
        return Faddeeva.onDiagonal(diagonal)
                .multiply(UnitCircle.turned(clearance < 0 ? 0.5 : -0.5, clearance * clearance / 4));
    }

    /** The edge wave between beams, whose U is complex: F − 1 if the direct ray is counted as open, and F if not. */
    public static Complex edgeWave(Complex clearance, boolean open) {
        Complex z = clearance.multiply(new Complex(1, 1)).multiply(Math.sqrt(Math.PI) / 2);
        // Faddeeva's function is bounded in the upper half-plane, which need not be the side that the real ray is on.
        boolean upper = z.getImaginary() >= 0;
        Complex wave = (upper ? Faddeeva.w(z.getReal(), z.getImaginary()) : Faddeeva.w(-z.getReal(), -z.getImaginary()))
                .multiply(z.multiply(z).exp())
                .multiply(upper ? -0.5 : 0.5);
        return wave.add((upper ? 1 : 0) - (open ? 1 : 0));
    }
}
