package io.github.crestline.cli.commands.solve;

import static io.github.crestline.support.Fixtures.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.medium.Medium;
import io.github.crestline.medium.RefractivityTable;
import io.github.crestline.path.Beam;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.surface.SurfaceSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Links on which a right number, or a careless message, could mislead. */
class MisleadingLinksTest {
    private static final String LINK =
            "solve --frequency 9.4GHz --distance 40km --tx-height 10 --rx-height 10 --format csv ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"0, false", "3, true"})
    void aSurfaceAwayFromZeroIsToldWhereItsDuctStands(int level, boolean warned) throws IOException {
        Path file = Files.writeString(folder.resolve("flat.csv"), "x_m,height_m\n0," + level + "\n2000," + level);

        Run run = Run.of("solve --wavelength 3cm --duct-height 13 --surface {} --tx-height 9 --rx-height 9", file);

        assertThat(run.err().contains("mean height is 3 m, but the duct stands on the file's zero"))
                .isEqualTo(warned);
    }

    /** Above its levelling height, a table of M sees only how far the sea and the antennas are from its rows. */
    @Test
    void anOffsetIsNotRoughness() {
        DoubleFunction<Complex> field = level -> new SurfaceSolver()
                .field(RadioPath.over(
                                Surface.through(new double[] {0, 8000}, new double[] {level, level}),
                                0.03,
                                level + 4,
                                level + 3)
                        .withBeam(Beam.ofDegrees(3))
                        .in(Medium.of(new RefractivityTable(
                                List.of(0.0, level, level + 2, level + 60), List.of(330.0, 330.0, 324.0, 331.0)))));

        assertClose(field.apply(1), field.apply(9), 2 * SurfaceSolver.DEFAULT_TOLERANCE);
    }

    @Test
    void aFormulasNoiseHasNoLoss() {
        Run run = Run.of(LINK.replace("40km", "150km") + "--wind 7 --model raised-mirror");

        assertThat(run.column("loss_db")).containsExactly("");
    }

    @Test
    void aCoverageGivesTheTrueShareOfItsEmptyCellsAndTheirCause() {
        Run run = Run.of(
                "coverage --wind 7 --distance 3km --frequency 300MHz --tx-height 2.5 --rx-height 20 --ranges 10"
                        + " --beamwidth 10deg --out {}",
                folder);

        assertThat(run.err())
                .containsPattern("warning: surface leaves 100% of the cells empty: .*transmitter's aperture");
    }

    @Test
    void theRemedyForALowTransmitterIsForOneSea() {
        Run run = Run.of(
                "solve --wind 7 --distance 1km --frequency 300MHz --tx-height 2.5 --rx-height 20 --beamwidth 10");

        assertThat(run.err()).contains("the transmitter's aperture", "for this one sea");
    }

    /** Waves of 5 cm raise the mirror by 3 mm, which is worth under 0.1 dB. */
    @ParameterizedTest
    @CsvSource({"1.5, waves shorter than 0.4 m are left out", "0.5, it is taken as flat"})
    void aLightWindGetsAnAnswerNearThatOfAFlatSea(double wind, String note) {
        String duct = LINK + "--duct-height 9 --beamwidth 2 ";
        Run run = Run.of(duct + "--wind " + wind);

        assertThat(run.err()).contains(note);
        assertThat(run.number("db", 0)).isCloseTo(Run.of(duct + "--sea-state 0").number("db", 0), within(0.1));
    }

    @Test
    void anAntennaThatMayFloatIsToldWhichHeightsToTry() {
        String ensemble =
                "ensemble --sea-state 3 --wavelength 10cm --distance 300 --tx-height 9 --realisations 2 --rx-height ";

        assertThat(Run.of(ensemble + 1.5).err()).contains("antennas are fixed", "from 1.1 to 1.9 m");
        assertThat(Run.of(ensemble + 8).err()).doesNotContain("fixed");
    }

    @Test
    void aNarrowBeamOnACliffIsToldThatBeamsDoNotTilt() {
        Run run =
                Run.of("solve --wind 7 --frequency 9.4GHz --distance 5km --tx-height 200 --rx-height 5 --beamwidth 1");

        run.assertRefused("Beams cannot be tilted");
        assertThat(run.err()).doesNotContain("metres");
    }

    @Test
    void aSpacingFillsTheDistanceAndAComparisonIsNotAdvisedTwice() {
        String row =
                "solve --wavelength 3cm --tx-height 5 --rx-height 5 --spacing 30 --distance 2km --sigma 0.1 --model"
                        + " reference,corrected";
        Run run = Run.of(row);

        assertThat(run.out()).isEqualTo(Run.of(row + " --crests 66").out());
        assertThat(run.err()).contains("one random sea of many", "eq. (1)").doesNotContain("Compare with");
    }
}
