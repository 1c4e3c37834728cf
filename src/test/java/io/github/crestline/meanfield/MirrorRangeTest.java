package io.github.crestline.meanfield;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.internal.text.Text;
import io.github.crestline.medium.Earth;
import io.github.crestline.medium.EvaporationDuct;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.Polarisation;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.Beam;
import io.github.crestline.path.Prediction;
import io.github.crestline.path.RadioPath;
import io.github.crestline.sea.RealSea;
import io.github.crestline.sea.Spectrum;
import io.github.crestline.table.Row;
import io.github.crestline.table.Table;
import io.github.crestline.validation.check.CheckInputs;
import io.github.crestline.validation.check.ReferenceData;
import io.github.crestline.validation.sea.Ducts;
import io.github.crestline.validation.sea.MeanFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MirrorRangeTest {
    private static final CheckInputs BENCH = new CheckInputs(ReferenceData.bundled());

    @Test
    void theRangeOfShortPathsIsTheEnvelopeOfItsStudy() {
        assertThat(Envelope.source(MirrorRange.SHORT_PATHS))
                .isEqualTo(Envelope.source(Envelope.of(BENCH.recorded(new MeanFields()), MeanFields::sea)));
    }

    @Test
    void theRangesOfLongPathsAndOfDuctsAreTheEnvelopesOfTheirCases() {
        Table rows = BENCH.recorded(new Ducts());
        Predicate<Row> noDuct = row -> Ducts.Group.of((int) row.get("case")) == Ducts.Group.NO_DUCT;

        assertThat(Envelope.source(MirrorRange.LONG_PATHS))
                .isEqualTo(Envelope.source(Envelope.of(rows.where(noDuct), Ducts::sea)));
        assertThat(Envelope.source(MirrorRange.DUCTS))
                .isEqualTo(Envelope.source(Envelope.of(rows.where(noDuct.negate()), Ducts::sea)));
    }

    @Test
    void theManualGivesEveryLimit() throws IOException {
        String page = Files.readString(Path.of("docs/formulas.md"));

        for (MirrorRange.Quantity quantity : MirrorRange.Quantity.values()) {
            assertThat(page)
                    .contains(Stream.of(MirrorRange.SHORT_PATHS, MirrorRange.LONG_PATHS, MirrorRange.DUCTS)
                            .flatMap(range -> range.spans().stream())
                            .filter(span -> span.quantity() == quantity)
                            .map(MirrorRangeTest::inWords)
                            .collect(Collectors.joining(" | ", "| " + quantity.label + " | ", " |")));
        }
    }

    /** Each pair of rows stands on both sides of one limit. The mirror misses the 12 s swell at 1 cm by up to 0.12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.009993 | 1    | 5    | 5000 | 10   | 10   |
            0.00998  | 1    | 5    | 5000 | 10   | 10   | the wavelength is below 1 cm
            0.10005  | 1    | 5    | 5000 | 10   | 10   |
            0.1002   | 1    | 5    | 5000 | 10   | 10   | the wavelength is above 10 cm
            0.03     | 1    | 5    | 9500 | 10   | 10   |
            0.03     | 1    | 5    | 9600 | 10   | 10   | the earth's bulge is below 0.66 m
            0.03     | 2.5  | 8    | 5000 | 10   | 10   |
            0.03     | 2.51 | 8    | 5000 | 10   | 10   | Hs is above 2.5 m
            0.03     | 1    | 5    | 5000 | 35   | 10   |
            0.03     | 1    | 5    | 5000 | 35.1 | 10   | the slope (h_T + h_R)/D is above 8 mrad
            0.03     | 1    | 5    | 5000 | 2.31 | 10   |
            0.03     | 1    | 5    | 5000 | 2.29 | 10   | the lower antenna's height minus 1.2·Hs is below 1.1 m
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
                "the polarisation is vertical on a short path");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            13 | 40000 | 10 |
            30 | 10000 | 10 |
            31 | 40000 | 10 | the duct's height is above 30 m
            13 | 61000 | 10 | the distance is above 60 km
            13 | 5000  | 10 | the distance is below 10 km
            -1 | 9000  | 10 |
            -1 | 20000 | 10 |
            -1 | 41000 | 40 | the distance is above 40 km
            -1 | 35000 | 10 | the level is below -20 dB
            """)
    void aLongPathIsHeldToTheRangeOfItsAir(double duct, double distance, double rx, String fault) {
        RealSea sea = new RealSea(Spectrum.ofWind(7), 0.03, distance, 10, rx)
                .in(Medium.of(duct < 0 ? Earth.USUAL : new EvaporationDuct(duct)));

        assertFault(sea, fault);
        assertFault(sea.in(sea.radio().medium().with(Polarisation.VERTICAL)), fault);
    }

    @Test
    void aLongPathIsNotToldOfTheLimitsOfShortOnes() {
        RealSea sea = new RealSea(Spectrum.ofWind(7), 1.85, 50_000, 20, 10)
                .in(Medium.of(Earth.USUAL).with(Polarisation.VERTICAL));

        assertThat(MirrorRange.faults(Link.of(sea), -44))
                .contains("the distance is above 40 km")
                .noneMatch(fault -> fault.contains("short path"));
    }

    @Test
    void aLongFlatEarthAndATableWereNotTested() {
        RealSea sea = new RealSea(Spectrum.ofWind(7), 0.03, 20_000, 10, 10);

        assertThat(MeanFieldFormula.RAISED_MIRROR.meanField(sea.onFlatEarth()).inRange())
                .isFalse();
        assertFault(
                sea.in(Medium.of(new RefractivityTable(List.of(0.0, 20.0), List.of(330.0, 325.0)))),
                "no other profile");
    }

    /** In a 13 m duct at 3 cm, the trapped loss passes 0.15 between these winds. */
    @ParameterizedTest
    @CsvSource({"7, -20, ''", "7, -20.1, below -20 dB", "11, -10, ''", "11, -10.1, below -10 dB in a rough duct"})
    void theLowestLevelIsTheStudysButForTheNullsOfARoughDuct(double wind, double level, String fault) {
        Link link = Link.of(
                new RealSea(Spectrum.ofWind(wind), 0.03, 40_000, 10, 10).in(Medium.of(new EvaporationDuct(13))));
        Complex mirror = link.mirror();
        double fall = 0.125 * (mirror.getReal() - 13 + 13 * Math.log((13 + 1.5e-4) / (mirror.getReal() + 1.5e-4)));

        assertThat(link.trappedLoss())
                .isCloseTo(2 * Math.PI / 0.03 * Math.sqrt(2e-6 * fall) * -mirror.getImaginary(), within(1e-12));
        assertThat(MirrorRange.faults(link, level))
                .hasSize(fault.isEmpty() ? 0 : 1)
                .allMatch(found -> found.contains(fault));
        assertThat(Ducts.LOWEST_LEVEL).isEqualTo(-20);
    }

    /**
     * A ray is 0.136 off on this link. The expected value is the mean of the surface solver over 400 seas, whose
     * sampling noise is 0.002, and the tolerance is the error that the mirror has on short paths.
     */
    @Test
    void aLinkNearTheHorizonIsInRangeAndAsNearAsPromised() {
        RealSea sea = new RealSea(Spectrum.ofWind(10), RadioPath.SPEED_OF_LIGHT / 9.4e9, 15_000, 15, 6);

        assertFault(sea, null);
        assertClose(MeanFieldFormula.RAISED_MIRROR.meanField(sea).fieldOrThrow(), new Complex(0.520, -0.604), 0.03);
    }

    private static String inWords(MirrorRange.Span span) {
        String most = Text.number(span.most());
        if (span.most() == 0) {
            return "none";
        }
        return switch (Envelope.ends(span.quantity())) {
                    case LOWER -> "at least " + Text.number(span.least());
                    case UPPER -> "at most " + most;
                    case BOTH -> Text.number(span.least()) + " to " + most;
                }
                + span.quantity().unit;
    }

    private static void assertFault(RealSea sea, String fault) {
        Prediction prediction = MeanFieldFormula.RAISED_MIRROR.meanField(sea);

        assertThat(prediction.warnings().toString()).contains(fault == null ? "[]" : fault);
        assertThat(prediction.inRange()).isEqualTo(fault == null);
    }
}
