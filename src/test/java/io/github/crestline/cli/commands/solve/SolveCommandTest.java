package io.github.crestline.cli.commands.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.crestline.cli.Run;
import io.github.crestline.validation.check.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("changes the default locale")
class SolveCommandTest {
    private static final String ROW = " --crests 20 --spacing 50 --tx-height 5 --rx-height 3 --format csv";

    @TempDir
    Path folder;

    @Test
    void printsTheColumnsOfTheContractAndEachModelsError() {
        Run run = Run.of("solve --wavelength 1cm --model reference,corrected" + ROW);

        assertThat(run.exit()).isZero();
        assertThat(run.out()).startsWith("model,rx_height_m,re,im,magnitude,db,in_range,");
        // The exact field is from a separate NumPy program, to its six decimals.
        Complex exact = new Complex(0.787470, -0.028356);
        Complex corrected = ReferenceData.bundled()
                .oracle("multipath")
                .where("crests", 20)
                .rows()
                .get(0)
                .complex("corrected");
        assertThat(run.number("re", 0)).isCloseTo(exact.getReal(), within(1e-6));
        assertThat(run.number("db", 0)).isCloseTo(20 * Math.log10(exact.abs()), within(2e-5));
        assertThat(run.number("error", 1)).isCloseTo(corrected.subtract(exact).abs(), within(2e-6));
        assertThat(run.column("in_range")).containsExactly("true", "false");
        assertThat(run.column("broken")).containsExactly("", "eq1+half-eq1+estimated-error");
        assertThat(run.err())
                .contains("warning: corrected: the grazing angle is below half the boundary of eq. (1) at screens 1-8");
    }

    @Test
    void aWavelengthInAnyUnitOrAsAFrequencyGivesTheSameField() {
        assertThat(Run.of("solve --wavelength 1cm" + ROW))
                .isEqualTo(Run.of("solve --wavelength 0.01" + ROW))
                .isEqualTo(Run.of("solve --frequency 29.9792458GHz" + ROW));
    }

    @Test
    void theEarthsRadiusRaisesAScreenIntoTheRay() throws IOException {
        Path screens = Files.writeString(folder.resolve("s.csv"), "x_km,height_m\n0,0\n20,5\n40,0");
        Run run = Run.of(
                "solve --frequency 3GHz --distance 40km --tx-height 30 --rx-height 30 --earth-radius 8000km"
                        + " --format csv --screens {}",
                screens);

        assertThat(run.number("magnitude", 0)).isCloseTo(0.5, within(1e-9));
        assertThat(run.err()).contains("note:", "end points");
    }

    @Test
    void anUndefinedRowIsEmptyAndTheOthersAreGiven() {
        Path plot = folder.resolve("new/profile.png");
        Run run = Run.of(
                "solve --wavelength 1cm --crests 1 --spacing 500 --tx-height 1 --rx-height -2:0:1 --model"
                        + " asymptotic --format csv --plot {}",
                plot);

        assertThat(run.exit()).isZero();
        assertThat(run.column("re")).extracting(String::isEmpty).containsExactly(false, true, false);
        assertThat(run.err()).contains("undefined", "U = 0", "h_R = -1 m");
        assertThat(plot).isNotEmptyFile();
    }

    @Test
    void slipsOfUnitsAreWarnedOf() {
        String crest = "solve --wavelength 1cm --crests 1 --spacing 500 --tx-height 5 --rx-height ";
        Run.of(crest + "3 --earth-radius 8500").assertRefused("would be read as metres");
        assertThat(Run.of(crest + "10:30:10ft").err()).contains("the bare ones are metres");
        assertThat(Run.of(crest + "1:2:20").err()).contains("is one value");
        assertThat(Run.of(crest + "0:30ft:10ft").err()).isEmpty();
        assertThat(Run.of("solve --wavelength 628.3" + ROW).err())
                .contains("small-angle model does not apply", "wavenumber");
        assertThat(Run.of("solve --wavelength 1cm --crests 20 --spacing 0.05 --tx-height 5 --rx-height 3")
                        .err())
                .contains("small-angle model does not apply", "km");
    }

