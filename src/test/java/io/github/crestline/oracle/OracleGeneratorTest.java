package io.github.crestline.oracle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;

/** The whole generator takes a minute. One row of each table shows that the files are still what it writes. */
class OracleGeneratorTest {
    @Test
    void theCommittedTablesComeFromTheGenerator() throws IOException {
        assertThat(lines("one_edge")).contains(OracleGenerator.oneEdge(0.8));
        assertThat(lines("two_edges")).contains(OracleGenerator.twoEdges(0.03, 1000, 6, 4, 300, 1, 650, 2));
        assertThat(lines("smooth_earth")).contains(OracleGenerator.smoothEarth(0.03, 50_000, 10, 10, 10, 8.5e6));
        assertThat(lines("vertical_flat_sea"))
                .contains(OracleGenerator.impedancePlane(1.85, 5000, 20, 10, 30, 72, 532));
        assertThat(lines("multipath")).contains(OracleGenerator.multipath(new PaperFormulas(0.01, 2, 50, 1, 0.5)));
    }

    @Test
    void voglersSeriesGivesTheClosedFormForTwoTopsInLine() {
        // Even spacing gives 1/3, to the 25 digits at which the series is cut.
        Apfloat error = VoglerSeries.field(0.03, 900, 0, 0, 300, 0, 600, 0)
                .real()
                .subtract(Precise.of(1).divide(Precise.of(3)));

        assertThat(error.doubleValue()).isCloseTo(0, within(1e-24));
    }

    /** From a separate program's series for point sources, to its four decimals. */
    @Test
    void focksSeriesAgreesWithAnotherImplementation() {
        double magnitude = ApcomplexMath.abs(FockSeries.field(0.03, 50_000, 10, 10, 0, 8.5e6))
                .doubleValue();

        assertThat(20 * Math.log10(magnitude)).isCloseTo(-60.3520, within(5e-5));
    }

    private static List<String> lines(String table) throws IOException {
        return Files.readAllLines(Path.of("reference-data", "oracles", table + ".csv"));
    }
}
