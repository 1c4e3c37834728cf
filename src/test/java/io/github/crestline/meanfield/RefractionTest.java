package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.RefractivityTable;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class RefractionTest {
    private static final RefractivityTable TABLE =
            new RefractivityTable(List.of(0.0, 100.0, 150.0, 400.0), List.of(330.0, 342.0, 322.0, 352.0));

    /** The continuation leaves out z₀ beside the top, which is a share of 4e-6. */
    @Test
    void aDuctGoesOnIntoTheComplexPlaneAsItsFormulaDoes() {
        Complex z = new Complex(70, 25);
        Complex expected =
                z.subtract(z.divide(1.5e-4).add(1).log().multiply(13)).multiply(0.125e-6);

        assertClose(new Refraction(new EvaporationDuct(13), 0.3, 100).at(z, 40), expected, 1e-11);
    }

    @Test
    void aTableThatIsCutGoesOnAtTheStandardSlope() {
        Refraction cut = new Refraction(TABLE, 0, 125);

        assertThat(cut.top()).isEqualTo(125);
        assertThat(cut.at(210)).isCloseTo(2e-6 + 85 / 8.5e6, within(1e-15));
    }

    @Test
    void theDuctsAngleComesFromTheLeastM() {
        assertThat(Refraction.ductAngle(TABLE)).isCloseTo(4e-3, within(1e-15));
        assertThat(Refraction.ductAngle(Earth.USUAL)).isZero();
    }
}
