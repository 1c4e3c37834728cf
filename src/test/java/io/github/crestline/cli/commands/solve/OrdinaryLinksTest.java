package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.crestline.cli.Run;
import io.github.crestline.internal.text.Text;
import io.github.crestline.path.Condition;
import io.github.crestline.path.RadioPath;
import io.github.crestline.path.Surface;
import io.github.crestline.surface.SurfaceSolver;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Links that a new user would try get an answer, with a note wherever a right answer could mislead. */
class OrdinaryLinksTest {
    private static final String CALM = "solve --sea-state 0 --frequency 9.4GHz --format csv ";

    /** Waves this low hardly disturb the two rays of a mirror, whose level lies among the crests. */
    @ParameterizedTest
    @CsvSource({"162e6, 3, 70", "868e6, 2, 35", "868e6, 3, 15", "2.4e9, 3, 10", "9.4e9, 3, 10"})
    void aLowReceiverGetsAFadeMarginWithTheDefaultBeam(double hertz, double height, int degrees) {
        Run run = Run.of(
                "ensemble --wave-height 1 --distance 1km --tx-height 3 --realisations 10 --format csv --frequency "
                        + hertz + " --rx-height " + height);
        double k = 2 * Math.PI * hertz / 299_792_458;
        DoubleUnaryOperator twoRays = level -> 20 * Math.log10(2 * Math.sin(k * (3 - level) * (height - level) / 1000));
        double ament = Math.exp(-2 * Math.pow(k * 0.25 * (3 + height) / 1000, 2));

        // The crests raise the mirror by 0 to 2σ, and scatter no more than Ament's formula says.
        assertThat(run.number("db_50", 0))
                .isBetween(twoRays.applyAsDouble(0.5) + 20 * Math.log10((1 + ament) / 2), twoRays.applyAsDouble(0));
        assertThat(run.err()).doesNotContain("warning");
        assertThat(run.err().contains("the beams are " + degrees + " degrees wide"))
                .isEqualTo(degrees > 10);
    }

    @Test
    void aBeamIsNotWidenedIfItWasGivenOrNoModelNeedsIt() {
        String vhf = "solve --wave-height 1 --distance 1km --tx-height 3 --rx-height 3 --frequency 162MHz ";

        assertThat(Run.of(vhf + "--beamwidth 10").err())
                .contains("aperture dips")
                .doesNotContain("degrees wide");
        assertThat(Run.of(vhf + "--model ament").err()).doesNotContain("degrees wide");
    }

    @Test
    void theBeamThatIsCalledSafeIsTheDefault() {
        String vhf = " --wind 7 --distance 1km --tx-height 20 --rx-height 3 --frequency 162MHz";

        assertThat(Run.of("solve" + vhf).err()).contains("the beams are 75 degrees wide");
        assertThat(Run.of("solve --beamwidth 10" + vhf).err()).contains("so is a beam of 75 degrees");
        assertThat(Run.of("ensemble --realisations 2 --beamwidth 10" + vhf).err())
                .contains("so is a beam of 75 degrees");
    }

    @Test
    void aNoteSaysHowMuchOfTheReflectionANarrowBeamHides() {
        String link = CALM + "--earth-radius flat --distance 3km --tx-height 25 --rx-height 9.7 --beamwidth ";
        Run narrow = Run.of(link + 1.2);
        double reflected = Math.hypot(narrow.number("re", 0) - 1, narrow.number("im", 0));

        assertThat(narrow.err())
                .contains(
                        "reflection by up to " + Text.rounded(-20 * Math.log10(reflected), 2) + " dB",
                        "vertical width");
        assertThat(Run.of(link + 22).err()).isEmpty();
        assertThat(Run.of("solve --help").out()).contains("The vertical width");
    }

    /**
     * At a slope of 0.29, water of ε = 60 + 35i has Fresnel's coefficient −0.937 − 0.017i, which is 0.065 from a
     * mirror's. Two beams of 90° pass 0.91 of that.
     */
    @ParameterizedTest
    @CsvSource({
        "solve --beamwidth 90 --distance 100, 0.059",
        "ensemble --beamwidth 90 --distance 100 --model ament, 0.059",
        "solve --beamwidth 90 --distance 400, ",
        "solve --beamwidth 10 --distance 100, ",
        "solve --beamwidth 90 --distance 100 --polarisation v, ",
        "solve --beamwidth 90 --distance 100 --model reference, "
    })
    void aNoteGivesTheErrorOfTheMirrorWhereItPassesTwoHundredths(String command, @Nullable String size) {
        Run run = Run.of(command + " --sea-state 0 --wavelength 3cm --tx-height 14.5 --rx-height 14.5"
                + " --permittivity 60+35i");

        assertThat(run.exit()).isZero();
        assertThat(run.err()
                        .lines()
                        .filter(line -> line.contains("perfect mirror"))
                        .map(line -> line.replaceAll(".* ", "")))
                .containsExactlyElementsOf(Stream.ofNullable(size).toList());
    }

