package io.github.crestline.oracle;

import static io.github.crestline.support.Fixtures.assertClose;

import io.github.crestline.support.Columns;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The full-wave oracle, against sources that share no code with it. */
class FullWaveTest {
    /** From SciPy's hankel1e, on both sides of the change of series. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 0, 0.6953963714999093, -1.0601262159981835, -0.5359645271831446, -2.234518219340777",
        "11.9, 0, 0.1617590612180783, -0.16518107299218146, -0.158540465531468, -0.16882872247160408",
        "12.1, 0, 0.16044705192650474, -0.16378500838167878, -0.15730443997977656, -0.16733928722875477",
        "8, -6, 0.2260999762877541, -0.11606620703620589, -0.10331837554222639, -0.22421139795816514",
        "40, -90, 0.07872982328073447, -0.01675041983635843, -0.016509473815784697, -0.07839859807834365"
    })
    void hankelsFunctionsAreGoodToTenDigits(
            double re, double im, double zeroRe, double zeroIm, double oneRe, double oneIm) {
        assertClose(Hankel.of(re, im).zero(), new Complex(zeroRe, zeroIm), 1e-10);
        assertClose(Hankel.of(re, im).one(), new Complex(oneRe, oneIm), 1e-10);
    }

    /**
     * From a separate program of the same equations. Its two meshes agreed to 1e-5 for the mirror, to which rounding
     * adds as much again, and to 1e-4 in vertical polarisation.
     */
    @ParameterizedTest
    @CsvSource({
        "0, 1.71176, 0.48339", "1, 0.49519, 0.56052", "2, 0.54070, 0.36637", "3, 1.16527, 0.49103",
        "4, 1.43640, -0.01592", "5, 1.02633, 0.28862", "6, 0.10253, -0.43597", "7, 0.85555, -0.96697",
        "8, 1.08281, 0.29929", "9, 1.01308, 0.29034", "10, 0.23957, 0.03086", "11, 0.54434, -0.27424"
    })
    void theTableAgreesWithAnotherProgram(int number, double re, double im) throws IOException {
        Columns table = Columns.in(Path.of("reference-data/oracles/full_wave.csv"));
        Complex field = new Complex(table.number("field_re", number), table.number("field_im", number));

        assertClose(field, new Complex(re, im), table.number("permittivity_re", number) == 0 ? 2e-5 : 1e-4);
    }

    @Test
    void interpolatingBetweenDistantBlocksChangesNothing() {
        FullWaveCase link = FullWaveCase.of(new Complex(70, 40), FullWaveCase.SEA, 0.1, 12, 40, 1, 1.5);

        assertClose(
                new MomentMethod(link, 5, true).fields().get(0),
                new MomentMethod(link, 5, false).fields().get(0),
                MomentMethod.SETTLED);
    }
}
