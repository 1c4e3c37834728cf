package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The choice of equation, and the warning of the phase that Fresnel's loses. */
class EquationTest {
    private static final String FLAT = "solve --sea-state 0 --earth-radius flat --beamwidth 20 --format csv";
    private static final String STEEP = FLAT + " --frequency 9.4GHz --distance 1km --tx-height 30 --rx-height 28.7";
    private static final String ROW = "solve --format csv --model reference,split-step,corrected,split-step-wide";

    /** The levels are those of two rays, to a tenth of a decibel. */
    @ParameterizedTest
    @CsvSource({"9.4GHz, 1km, 30, 28.7, -9.7", "9.4GHz, 2km, 200, 9.94, -16.4", "35GHz, 500, 20, 10.29, -20.7"})
    void aSteepFlatLinkGivesTheExactImageByDefault(String frequency, String distance, double tx, double rx, double db) {
        Run run = Run.of(
                FLAT + " --frequency {} --distance {} --tx-height {} --rx-height {} --model surface,kirchhoff,ament",
                frequency,
                distance,
                tx,
                rx);

        for (int model = 0; model < 3; model++) {
            assertThat(run.number("db", model)).isCloseTo(db, within(0.05));
        }
        assertThat(run.column("in_range")).containsOnly("true");
    }

    @Test
    void fresnelsEquationGivesItsOwnImageAndWarns() {
        Run run = Run.of(STEEP + " --equation fresnel --model surface,kirchhoff,ament");

        for (int model = 0; model < 3; model++) {
            assertThat(run.number("db", model)).isCloseTo(-21.4, within(0.05));
        }
        assertThat(run.column("broken")).containsOnly("small-angles");
        assertThat(run.err()).contains("may move W by 0.3. Use the wave equation");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--frequency 9.4 --wind 7 --distance 5km --tx-height 10 --rx-height 10",
                "--wavelength 25 --sea-state 0 --distance 40km --tx-height 400 --rx-height 300",
                "--wavelength 25 --sea-state 0 --distance 40km --tx-height 400 --rx-height 300 --duct-height 13"
            })
    void aWaveOfOverTwentyMetresIsSolvedInFresnelsEquationThroughout(String link) {
        Run run = Run.of("solve --format csv " + link);
        Run fresnel = Run.of("solve --format csv --equation fresnel " + link);

        assertThat(run.err()).contains("is no microwave").doesNotContain("backward");
        assertThat(run.column("re")).doesNotContain("");
        assertThat(run).isEqualTo(fresnel);
    }

    @Test
    void knifeEdgesWarnWhereTheyLeaveTheWideAngleMarch() {
        Run run = Run.of(ROW + " --wavelength 3cm --crests 200 --spacing 5 --tx-height 30 --rx-height 30");

        assertThat(run.number("error", 3)).isGreaterThan(0.2);
        assertThat(run.column("in_range")).containsExactly("false", "false", "false", "true");
        assertThat(run.err()).contains("Use the model split-step-wide");
    }

    @Test
    void thePapersBaseCaseDoesNotWarnOfItsPhase() {
        Run run = Run.of(ROW + " --wavelength 1cm --crests 100 --spacing 50 --tx-height 10 --rx-height 10");

        assertThat(run.number("error", 3)).isLessThan(0.02);
        assertThat(run.out()).doesNotContain("small-angles");
    }

    @Test
    void aToleranceBelowTheFloorOfTheBackwardWavesGetsANote() {
        String vhf = "solve --wind 10 --frequency 162MHz --distance 2km --tx-height 8 --rx-height 14 --polarisation v"
                + " --format csv";
        Run run = Run.of(vhf + " --tolerance 1e-4");

        assertThat(run.number("error_estimate", 0)).isGreaterThan(1e-4);
        assertThat(run.err()).contains("above --tolerance", "travel backward");
        assertThat(Run.of(vhf + " --tolerance 1e-2").err()).doesNotContain("travel backward");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9.4", "9400", "9400 --duct-height 13"})
    void aFrequencyWithNoUnitIsNamedAsTheFault(String slip) {
        Run run =
                Run.of("solve --wind 7 --distance 2km --tx-height 10 --rx-height 10 --format csv --frequency " + slip);

        assertThat(run.err()).contains("add its unit, as in 30GHz");
        assertThat(run.number("magnitude", 0)).isFinite();
        assertThat(run.column("in_range")).containsOnly("false");
    }

    @Test
    void anUnknownEquationIsRefused() {
        Run.of(STEEP + " --equation parabolic").assertRefused("wave");
    }
}
