package io.github.crestline.multipath;

import io.github.crestline.internal.math.KnifeEdge;
import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;

/** How the crests between an antenna and crest n change the wave on that leg. */
enum Shading {
    NONE {
        @Override
        Complex factor(AntennaView view, int n) {
            return Complex.ONE;
        }
    },

    /** Eqs. (6) and (7): the nearest neighbour alone. */
    NEIGHBOUR {
        @Override
        Complex factor(AntennaView view, int n) {
            return n == 0 ? Complex.ONE : PaperEquations.eq6ShadowFactor(view.clearance(n, n - 1));
        }
    },

    NEIGHBOUR_AS_PRINTED {
        @Override
        Complex factor(AntennaView view, int n) {
            return n == 0 ? Complex.ONE : PaperEquations.eq6ShadowFactor(view.printedClearance(n));
        }
    },

    /** Every crest in front, in the form that Spitzer's identity gives for an endless even row. */
    WHOLE_ROW {
        @Override
        Complex factor(AntennaView view, int n) {
            Complex exponent = Complex.ZERO;
            for (int k = 1; k <= n; k++) {
                exponent = exponent.add(
                        KnifeEdge.field(view.clearance(n, n - k)).subtract(1).divide(k));
            }
            return exponent.exp();
        }
    };

    abstract Complex factor(AntennaView view, int n);

    /** How many edge waves the factor of one crest takes, on average. */
    double wavesPerCrest(int crests) {
        return this == WHOLE_ROW ? crests / 2.0 : 1;
    }

    /** The factor of each crest, by its index in the mean row. */
    Complex[] factors(AntennaView view) {
        Complex[] factors = new Complex[view.count()];
        Arrays.setAll(factors, index -> factor(view, view.crest(index)));
        return factors;
    }
}
