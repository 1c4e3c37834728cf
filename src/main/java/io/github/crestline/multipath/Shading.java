package io.github.crestline.multipath;

import io.github.crestline.internal.math.UnitCircle;
import io.github.crestline.parts.KnifeEdge;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** How the crests between an antenna and crest n change the wave on that leg. */
enum Shading {
    NONE,
    /** Eqs. (6) and (7): the nearest neighbour alone. */
    NEIGHBOUR,
    NEIGHBOUR_AS_PRINTED,
    /** Every crest in front. */
    WHOLE_ROW;

    Complex factor(AntennaView view, int n) {
        return switch (this) {
            case NONE -> Complex.ONE;
            case NEIGHBOUR -> n == 0 ? Complex.ONE : PaperEquations.eq6ShadowFactor(view.clearance(n, n - 1));
            case NEIGHBOUR_AS_PRINTED ->
                n == 0 ? Complex.ONE : PaperEquations.eq6ShadowFactor(view.printedClearance(n));
            case WHOLE_ROW -> ofNeighbours(n, k -> view.clearance(n, n - k));
        };
    }

    /** exp Σ (F(U_k) − 1)/k over the nearest crests in front, as Spitzer's identity gives for an endless even row. */
    static Complex ofNeighbours(int count, IntToDoubleFunction clearance) {
        // In one loop with the waves, each wave would wait for its own square root.
        double[] clearances = new double[count];
        for (int k = 1; k <= count; k++) {
            clearances[k - 1] = clearance.applyAsDouble(k);
        }
        double re = 0;
        double im = 0;
        for (int k = 1; k <= count; k++) {
            double u = clearances[k - 1];
            Complex wave = KnifeEdge.edgeWave(u);
            re += (u < 0 ? wave.getReal() - 1 : wave.getReal()) / k;
            im += wave.getImaginary() / k;
        }
        return UnitCircle.polar(Math.exp(re), im);
    }

    /** How many edge waves the factor of one crest takes, on average. */
    double wavesPerCrest(int crests) {
        return this == WHOLE_ROW ? crests / 2.0 : 1;
    }

    /** The factor of each crest, counted outward from the antenna. */
    Complex[] factors(AntennaView view) {
        Complex[] factors = new Complex[view.count()];
        Arrays.setAll(factors, n -> factor(view, n));
        return factors;
    }
}
