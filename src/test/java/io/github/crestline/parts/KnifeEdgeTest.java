package io.github.crestline.parts;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.internal.math.Decibels;
import io.github.crestline.internal.math.Faddeeva;
import io.github.crestline.support.Fixtures;
import io.github.crestline.table.Row;
import io.github.crestline.validation.check.ReferenceData;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KnifeEdgeTest {
    @Test
    void matchesArbitraryPrecisionOnBothSidesOfTheShadow() {
        for (Row row : ReferenceData.bundled().oracle("one_edge").rows()) {
            double clearance = row.get("u");
            // Weideman's 2e-14, and the rounding of a phase πU²/2 on a wave of size 1/(√2·πU).
            Fixtures.assertClose(KnifeEdge.field(clearance), row.complex("field"), 2e-14 + 2e-16 * Math.abs(clearance));
        }
    }

    @Test
    void aTopOnTheRayCountsAsLit() {
        Fixtures.assertClose(KnifeEdge.edgeWave(0), new Complex(-0.5), 2e-14);
    }

    @Test
    void decibelsAreOfAFieldNotAPower() {
        assertThat(Decibels.of(0.1)).isEqualTo(-20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {6.5, 7, 12, 100, 1e5})
    void theAsymptoticSeriesAgreesWithTheRationalForm(double x) {
        Fixtures.assertClose(Faddeeva.onDiagonal(x), Faddeeva.w(x, x), 2e-14 / x);
    }

    /** The Taylor series are at their worst halfway between their points, which are 1/32 apart. */
    @Test
    void theTaylorSeriesAgreeWithTheRationalFormBetweenTheirPoints() {
        for (double x = 1.0 / 64; x < 6.5; x += 1.0 / 32) {
            // The rational form's own rounding, here and at the series' point.
            Fixtures.assertClose(Faddeeva.onDiagonal(x), Faddeeva.w(x, x), 4e-15);
        }
    }
}
