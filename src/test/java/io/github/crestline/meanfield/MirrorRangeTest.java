package io.github.crestline.meanfield;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.app.study.Workbench;
import io.github.crestline.app.study.sea.MeanFields;
import io.github.crestline.app.validation.check.CheckInputs;
import io.github.crestline.app.validation.check.ReferenceData;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MirrorRangeTest {
    private static final Workbench BENCH = new CheckInputs(ReferenceData.bundled()).bench();

    @Test
    void theRangeOfShortPathsIsTheEnvelopeOfItsStudy() {
        assertThat(Envelope.source(MirrorRange.SHORT_PATHS))
                .isEqualTo(Envelope.source(Envelope.of(BENCH.recorded(new MeanFields()), MeanFields::sea)));
    }

    /** Each pair of rows stands on both sides of one limit. The tenth pair is a swell that the mirror misses by 0.12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.009993 | 1    | 5    | 5000 | 10   | 10   |
            0.00998  | 1    | 5    | 5000 | 10   | 10   | the wavelength is below 1 cm
            0.10005  | 1    | 5    | 5000 | 10   | 10   |
            0.1002   | 1    | 5    | 5000 | 10   | 10   | the wavelength is above 10 cm
            0.03     | 1    | 5    | 9500 | 10   | 10   |
            0.03     | 1    | 5    | 9600 | 10   | 10   | the distance is above 9.5 km
            0.03     | 2.5  | 8    | 5000 | 10   | 10   |
            0.03     | 2.51 | 8    | 5000 | 10   | 10   | Hs is above 2.5 m
            0.03     | 1    | 5    | 5000 | 35   | 10   |
            0.03     | 1    | 5    | 5000 | 35.1 | 10   | the slope (h_T + h_R)/D is above 8 mrad
            0.03     | 1    | 5    | 5000 | 2.31 | 10   |
            0.03     | 1    | 5    | 5000 | 2.29 | 10   | the lower antenna's height above 1.2·Hs is below 1.1 m
            0.03     | 1    | 5    | 5000 | 10   | 2    |
            0.03     | 1    | 5    | 5000 | 10   | 1.99 | the beamwidth is below 2 degrees
            0.03     | 2.4  | 9.8  | 1500 | 6    | 10   |
            0.03     | 2.4  | 10   | 1500 | 6    | 10   | the path's length is below 9.9 peak wavelengths
            0.03     | 1    | 3.8  | 5000 | 10   | 10   |
            0.03     | 1    | 3.5  | 5000 | 10   | 10   | the waves' steepness is above 0.062
            0.01     | 2.4  | 10.5 | 5000 | 10   | 10   |
            0.01     | 2.4  | 12   | 5000 | 10   | 10   | the waves' steepness is below 0.022
            0.1      | 2    | 12   | 5000 | 10   | 10   |
            0.01     | 2.5  | 6.2  | 5000 | 10   | 10   | the roughness ρ is above 5.9
            """)
    void aShortPathWarnsJustOutsideEachLimit(
            double wavelength, double waves, double period, double distance, double rx, double beam, String fault) {
        RealSea sea = new RealSea(Spectrum.jonswap(waves, period), wavelength, distance, 5, rx)
                .withBeam(Beam.ofDegrees(beam))
                .onFlatEarth();

        assertFault(sea, fault);
    }

    @Test
    void shortPathsWereNotTestedInVerticalPolarisation() {
        assertFault(
                new RealSea(Spectrum.ofWind(7), 0.03, 5000, 10, 10).in(Medium.FLAT.with(Polarisation.VERTICAL)),
                "the polarisation is vertical");
    }

    private static void assertFault(RealSea sea, String fault) {
        Prediction prediction = MeanFieldFormula.RAISED_MIRROR.meanField(sea);

        assertThat(prediction.warnings().toString()).contains(fault == null ? "[]" : fault);
        assertThat(prediction.inRange()).isEqualTo(fault == null);
    }
}