    @Test
    void theOutputDoesNotDependOnTheLocale() {
        String command = "solve --wavelength 1cm --model SPLIT-STEP,settled --crests 20 --spacing 50 --tx-height 5"
                + " --rx-height 3";
        Run plain = Run.of(command);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Run.of(command)).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--wavelength NaN --crests 2 --spacing 50 --rx-height 1            | '--wavelength': 'NaN' is"
                        + " not a length",
                "--wavelength 0 --crests 2 --spacing 50 --rx-height 1              | wavelength must be positive",
                "--frequency -3GHz --crests 2 --spacing 50 --rx-height 1           | frequency must be positive",
                "--crests 2 --spacing 50 --rx-height 1                             | one of --wavelength and"
                        + " --frequency",
                "--wavelength 1cm --crests 2 --spacing 50 --rx-height Infinity     | --rx-height: 'Infinity' is"
                        + " not a length",
                "--wavelength 1cm --crests 2 --spacing 50 --rx-height 0:1:1e-9     | limit on heights",
                "--wavelength 1cm --crests 2.5 --spacing 50 --rx-height 1          | not a whole number",
                "--wavelength 1cm --crests 1e12 --spacing 50 --rx-height 1         | limit on screens",
                "--wavelength 1cm --crests 9 --spacing 50 --distance 99 --rx-height 1 | do not fit",
                "--wavelength 1cm --crests 2 --spacing 50 --rx-height 1 --sigma -1 | sigma must be zero or more",
                "--wavelength 1cm --crests 2 --spacing 50 --rx-height 1 --model x  | there is no model 'x'",
                "--wavelength 1cm --crests 2 --spacing 50 --rx-height 1 --tolerance 1e-15 | tolerance must be from",
                "--wavelength 1cm --crests 2 --rx-height 1                         | --crests M with --spacing d",
                "--wavelength 1cm --screens none.csv --rx-height 1                 | --screens needs --distance",
                "--wavelength 1cm --screens none.csv --distance 9 --rx-height 1    | none.csv: cannot be read:"
                        + " no such file",
                "--wavelength 1cm --crests 2 --spacing 50                          | --rx-height"
            })
    void badInputGetsOneLineAndExitCodeTwo(String options, String cause) {
        Run.of("solve --tx-height 1 " + options).assertRefused(cause);
    }

    @Test
    void aPlotNeverOverwritesTheInputUnderAnyName() throws IOException {
        Path screens = Files.writeString(folder.resolve("s.csv"), "50,0");
        Path alias = Files.createSymbolicLink(folder.resolve("alias.png"), screens);
        String command = "solve --wavelength 1cm --distance 99 --tx-height 1 --rx-height 1 --screens {} --plot {}";

        Run.of(command, screens, alias).assertRefused("would overwrite the input");
        Run.of(command, screens, screens.resolve("p.png")).assertRefused("cannot write in the folder");
        assertThat(screens).hasContent("50,0");
    }

    @Test
    void aBrokenEq1IsANoteWhereTheEstimatedErrorIsSmallAndAWarningWhereItIsNot() {
        String link = "solve --wavelength 1cm --crests 20 --spacing 50 --model corrected --format csv --tx-height";
        Run high = Run.of(link + " 7 --rx-height 7");
        Run low = Run.of(link + " 2 --rx-height 2");

        assertThat(high.err())
                .startsWith("note: corrected: the grazing angle is below")
                .doesNotContain("warning");
        assertThat(high.column("broken")).containsExactly("eq1");
        assertThat(low.err())
                .contains("warning: corrected: the grazing angle is below the boundary", "the estimate is 0.2.")
                .doesNotContain("note");
        assertThat(low.column("broken")).containsExactly("eq1+half-eq1+estimated-error");
    }

    @Test
    void aLargeEstimateOfASumsErrorLeavesItsLoss() {
        Run run =
                Run.of("solve --wavelength 1cm --crests 100 --spacing 50 --model corrected --format csv --tx-height 10"
                        + " --rx-height 2");

        assertThat(run.number("error_estimate", 0)).isGreaterThan(run.number("magnitude", 0));
        assertThat(run.column("loss_db")).doesNotContain("");
    }
}