    @ParameterizedTest
    @CsvSource({"60, true", "3, false"})
    void soDoesAPicture(int degrees, boolean notes, @TempDir Path folder) {
        Run run = Run.of(
                "coverage --sea-state 0 --model ament --wavelength 3cm --distance 400 --tx-height 10 --ranges 4"
                        + " --beamwidth {} --out {}",
                degrees,
                folder);

        assertThat(run.exit()).isZero();
        assertThat(run.err().contains("perfect mirror")).isEqualTo(notes);
    }

    @Test
    void aNoteSaysWhenItMattersThatTheBeamsPointAlongTheChord() {
        String link = CALM + "--model ament --distance 20km --tx-height 30 --rx-height 32.5 --beamwidth ";

        // D/2R is 1.18 mrad.
        assertThat(Run.of(link + "0.5deg").err()).contains("chord of the earth, 0.067 degrees below level");
        assertThat(Run.of(link + "3deg").err()).doesNotContain("chord");
        assertThat(Run.of(link + "0.5deg --earth-radius flat").err()).doesNotContain("chord");
    }

    /** The horizon of two masts of 25 m is 2·4.12·√25 km away. */
    @ParameterizedTest
    @CsvSource({
        "9.4GHz, 25km, , false",
        "9.4GHz, 35km, near, true",
        "9.4GHz, 50km, past, true",
        "1GHz, 35km, , false",
        "1GHz, 50km, past, false"
    })
    void aLongPathIsToldOfItsHorizonAndOfDucts(
            String frequency, String distance, @Nullable String where, boolean ducts) {
        String err = Run.of(
                        "solve --wind 7 --model ament --tx-height 25 --rx-height 25 --frequency {} --distance {}",
                        frequency,
                        distance)
                .err();

        assertThat(err.contains(where + " the radio horizon, which is 41.2 km away"))
                .isEqualTo(where != null);
        assertThat(err.contains("radio horizon")).isEqualTo(where != null);
        assertThat(err.contains("--duct-height")).isEqualTo(ducts);
    }

    @ParameterizedTest
    @CsvSource({"solve, db", "ensemble, mean_re"})
    void aRunWithNoAnswerAtAllPrintsAnEmptyRowAndSucceeds(String command, String column) {
        Run run = Run.of(command + " --wind 7 --frequency 9.4GHz --distance 80km --tx-height 25 --rx-height 25"
                + " --model ament --format csv");

        assertThat(run.exit()).isZero();
        assertThat(run.column(column)).containsExactly("");
        assertThat(run.err()).contains("warning: ament");
    }

    @Test
    void aLevelBelowTheSolversErrorIsCalledNoise() {
        Run run = Run.of("solve --sea-state 0 --wavelength 10cm --distance 120km --tx-height 5 --rx-height 5"
                + " --beamwidth 3 --tolerance 0.01 --format csv");

        assertThat(run.number("magnitude", 0)).isLessThan(run.number("error_estimate", 0));
        assertThat(run.column("loss_db")).containsExactly("");
        assertThat(run.err())
                .contains("past the radio horizon", "so it is noise", "scatter from the troposphere")
                .doesNotContain("Lower the tolerance");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --wind 7 --tx-height 1e6 --rx-height 1e6",
                "ensemble --wind 7 --tx-height 1e6 --rx-height 1e6",
                "coverage --wind 7 --tx-height 1e6 --rx-height 1e6",
                "solve --crests 3 --spacing 50 --tx-height 5 --rx-height 0:1e6:1e5"
            })
    void anAbsurdHeightIsRefused(String command) {
        Run.of(command + " --wavelength 3cm --distance 1km").assertRefused("1000000 m is not believable");
    }

    @Test
    void theLibraryRefusesSuchAHeightToo() {
        assertThat(new SurfaceSolver()
                        .predict(RadioPath.over(Surface.flat(1000), 0.03, 1e6, 1e6))
                        .breaks(Condition.SUITED))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "ensemble"})
    void aFormulaNeedsNoSurfaceDrawn(String command) {
        Run run = Run.of(command
                + " --sea-state 1 --distance 40km --model ament --wavelength 3cm --tx-height 40 --rx-height 40");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("ament +40 ");
    }

    @Test
    void theTableForPeopleLeadsWithTheHeightAndRoundsWhatTheCsvKeeps() {
        String ensemble = "ensemble --wavelength 1cm --crests 3 --spacing 50 --sigma 0.1"
                + " --tx-height 2 --rx-height 2.125 --realisations 9";
        Run csv = Run.of(ensemble + " --format csv");
        List<String> lines = Run.of(ensemble).out().lines().toList();

        assertThat(lines.get(0)).matches("model +rx_height_m +sigma_m +db_1 +db_10 +db_50 +db_90 .*");
        assertThat(lines.get(0).split(" +"))
                .containsExactlyInAnyOrder(
                        csv.out().lines().findFirst().orElseThrow().split(","));
        assertThat(lines.get(1).split(" +"))
                .startsWith("reference", "2.125", "0.1", Text.format("%.1f", csv.number("db_1", 0)))
                .contains(Text.rounded(csv.number("diffuse", 0), 3));
    }
}
